package btree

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

// New returns an empty map in K's natural order. Its leaves come from a, or from a
// private pool if a is nil.
func New[K cmp.Ordered, V any](a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := new(Map[K, V])
	construct(&m.t, ordered.Natural[K](), a)
	return m
}

// NewFunc is like [New], but orders keys by cmp, which must not be nil. Keys for
// which cmp returns zero are the same key.
func NewFunc[K, V any](cmp func(a, b K) int, a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := new(Map[K, V])
	construct(&m.t, ordered.By(&family, cmp), a)
	return m
}

// Collect returns a map, as [New] makes it, of the pairs. If it panics, it holds no
// leaf.
func Collect[K cmp.Ordered, V any](pairs iter.Seq2[K, V], a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := New(a)
	nodes.Fill(m, func() { m.SetAll(pairs) })
	return m
}

// Len returns the number of entries.
func (m *Map[K, V]) Len() int { return m.t.len }

// Contains reports whether key is present.
func (m *Map[K, V]) Contains(key K) bool {
	_, found := search(&m.t, key)
	return found
}

// Get returns the value stored under key, and whether there is one.
func (m *Map[K, V]) Get(key K) (value V, ok bool) {
	if at, found := search(&m.t, key); found {
		return at.leaf.values[at.i], true
	}
	return value, false
}

// GetMany looks up every key, as Get does, and stores the results at the same index
// of values and found. With integer keys it is faster than Get on a map too large for the
// processor's caches, because the lookups wait for memory together. It panics unless the
// three slices have the same length.
func (m *Map[K, V]) GetMany(keys []K, values []V, found []bool) { getMany(&m.t, keys, values, found) }

// Set stores value under key. If key was present it returns the old value and
// false, keeps the key that it had, and moves no entry.
func (m *Map[K, V]) Set(key K, value V) (old V, added bool) {
	_, old, added = put(&m.t, key, value, theValue, nil)
	return
}

// TrySet is like [Map.Set], but returns an error that wraps [alloc.ErrExhausted]
// where that would panic with it.
func (m *Map[K, V]) TrySet(key K, value V) (old V, added bool, err error) {
	_, old, added = put(&m.t, key, value, theValue, &err)
	return
}

// Replace is like [Map.Set], but if an equal key is present it stores key in its place. That
// matters where equal keys can differ, such as in case.
func (m *Map[K, V]) Replace(key K, value V) (old V, added bool) {
	_, old, added = put(&m.t, key, value, theEntry, nil)
	return
}

// SetAll calls [Map.Set] for each of the pairs. If one call panics, the earlier
// ones stand.
func (m *Map[K, V]) SetAll(pairs iter.Seq2[K, V]) { putAll(&m.t, pairs) }

// Ref returns a pointer to the value under key, which it adds with a zero value if
// need be. So an update such as *m.Ref(key) += n searches only once.
//
// Entries move, so the pointer is good only until any key is added to m or deleted from it,
// or m is compacted or decoded into. In *m.Ref(a) += *m.Ref(b), adding b may move a.
func (m *Map[K, V]) Ref(key K) *V {
	var zero V
	place, _, _ := put(&m.t, key, zero, nothing, nil)
	return place
}

// Delete removes key and returns its value, or false if it was not present.
func (m *Map[K, V]) Delete(key K) (value V, ok bool) { return remove(&m.t, key) }

// DeleteFunc calls del for each entry, in order, and deletes those for which it
// reports true.
func (m *Map[K, V]) DeleteFunc(del func(K, V) bool) { removeFunc(&m.t, del) }

// DeleteRange deletes the entries with lo <= key < hi, and returns their number.
// It takes O(log n) for each leaf that they are in.
func (m *Map[K, V]) DeleteRange(lo, hi K) int { return removeRange(&m.t, lo, hi) }

// Clear deletes every entry and gives each leaf back to the allocator, in O(n).
func (m *Map[K, V]) Clear() { empty(&m.t) }

// Clone returns a map of the same entries and order, in O(n), on the same allocator
// or on a private pool of its own. The clone is compact.
func (m *Map[K, V]) Clone() *Map[K, V] { return cloneMap(m) }

//go:noinline
func cloneMap[K, V any](m *Map[K, V]) *Map[K, V] {
	c := new(Map[K, V])
	derive(&c.t, &m.t, m.t.order, entriesOf(&m.t))
	return c
}

// Compact rebuilds the map with full leaves, side by side in memory. That takes the
// least room, and pays on a large map that is then mostly read. A private pool shrinks to
// fit; a FreeList with no other user is left with its spare chunks empty, ready for Trim.
//
// Compact needs no more leaves than it has, but briefly holds a copy of the entries
// on the Go heap. It takes O(n), or O(n log n) on a shared allocator. Loops and cursors
// carry on.
func (m *Map[K, V]) Compact() { compact(&m.t) }

// Min returns the entry with the smallest key, or false if m is empty.
func (m *Map[K, V]) Min() (K, V, bool) { return outermost(&m.t, forward) }

// Max returns the entry with the largest key, or false if m is empty.
func (m *Map[K, V]) Max() (K, V, bool) { return outermost(&m.t, backward) }

// PopMin is like [Map.Min], and deletes the entry.
func (m *Map[K, V]) PopMin() (K, V, bool) { return pop(&m.t, forward) }

// PopMax is like [Map.Max], and deletes the entry.
func (m *Map[K, V]) PopMax() (K, V, bool) { return pop(&m.t, backward) }

// Floor returns the last entry whose key is at most key, or false if none is.
func (m *Map[K, V]) Floor(key K) (K, V, bool) { return nearest(&m.t, key, backward, true) }

// Ceiling returns the first entry whose key is at least key, or false if none is.
func (m *Map[K, V]) Ceiling(key K) (K, V, bool) { return nearest(&m.t, key, forward, true) }

// Lower returns the last entry whose key is less than key, or false if none is.
func (m *Map[K, V]) Lower(key K) (K, V, bool) { return nearest(&m.t, key, backward, false) }

// Higher returns the first entry whose key is greater than key, or false if none is.
func (m *Map[K, V]) Higher(key K) (K, V, bool) { return nearest(&m.t, key, forward, false) }

// Nth returns the entry that has i entries before it, or false if none has.
func (m *Map[K, V]) Nth(i int) (K, V, bool) { return nthEntry(&m.t, i) }

// Index returns the number of entries whose keys are smaller than key, and whether
// key is present.
func (m *Map[K, V]) Index(key K) (int, bool) { return rank(&m.t, key) }

// All yields the entries in ascending order.
// The body of this or any other loop may change m.
func (m *Map[K, V]) All() iter.Seq2[K, V] { return pairs(&m.t, forward, walk[K, V]{}) }

// Backward yields the entries in descending order.
func (m *Map[K, V]) Backward() iter.Seq2[K, V] { return pairs(&m.t, backward, walk[K, V]{}) }

// From yields the entries whose keys are at least key, in ascending order.
func (m *Map[K, V]) From(key K) iter.Seq2[K, V] {
	return pairs(&m.t, forward, walk[K, V]{from: key, bounds: atFrom})
}

// BackwardFrom yields the entries whose keys are at most key, in descending order.
func (m *Map[K, V]) BackwardFrom(key K) iter.Seq2[K, V] {
	return pairs(&m.t, backward, walk[K, V]{from: key, bounds: atFrom})
}

// Range yields the entries with lo <= key < hi, in ascending order.
func (m *Map[K, V]) Range(lo, hi K) iter.Seq2[K, V] {
	return pairs(&m.t, forward, walk[K, V]{from: lo, to: hi, bounds: atFrom | beforeTo})
}

// Keys yields the keys in ascending order.
func (m *Map[K, V]) Keys() iter.Seq[K] { return keysOf(&m.t, forward, walk[K, V]{}) }

// Values yields the values in the order of their keys.
func (m *Map[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) { m.All()(func(_ K, v V) bool { return yield(v) }) }
}

// Cursor returns a new cursor, which is on no entry until it is moved.
func (m *Map[K, V]) Cursor() *Cursor[K, V] { return &Cursor[K, V]{cursor[K, V]{tree: &m.t}} }
