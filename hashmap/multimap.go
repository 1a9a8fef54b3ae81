package hashmap

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A MultiMap holds any number of values for each key, oldest first. The zero value is an
// empty multimap on a private pool. A MultiMap must not be copied after first use.
type MultiMap[K comparable, V any] struct {
	_ slab.NoCopy
	multiMapView[K, V]
}

// NewMultiMap returns an empty multimap whose nodes come from a, or from a private pool
// if a is nil.
func NewMultiMap[K comparable, V any](a alloc.Allocator[MultiNode[K, V]]) *MultiMap[K, V] {
	m := new(MultiMap[K, V])
	readyOn(&m.table, asMultiMap, a)
	return m
}

// CollectMultiMap returns a multimap, as [NewMultiMap] makes it, of the pairs. If it
// panics, it holds no node.
func CollectMultiMap[K comparable, V any](pairs iter.Seq2[K, V], a alloc.Allocator[MultiNode[K, V]]) *MultiMap[K, V] {
	m := NewMultiMap(a)
	nodes.Fill(m, func() { m.InsertAll(pairs) })
	return m
}

// Insert adds an entry, after any with the same key.
func (m *MultiMap[K, V]) Insert(key K, value V) { enroll(&m.multiTable, key, value, asMultiMap, nil) }

// TryInsert is like [MultiMap.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (m *MultiMap[K, V]) TryInsert(key K, value V) (err error) {
	enroll(&m.multiTable, key, value, asMultiMap, &err)
	return err
}

// InsertAll calls [MultiMap.Insert] for each of the pairs. If one call panics, the
// earlier ones stand.
func (m *MultiMap[K, V]) InsertAll(pairs iter.Seq2[K, V]) {
	for k, v := range pairs {
		m.Insert(k, v)
	}
}

// Get yields the values under key, oldest first.
func (m *MultiMap[K, V]) Get(key K) iter.Seq[V] {
	return func(yield func(V) bool) {
		head, _ := find(&m.table, key)
		walkRing(&m.multiTable, head, m.serial, func(n *MultiNode[K, V]) (more, drop bool) { return yield(n.value.value), false })
	}
}

// DeleteOne removes the oldest value under key and returns it, or false if there is none.
func (m *MultiMap[K, V]) DeleteOne(key K) (V, bool) { return deleteOne(&m.multiTable, key) }

// DeleteFunc deletes each entry for which del reports true, in O(n).
func (m *MultiMap[K, V]) DeleteFunc(del func(K, V) bool) {
	deleteWhere(&m.multiTable, func(n *MultiNode[K, V]) bool { return del(n.key, n.value.value) })
}

// Grow is like [Map.Grow], for n more distinct keys.
func (m *MultiMap[K, V]) Grow(n int) { grow(&m.table, asMultiMap, n) }

// All yields the entries: those of one key together and oldest first, and the keys in an
// order such as that of [Map.All]. The body of this or any other loop may change m.
func (m *MultiMap[K, V]) All() iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		walkAll(&m.multiTable, func(n *MultiNode[K, V]) (more, drop bool) { return yield(n.key, n.value.value), false })
	}
}

// Keys yields the key of each entry, in the order of All, so a key comes once for each of
// its values.
func (m *MultiMap[K, V]) Keys() iter.Seq[K] { return eachKey(&m.multiTable) }

// Values yields the values, in the order of All.
func (m *MultiMap[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) {
		walkAll(&m.multiTable, func(n *MultiNode[K, V]) (more, drop bool) { return yield(n.value.value), false })
	}
}

// Clone returns a multimap of the same entries, in O(n), on the same allocator or on a
// private pool of its own.
func (m *MultiMap[K, V]) Clone() *MultiMap[K, V] {
	c := new(MultiMap[K, V])
	copyMulti(&c.multiTable, &m.multiTable)
	return c
}
