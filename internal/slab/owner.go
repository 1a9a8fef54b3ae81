package slab

// This file is for the container that is a pool's only user.

// Opened returns the chunks that p has carved slots from, or nil while it has only its first.
// No later change to p alters the list.
func Opened[T any](p *Pool[T]) [][]T {
	if p.many == nil {
		return nil
	}
	return p.many.chunks.List[:p.many.opened]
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
