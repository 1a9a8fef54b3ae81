package rbtree

import (
	"cmp"
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
	"github.com/containers/containers/internal/slab"
)

// A MultiMap holds any number of values for each key, in key order, with the entries
// of one key oldest first. The zero value is an empty multimap on a private pool. A
// MultiMap must not be copied after first use.
type MultiMap[K, V any] struct {
	_ slab.NoCopy
	multiMapView[K, V]
	serials serials[K, V]
}

// NewMultiMap returns an empty multimap in K's natural order. Its nodes come from a,
// or from a private pool if a is nil.
func NewMultiMap[K cmp.Ordered, V any](a alloc.Allocator[MultiNode[K, V]]) *MultiMap[K, V] {
	m := new(MultiMap[K, V])
	initOrder(&m.tree, ordered.Natural[K](), a)
	return m
}

// NewMultiMapFunc is like [NewMultiMap], but orders keys by cmp, which must not be
// nil.
func NewMultiMapFunc[K, V any](cmp func(a, b K) int, a alloc.Allocator[MultiNode[K, V]]) *MultiMap[K, V] {
	m := new(MultiMap[K, V])
	initOrder(&m.tree, ordered.By(&family, cmp), a)
	return m
}

// CollectMultiMap returns a multimap, as [NewMultiMap] makes it, of the pairs. If it
// panics, it holds no node.
func CollectMultiMap[K cmp.Ordered, V any](pairs iter.Seq2[K, V], a alloc.Allocator[MultiNode[K, V]]) *MultiMap[K, V] {
	m := NewMultiMap(a)
	nodes.Fill(m, func() { m.InsertAll(pairs) })
	return m
}

// Insert adds an entry, after any with an equal key.
func (m *MultiMap[K, V]) Insert(key K, value V) { m.serials.add(&m.tree, key, value, nil) }

// TryInsert is like [MultiMap.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (m *MultiMap[K, V]) TryInsert(key K, value V) (err error) {
	m.serials.add(&m.tree, key, value, &err)
	return err
}

// InsertAll calls [MultiMap.Insert] for each of the pairs, which must not come from a
// loop over m. If one call panics, the earlier ones stand.
func (m *MultiMap[K, V]) InsertAll(pairs iter.Seq2[K, V]) {
	for k, v := range pairs {
		m.Insert(k, v)
	}
}

// Len returns the number of entries.
func (m *MultiMap[K, V]) Len() int { return m.len }

// Contains reports whether key is present.
func (m *MultiMap[K, V]) Contains(key K) bool {
	_, s := search(&m.tree, m.root, key)
	return s == hit
}

// Index returns the number of entries whose keys are smaller than key, and whether
// key is present.
func (m *MultiMap[K, V]) Index(key K) (int, bool) { return indexOf(&m.tree, key) }

// Count returns the number of values under key, in O(log n).
func (m *MultiMap[K, V]) Count(key K) int { return countOf(&m.tree, key) }

// Get yields the values under key, oldest first.
func (m *MultiMap[K, V]) Get(key K) iter.Seq[V] {
	return func(yield func(V) bool) {
		pairsIn(&m.tree, onward(key, right))(func(k K, v numbered[V]) bool { return ordered.Compare(&m.order, key, k) == 0 && yield(v.value) })
	}
}

// DeleteOne removes the oldest value under key and returns it, or false if there is
// none.
func (m *MultiMap[K, V]) DeleteOne(key K) (V, bool) {
	v, ok := deleteOldest(&m.tree, key)
	return v.value, ok
}

// DeleteAll removes every value under key, and returns their number.
func (m *MultiMap[K, V]) DeleteAll(key K) int { return deleteAll(&m.tree, key) }

// DeleteFunc calls del for each entry, in order, and deletes those for which it
// reports true.
func (m *MultiMap[K, V]) DeleteFunc(del func(K, V) bool) {
	deleteFunc(&m.tree, func(n *MultiNode[K, V]) bool { return del(n.key, n.value.value) })
}

// DeleteRange deletes the entries with lo <= key < hi, and returns their number.
// Each one takes O(log n).
func (m *MultiMap[K, V]) DeleteRange(lo, hi K) int { return deleteRange(&m.tree, lo, hi) }

// Clear deletes every entry and gives each node back to the allocator, in O(n).
func (m *MultiMap[K, V]) Clear() { deleteEvery(&m.tree) }

// Compact rebuilds the tree for the fastest lookups, as [Map.Compact] does.
func (m *MultiMap[K, V]) Compact() { compact(&m.tree) }

// Clone returns a multimap of the same entries and order, in O(n), on the same
// allocator or on a private pool of its own.
func (m *MultiMap[K, V]) Clone() *MultiMap[K, V] {
	c := &MultiMap[K, V]{serials: m.serials}
	copyTree(&c.tree, &m.tree)
	return c
}

func unnumbered[K, V any](key K, v numbered[V], ok bool) (K, V, bool) { return key, v.value, ok }

// Min returns the first entry, or false if m is empty.
func (m *MultiMap[K, V]) Min() (K, V, bool) { return unnumbered(entryOf(farthest(&m.tree, left))) }

// Max returns the last entry, or false if m is empty.
func (m *MultiMap[K, V]) Max() (K, V, bool) { return unnumbered(entryOf(m.last)) }

// PopMin is like [MultiMap.Min], and deletes the entry.
func (m *MultiMap[K, V]) PopMin() (K, V, bool) { return unnumbered(pop(&m.tree, left)) }

// PopMax is like [MultiMap.Max], and deletes the entry.
func (m *MultiMap[K, V]) PopMax() (K, V, bool) { return unnumbered(pop(&m.tree, right)) }

// Floor returns the last entry whose key is at most key, or false if none is.
func (m *MultiMap[K, V]) Floor(key K) (K, V, bool) {
	return unnumbered(entryOf(beyond(&m.tree, key, left, true)))
}

// Ceiling returns the first entry whose key is at least key, or false if none is.
func (m *MultiMap[K, V]) Ceiling(key K) (K, V, bool) {
	return unnumbered(entryOf(beyond(&m.tree, key, right, true)))
}

// Lower returns the last entry whose key is less than key, or false if none is.
func (m *MultiMap[K, V]) Lower(key K) (K, V, bool) {
	return unnumbered(entryOf(beyond(&m.tree, key, left, false)))
}

// Higher returns the first entry whose key is greater than key, or false if none is.
func (m *MultiMap[K, V]) Higher(key K) (K, V, bool) {
	return unnumbered(entryOf(beyond(&m.tree, key, right, false)))
}

// Nth returns the entry that has i entries before it, or false if none has.
func (m *MultiMap[K, V]) Nth(i int) (K, V, bool) { return unnumbered(entryOf(nth(&m.tree, i))) }

func entriesIn[K, V any](m *MultiMap[K, V], r stretch[K]) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		pairsIn(&m.tree, r)(func(k K, v numbered[V]) bool { return yield(k, v.value) })
	}
}

// All yields the entries in ascending order.
// The body of this or any other loop may change m.
func (m *MultiMap[K, V]) All() iter.Seq2[K, V] { return entriesIn(m, whole[K](right)) }

// Backward yields the entries in descending order, newest first within a key.
func (m *MultiMap[K, V]) Backward() iter.Seq2[K, V] { return entriesIn(m, whole[K](left)) }

// From yields the entries whose keys are at least key, in ascending order.
func (m *MultiMap[K, V]) From(key K) iter.Seq2[K, V] { return entriesIn(m, onward(key, right)) }

// BackwardFrom yields the entries whose keys are at most key, in descending order.
func (m *MultiMap[K, V]) BackwardFrom(key K) iter.Seq2[K, V] { return entriesIn(m, onward(key, left)) }

// Range yields the entries with lo <= key < hi, in ascending order.
func (m *MultiMap[K, V]) Range(lo, hi K) iter.Seq2[K, V] { return entriesIn(m, between(lo, hi)) }

// Keys yields the key of each entry, in ascending order, so a key comes once for
// each of its values.
func (m *MultiMap[K, V]) Keys() iter.Seq[K] { return keysIn(&m.tree, whole[K](right)) }

// Values yields the values in the order of their entries.
func (m *MultiMap[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) {
		pairsIn(&m.tree, whole[K](right))(func(_ K, v numbered[V]) bool { return yield(v.value) })
	}
}

// Cursor returns a new cursor, which is on no entry until it is moved.
func (m *MultiMap[K, V]) Cursor() *MultiMapCursor[K, V] {
	return &MultiMapCursor[K, V]{cursor[K, numbered[V]]{tree: &m.tree}}
}
