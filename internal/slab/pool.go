package slab

// A Pool hands out the slots of its chunks. It first reuses freed slots, last
// in first out, and then carves fresh ones off the chunks in order.
//
// If T has a field of type *T, as every container's node does, freed slots are
// linked through that field and cost nothing. Otherwise they wait in a stack
// beside the chunks, because a link laid over any other field would mislead
// the collector. Apart from the link, a slot that is not live is zero.
//
// The zero value is an empty pool that grows exponentially. Programs hold many small
// containers, so it starts with a few slots and no tables.
type Pool[T any] struct {
	_ NoCopy

	head  *T   // the linked free list
	out   int  // slots of the chunks before fresh, less the linked free ones
	fresh []T  // the chunk being carved, cut to the slots carved so far
	stack []*T // the free slots, if T has no link
	link  link

	epoch Epoch
	peak  int        // most slots carved before the last Reset or Trim
	many  *series[T] // nil while fresh is the only chunk, and growth is the default
}

// A series is a pool's chunks, and how far it has got through them.
type series[T any] struct {
	chunks Chunks[T]
	opened int // chunks carved or being carved
	carved int // slots in the opened chunks before the last
}

// Start gives an empty pool the zeroed slots of buf as its first chunk.
func Start[T any](p *Pool[T], buf []T) { p.fresh = buf[:0:len(buf)] }

// StartFixed is Start for a pool that may never allocate again.
func StartFixed[T any](p *Pool[T], buf []T) {
	Start(p, buf)
	SetGrowth(p, Growth{Limit: len(buf), Limited: true})
	if !Link(p) {
		p.stack = make([]*T, 0, len(buf))
	}
}

// SetGrowth sets the growth policy of an empty pool.
func SetGrowth[T any](p *Pool[T], g Growth) { chunksOf(p).Table.Growth = g }

// chunksOf returns p's chunks, after making its series if need be.
func chunksOf[T any](p *Pool[T]) *Chunks[T] {
	if p.many == nil {
		p.many = new(series[T])
		p.many.chunks.Table.Growth.Slots = starterSlots[T]()
		if cap(p.fresh) > 0 {
			add(&p.many.chunks, p.fresh[:cap(p.fresh)])
			p.many.opened = 1
		}
	}
	return &p.many.chunks
}

// AllocOr pops the stack of free slots or, if that is empty, calls otherwise. A
// call to a parameter costs the inliner a third of what a call to Alloc would, which
// lets this part of Alloc inline into users' code.
func AllocOr[T any](p *Pool[T], otherwise func(*Pool[T]) *T) (x *T) {
	n := len(p.stack) - 1
	if n < 0 {
		return otherwise(p)
	}
	x, p.stack = p.stack[n], p.stack[:n]
	return
}

// Alloc returns a zeroed slot, or nil at the limit. It adds a chunk, when it
// needs one, only if mayGrow.
func Alloc[T any](p *Pool[T], mayGrow bool) *T {
	if x := p.head; (p.link > 0 || Link(p)) && x != nil {
		link := linkIn(p, x)
		p.Pop(*link)
		*link = nil
		return x
	}
	if n := len(p.stack) - 1; n >= 0 {
		x := p.stack[n]
		p.stack = p.stack[:n]
		return x
	}
	if x := p.Carve(); x != nil {
		return x
	}
	return Open(p, mayGrow)
}

// Open is Alloc for a pool where neither Top nor Carve has a slot.
func Open[T any](p *Pool[T], mayGrow bool) *T {
	switch s := p.many; {
	case s != nil && s.opened < len(s.chunks.List):
		advance(p, 1)
	case !mayGrow:
		return nil
	case s == nil && cap(p.fresh) == 0:
		return Begin(p)
	case Extend(chunksOf(p), 1):
		advance(p, 1)
	default:
		return nil
	}
	return &p.fresh[0]
}

// IsNew reports whether p is as good as a zero Pool.
func IsNew[T any](p *Pool[T]) bool { return cap(p.fresh) == 0 && p.many == nil && p.epoch == 0 }

// Begin gives p, which has neither a chunk nor a policy, its first chunk and carves a slot.
func Begin[T any](p *Pool[T]) *T {
	p.fresh = make([]T, 1, starterSlots[T]())
	return &p.fresh[0]
}

// advance opens the next chunk, with n slots carved.
func advance[T any](p *Pool[T], n int) {
	s := p.many
	chunk := s.chunks.List[s.opened]
	s.opened++
	s.carved += len(p.fresh)
	p.out += len(p.fresh)
	p.fresh = chunk[:n:len(chunk)]
}

// Live returns the number of slots handed out and not yet freed.
func (p *Pool[T]) Live() int { return p.out + len(p.fresh) - len(p.stack) }

// Resets returns p's epoch.
func Resets[T any](p *Pool[T]) Epoch { return p.epoch }

// Peak returns the highest that p.Live has been. A fresh slot is carved only
// when no freed one waits, so the hot paths need not keep count.
func Peak[T any](p *Pool[T]) int { return max(p.peak, Carved(p)) }

// Size returns the number of slots, chunks and bytes that p holds.
func Size[T any](p *Pool[T]) (slots, chunks, bytes int) {
	bytes = cap(p.stack) * SizeOf[uintptr]()
	if s := p.many; s != nil {
		return s.chunks.Table.Capacity, len(s.chunks.List), bytes + s.chunks.Table.Bytes()
	}
	return cap(p.fresh), min(cap(p.fresh), 1), bytes + cap(p.fresh)*SizeOf[T]()
}

// Owns reports whether x points to one of p's slots.
func Owns[T any](p *Pool[T], x *T) bool {
	if p.many != nil {
		return Holds(&p.many.chunks, x)
	}
	_, ok := Index(p.fresh[:cap(p.fresh)], Address(x))
	return ok || SizeOf[T]() == 0 && cap(p.fresh) > 0 && x != nil
}

// Grow makes room in p for n more live slots, as far as the limit allows.
func Grow[T any](p *Pool[T], n int) { Reserve(chunksOf(p), p.Live(), n) }

// Reset frees every slot of p, in time proportional to the slots carved. The next
// ones are handed out in memory order again.
func Reset[T any](p *Pool[T]) {
	if s := p.many; s != nil {
		for i := range s.opened - 1 {
			clear(s.chunks.List[i])
		}
	}
	clear(p.fresh)
	p.epoch++
	forget(p)
}

// forget marks every slot fresh, without clearing any.
func forget[T any](p *Pool[T]) {
	p.peak = Peak(p)
	p.head, p.out, p.stack, p.fresh = nil, 0, p.stack[:0], p.fresh[:0]
	if s := p.many; s != nil {
		p.fresh, s.opened, s.carved = nil, 0, 0
	}
}
