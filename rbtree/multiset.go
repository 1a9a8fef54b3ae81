package rbtree

import (
	"cmp"
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
	"github.com/containers/containers/internal/slab"
)

// A MultiSet holds keys in order, each as many times as it was inserted, with equal
// keys oldest first. The zero value is an empty multiset on a private pool. A
// MultiSet must not be copied after first use.
type MultiSet[K any] struct {
	_ slab.NoCopy
	keyTree[K, numbered[struct{}]]
	serials serials[K, struct{}]
}

// NewMultiSet returns an empty multiset in K's natural order. Its nodes come from a,
// or from a private pool if a is nil.
func NewMultiSet[K cmp.Ordered](a alloc.Allocator[MultiNode[K, struct{}]]) *MultiSet[K] {
	s := new(MultiSet[K])
	initOrder(&s.tree, ordered.Natural[K](), a)
	return s
}

// NewMultiSetFunc is like [NewMultiSet], but orders keys by cmp, which must not be
// nil.
func NewMultiSetFunc[K any](cmp func(a, b K) int, a alloc.Allocator[MultiNode[K, struct{}]]) *MultiSet[K] {
	s := new(MultiSet[K])
	initOrder(&s.tree, ordered.By(&family, cmp), a)
	return s
}

// CollectMultiSet returns a multiset, as [NewMultiSet] makes it, of the keys. If it
// panics, it holds no node.
func CollectMultiSet[K cmp.Ordered](keys iter.Seq[K], a alloc.Allocator[MultiNode[K, struct{}]]) *MultiSet[K] {
	s := NewMultiSet(a)
	nodes.Fill(s, func() { s.InsertAll(keys) })
	return s
}

// Insert adds key, after any that are equal to it.
func (s *MultiSet[K]) Insert(key K) { s.serials.add(&s.tree, key, struct{}{}, nil) }

// TryInsert is like [MultiSet.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (s *MultiSet[K]) TryInsert(key K) (err error) {
	s.serials.add(&s.tree, key, struct{}{}, &err)
	return err
}

// InsertAll calls [MultiSet.Insert] for each of the keys, which must not come from a
// loop over s. If one call panics, the earlier ones stand.
func (s *MultiSet[K]) InsertAll(keys iter.Seq[K]) {
	for k := range keys {
		s.Insert(k)
	}
}

// Count returns how many times key is present, in O(log n).
func (s *MultiSet[K]) Count(key K) int { return countOf(&s.tree, key) }

// DeleteOne removes the oldest occurrence of key, and reports whether there was one.
func (s *MultiSet[K]) DeleteOne(key K) bool {
	_, ok := deleteOldest(&s.tree, key)
	return ok
}

// DeleteAll removes every occurrence of key, and returns their number.
func (s *MultiSet[K]) DeleteAll(key K) int { return deleteAll(&s.tree, key) }

// Clone returns a multiset of the same keys and order, in O(n), on the same allocator
// or on a private pool of its own.
func (s *MultiSet[K]) Clone() *MultiSet[K] {
	c := &MultiSet[K]{serials: s.serials}
	copyTree(&c.tree, &s.tree)
	return c
}

// Cursor returns a new cursor, which is on no key until it is moved.
func (s *MultiSet[K]) Cursor() *MultiSetCursor[K] {
	return &MultiSetCursor[K]{cursor[K, numbered[struct{}]]{tree: &s.tree}}
}
