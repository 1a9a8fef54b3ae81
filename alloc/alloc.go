package alloc

import (
	"errors"
	"iter"
)

// An Allocator hands out slots that each hold one T, and takes them back. These
// two methods are all that a container asks of it.
type Allocator[T any] interface {
	// Alloc returns a zeroed T that nobody else holds, or nil if the allocator
	// is exhausted.
	Alloc() *T

	// Free gives back a slot that Alloc returned, which the caller must not use
	// afterwards. Free(nil) does nothing.
	Free(*T)
}

// Stats describes an allocator at one moment.
type Stats struct {
	Live     int // slots handed out and not yet freed
	Free     int // the other slots: Capacity - Live
	Capacity int // slots in the memory held
	Peak     int // the highest that Live has been
	Chunks   int // separate blocks of memory
	Bytes    int // memory held, bookkeeping included
}

// plus returns the counts of two allocators together.
func (s Stats) plus(t Stats) Stats {
	return Stats{s.Live + t.Live, s.Free + t.Free, s.Capacity + t.Capacity, s.Peak + t.Peak, s.Chunks + t.Chunks, s.Bytes + t.Bytes}
}

// The errors that allocators and containers report, always wrapped in one that
// gives the details. Test for them with [errors.Is].
var (
	// ErrExhausted means that a container needed a node and Alloc returned nil.
	ErrExhausted = errors.New("alloc: pool exhausted")

	// ErrDoubleFree means that a slot was freed while it was not live.
	ErrDoubleFree = errors.New("alloc: double free")

	// ErrForeign means that a pointer was freed to an allocator that did not
	// supply it.
	ErrForeign = errors.New("alloc: foreign pointer")

	// ErrUseAfterFree means that a slot was used after it had been freed.
	ErrUseAfterFree = errors.New("alloc: use after free")

	// ErrLeak means that slots were still live when none should have been.
	ErrLeak = errors.New("alloc: leak")
)

// A Reporter is an allocator that keeps counts.
type Reporter interface {
	// Stats returns the current counts, in constant time.
	Stats() Stats
}

// An Owner is an allocator that can recognize its own slots.
type Owner[T any] interface {
	// Owns reports whether p points to one of the allocator's slots. It is true
	// for every live slot, and may be for a free one.
	Owns(p *T) bool
}

// A Grower is an allocator that can get its memory ahead of need.
type Grower interface {
	// Grow makes room for n more live slots, or for as many as the allocator's
	// limit allows. It panics if n is negative or impossibly large.
	Grow(n int)
}

// A Trimmer is an allocator that can give memory back.
type Trimmer interface {
	// Trim releases the chunks that have no live slot, and returns the number
	// of bytes released. Live slots never move.
	Trim() int
}

// A Resetter is an allocator that can free all its slots at once.
type Resetter interface {
	// Reset frees every slot and keeps the memory for reuse. Containers that
	// were not empty must be dropped: even clearing them would free slots twice.
	Reset()
}

// A Walker is an allocator that can list its live slots.
type Walker[T any] interface {
	// All yields the live slots in memory order: chunk by chunk, oldest first,
	// and by address within a chunk. The loop may free the slot that it is on.
	All() iter.Seq[*T]
}

// A Verifier is an allocator that can recognize a stale pointer. A list asks it
// about each element that it is given and does not hold.
type Verifier[T any] interface {
	// Verify panics with [ErrUseAfterFree] if p is a slot that has been freed.
	// It accepts any other pointer, foreign ones included.
	Verify(p *T)
}
