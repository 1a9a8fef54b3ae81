package hashmap

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A Set holds distinct keys. The zero value is an empty set on a private pool. A Set
// must not be copied after first use.
type Set[K comparable] struct {
	_ slab.NoCopy
	setView[K]
}

// NewSet returns an empty set whose nodes come from a, or from a private pool if a is
// nil.
func NewSet[K comparable](a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := new(Set[K])
	readyOn(&s.table, asSet, a)
	return s
}

// CollectSet returns a set, as [NewSet] makes it, of the keys. If it panics, it holds
// no node.
func CollectSet[K comparable](keys iter.Seq[K], a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := NewSet(a)
	nodes.Fill(s, func() { s.InsertAll(keys) })
	return s
}

// Len returns the number of keys.
func (s *Set[K]) Len() int { return s.len }

// Contains reports whether key is present.
func (s *Set[K]) Contains(key K) bool {
	n, _ := find(&s.table, key)
	return n != nil
}

// Insert adds key and reports true, unless it is present already.
func (s *Set[K]) Insert(key K) (added bool) {
	s.form = asSet
	_, added = insert(&s.table, key)
	return
}

// TryInsert is like [Set.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (s *Set[K]) TryInsert(key K) (added bool, err error) {
	_, added = tryInsert(&s.table, key, asSet, &err)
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
	_, ok := erase(&s.table, key)
	return ok
}

// DeleteFunc deletes each key for which del reports true, in O(n).
func (s *Set[K]) DeleteFunc(del func(K) bool) {
	deleteFunc(&s.table, func(n *Node[K, struct{}]) bool { return del(n.key) }, func(key K) *Node[K, struct{}] {
		n, _ := find(&s.table, key)
		return n
	})
}

// Clear is like [Map.Clear].
func (s *Set[K]) Clear() { emptyPlain(&s.table) }

// Grow is like [Map.Grow].
func (s *Set[K]) Grow(n int) { grow(&s.table, asSet, n) }

// Compact is like [Map.Compact].
func (s *Set[K]) Compact() { compactPlain(&s.table) }

// All yields the keys, in an order such as that of [Map.All]. The loop may change s.
func (s *Set[K]) All() iter.Seq[K] { return allKeys(&s.table) }

// Clone returns a set of the same keys, in O(n), on the same allocator or on a private
// pool of its own.
func (s *Set[K]) Clone() *Set[K] { return derive(s, s.len, s.All()) }
