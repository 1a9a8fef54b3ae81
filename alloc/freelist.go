package alloc

import "github.com/containers/containers/internal/slab"

// A FreeList is the allocator for the general case. It gets memory in chunks as
// it needs them, and reuses freed slots last in, first out.
//
// If T has a field of type *T, as the containers' nodes do, free slots are
// linked through it at no cost. Otherwise the pool keeps a stack of one pointer
// for each free slot, which grows as slots are first freed.
//
// A FreeList does not detect a double or foreign free; wrap it in [Checked] for
// that. The zero value is ready to use. It must not be copied after first use.
type FreeList[T any] struct{ sealed[T] }

// These are embedded under names that users cannot reach.
type (
	sealed[T any] = slab.Sealed[T]
	epoch         = slab.Epoch
	relay         = slab.Relay
	sweep         = slab.Sweep
)

// NewFreeList returns an empty FreeList. It takes no memory for slots until the
// first Alloc or Grow.
func NewFreeList[T any](opts ...Option) *FreeList[T] {
	f := new(FreeList[T])
	if len(opts) > 0 {
		slab.SetGrowth(f.pool(), growthOf[T](opts))
	}
	return f
}

func (f *FreeList[T]) pool() *slab.Pool[T] { return (*slab.Pool[T])(&f.sealed) }

// Alloc returns a zeroed T, or nil if the pool is at its [Limit].
func (f *FreeList[T]) Alloc() *T {
	return slab.AllocOr((*slab.Pool[T])(&f.sealed), func(p *slab.Pool[T]) *T { return slab.Alloc(p, true) })
}

// Free clears the slot p and keeps it for reuse. Free(nil) does nothing.
func (f *FreeList[T]) Free(p *T) { slab.Free((*slab.Pool[T])(&f.sealed), p) }

// Stats returns the pool's counts.
func (f *FreeList[T]) Stats() Stats { return poolStats(f.pool()) }

// Owns reports whether p is one of the pool's slots, live or free. It takes
// O(log chunks).
func (f *FreeList[T]) Owns(p *T) bool { return slab.Owns(f.pool(), p) }

// Grow makes room for n more live slots, as far as the [Limit] allows. It panics
// if n is negative or impossibly large.
func (f *FreeList[T]) Grow(n int) { slab.Grow(f.pool(), n) }

// Trim releases the chunks that have no live slot and returns the bytes
// released. It visits every free slot, and may reorder them.
func (f *FreeList[T]) Trim() int { return slab.Trim(f.pool()) }

// Reset frees every slot and keeps the chunks. Containers that were not empty
// must be dropped.
func (f *FreeList[T]) Reset() { slab.Reset(f.pool()) }

func poolStats[T any](p *slab.Pool[T]) Stats {
	slots, chunks, bytes := slab.Size(p)
	return Stats{Live: p.Live(), Free: slots - p.Live(), Capacity: slots, Peak: slab.Peak(p), Chunks: chunks, Bytes: bytes}
}
