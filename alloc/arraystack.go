package alloc

import "github.com/containers/containers/internal/slab"

// An ArrayStack serves slots from one fixed array, and reuses freed ones last
// in, first out. It allocates nothing after it is made.
//
// An ArrayStack does not detect a double or foreign free; wrap it in [Checked]
// for that. The zero value has no slots. It must not be copied.
type ArrayStack[T any] struct {
	_ [0]*ArrayStack[T] // keeps it from converting to a FreeList
	sealed[T]
}

// NewArrayStack returns an ArrayStack of capacity slots. It panics if capacity
// is negative or impossibly large.
func NewArrayStack[T any](capacity int) *ArrayStack[T] {
	slab.CheckCount[T]("NewArrayStack: capacity", capacity)
	return newArrayStack(make([]T, capacity))
}

// NewArrayStackIn returns an ArrayStack whose slots are the len(buf) elements of
// buf, which it clears. The caller must leave buf to it from then on.
func NewArrayStackIn[T any](buf []T) *ArrayStack[T] {
	clear(buf)
	return newArrayStack(buf)
}

func newArrayStack[T any](buf []T) *ArrayStack[T] {
	s := new(ArrayStack[T])
	slab.StartFixed(s.pool(), buf)
	return s
}

func (s *ArrayStack[T]) pool() *slab.Pool[T] { return (*slab.Pool[T])(&s.sealed) }

// Alloc returns a zeroed T, or nil if every slot is live.
func (s *ArrayStack[T]) Alloc() *T {
	return slab.AllocOr((*slab.Pool[T])(&s.sealed), func(p *slab.Pool[T]) *T { return slab.Alloc(p, false) })
}

// Free clears the slot p and keeps it for reuse. Free(nil) does nothing.
func (s *ArrayStack[T]) Free(p *T) { slab.Free((*slab.Pool[T])(&s.sealed), p) }

// Stats returns the pool's counts.
func (s *ArrayStack[T]) Stats() Stats { return poolStats(s.pool()) }

// Owns reports whether p is one of the array's slots, live or free.
func (s *ArrayStack[T]) Owns(p *T) bool { return slab.Owns(s.pool(), p) }

// Grow adds nothing, because the array is the limit. It panics if n is negative
// or impossibly large.
func (s *ArrayStack[T]) Grow(n int) { slab.CheckCount[T]("Grow: n", n) }

// Trim releases nothing and returns 0, because the array is kept for good.
func (s *ArrayStack[T]) Trim() int { return 0 }

// Reset frees every slot. Containers that were not empty must be dropped.
func (s *ArrayStack[T]) Reset() { slab.Reset(s.pool()) }
