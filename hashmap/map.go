package hashmap

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A Map holds one value for each key. The zero value is an empty map on a private
// pool. A Map must not be copied after first use.
type Map[K comparable, V any] struct {
	_ slab.NoCopy
	table[K, V]
}

// New returns an empty map whose nodes come from a, or from a private pool if a is
// nil.
func New[K comparable, V any](a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := new(Map[K, V])
	readyOn(&m.table, asMap, a)
	return m
}

// Collect returns a map, as [New] makes it, of the pairs. If it panics, it holds no
// node.
func Collect[K comparable, V any](pairs iter.Seq2[K, V], a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := New(a)
	nodes.Fill(m, func() { m.SetAll(pairs) })
	return m
}

// Len returns the number of entries.
func (m *Map[K, V]) Len() int { return m.len }

// Contains reports whether key is present.
func (m *Map[K, V]) Contains(key K) bool {
	n, _ := find(&m.table, key)
	return n != nil
}

// Get returns the value stored under key, and whether there is one.
func (m *Map[K, V]) Get(key K) (value V, ok bool) {
	if n, _ := find(&m.table, key); n != nil {
		return n.value, true
	}
	return
}

// GetMany looks up every key, as Get does, and stores the results at the same index
// of values and found. It is faster than Get on a map too large for the processor's
// caches, because the lookups wait for memory together. It panics unless the three
// slices have the same length.
//
//go:noinline
func (m *Map[K, V]) GetMany(keys []K, values []V, found []bool) {
	getMany(&m.table, keys, values, found, func(key K) (h tag) {
		if len(m.groups) > warmGroups {
			h = hash(&m.chains, key)
		}
		return h
	}, func(key K, _ tag) *Node[K, V] {
		n, _ := find(&m.table, key)
		return n
	})
}

// Set stores value under key. If key was present it returns the old value and false,
// keeps the key that it had, and needs no node.
func (m *Map[K, V]) Set(key K, value V) (old V, added bool) {
	n, added := insert(&m.table, key)
	old, n.value = n.value, value
	return
}

// TrySet is like Set, but returns an error that wraps [alloc.ErrExhausted] where that
// would panic with it.
func (m *Map[K, V]) TrySet(key K, value V) (old V, added bool, err error) {
	n, added := tryInsert(&m.table, key, asMap, &err)
	if n != nil {
		old, n.value = n.value, value
	}
	return old, added, err
}

// Replace is like Set, but if an equal key is present it stores key in its place. That
// matters where equal keys can differ, as 0 and -0 do.
func (m *Map[K, V]) Replace(key K, value V) (old V, added bool) {
	n, added := insert(&m.table, key)
	old, n.key, n.value = n.value, key, value
	return old, added
}

// SetAll calls Set for each of the pairs. If one call panics, the earlier ones stand.
//
//go:noinline
func (m *Map[K, V]) SetAll(pairs iter.Seq2[K, V]) {
	for k, v := range pairs {
		m.Set(k, v)
	}
}

// Ref returns a pointer to the value under key, which it adds with a zero value if
// need be. So an update such as *m.Ref(key) += n searches only once. The pointer is
// good until key is deleted, or m is cleared, compacted or decoded into.
//
// To keep that promise, m no longer moves its entries together after mass deletion, and so
// may hold on to more memory. [Map.Compact] gives it back.
func (m *Map[K, V]) Ref(key K) *V {
	m.pinned = true
	n, _ := insert(&m.table, key)
	return &n.value
}

// Delete removes key and returns its value, or false if it was not present.
func (m *Map[K, V]) Delete(key K) (V, bool) { return erase(&m.table, key) }

// DeleteFunc deletes each entry for which del reports true, in O(n).
//
//go:noinline
func (m *Map[K, V]) DeleteFunc(del func(K, V) bool) {
	deleteFunc(&m.table, func(n *Node[K, V]) bool { return del(n.key, n.value) }, func(key K) *Node[K, V] {
		n, _ := find(&m.table, key)
		return n
	})
}

// Clear deletes every entry and gives each node back to the allocator, in time
// proportional to the buckets, which stay for refilling. A large private pool and its
// buckets stay only until the next garbage collection.
//
//go:noinline
func (m *Map[K, V]) Clear() { emptyPlain(&m.table) }

// Grow makes room for n more keys, so that adding them does not resize the table. It
// grows a private pool too, but leaves the caller's allocator to the caller. On that, the
// buckets keep this room until Compact. Grow panics if n is negative or impossibly large.
func (m *Map[K, V]) Grow(n int) { grow(&m.table, asMap, n) }

// Compact shrinks the buckets to fit and lays the nodes out side by side, which makes
// walks faster on a large container. A private pool shrinks to fit; a FreeList with no
// other user, or a Bitmap, is left with its spare chunks empty, ready for Trim.
//
// Compact needs no more nodes than it has, but briefly holds a copy of the entries on
// the Go heap. It takes O(n), or O(n log n) on a shared allocator. Pointers from Ref
// become invalid; loops carry on.
//
//go:noinline
func (m *Map[K, V]) Compact() { compactPlain(&m.table) }

// Clone returns a map of the same entries, in O(n), on the same allocator or on a
// private pool of its own.
func (m *Map[K, V]) Clone() *Map[K, V] {
	c := new(Map[K, V])
	readyLike(&c.table, &m.table, m.len)
	nodes.Fill(c, func() {
		each(&m.chains, func(l *link) bool {
			c.Set(nodeOf[K, V](l).key, nodeOf[K, V](l).value)
			return true
		})
	})
	return c
}

// All yields the entries, in an order that differs from map to map and after a change. It
// is the same for every loop over an unchanged map, so the first few are no random sample.
// The body of this or any other loop may change m.
func (m *Map[K, V]) All() iter.Seq2[K, V] { return allPairs(&m.table) }

// Keys yields the keys, in the order of All.
func (m *Map[K, V]) Keys() iter.Seq[K] { return allKeys(&m.table) }

// Values yields the values, in the order of All.
func (m *Map[K, V]) Values() iter.Seq[V] { return allValues(&m.table) }
