// Package nodes holds what the containers share in getting, returning and
// relinking their nodes.
package nodes

import (
	"reflect"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/slab"
)

// A Source is a container's allocator, resolved once so that the built-in ones
// need no interface call. N must have a field that a [slab.Pool] can link
// through. The zero Source is the Go heap.
type Source[N any] struct {
	// Pool is the pool behind a FreeList or ArrayStack, or the container's
	// private one. Hot paths try its Top, Pop, Push and Carve, which inline,
	// before Alloc and Free.
	Pool *slab.Pool[N]

	user alloc.Allocator[N] // nil for the heap and for a private pool
}

// From returns the source for a, where nil means the heap. It panics if a holds
// a nil pointer, which is never a way to ask for the default.
//
// Call it only from constructors. A method that reaches it makes every user compile the
// allocators that it names.
func From[N any](a alloc.Allocator[N]) Source[N] {
	if own, _ := a.(*alloc.FreeList[N]); own != nil { // the usual case, ahead of the reflection
		return Source[N]{slab.Unseal[N](own), a}
	}
	if v := reflect.ValueOf(a); v.Kind() == reflect.Pointer && v.IsNil() {
		panic("alloc: the allocator is a nil *" + nameOf(v.Type()) + "; pass a plain nil for the default")
	}
	switch own := a.(type) {
	case nil, alloc.Heap[N], *alloc.Heap[N]:
		return Source[N]{}
	case *alloc.ArrayStack[N]:
		if own.Stats().Capacity > 0 { // the pool of a zero one would grow
			return Source[N]{slab.Unseal[N](own), a}
		}
	}
	return Source[N]{user: a}
}

// Private returns a new pool for one container.
func Private[N any]() Source[N] { return Source[N]{Pool: new(slab.Pool[N])} }

// ForMap returns the source for a, where nil means a private pool.
func ForMap[N any](a alloc.Allocator[N]) Source[N] {
	if a == nil {
		return Private[N]()
	}
	return From(a)
}

// Fork returns the source for a copy of the container: the same allocator, or a
// private pool of its own.
func Fork[N any](s *Source[N]) Source[N] {
	if s.IsPrivate() {
		return Private[N]()
	}
	return *s
}

// IsHeap reports whether nodes are left to the collector and never reused.
func (s *Source[N]) IsHeap() bool { return s.Pool == nil && s.user == nil }

// IsPrivate reports whether s came from Private.
func (s *Source[N]) IsPrivate() bool { return s.Pool != nil && s.user == nil }

// Same reports whether s may free the nodes that other supplied.
func Same[N any](s, other *Source[N]) bool {
	if s.Pool != nil || other.Pool != nil || s.user == nil || other.user == nil {
		return s.Pool == other.Pool && (s.user == nil) == (other.user == nil)
	}
	return canCompare(reflect.ValueOf(s.user)) && s.user == other.user
}

// canCompare reports whether == works on the allocator a, which may be a struct of funcs.
// Asking a value that allocates, so pointers are let through first.
func canCompare(a reflect.Value) bool { return a.Kind() == reflect.Pointer || a.Comparable() }

// Alloc returns a zeroed node, or nil if the allocator is exhausted.
func Alloc[N any](s *Source[N]) *N {
	switch {
	case s.Pool != nil && s.Pool.Top() != nil:
		return slab.Alloc(s.Pool, true)
	case s.Pool != nil: // spares a pool that has freed nothing the search for its link
		if n := s.Pool.Carve(); n != nil {
			return n
		}
		return slab.Open(s.Pool, true)
	case s.user != nil:
		return s.user.Alloc()
	}
	return new(N)
}

// Free gives a node back.
func Free[N any](s *Source[N], n *N) {
	switch {
	case s.Pool != nil:
		slab.Link(s.Pool)
		slab.Free(s.Pool, n)
	case s.user != nil:
		s.user.Free(n)
	}
}

// WasReset reports whether s's allocator has been reset since its epoch was stored in
// *seen, and stores it there anew.
func WasReset[N any](s *Source[N], seen *slab.Epoch) bool {
	before := *seen
	if s.Pool != nil {
		*seen = slab.Resets(s.Pool)
	} else if s.user != nil {
		*seen = slab.EpochOf(s.user)
	}
	return *seen != before
}

// Resize allocates or frees nodes until held has n of them. If the allocator is
// exhausted, it gives back what it took and returns the error.
func Resize[N any](s *Source[N], held []*N, n int) ([]*N, error) {
	had := len(held)
	for len(held) < n {
		node := Alloc(s)
		if node == nil {
			err := Exhausted(s)
			for _, node := range held[had:] {
				Free(s, node)
			}
			return nil, err
		}
		held = append(held, node)
	}
	for _, node := range held[n:] {
		Free(s, node)
	}
	return held[:n], nil
}

// FreeAll frees the caller's n nodes without visiting them, if it can. It can
// on the heap, and on a built-in pool with no other live slot, which then hands
// its slots out in memory order again.
func FreeAll[N any](s *Source[N], n int) bool {
	if s.Pool == nil {
		return s.user == nil
	}
	if s.Pool.Live() != n {
		return false
	}
	slab.Reset(s.Pool)
	return true
}

// Verify panics if the allocator knows that n has been freed.
func Verify[N any](s *Source[N], n *N) {
	if v, ok := s.user.(alloc.Verifier[N]); ok {
		v.Verify(n)
	}
}

// Disowns reports whether the allocator knows that it did not supply n.
func Disowns[N any](s *Source[N], n *N) bool {
	if s.Pool != nil {
		return !slab.Owns(s.Pool, n)
	}
	o, ok := s.user.(alloc.Owner[N])
	return ok && !o.Owns(n)
}
