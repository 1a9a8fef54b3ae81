package slab

// This file is for the container that is a pool's only user.

// Opened returns the slots that p has carved, live or free: some whole chunks, and the
// beginning of one more. No later change to p alters the list.
func Opened[T any](p *Pool[T]) (whole [][]T, last []T) {
	if s := p.many; s != nil && s.opened > 1 {
		whole = s.chunks.List[:s.opened-1]
	}
	return whole, p.fresh
}

// Carved returns the number of slots that p has carved, live or free.
func Carved[T any](p *Pool[T]) int {
	if p.many == nil {
		return len(p.fresh)
	}
	return p.many.carved + len(p.fresh)
}

// Adopt clears the chunks of a pool that has been dropped, and gives them to p. It leaves out
// the first ones, for as many slots as p has already, so that refills do not pile chunks up.
func Adopt[T any](p *Pool[T], chunks [][]T) {
	c := chunksOf(p)
	skip := c.Table.Capacity
	for _, chunk := range chunks {
		if skip -= len(chunk); skip < 0 {
			clear(chunk)
			add(c, chunk)
		}
	}
}

// Packing, embedded in an allocator, says that it hands out its lowest free slot, and that an
// Alloc after a Free cannot fail. It adds nothing to the allocator's public methods.
type Packing struct{}

func (Packing) packs() {}

// A Packer is a type that embeds [Packing].
type Packer interface{ packs() }

// A Sweep, embedded in a pool whose Reset would do too much, frees every slot at once if
// exactly so many are live and [WorthSweeping] agrees. It reports whether it did.
type Sweep func(live int) bool

func (s Sweep) trySweep(live int) bool { return s != nil && s(live) }

// Swept calls a's Sweep, if it has one.
func Swept[T any](a interface{ Alloc() *T }, live int) bool {
	s, ok := a.(interface{ trySweep(int) bool })
	return ok && s.trySweep(live)
}

// WorthSweeping reports whether clearing so many slots is quicker than finding and freeing the
// live ones among them.
func WorthSweeping(slots, live int) bool { return slots/32 < live }
