package rbtree

import (
	"cmp"
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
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
	m.init(a)
	return m
}

// NewFunc is like [New], but orders keys by cmp, which must not be nil. Keys for
// which cmp returns zero are the same key.
func NewFunc[K, V any](cmp func(a, b K) int, a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := new(Map[K, V])
	m.initFunc(cmp, a)
	return m
}

// Collect returns a map, as [New] makes it, of the pairs. If it panics, it holds no
// node.
func Collect[K cmp.Ordered, V any](pairs iter.Seq2[K, V], a alloc.Allocator[Node[K, V]]) *Map[K, V] {
	m := New(a)
	nodes.Fill(m, func() { m.SetAll(pairs) })
	return m
}

// Get returns the value stored under key, and whether there is one.
func (m *Map[K, V]) Get(key K) (value V, ok bool) {
	if n, s := m.search(m.root, key); s == hit {
		return n.value, true
	}
	return value, false
}

// Set stores value under key. If key was present it returns the old value and
// false, keeps the key that it had, and needs no node.
func (m *Map[K, V]) Set(key K, value V) (old V, added bool) {
	n, added := m.insert(key, hit, nil)
	old, n.value = n.value, value
	return old, added
}

// TrySet is like [Map.Set], but returns an error that wraps [alloc.ErrExhausted]
// where that would panic with it.
func (m *Map[K, V]) TrySet(key K, value V) (old V, added bool, err error) {
	n, added := m.insert(key, hit, &err)
	if n != nil {
		old, n.value = n.value, value
	}
	return old, added, err
}

// Replace is like [Map.Set], but if an equal key is present it stores key in its place. That
// matters where equal keys can differ, such as in case.
func (m *Map[K, V]) Replace(key K, value V) (old V, added bool) {
	n, added := m.insert(key, hit, nil)
	old, n.key, n.value = n.value, key, value
	return old, added
}

// SetAll calls [Map.Set] for each of the pairs. If one call panics, the earlier
// ones stand.
func (m *Map[K, V]) SetAll(pairs iter.Seq2[K, V]) {
	for k, v := range pairs {
		m.Set(k, v)
	}
}

// Ref returns a pointer to the value under key, which it adds with a zero value if
// need be. So an update such as *m.Ref(key) += n searches only once. The pointer is
// good until key is deleted, or m is cleared, compacted or decoded into.
func (m *Map[K, V]) Ref(key K) *V {
	n, _ := m.insert(key, hit, nil)
	return &n.value
}

// Delete removes key and returns its value, or false if it was not present.
func (m *Map[K, V]) Delete(key K) (value V, ok bool) {
	if n, s := m.locate(key); s == hit {
		_, value, ok = m.remove(n)
	}
	return value, ok
}

// DeleteFunc calls del for each entry, in order, and deletes those for which it
// reports true.
func (m *Map[K, V]) DeleteFunc(del func(K, V) bool) {
	m.deleteFunc(func(n *Node[K, V]) bool { return del(n.key, n.value) })
}

// Clone returns a map of the same entries and order, in O(n), on the same allocator
// or on a private pool of its own.
func (m *Map[K, V]) Clone() *Map[K, V] {
	c := new(Map[K, V])
	c.copyOf(&m.tree)
	return c
}

// Min returns the entry with the smallest key, or false if m is empty.
func (m *Map[K, V]) Min() (K, V, bool) { return m.end(left).entry() }

// Max returns the entry with the largest key, or false if m is empty.
func (m *Map[K, V]) Max() (K, V, bool) { return m.last.entry() }

// PopMin is like [Map.Min], and deletes the entry.
func (m *Map[K, V]) PopMin() (K, V, bool) { return m.remove(m.end(left)) }

// PopMax is like [Map.Max], and deletes the entry.
func (m *Map[K, V]) PopMax() (K, V, bool) { return m.remove(m.last) }

// Floor returns the last entry whose key is at most key, or false if none is.
func (m *Map[K, V]) Floor(key K) (K, V, bool) { return m.beyond(key, left, true).entry() }

// Ceiling returns the first entry whose key is at least key, or false if none is.
func (m *Map[K, V]) Ceiling(key K) (K, V, bool) { return m.beyond(key, right, true).entry() }

// Lower returns the last entry whose key is less than key, or false if none is.
func (m *Map[K, V]) Lower(key K) (K, V, bool) { return m.beyond(key, left, false).entry() }

// Higher returns the first entry whose key is greater than key, or false if none is.
func (m *Map[K, V]) Higher(key K) (K, V, bool) { return m.beyond(key, right, false).entry() }

// Nth returns the entry that has i entries before it, or false if none has.
func (m *Map[K, V]) Nth(i int) (K, V, bool) { return m.nth(i).entry() }

// All yields the entries in ascending order.
// The body of this or any other loop may change m.
func (m *Map[K, V]) All() iter.Seq2[K, V] { return m.pairs(whole[K](right)) }

// Backward yields the entries in descending order.
func (m *Map[K, V]) Backward() iter.Seq2[K, V] { return m.pairs(whole[K](left)) }

// From yields the entries whose keys are at least key, in ascending order.
func (m *Map[K, V]) From(key K) iter.Seq2[K, V] { return m.pairs(onward(key, right)) }

// BackwardFrom yields the entries whose keys are at most key, in descending order.
func (m *Map[K, V]) BackwardFrom(key K) iter.Seq2[K, V] { return m.pairs(onward(key, left)) }

// Range yields the entries with lo <= key < hi, in ascending order.
func (m *Map[K, V]) Range(lo, hi K) iter.Seq2[K, V] { return m.pairs(between(lo, hi)) }

// Keys yields the keys in ascending order.
func (m *Map[K, V]) Keys() iter.Seq[K] { return m.keys(whole[K](right)) }

// Values yields the values in the order of their keys.
func (m *Map[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) { m.pairs(whole[K](right))(func(_ K, v V) bool { return yield(v) }) }
}

// Cursor returns a new cursor, which is on no entry until it is moved.
func (m *Map[K, V]) Cursor() *Cursor[K, V] { return &Cursor[K, V]{cursor[K, V]{tree: &m.tree}} }
