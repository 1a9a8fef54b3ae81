package alloc

// This file lets the only container on a Bitmap or an Arena free all its nodes at once. Each
// method takes the allocator that the container was given, which may be a user's type that
// embeds it, and must then see every Free.

import "github.com/containers/containers/internal/slab"

func init() {
	slab.Drainers = append(slab.Drainers, func(allocator any, live int) bool {
		d, ok := allocator.(interface{ drain(self any, live int) bool })
		return ok && d.drain(allocator, live)
	})
}

func (b *Bitmap[T]) drain(self any, live int) bool {
	if self != any(b) || b.live != live || !slab.WorthDraining(b.chunks.Table.Capacity, live) {
		return false
	}
	b.Reset()
	return true
}

func (a *Arena[T]) drain(self any, live int) bool {
	if self != any(a) || a.live != live || len(a.held) > live {
		return false
	}
	slots := 0
	for i := range a.held {
		slots += len(a.toClear(i))
	}
	if !slab.WorthDraining(slots, live) {
		return false
	}
	for i := range a.held {
		clear(a.toClear(i))
		a.held[i] = 0
	}
	a.held[len(a.held)-1] = len(a.rest)
	a.live, a.peak = 0, max(a.peak, a.live)
	return true
}

// toClear returns the slots that have been handed out from chunk i, if any of them is live.
func (a *Arena[T]) toClear(i int) []T {
	chunk := a.chunks.List[i]
	switch {
	case !a.inUse(i):
		return nil
	case i == len(a.held)-1:
		return chunk[:len(chunk)-len(a.rest)]
	}
	return chunk
}
