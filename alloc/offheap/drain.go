package offheap

import "github.com/containers/containers/internal/slab"

func init() {
	slab.Drainers = append(slab.Drainers, func(allocator any, live int) bool {
		d, ok := allocator.(interface{ drain(self any, live int) bool })
		return ok && d.drain(allocator, live)
	})
}

// drain lets the pool's only container free all its nodes at once. Unlike Reset, it keeps the
// memory. It declines if self is a user's type around the pool, or if Trim has left holes.
func (p *Pool[T]) drain(self any, live int) bool {
	if self != any(p) || p.live != live || p.ready < p.carved || !slab.WorthDraining(p.carved, live) {
		return false
	}
	clear(p.slots[:p.carved*stride[T]()])
	p.free.Fill(p.carved)
	p.live, p.peak = 0, max(p.peak, p.live)
	return true
}
