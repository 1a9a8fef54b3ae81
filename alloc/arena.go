package alloc

import (
	"fmt"
	"reflect"

	"github.com/containers/containers/internal/slab"
)

// An Arena hands out the slots of its chunks one after another, and reuses them
// only after [Arena.Reset]. It suits values that are built, used and dropped
// together. Under steady churn it grows without end, unless it is trimmed.
//
// A freed slot counts as Free in [Stats], but goes on counting toward a [Limit]
// until Reset, or until Trim releases its chunk.
//
// An Arena does not detect a double free; wrap it in [Checked] for that. The
// zero value is ready to use. It must not be copied after first use.
type Arena[T any] struct {
	_ slab.NoCopy
	epoch
	sweep

	rest []T   // the slots of the last opened chunk that are yet to be handed out
	held []int // for each opened chunk, its slots that have not been freed
	span int   // slots in the opened chunks

	lastHit    int // the chunk where the last Free landed, and the next likely will
	live, peak int // peak is brought up to date only before live falls
	chunks     slab.Chunks[T]
}

// NewArena returns an empty Arena. It takes no memory for slots until the first
// Alloc or Grow.
func NewArena[T any](opts ...Option) *Arena[T] {
	a := &Arena[T]{chunks: chunksFor[T](opts)}
	a.sweep = a.freeAll
	return a
}

// Alloc returns a zeroed T, or nil if the arena is at its [Limit].
func (a *Arena[T]) Alloc() *T {
	if len(a.rest) == 0 && !a.open() {
		return nil
	}
	p := &a.rest[0]
	a.rest = a.rest[1:]
	a.live++
	return p
}

// open moves on to the next chunk, and reports false at the limit.
func (a *Arena[T]) open() bool {
	if len(a.held) == len(a.chunks.List) && !slab.Extend(&a.chunks, 1) {
		return false
	}
	a.rest = a.chunks.List[len(a.held)]
	a.held = append(a.held, len(a.rest))
	a.span += len(a.rest)
	return true
}

// Free clears the slot p, so that it keeps nothing alive, but does not reuse it.
// Free(nil) does nothing. It panics, changing nothing, with [ErrForeign] if p is
// not one of the arena's slots, and with [ErrDoubleFree] if it can tell that p is
// not live.
func (a *Arena[T]) Free(p *T) {
	if p == nil {
		return
	}
	i, ok := a.lastHit, false
	if i < len(a.held) {
		_, ok = slab.Index(a.chunks.List[i], slab.Address(p))
	}
	if !ok {
		if i, _, ok = slab.Find(&a.chunks, slab.Address(p)); !ok {
			panic(fmt.Errorf("%w: %p is not a slot of this Arena[%v]", ErrForeign, p, reflect.TypeFor[T]()))
		}
		a.lastHit = i
	}
	if !a.inUse(i) {
		panic(fmt.Errorf("%w: the %v at %p is not live; NewChecked can say where it was freed",
			ErrDoubleFree, reflect.TypeFor[T](), p))
	}
	slab.Clear(p)
	a.held[i]--
	a.peak = max(a.peak, a.live)
	a.live--
}

// freeAll is the arena's sweep.
func (a *Arena[T]) freeAll(live int) bool {
	if a.live != live || len(a.held) > live {
		return false
	}
	slots := 0
	for i := range a.held {
		if a.inUse(i) {
			slots += len(a.chunks.List[i])
		}
	}
	if !slab.WorthSweeping(slots, live) {
		return false
	}
	for i := range a.held {
		if a.inUse(i) {
			clear(a.chunks.List[i])
		}
		a.held[i] = 0
	}
	a.held[len(a.held)-1] = len(a.rest)
	a.live, a.peak = 0, max(a.peak, a.live)
	return true
}

// inUse reports whether chunk i has a live slot.
func (a *Arena[T]) inUse(i int) bool {
	switch {
	case i >= len(a.held):
		return false
	case slab.SizeOf[T]() == 0: // such slots cannot be told apart
		return a.live > 0
	case i == len(a.held)-1:
		return a.held[i] > len(a.rest)
	}
	return a.held[i] > 0
}

// Stats returns the arena's counts.
func (a *Arena[T]) Stats() Stats {
	return chunkStats(&a.chunks, a.live, a.peak, cap(a.held)*slab.SizeOf[int]())
}

// Owns reports whether p is one of the arena's slots, live or free. It takes
// O(log chunks).
func (a *Arena[T]) Owns(p *T) bool { return slab.Holds(&a.chunks, p) }

// Grow makes room for n more calls of Alloc, as far as the [Limit] allows. It
// panics if n is negative or impossibly large.
func (a *Arena[T]) Grow(n int) { slab.Reserve(&a.chunks, a.span-len(a.rest), n) }

// Trim releases the chunks that have no live slot and returns the bytes
// released. Its cost depends on the number of chunks, not of slots.
func (a *Arena[T]) Trim() int {
	before := a.Stats().Bytes
	if !slab.Retain(&a.chunks, a.inUse) {
		return 0
	}
	held := make([]int, 0, len(a.chunks.List))
	for i, n := range a.held {
		if a.inUse(i) {
			held = append(held, n)
		}
	}
	if len(held) == 0 || !a.inUse(len(a.held)-1) {
		a.rest = nil
	}
	a.held, a.span = held, a.chunks.Table.Capacity
	return before - a.Stats().Bytes
}

// Reset frees every slot and starts again at the first chunk, in time
// proportional to the slots used. Containers that were not empty must be dropped.
func (a *Arena[T]) Reset() {
	a.epoch++
	used := a.span - len(a.rest)
	for _, chunk := range a.chunks.List[:len(a.held)] {
		clear(chunk[:min(len(chunk), used)])
		used -= len(chunk)
	}
	a.rest, a.held, a.span = nil, a.held[:0], 0
	a.live, a.peak = 0, max(a.peak, a.live)
}
