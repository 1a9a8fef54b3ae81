package offheap

import (
	"fmt"
	"iter"
	"math"
	"reflect"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/slab"
)

// maxBytes leaves room to round a region up, align it and add its guard page.
const maxBytes = math.MaxInt - 2*hugeBytes

// offHeap lets Pool embed the marker without exporting a field.
type offHeap = slab.OffHeap //nolint:unused // package alloc looks for its method

type (
	epoch = slab.Epoch
	sweep = slab.Sweep
)

// A Pool is an [alloc.Allocator] with a fixed number of slots outside the Go
// heap. It hands out the lowest free slot first, and detects a double or foreign
// free. Its bookkeeping is one bit on the heap for each slot that has been used.
//
// A Pool is for one goroutine at a time. Make one with [New]. After Close, every
// method but Stats and Close panics.
type Pool[T any] struct {
	_       slab.NoCopy
	offHeap //nolint:unused // as above
	epoch
	sweep

	slots  []byte      // the end of the region, so that the guard page follows the last slot
	free   slab.BitSet // the free slots below carved
	carved int         // no slot from here on has been handed out
	ready  int         // every slot below this one is committed

	live, peak int // peak is brought up to date only before live falls
	open       bool
	region     region
}

// New reserves address space for capacity slots, and commits none of it.
//
// It returns an error if T holds a pointer other than a *T, naming the field; if
// capacity is negative or impossibly large; if the system refuses the
// reservation; or if the system is not supported.
func New[T any](capacity int) (*Pool[T], error) {
	t := reflect.TypeFor[T]()
	if err := checkPointers(t); err != nil {
		return nil, err
	}
	if capacity < 0 {
		return nil, fmt.Errorf("offheap: capacity is %d; it must not be negative", capacity)
	}
	if capacity > maxBytes/stride[T]() {
		return nil, fmt.Errorf("offheap: capacity is %d; that many slots of %v overflow the address space", capacity, t)
	}
	size := capacity * stride[T]()
	r, err := newRegion(size)
	if err != nil {
		return nil, fmt.Errorf("offheap: reserving %d bytes for a capacity of %d slots of %v: %w", size, capacity, t, err)
	}
	p := &Pool[T]{slots: r.mem[len(r.mem)-size:], open: true, region: r}
	p.sweep = p.freeAll
	return p, nil
}

func (p *Pool[T]) capacity() int { return len(p.slots) / stride[T]() }

// padding returns the offset of the first slot in the region.
func (p *Pool[T]) padding() int { return len(p.region.mem) - len(p.slots) }

func (p *Pool[T]) requireOpen(method string) {
	if !p.open {
		panic(fmt.Sprintf("offheap: %s on a Pool[%v] that is closed, or was not made by New", method, reflect.TypeFor[T]()))
	}
}

// Alloc returns the lowest free slot, zeroed. It returns nil if every slot is
// live, or if the system refuses to commit more memory, which Linux by default
// never does.
func (p *Pool[T]) Alloc() *T {
	i := p.carved
	if p.live < p.carved {
		i = p.free.PopMin()
	}
	if i >= p.ready && !p.prepare(i) {
		if i < p.carved {
			p.free.Add(i)
		}
		return nil
	}
	p.carved = max(p.carved, i+1)
	p.live++
	return slotAt[T](p.slots, i)
}

// prepare commits every slot up to and including last, and reports whether it
// could.
func (p *Pool[T]) prepare(last int) bool {
	p.requireOpen("Alloc")
	if last >= p.capacity() {
		return false
	}
	reached := p.region.ensure(p.padding()+p.ready*stride[T](), p.padding()+(last+1)*stride[T]())
	p.ready = max(reached-p.padding(), 0) / stride[T]()
	p.free.Extend(p.ready)
	return last < p.ready
}

// Free clears the slot x and keeps it for reuse. Free(nil) does nothing. It
// panics, changing nothing, with [alloc.ErrDoubleFree] if x is a slot that is not
// live, and with [alloc.ErrForeign] if x is not one of the pool's slots.
func (p *Pool[T]) Free(x *T) {
	i, ok := slotIndex(p.slots, x)
	if !ok || i >= p.carved || !p.free.Add(i) {
		p.reject(x, ok)
		return
	}
	slab.Clear(x)
	p.peak = max(p.peak, p.live)
	p.live--
}

// freeAll is the pool's sweep. Unlike Reset, it keeps the memory. It declines if Trim has left
// holes, which cannot be written.
func (p *Pool[T]) freeAll(live int) bool {
	if p.live != live || p.ready < p.carved || !slab.WorthSweeping(p.carved, live) {
		return false
	}
	clear(p.slots[:p.carved*stride[T]()])
	p.free.Fill(p.carved)
	p.live, p.peak = 0, max(p.peak, p.live)
	return true
}

// reject explains why x cannot be freed, unless it is nil.
func (p *Pool[T]) reject(x *T, isSlot bool) {
	p.requireOpen("Free")
	if isSlot {
		panic(fmt.Errorf("%w: the off-heap %v at %p is already free; alloc.NewChecked can say where it was freed",
			alloc.ErrDoubleFree, reflect.TypeFor[T](), x))
	}
	if x != nil {
		panic(fmt.Errorf("%w: %p is not a slot of this offheap.Pool[%v]", alloc.ErrForeign, x, reflect.TypeFor[T]()))
	}
}

// Stats returns the pool's counts. Capacity is the number given to New, while
// Chunks and Bytes cover only the memory that is committed. A closed pool keeps
// only its Peak.
func (p *Pool[T]) Stats() alloc.Stats {
	return alloc.Stats{
		Live: p.live, Free: p.capacity() - p.live, Capacity: p.capacity(), Peak: max(p.peak, p.live),
		Chunks: p.region.chunks, Bytes: p.region.bytes + cap(p.region.committed) + p.free.Bytes(),
	}
}

// Owns reports whether x is one of the pool's slots, live or free.
func (p *Pool[T]) Owns(x *T) bool {
	p.requireOpen("Owns")
	_, ok := slotIndex(p.slots, x)
	return ok
}

// Grow commits memory for n more live slots, as far as the capacity and the
// system allow. It panics if n is negative or impossibly large.
func (p *Pool[T]) Grow(n int) {
	p.requireOpen("Grow")
	slab.CheckCount[T]("Grow: n", n)
	if want := p.live + min(n, p.capacity()-p.live); want > p.ready {
		p.prepare(want - 1)
	}
}

// All yields the live slots in address order. The loop may use the pool freely:
// a slot freed before it is reached is not yielded, and one allocated during the
// loop may or may not be.
func (p *Pool[T]) All() iter.Seq[*T] {
	p.requireOpen("All")
	return func(yield func(*T) bool) {
		for i := 0; ; i++ {
			p.requireOpen("All")
			if i = p.free.NextAbsent(i, p.carved); i == p.carved || !yield(slotAt[T](p.slots, i)) {
				return
			}
		}
	}
}

// Trim gives the system each chunk that has no live slot, and returns the bytes
// released. A chunk is 64 KiB within the first 2 MiB of the pool, and 2 MiB
// beyond.
func (p *Pool[T]) Trim() int {
	p.requireOpen("Trim")
	before := p.Stats().Bytes
	for i, committed := range p.region.committed {
		// The slots from first up to last lie in the chunk, wholly or in part.
		start, end := p.region.bounds(i)
		first := max(start-p.padding(), 0) / stride[T]()
		last := min((end-p.padding()-1)/stride[T]()+1, p.carved)
		if committed && p.free.NextAbsent(first, last) == last && p.region.release(i) {
			p.ready = min(p.ready, first)
		}
	}
	if p.region.chunks == 0 {
		p.forget()
	}
	return before - p.Stats().Bytes
}

// Reset frees every slot and gives the memory to the system. The pool stays
// usable. Containers that were not empty must be dropped.
func (p *Pool[T]) Reset() {
	p.requireOpen("Reset")
	p.epoch++
	for i, committed := range p.region.committed {
		if committed && !p.region.release(i) {
			start, end := p.region.bounds(i)
			clear(p.region.mem[start:end])
		}
	}
	p.forget()
}

// forget marks every slot as never used.
func (p *Pool[T]) forget() {
	p.peak = max(p.peak, p.live)
	p.free, p.carved, p.ready, p.live = slab.BitSet{}, 0, 0, 0
}

// Close gives all the memory to the system. Closing again does nothing.
//
// The addresses stay reserved until the process ends, so that the use of a stale
// pointer is a fatal fault and never reads other data. Closed pools therefore use
// up the address space, a 64-bit one too: 128 TiB holds some 130,000 pools of
// 1 GiB. Reuse one pool with Reset instead of making many.
func (p *Pool[T]) Close() error {
	p.forget()
	p.slots, p.open = nil, false
	if err := p.region.close(); err != nil {
		return fmt.Errorf("offheap: closing a Pool[%v]: %w", reflect.TypeFor[T](), err)
	}
	return nil
}
