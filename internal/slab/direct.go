package slab

// The methods in this file are Alloc and Free in pieces, for the hottest paths of the
// containers. The caller reads and writes the link itself, as the typed field that it
// is: T's first of type *T. It can make those stores and its own behind one
// write-barrier check. A caller that picked another field would lose free slots, and
// nothing worse.

// Top returns the slot that was freed last, or nil if none waits. All but its link is
// zero.
func (p *Pool[T]) Top() *T { return p.head }

// Pop hands out Top, whose link is next.
func (p *Pool[T]) Pop(next *T) {
	p.out++
	p.head = next
}

// Push takes back x, which the caller zeroes apart from storing the old Top in its link.
func (p *Pool[T]) Push(x *T) {
	p.out--
	p.head = x
}

// Carve hands out a fresh slot if the current chunk has one. Top must be nil.
func (p *Pool[T]) Carve() *T {
	if n := len(p.fresh); n < cap(p.fresh) {
		p.fresh = p.fresh[:n+1]
		return &p.fresh[n]
	}
	return nil
}
