package rbtree

import (
	"cmp"
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
	"github.com/containers/containers/internal/slab"
)

// A Set holds distinct keys in order. The zero value is an empty set on a private
// pool. A Set must not be copied after first use.
type Set[K any] struct {
	_ slab.NoCopy
	keyTree[K, struct{}]
}

// NewSet returns an empty set in K's natural order. Its nodes come from a, or from
// a private pool if a is nil.
func NewSet[K cmp.Ordered](a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := new(Set[K])
	initOrder(&s.tree, ordered.Natural[K](), a)
	return s
}

// NewSetFunc is like [NewSet], but orders keys by cmp, which must not be nil. Keys
// for which cmp returns zero are the same key.
func NewSetFunc[K any](cmp func(a, b K) int, a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := new(Set[K])
	initOrder(&s.tree, ordered.By(&family, cmp), a)
	return s
}

// CollectSet returns a set, as [NewSet] makes it, of the keys. If it panics, it
// holds no node.
func CollectSet[K cmp.Ordered](keys iter.Seq[K], a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := NewSet(a)
	nodes.Fill(s, func() { s.InsertAll(keys) })
	return s
}

// Insert adds key and reports true, unless it is present already.
func (s *Set[K]) Insert(key K) bool {
	_, added := insert(&s.tree, key, hit, nil)
	return added
}

// TryInsert is like [Set.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (s *Set[K]) TryInsert(key K) (added bool, err error) {
	_, added = insert(&s.tree, key, hit, &err)
	return added, err
}

// InsertAll calls [Set.Insert] for each of the keys. If one call panics, the earlier
// ones stand.
func (s *Set[K]) InsertAll(keys iter.Seq[K]) {
	for k := range keys {
		s.Insert(k)
	}
}

// Delete removes key and reports whether it was present.
func (s *Set[K]) Delete(key K) bool {
	_, ok := deleteKey(&s.tree, key)
	return ok
}

// Clone returns a set of the same keys and order, in O(n), on the same allocator or
// on a private pool of its own.
func (s *Set[K]) Clone() *Set[K] {
	c := new(Set[K])
	copyTree(&c.tree, &s.tree)
	return c
}

// Cursor returns a new cursor, which is on no key until it is moved.
func (s *Set[K]) Cursor() *SetCursor[K] { return &SetCursor[K]{cursor[K, struct{}]{tree: &s.tree}} }
