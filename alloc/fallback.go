package alloc

import (
	"fmt"
	"iter"
	"slices"

	"github.com/containers/containers/internal/slab"
)

// A Fallback takes slots from one allocator while that has any, and otherwise
// from a second. A fixed pool sized for the usual load, backed by [Heap], is
// never exhausted and does not keep the memory of a burst.
//
// The package documentation says, under Wrappers, what each method does when
// one of the two lacks it.
type Fallback[T any] struct {
	_ slab.NoCopy
	relay
	first, second wrapped[T]
}

// NewFallback returns an allocator that tries first and then second.
//
// It panics if either is nil, or if first has no Owns method to tell its slots
// from second's. It also panics if only one of them is off the Go heap, because
// a link from an off-heap slot would not keep a heap slot alive. Both checks see
// through this package's wrappers, but not through one of the caller's own.
func NewFallback[T any](first, second Allocator[T]) *Fallback[T] {
	f := &Fallback[T]{first: wrap("NewFallback: first", first), second: wrap("NewFallback: second", second)}
	if !f.first.owns {
		panic(fmt.Sprintf("alloc: NewFallback: first is %T; it, and any allocator inside it, must have an Owns method", first))
	}
	if f.first.offHeap != f.second.offHeap {
		panic(fmt.Sprintf("alloc: NewFallback: first is %T and second is %T; off-heap and heap slots must not be mixed", first, second))
	}
	f.relay = slab.RelayOf(func() slab.Epoch { return f.first.epoch() + f.second.epoch() })
	return f
}

func (f *Fallback[T]) traits() traits {
	a, b := f.first.traits, f.second.traits
	return traits{owns: b.owns, resets: a.resets && b.resets, walks: a.walks && b.walks, offHeap: a.offHeap}
}

// Alloc returns a zeroed T, or nil if both allocators are exhausted.
func (f *Fallback[T]) Alloc() *T {
	if p := f.first.Alloc(); p != nil {
		return p
	}
	return f.second.Alloc()
}

// Free gives p back to the allocator that supplied it.
func (f *Fallback[T]) Free(p *T) {
	if f.anonymous() && f.second.live > 0 || !f.first.Owns(p) {
		f.second.Free(p)
	} else {
		f.first.Free(p)
	}
}

// anonymous reports whether the slots share one address, as those of size zero do
// on the heap. Only their number matters then, and second's are freed first.
func (f *Fallback[T]) anonymous() bool { return slab.SizeOf[T]() == 0 && !f.first.offHeap }

// Stats returns the sum of both allocators' counts.
func (f *Fallback[T]) Stats() Stats { return f.first.Stats().plus(f.second.Stats()) }

// Owns reports whether p may be a slot of either allocator.
func (f *Fallback[T]) Owns(p *T) bool { return f.first.Owns(p) || f.second.Owns(p) }

// Grow makes room for n more live slots: in the first allocator as far as its
// Stats show that it can, and for the rest in the second.
func (f *Fallback[T]) Grow(n int) {
	f.first.Grow(n)
	f.second.Grow(max(n-f.first.Stats().Free, 0))
}

// Trim trims both allocators and returns the bytes released.
func (f *Fallback[T]) Trim() int { return f.first.Trim() + f.second.Trim() }

// Reset resets both allocators, or neither.
func (f *Fallback[T]) Reset() {
	f.second.require("Reset", f.second.resets)
	f.first.Reset()
	f.second.Reset()
}

// All yields the live slots of the first allocator and then of the second.
func (f *Fallback[T]) All() iter.Seq[*T] {
	parts := [...]iter.Seq[*T]{f.first.All(), f.second.All()}
	if f.anonymous() {
		slices.Reverse(parts[:])
	}
	return func(yield func(*T) bool) {
		for _, part := range parts {
			for p := range part {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// Verify panics with [ErrUseAfterFree] if either allocator knows that p has been
// freed.
func (f *Fallback[T]) Verify(p *T) {
	f.first.Verify(p)
	f.second.Verify(p)
}
