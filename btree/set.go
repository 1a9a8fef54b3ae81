package btree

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
	setView[K]
}

// NewSet returns an empty set in K's natural order. Its leaves come from a, or from
// a private pool if a is nil.
func NewSet[K cmp.Ordered](a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := new(Set[K])
	construct(&s.t, ordered.Natural[K](), a)
	return s
}

// NewSetFunc is like [NewSet], but orders keys by cmp, which must not be nil. Keys
// for which cmp returns zero are the same key.
func NewSetFunc[K any](cmp func(a, b K) int, a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := new(Set[K])
	construct(&s.t, ordered.By(&family, cmp), a)
	return s
}

// CollectSet returns a set, as [NewSet] makes it, of the keys. If it panics, it
// holds no leaf.
func CollectSet[K cmp.Ordered](keys iter.Seq[K], a alloc.Allocator[Node[K, struct{}]]) *Set[K] {
	s := NewSet(a)
	nodes.Fill(s, func() { s.InsertAll(keys) })
	return s
}

// Len returns the number of keys.
func (s *Set[K]) Len() int { return s.t.len }

// Contains reports whether key is present.
func (s *Set[K]) Contains(key K) bool {
	_, found := search(&s.t, key)
	return found
}

// Insert adds key and reports true, unless it is present already.
func (s *Set[K]) Insert(key K) bool {
	_, _, added := put(&s.t, key, struct{}{}, nothing, nil)
	return added
}

// TryInsert is like [Set.Insert], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic with it.
func (s *Set[K]) TryInsert(key K) (added bool, err error) {
	_, _, added = put(&s.t, key, struct{}{}, nothing, &err)
	return added, err
}

// InsertAll calls [Set.Insert] for each of the keys. If one call panics, the earlier
// ones stand.
func (s *Set[K]) InsertAll(keys iter.Seq[K]) {
	for key := range keys {
		s.Insert(key)
	}
}

// Delete removes key and reports whether it was present.
func (s *Set[K]) Delete(key K) bool {
	_, ok := remove(&s.t, key)
	return ok
}

// DeleteFunc calls del for each key, in order, and deletes those for which it
// reports true.
func (s *Set[K]) DeleteFunc(del func(K) bool) {
	removeFunc(&s.t, func(key K, _ struct{}) bool { return del(key) })
}

// DeleteRange is like [Map.DeleteRange].
func (s *Set[K]) DeleteRange(lo, hi K) int { return removeRange(&s.t, lo, hi) }

// Clear is like [Map.Clear].
func (s *Set[K]) Clear() { empty(&s.t) }

// Clone is like [Map.Clone].
func (s *Set[K]) Clone() *Set[K] { return cloneSet(s) }

//go:noinline
func cloneSet[K any](s *Set[K]) *Set[K] {
	c := new(Set[K])
	derive(&c.t, &s.t, s.t.order, entriesOf(&s.t))
	return c
}

// Compact is like [Map.Compact].
func (s *Set[K]) Compact() { compact(&s.t) }

func keyOnly[K any](key K, _ struct{}, ok bool) (K, bool) { return key, ok }

// Min returns the first key, or false if there is none.
func (s *Set[K]) Min() (K, bool) { return keyOnly(outermost(&s.t, forward)) }

// Max returns the last key, or false if there is none.
func (s *Set[K]) Max() (K, bool) { return keyOnly(outermost(&s.t, backward)) }

// PopMin is like [Set.Min], and deletes the key.
func (s *Set[K]) PopMin() (K, bool) { return keyOnly(pop(&s.t, forward)) }

// PopMax is like [Set.Max], and deletes the key.
func (s *Set[K]) PopMax() (K, bool) { return keyOnly(pop(&s.t, backward)) }

// Floor returns the last key that is at most key, or false if none is.
func (s *Set[K]) Floor(key K) (K, bool) { return keyOnly(nearest(&s.t, key, backward, true)) }

// Ceiling returns the first key that is at least key, or false if none is.
func (s *Set[K]) Ceiling(key K) (K, bool) { return keyOnly(nearest(&s.t, key, forward, true)) }

// Lower returns the last key that is less than key, or false if none is.
func (s *Set[K]) Lower(key K) (K, bool) { return keyOnly(nearest(&s.t, key, backward, false)) }

// Higher returns the first key that is greater than key, or false if none is.
func (s *Set[K]) Higher(key K) (K, bool) { return keyOnly(nearest(&s.t, key, forward, false)) }

// Nth returns the key that has i keys before it, or false if none has.
func (s *Set[K]) Nth(i int) (K, bool) { return keyOnly(nthEntry(&s.t, i)) }

// Index returns the number of keys that are smaller than key, and whether key is present.
func (s *Set[K]) Index(key K) (int, bool) { return rank(&s.t, key) }

// All yields the keys in ascending order.
// The body of this or any other loop may change s.
func (s *Set[K]) All() iter.Seq[K] { return keysOf(&s.t, forward, walk[K, struct{}]{}) }

// Backward yields the keys in descending order.
func (s *Set[K]) Backward() iter.Seq[K] { return keysOf(&s.t, backward, walk[K, struct{}]{}) }

// From yields the keys that are at least key, in ascending order.
func (s *Set[K]) From(key K) iter.Seq[K] {
	return keysOf(&s.t, forward, walk[K, struct{}]{from: key, bounds: atFrom})
}

// BackwardFrom yields the keys that are at most key, in descending order.
func (s *Set[K]) BackwardFrom(key K) iter.Seq[K] {
	return keysOf(&s.t, backward, walk[K, struct{}]{from: key, bounds: atFrom})
}

// Range yields the keys with lo <= key < hi, in ascending order.
func (s *Set[K]) Range(lo, hi K) iter.Seq[K] {
	return keysOf(&s.t, forward, walk[K, struct{}]{from: lo, to: hi, bounds: atFrom | beforeTo})
}

// Cursor returns a new cursor, which is on no key until it is moved.
func (s *Set[K]) Cursor() *SetCursor[K] { return &SetCursor[K]{cursor[K, struct{}]{tree: &s.t}} }
