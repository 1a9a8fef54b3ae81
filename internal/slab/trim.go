package slab

import "iter"

// Trim drops p's chunks without a live slot and returns the bytes released.
func Trim[T any](p *Pool[T]) int {
	_, _, before := Size(p)
	// Slots of size zero cannot be told apart.
	if s := p.many; p.Live() == 0 {
		drop(p)
	} else if s != nil && SizeOf[T]() > 0 {
		c := newCensus(&s.chunks.Table, s.opened, len(p.fresh), SizeOf[T](), false)
		for _, x := range p.stack {
			c.mark(Address(x))
		}
		// The count ends the walk even if a double free has made a cycle.
		for x, n := p.head, s.carved-p.out; x != nil && n > 0 && Link(p); x, n = *linkIn(p, x), n-1 {
			c.mark(Address(x))
		}
		if c.idle() > 0 {
			sweep(p, c)
		}
	}
	_, _, after := Size(p)
	return before - after
}

// Shed is Trim for a pool of nodes whose only user can list the live ones. That takes
// time in proportion to them, where walking a long free list would miss the
// cache at each step. Shed does nothing unless it can release at least so many slots.
func Shed[T any](p *Pool[T], live iter.Seq[*T], least int) {
	if s := p.many; p.Live() == 0 {
		drop(p)
	} else if s != nil {
		c := newCensus(&s.chunks.Table, s.opened, len(p.fresh), SizeOf[T](), true)
		live(func(x *T) bool { c.mark(Address(x)); return true })
		if c.idle() >= max(least, 1) {
			sweep(p, c)
		}
	}
}

// drop releases all the memory of a pool without a live slot.
func drop[T any](p *Pool[T]) {
	forget(p)
	p.fresh, p.stack = nil, nil
	if s := p.many; s != nil {
		s.chunks = Chunks[T]{Table: Table{Growth: s.chunks.Table.Growth}}
	}
}

// sweep drops the idle chunks, and rebuilds the free list from the others, lowest slot
// on top.
func sweep[T any](p *Pool[T], c *census) {
	old := p.many.chunks.List
	Link(p)
	forget(p)
	p.stack = nil // its spare room points into the dropped chunks
	if !c.busy(0) {
		// A chunk from Start may share an allocation with p. Its links would keep all the others.
		clear(old[0][:c.carved[0]])
	}
	Retain(&p.many.chunks, c.busy)
	c.replay(func(slots int) { advance(p, slots) }, func(chunk, slot int) { Free(p, &old[chunk][slot]) })
}
