package alloc

import (
	"fmt"
	"iter"
	"reflect"

	"github.com/containers/containers/internal/slab"
)

// A Bitmap gets memory in chunks as it needs them, and keeps one bit for each
// slot. It always hands out the lowest free slot of the oldest chunk that has
// one, so live values stay packed together and the newest chunks empty first.
//
// Unlike a [FreeList], it can list its live slots, and it detects a double or
// foreign free. Alloc and Free take at most logarithmic time.
//
// The zero value is ready to use. It must not be copied after first use.
type Bitmap[T any] struct {
	_ slab.NoCopy
	epoch
	packing //nolint:unused // Compact looks for its method

	pages   []*page[T]  // one for each chunk, in the same order
	open    slab.BitSet // the pages that have a free slot, and perhaps some full ones
	lowest  *page[T]    // every page before it is full; nil if unknown
	lastHit *page[T]    // where the last Free landed, and the next likely will

	live, peak int // peak is brought up to date only before live falls
	pageBytes  int
	chunks     slab.Chunks[T]
}

type packing = slab.Packing //nolint:unused // as above

// A page is a chunk with its bits.
type page[T any] struct {
	slots []T
	free  slab.BitSet
	spare int // members of free
	index int // in pages
}

// NewBitmap returns an empty Bitmap. It takes no memory for slots until the
// first Alloc or Grow.
func NewBitmap[T any](opts ...Option) *Bitmap[T] {
	return &Bitmap[T]{chunks: chunksFor[T](opts)}
}

// Alloc returns the lowest free slot, zeroed, or nil if the pool is at its
// [Limit].
func (b *Bitmap[T]) Alloc() *T {
	g := b.lowest
	if g == nil || g.spare == 0 {
		if g = b.seek(); g == nil {
			return nil
		}
	}
	g.spare--
	b.live++
	slot, ok := slab.PopNear[T](&g.free)
	if !ok {
		slot = g.free.PopMin()
	}
	return &g.slots[slot]
}

// seek finds or adds the lowest page with a free slot, or returns nil.
func (b *Bitmap[T]) seek() *page[T] {
	if b.live == b.chunks.Table.Capacity {
		if !slab.Extend(&b.chunks, 1) {
			return nil
		}
		b.adopt()
	}
	for b.pages[b.open.Min()].spare == 0 {
		b.open.PopMin()
	}
	b.lowest = b.pages[b.open.Min()]
	return b.lowest
}

// adopt gives each new chunk its page.
func (b *Bitmap[T]) adopt() {
	for _, chunk := range b.chunks.List[len(b.pages):] {
		g := &page[T]{slots: chunk, spare: len(chunk)}
		g.free.Fill(len(chunk))
		b.enlist(g)
	}
}

func (b *Bitmap[T]) enlist(g *page[T]) {
	g.index = len(b.pages)
	b.pages = append(b.pages, g)
	b.pageBytes += slab.SizeOf[page[T]]() + g.free.Bytes()
	b.open.Extend(len(b.pages))
	b.open.Add(g.index)
}

// Free clears the slot p and keeps it for reuse. Free(nil) does nothing. It
// panics, changing nothing, with [ErrDoubleFree] if p is a slot that is not
// live, and with [ErrForeign] if p is not one of the pool's slots.
func (b *Bitmap[T]) Free(p *T) {
	if p != nil && !b.freeAt(slab.Address(p)) {
		panic(fmt.Errorf("%w: %p is not a slot of this Bitmap[%v]", ErrForeign, p, reflect.TypeFor[T]()))
	}
}

// freeAt frees the slot that starts at addr, and reports whether there is one.
func (b *Bitmap[T]) freeAt(addr uintptr) bool {
	g, slot, ok := b.lastHit, 0, false
	if g != nil {
		slot, ok = slab.Index(g.slots, addr)
	}
	if !ok {
		if g, slot = b.locate(addr); g == nil {
			return false
		}
		b.lastHit = g
	}
	if !slab.AddNear[T](&g.free, slot) && !g.free.Add(slot) {
		panic(fmt.Errorf("%w: the %v at %#x is already free; NewChecked can say where it was freed",
			ErrDoubleFree, reflect.TypeFor[T](), addr))
	}
	slab.Clear(&g.slots[slot])
	if g.spare++; g.spare == 1 {
		b.open.Add(g.index)
		if b.lowest != nil && g.index < b.lowest.index {
			b.lowest = g
		}
	}
	b.peak = max(b.peak, b.live)
	b.live--
	return true
}

// locate returns the page and index of the slot at addr, or a nil page.
func (b *Bitmap[T]) locate(addr uintptr) (*page[T], int) {
	i, slot, ok := slab.Find(&b.chunks, addr)
	if !ok {
		return nil, 0
	}
	if slab.SizeOf[T]() > 0 || b.live == 0 {
		return b.pages[i], slot
	}
	// Slots of size zero share one address. Always picking the highest keeps the
	// live ones in a prefix, which ends at or just before the lowest page.
	i = len(b.pages) - 1
	if b.lowest != nil {
		i = b.lowest.index
	}
	for b.pages[i].live() == 0 {
		i--
	}
	return b.pages[i], b.pages[i].live() - 1
}

func (g *page[T]) live() int { return len(g.slots) - g.spare }

// All yields the live slots in memory order, passing over 64 free ones at a
// step. The loop may use the pool freely: a slot freed before it is reached is
// not yielded, and one allocated during the loop may or may not be.
func (b *Bitmap[T]) All() iter.Seq[*T] {
	return func(yield func(*T) bool) {
		if slab.SizeOf[T]() == 0 {
			// Free would not take the bit that the loop is on, so count instead.
			for n := b.live; n > 0 && b.live > 0 && yield(&b.pages[0].slots[0]); n-- {
			}
			return
		}
		// Trim builds a new list of pages, so it does not disturb this one.
		for _, g := range b.pages {
			n := len(g.slots)
			for i := 0; g.spare < n; i++ {
				if i = g.free.NextAbsent(i, n); i == n {
					break
				}
				if !yield(&g.slots[i]) {
					return
				}
			}
		}
	}
}

// Stats returns the pool's counts.
func (b *Bitmap[T]) Stats() Stats {
	tables := b.pageBytes + cap(b.pages)*slab.SizeOf[*page[T]]() + b.open.Bytes()
	return chunkStats(&b.chunks, b.live, b.peak, tables)
}

// chunkStats describes an allocator that holds c and some bytes of tables.
func chunkStats[T any](c *slab.Chunks[T], live, peak, tables int) Stats {
	return Stats{
		Live: live, Free: c.Table.Capacity - live, Capacity: c.Table.Capacity, Peak: max(peak, live),
		Chunks: len(c.List), Bytes: c.Table.Bytes() + tables,
	}
}

// Owns reports whether p is one of the pool's slots, live or free. It takes
// O(log chunks).
func (b *Bitmap[T]) Owns(p *T) bool { return slab.Holds(&b.chunks, p) }

// Grow makes room for n more live slots, as far as the [Limit] allows. It panics
// if n is negative or impossibly large.
func (b *Bitmap[T]) Grow(n int) {
	slab.Reserve(&b.chunks, b.live, n)
	b.adopt()
}

// Trim releases the chunks that have no live slot and returns the bytes
// released. Its cost depends on the number of chunks, not of slots.
func (b *Bitmap[T]) Trim() int {
	before, old := b.Stats().Bytes, b.pages
	if !slab.Retain(&b.chunks, func(i int) bool { return old[i].live() > 0 }) {
		return 0
	}
	b.pages, b.open, b.lowest, b.lastHit, b.pageBytes = nil, slab.BitSet{}, nil, nil, 0
	for _, g := range old {
		if g.live() > 0 {
			b.enlist(g)
		}
	}
	return before - b.Stats().Bytes
}

// Reset frees every slot and keeps the chunks. Containers that were not empty must
// be dropped.
func (b *Bitmap[T]) Reset() {
	b.epoch++
	for _, g := range b.pages {
		if g.live() > 0 {
			clear(g.slots)
			g.free.Fill(len(g.slots))
			g.spare = len(g.slots)
		}
	}
	b.open.Fill(len(b.pages))
	b.lowest, b.live, b.peak = nil, 0, max(b.peak, b.live)
}
