package hashmap

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A MultiSet holds keys, each as many times as it was inserted and with a node for each
// time. To count keys and nothing more, a Map[K, int] and its Ref are smaller and faster.
//
// The zero value is an empty multiset on a private pool. A MultiSet must not be copied
// after first use.
type MultiSet[K comparable] struct {
	_ slab.NoCopy
	multiSetView[K]
}

// NewMultiSet returns an empty multiset whose nodes come from a, or from a private pool
// if a is nil.
func NewMultiSet[K comparable](a alloc.Allocator[MultiNode[K, struct{}]]) *MultiSet[K] {
	s := new(MultiSet[K])
	readyOn(&s.table, asMultiSet, a)
	return s
}

// CollectMultiSet returns a multiset, as [NewMultiSet] makes it, of the keys. If it
// panics, it holds no node.
func CollectMultiSet[K comparable](keys iter.Seq[K], a alloc.Allocator[MultiNode[K, struct{}]]) *MultiSet[K] {
	s := NewMultiSet(a)
	nodes.Fill(s, func() { s.InsertAll(keys) })
	return s
}

// Insert adds one occurrence of key.
func (s *MultiSet[K]) Insert(key K) { enroll(&s.multiTable, key, struct{}{}, asMultiSet, nil) }

// TryInsert is like [MultiSet.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (s *MultiSet[K]) TryInsert(key K) (err error) {
	enroll(&s.multiTable, key, struct{}{}, asMultiSet, &err)
	return err
}

// InsertAll calls [MultiSet.Insert] for each of the keys. If one call panics, the earlier
// ones stand.
func (s *MultiSet[K]) InsertAll(keys iter.Seq[K]) {
	for k := range keys {
		s.Insert(k)
	}
}

// DeleteOne removes the oldest occurrence of key, and reports whether there was one.
func (s *MultiSet[K]) DeleteOne(key K) bool {
	_, ok := deleteOne(&s.multiTable, key)
	return ok
}

// DeleteFunc deletes each occurrence for which del reports true, in O(n).
func (s *MultiSet[K]) DeleteFunc(del func(K) bool) {
	deleteWhere(&s.multiTable, func(n *MultiNode[K, struct{}]) bool { return del(n.key) })
}

// Grow is like [Map.Grow], for n more distinct keys.
func (s *MultiSet[K]) Grow(n int) { grow(&s.table, asMultiSet, n) }

// All yields each key as many times as it is present: equal keys together, in an order
// such as that of [Map.All]. The loop may change s.
func (s *MultiSet[K]) All() iter.Seq[K] { return eachKey(&s.multiTable) }

// Clone returns a multiset of the same keys, in O(n), on the same allocator or on a
// private pool of its own.
func (s *MultiSet[K]) Clone() *MultiSet[K] {
	c := new(MultiSet[K])
	copyMulti(&c.multiTable, &s.multiTable)
	return c
}
