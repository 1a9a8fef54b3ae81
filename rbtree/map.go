package rbtree

import (
	"cmp"
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
	"github.com/containers/containers/internal/slab"
)

// A Map holds one value for each key, in key order. The zero value is an empty map
// on a private pool. A Map must not be copied after first use.
type Map[K, V any] struct {
	_ slab.NoCopy
	mapView[K, V]
}

// New returns an empty map in K's natural order. Its nodes come from a, or from a
// private pool if a is nil.
func New[K cmp.Ordered, V any](a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := new(Map[K, V])
	initOrder(&m.tree, ordered.Natural[K](), a)
	return m
}

// NewFunc is like [New], but orders keys by cmp, which must not be nil. Keys for
// which cmp returns zero are the same key.
func NewFunc[K, V any](cmp func(a, b K) int, a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := new(Map[K, V])
	initOrder(&m.tree, ordered.By(&family, cmp), a)
	return m
}

// Collect returns a map, as [New] makes it, of the pairs. If it panics, it holds no
// node.
func Collect[K cmp.Ordered, V any](pairs iter.Seq2[K, V], a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := New(a)
	nodes.Fill(m, func() { m.SetAll(pairs) })
	return m
}

// Len returns the number of entries.
func (m *Map[K, V]) Len() int { return m.len }

// Contains reports whether key is present.
func (m *Map[K, V]) Contains(key K) bool {
	_, s := search(&m.tree, m.root, key)
	return s == hit
}

// Index returns the number of entries whose keys are smaller than key, and whether
// key is present.
func (m *Map[K, V]) Index(key K) (int, bool) { return indexOf(&m.tree, key) }

// Get returns the value stored under key, and whether there is one.
func (m *Map[K, V]) Get(key K) (value V, ok bool) {
	if n, s := search(&m.tree, m.root, key); s == hit {
		return n.value, true
	}
	return value, false
}

// Set stores value under key. If key was present it returns the old value and
// false, keeps the key that it had, and needs no node.
func (m *Map[K, V]) Set(key K, value V) (old V, added bool) {
	n, added := insert(&m.tree, key, hit, nil)
	old, n.value = n.value, value
	return old, added
}

// TrySet is like [Map.Set], but returns an error that wraps [alloc.ErrExhausted]
// where that would panic with it.
func (m *Map[K, V]) TrySet(key K, value V) (old V, added bool, err error) {
	n, added := insert(&m.tree, key, hit, &err)
	if n != nil {
		old, n.value = n.value, value
	}
	return old, added, err
}

// Replace is like [Map.Set], but if an equal key is present it stores key in its place. That
// matters where equal keys can differ, such as in case.
func (m *Map[K, V]) Replace(key K, value V) (old V, added bool) {
	n, added := insert(&m.tree, key, hit, nil)
	old, n.key, n.value = n.value, key, value
	return old, added
}

// SetAll calls [Map.Set] for each of the pairs. If one call panics, the earlier
// ones stand.
func (m *Map[K, V]) SetAll(pairs iter.Seq2[K, V]) {
	pairs(func(k K, v V) bool {
		m.Set(k, v)
		return true
	})
}

// Ref returns a pointer to the value under key, which it adds with a zero value if
// need be. So an update such as *m.Ref(key) += n searches only once. The pointer is
// good until key is deleted, or m is cleared, compacted or decoded into.
//
// Until one of those last three, m no longer moves its entries to give memory back, so
// call [Map.Compact] after deleting most of them.
func (m *Map[K, V]) Ref(key K) *V {
	n, _ := insert(&m.tree, key, hit, nil)
	m.pinned = true
	return &n.value
}

// Delete removes key and returns its value, or false if it was not present.
func (m *Map[K, V]) Delete(key K) (value V, ok bool) { return deleteKey(&m.tree, key) }

// DeleteFunc calls del for each entry, in order, and deletes those for which it
// reports true.
func (m *Map[K, V]) DeleteFunc(del func(K, V) bool) {
	deleteFunc(&m.tree, func(n *Node[K, V]) bool { return del(n.key, n.value) })
}

// DeleteRange deletes the entries with lo <= key < hi, and returns their number.
// Each one takes O(log n).
func (m *Map[K, V]) DeleteRange(lo, hi K) int { return deleteRange(&m.tree, lo, hi) }

// Clear deletes every entry and gives each node back to the allocator, in O(n).
func (m *Map[K, V]) Clear() { deleteEvery(&m.tree) }

// Compact rebuilds the tree for the fastest lookups: perfectly balanced, with each
// small subtree's nodes side by side in memory. It pays on a large container that
// is then mostly read. A private pool shrinks to fit; a FreeList with no other
// user is left with its spare chunks empty, ready for Trim.
//
// Compact needs no more nodes than it has, but briefly holds a copy of the entries
// on the Go heap. It takes O(n), or O(n log n) on a shared allocator. Pointers from
// Ref become invalid; loops and cursors carry on.
func (m *Map[K, V]) Compact() { compact(&m.tree) }

// Clone returns a map of the same entries and order, in O(n), on the same allocator
// or on a private pool of its own.
func (m *Map[K, V]) Clone() *Map[K, V] {
	c := new(Map[K, V])
	copyTree(&c.tree, &m.tree)
	return c
}

// Min returns the entry with the smallest key, or false if m is empty.
func (m *Map[K, V]) Min() (K, V, bool) { return entryOf(farthest(&m.tree, left)) }

// Max returns the entry with the largest key, or false if m is empty.
func (m *Map[K, V]) Max() (K, V, bool) { return entryOf(m.last) }

// PopMin is like [Map.Min], and deletes the entry.
func (m *Map[K, V]) PopMin() (K, V, bool) { return pop(&m.tree, left) }

// PopMax is like [Map.Max], and deletes the entry.
func (m *Map[K, V]) PopMax() (K, V, bool) { return pop(&m.tree, right) }

// Floor returns the last entry whose key is at most key, or false if none is.
func (m *Map[K, V]) Floor(key K) (K, V, bool) { return entryOf(beyond(&m.tree, key, left, true)) }

// Ceiling returns the first entry whose key is at least key, or false if none is.
func (m *Map[K, V]) Ceiling(key K) (K, V, bool) { return entryOf(beyond(&m.tree, key, right, true)) }

// Lower returns the last entry whose key is less than key, or false if none is.
func (m *Map[K, V]) Lower(key K) (K, V, bool) { return entryOf(beyond(&m.tree, key, left, false)) }

// Higher returns the first entry whose key is greater than key, or false if none is.
func (m *Map[K, V]) Higher(key K) (K, V, bool) { return entryOf(beyond(&m.tree, key, right, false)) }

// Nth returns the entry that has i entries before it, or false if none has.
func (m *Map[K, V]) Nth(i int) (K, V, bool) { return entryOf(nth(&m.tree, i)) }

// All yields the entries in ascending order.
// The body of this or any other loop may change m.
func (m *Map[K, V]) All() iter.Seq2[K, V] { return distinctIn(&m.tree, whole[K](right)) }

// Backward yields the entries in descending order.
func (m *Map[K, V]) Backward() iter.Seq2[K, V] { return distinctIn(&m.tree, whole[K](left)) }

// From yields the entries whose keys are at least key, in ascending order.
func (m *Map[K, V]) From(key K) iter.Seq2[K, V] { return distinctIn(&m.tree, onward(key, right)) }

// BackwardFrom yields the entries whose keys are at most key, in descending order.
func (m *Map[K, V]) BackwardFrom(key K) iter.Seq2[K, V] {
	return distinctIn(&m.tree, onward(key, left))
}

// Range yields the entries with lo <= key < hi, in ascending order.
func (m *Map[K, V]) Range(lo, hi K) iter.Seq2[K, V] { return distinctIn(&m.tree, between(lo, hi)) }

// Keys yields the keys in ascending order.
func (m *Map[K, V]) Keys() iter.Seq[K] {
	return func(yield func(K) bool) { m.All()(func(k K, _ V) bool { return yield(k) }) }
}

// Values yields the values in the order of their keys.
func (m *Map[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) { m.All()(func(_ K, v V) bool { return yield(v) }) }
}

// Cursor returns a new cursor, which is on no entry until it is moved.
func (m *Map[K, V]) Cursor() *Cursor[K, V] { return &Cursor[K, V]{cursor[K, V]{tree: &m.tree}} }
