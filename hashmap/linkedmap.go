package hashmap

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A LinkedMap is a [Map] that keeps its entries in an order, from front to back. A new key goes to
// the back, and stays in its place until it is moved or deleted. So it is a map in the order of
// insertion, a queue without duplicates or, with MoveToBack and Push, a least-recently-used cache.
//
// A loop may change the map in any way. It yields, once each and in order, the entries that were
// there when it began and have not been deleted or moved since. So every loop ends.
//
// The zero value is an empty map on a private pool. A LinkedMap must not be copied after first use.
type LinkedMap[K comparable, V any] struct {
	_ slab.NoCopy
	ring[K, V]
}

// NewLinkedMap returns an empty map whose nodes come from a, or from a private pool if a is nil.
func NewLinkedMap[K comparable, V any](a alloc.Allocator[LinkedNode[K, V]]) *LinkedMap[K, V] {
	m := new(LinkedMap[K, V])
	readyOn(&m.t, asLinkedMap, a)
	return m
}

// CollectLinkedMap returns a map, as [NewLinkedMap] makes it, of the pairs in their order. If it
// panics, it holds no node.
func CollectLinkedMap[K comparable, V any](pairs iter.Seq2[K, V], a alloc.Allocator[LinkedNode[K, V]]) *LinkedMap[K, V] {
	m := NewLinkedMap(a)
	nodes.Fill(m, func() { m.SetAll(pairs) })
	return m
}

// Len returns the number of entries.
func (m *LinkedMap[K, V]) Len() int { return m.t.len }

// Contains reports whether key is present.
func (m *LinkedMap[K, V]) Contains(key K) bool {
	n, _ := find(&m.t, key)
	return n != nil
}

// Get returns the value stored under key, and whether there is one. It moves nothing.
func (m *LinkedMap[K, V]) Get(key K) (value V, ok bool) {
	if n, _ := find(&m.t, key); n != nil {
		return n.value.value, true
	}
	return
}

// GetMany is like [Map.GetMany].
//
//go:noinline
func (m *LinkedMap[K, V]) GetMany(keys []K, values []V, found []bool) {
	nodes.RequireSameLength("hashmap", len(keys), len(values), len(found))
	var hashes [len(batch{})]tag
	for i := range keys {
		if i%len(hashes) == 0 && len(m.t.groups) > warmGroups {
			some := keys[i:min(i+len(hashes), len(keys))]
			for j := range some {
				hashes[j] = hash(&m.t.chains, some[j])
			}
			fetch(&m.t.chains, hashes[:len(some)])
		}
		values[i], found[i] = m.Get(keys[i])
	}
}

// Set stores value under key, at the back if key is new. If key was present it returns the old
// value and false, keeps the key and the place that it had, and needs no node.
func (m *LinkedMap[K, V]) Set(key K, value V) (old V, added bool) {
	clock := m.clock
	m.t.form = asLinkedMap
	n, added := insert(&m.t, key)
	if added {
		if enqueue(&m.ring, n); m.clock != clock {
			panic(clash(&m.t.chains))
		}
		m.clock, n.value.rank = clock+1, clock+1
	}
	old, n.value.value = n.value.value, value
	return old, added
}

// TrySet is like Set, but returns an error that wraps [alloc.ErrExhausted] where that would panic
// with it.
//
//go:noinline
func (m *LinkedMap[K, V]) TrySet(key K, value V) (old V, added bool, err error) {
	n, added := admit(&m.ring, key, &err)
	if n != nil {
		old, n.value.value = n.value.value, value
	}
	return old, added, err
}

// Replace is like Set, but if an equal key is present it stores key in its place. That matters
// where equal keys can differ, as 0 and -0 do.
//
//go:noinline
func (m *LinkedMap[K, V]) Replace(key K, value V) (old V, added bool) {
	n, added := admit(&m.ring, key, nil)
	old, n.key, n.value.value = n.value.value, key, value
	return old, added
}

// SetAll calls Set for each of the pairs. If one call panics, the earlier ones stand.
//
//go:noinline
func (m *LinkedMap[K, V]) SetAll(pairs iter.Seq2[K, V]) {
	for k, v := range pairs {
		m.Set(k, v)
	}
}

// Ref is like [Map.Ref]. A new key goes to the back. The pointer stays good when its entry is moved
// to the front or the back.
func (m *LinkedMap[K, V]) Ref(key K) *V {
	m.t.pinned = true
	n, _ := admit(&m.ring, key, nil)
	return &n.value.value
}

// MoveToFront moves the entry of key to the front and returns its value, or false if key is not
// present.
func (m *LinkedMap[K, V]) MoveToFront(key K) (V, bool) {
	value, ok := m.MoveToBack(key)
	if ok {
		m.front = m.front.value.near[backward]
		m.front.value.rank = -m.clock
	}
	return value, ok
}

// Front returns the first entry, or false if m is empty.
func (m *LinkedMap[K, V]) Front() (K, V, bool) { return entryOf(m.front) }

// Back returns the last entry, or false if m is empty.
func (m *LinkedMap[K, V]) Back() (K, V, bool) { return entryOf(end(&m.ring, backward)) }

// PopFront deletes and returns the first entry, even if its key is a NaN, or false if m is empty.
func (m *LinkedMap[K, V]) PopFront() (K, V, bool) { return expel(&m.ring, m.front) }

// PopBack is like PopFront, for the last entry.
func (m *LinkedMap[K, V]) PopBack() (K, V, bool) { return expel(&m.ring, end(&m.ring, backward)) }

// Delete removes key and returns its value, or false if it was not present.
func (m *LinkedMap[K, V]) Delete(key K) (value V, ok bool) {
	n, _ := find(&m.t, key)
	_, value, ok = expel(&m.ring, n)
	return value, ok
}

// DeleteFunc deletes each entry for which del reports true, from front to back, in O(n).
func (m *LinkedMap[K, V]) DeleteFunc(del func(K, V) bool) { expelFunc(&m.ring, del) }

// Clear is like [Map.Clear].
//
//go:noinline
func (m *LinkedMap[K, V]) Clear() { clearRing(&m.ring) }

// Grow is like [Map.Grow].
func (m *LinkedMap[K, V]) Grow(n int) { grow(&m.t, asLinkedMap, n) }

// Compact is like [Map.Compact]. It lays the nodes out from front to back.
//
//go:noinline
func (m *LinkedMap[K, V]) Compact() { compactRing(&m.ring) }

// Clone returns a map of the same entries in the same order, in O(n), on the same allocator or on
// a private pool of its own.
func (m *LinkedMap[K, V]) Clone() *LinkedMap[K, V] {
	c := new(LinkedMap[K, V])
	readyLike(&c.t, &m.t, m.t.len)
	nodes.Fill(c, func() {
		for n, left := m.front, m.t.len; left > 0; n, left = n.value.near[forward], left-1 {
			c.Set(n.key, n.value.value)
		}
	})
	return c
}

// All yields the entries from front to back.
func (m *LinkedMap[K, V]) All() iter.Seq2[K, V] { return tourPairs(&m.ring, forward, *new(K), false) }

// Backward yields the entries from back to front.
func (m *LinkedMap[K, V]) Backward() iter.Seq2[K, V] {
	return tourPairs(&m.ring, backward, *new(K), false)
}

// From yields the entries from that of key to the back, or none if key is not present.
func (m *LinkedMap[K, V]) From(key K) iter.Seq2[K, V] { return tourPairs(&m.ring, forward, key, true) }

// BackwardFrom yields the entries from that of key to the front, or none if key is not present.
func (m *LinkedMap[K, V]) BackwardFrom(key K) iter.Seq2[K, V] {
	return tourPairs(&m.ring, backward, key, true)
}

// Keys yields the keys from front to back.
func (m *LinkedMap[K, V]) Keys() iter.Seq[K] {
	return func(yield func(K) bool) {
		tour(&m.ring, forward, *new(K), false)(func(n *LinkedNode[K, V]) bool { return yield(n.key) })
	}
}

// Values yields the values from front to back.
func (m *LinkedMap[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) {
		tour(&m.ring, forward, *new(K), false)(func(n *LinkedNode[K, V]) bool { return yield(n.value.value) })
	}
}
