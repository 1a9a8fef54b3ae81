package nodes

import (
	"cmp"
	"iter"
	"slices"

	"github.com/containers/containers/internal/slab"
)

// A Watermark tells a container when it has shrunk enough to give memory back.
// Work in proportion to its length at that moment is constant for each removal.
//
// It is generic only so that it inlines: a program that instantiates a container
// does not get the bodies of plain functions from packages that it does not import.
type Watermark[N any] struct{ high int }

// Falls notes the length n, and reports whether one removal would bring it down to a
// quarter of the highest noted.
func (w *Watermark[N]) Falls(n int) bool {
	w.high = max(w.high, n)
	return n-1 <= w.high>>2
}

// Fell is called after a removal with the new length. It reports what Falls would have
// before, and if that is true starts afresh.
func (w *Watermark[N]) Fell(n int) bool {
	if !w.Falls(n + 1) {
		return false
	}
	w.high = n
	return true
}

// KeptBytes is the memory that a private pool or a bucket array may keep however
// empty it is, so that a small map that fills and drains does not allocate.
const KeptBytes = 16 << 10

// Shed makes a private pool release idle chunks, given all its live nodes. It
// leaves a user's allocator alone.
func Shed[N any](s *Source[N], live iter.Seq[*N]) {
	if !s.IsPrivate() {
		return
	}
	// With one chunk and a live node in it there is nothing to gain.
	if _, chunks, bytes := slab.Size(s.Pool); bytes > KeptBytes && (chunks > 1 || s.Pool.Live() == 0) {
		slab.Shed(s.Pool, live)
	}
}

// Repack trades all of a container's nodes for as many that lie as close
// together as it can arrange, in memory order and with arbitrary contents. It
// cannot fail: where it cannot be sure of new nodes, it reorders the old ones.
func Repack[N any](s *Source[N], held []*N) []*N {
	if s.IsPrivate() {
		*s = Private[N]()
		slab.Grow(s.Pool, len(held))
	} else if !s.FreeAll(len(held)) {
		slices.SortFunc(held, func(a, b *N) int { return cmp.Compare(slab.Address(a), slab.Address(b)) })
		return held
	}
	for i := range held {
		held[i] = s.Alloc()
	}
	return held
}
