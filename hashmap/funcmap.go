package hashmap

import (
	"errors"
	"hash/maphash"
	"iter"
	"sync"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compare"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A FuncMap is a [Map] whose keys are hashed and compared by a [compare.Hasher], so
// they need not be comparable. If the hasher panics, the map stays as it was.
//
// A FuncMap must come from [NewFunc]: the zero value reads as empty, and panics when
// it is written. It must not be copied.
type FuncMap[K, V any] struct {
	_ slab.NoCopy
	table[K, V]
	hasher compare.Hasher[K]
	seed   maphash.Seed
}

var errNoHasher = errors.New("hashmap: a zero FuncMap has no hasher; make it with NewFunc")

// NewFunc is like [New], for keys that hasher defines. It panics if hasher is nil.
func NewFunc[K, V any](hasher compare.Hasher[K], a alloc.Allocator[Node[K, V]]) *FuncMap[K, V] {
	if hasher == nil {
		panic("hashmap: NewFunc: hasher is nil")
	}
	m := &FuncMap[K, V]{hasher: hasher, seed: maphash.MakeSeed()}
	readyOn(&m.table, asFuncMap, a)
	return m
}

// states holds scratch hashes. One on the stack would escape through the Hasher, and
// one in the map would make readers race.
var states = sync.Pool{New: func() any { return new(maphash.Hash) }}

func hashFunc[K, V any](m *FuncMap[K, V], key K) tag {
	if m.hasher == nil {
		return chained // a zero FuncMap, being read
	}
	h := states.Get().(*maphash.Hash)
	h.SetSeed(m.seed)
	m.hasher.Hash(h, key)
	sum := h.Sum64()
	states.Put(h)
	return tag(sum) | chained
}

// scanFunc is find for a FuncMap, given the key's hash.
func scanFunc[K, V any](m *FuncMap[K, V], key K, h tag) (*Node[K, V], tag) {
	if m.path == busy {
		panic(clash(&m.chains))
	}
	if m.len == 0 {
		return nil, h
	}
	g, bit := &m.groups[groupOf(h, len(m.groups))], bitOf(h)
	if g.filters&(1<<bit) == 0 {
		return nil, h
	}
	for l, steps := g.heads[bit/8], 0; l != nil; l = l.next {
		if l.tag^h <= lowMask {
			if n := nodeOf[K, V](l); m.hasher.Equal(n.key, key) {
				return n, h
			}
			h &^= chained
		}
		if steps++; steps > m.len {
			panic(clash(&m.chains))
		}
	}
	return nil, h
}

// findFunc returns the node of key, or nil.
func findFunc[K, V any](m *FuncMap[K, V], key K) *Node[K, V] {
	n, _ := scanFunc(m, key, hashFunc(m, key))
	return n
}

// insertFunc is insert for a FuncMap.
func insertFunc[K, V any](m *FuncMap[K, V], key K, err *error) (n *Node[K, V], added bool) {
	if m.hasher == nil {
		panic(errNoHasher)
	}
	n, h := scanFunc(m, key, hashFunc(m, key))
	if n != nil {
		return n, false
	}
	ready(&m.table, asFuncMap)
	n = add(&m.table, key, h, err)
	return n, n != nil
}

// Len returns the number of entries.
func (m *FuncMap[K, V]) Len() int { return m.len }

// Contains reports whether key is present.
func (m *FuncMap[K, V]) Contains(key K) bool { return findFunc(m, key) != nil }

// Get returns the value stored under key, and whether there is one.
func (m *FuncMap[K, V]) Get(key K) (value V, ok bool) {
	if n := findFunc(m, key); n != nil {
		return n.value, true
	}
	return value, false
}

// GetMany is like [Map.GetMany].
func (m *FuncMap[K, V]) GetMany(keys []K, values []V, found []bool) {
	getMany(&m.table, keys, values, found, func(key K) tag { return hashFunc(m, key) }, func(key K, h tag) *Node[K, V] {
		n, _ := scanFunc(m, key, h)
		return n
	})
}

// Set is like [Map.Set].
func (m *FuncMap[K, V]) Set(key K, value V) (old V, added bool) {
	n, added := insertFunc(m, key, nil)
	old, n.value = n.value, value
	return old, added
}

// TrySet is like [Map.TrySet].
func (m *FuncMap[K, V]) TrySet(key K, value V) (old V, added bool, err error) {
	n, added := insertFunc(m, key, &err)
	if n != nil {
		old, n.value = n.value, value
	}
	return old, added, err
}

// Replace is like Set, but if an equal key is present it stores key in its place. That
// matters where equal keys can differ, such as in case.
func (m *FuncMap[K, V]) Replace(key K, value V) (old V, added bool) {
	n, added := insertFunc(m, key, nil)
	old, n.key, n.value = n.value, key, value
	return old, added
}

// SetAll is like [Map.SetAll].
func (m *FuncMap[K, V]) SetAll(pairs iter.Seq2[K, V]) {
	for k, v := range pairs {
		m.Set(k, v)
	}
}

// Ref is like [Map.Ref].
func (m *FuncMap[K, V]) Ref(key K) *V {
	n, _ := insertFunc(m, key, nil)
	m.pinned = true
	return &n.value
}

// Delete removes key and returns its value, or false if it was not present.
func (m *FuncMap[K, V]) Delete(key K) (value V, ok bool) {
	if n := findFunc(m, key); n != nil {
		return remove(&m.table, n), true
	}
	return value, false
}

// DeleteFunc deletes each entry for which del reports true, in O(n).
func (m *FuncMap[K, V]) DeleteFunc(del func(K, V) bool) {
	deleteFunc(&m.table, func(n *Node[K, V]) bool { return del(n.key, n.value) },
		func(key K) *Node[K, V] { return findFunc(m, key) })
}

// Clear is like [Map.Clear].
func (m *FuncMap[K, V]) Clear() { emptyPlain(&m.table) }

// Grow is like [Map.Grow].
func (m *FuncMap[K, V]) Grow(n int) {
	if m.hasher == nil {
		panic(errNoHasher)
	}
	grow(&m.table, asFuncMap, n)
}

// Compact is like [Map.Compact].
func (m *FuncMap[K, V]) Compact() { compactPlain(&m.table) }

// Clone returns a map of the same entries and hasher, in O(n), on the same allocator
// or on a private pool of its own.
func (m *FuncMap[K, V]) Clone() *FuncMap[K, V] {
	c := &FuncMap[K, V]{hasher: m.hasher, seed: maphash.MakeSeed()}
	readyLike(&c.table, &m.table, m.len)
	nodes.Fill(c, func() { c.SetAll(m.All()) })
	return c
}

// All is like [Map.All].
func (m *FuncMap[K, V]) All() iter.Seq2[K, V] { return allPairs(&m.table) }

// Keys yields the keys, in the order of All.
func (m *FuncMap[K, V]) Keys() iter.Seq[K] { return allKeys(&m.table) }

// Values yields the values, in the order of All.
func (m *FuncMap[K, V]) Values() iter.Seq[V] { return allValues(&m.table) }
