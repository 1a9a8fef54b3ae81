// Package sequence holds what the two gods lists share: the choice of where their
// nodes live, and the bookkeeping that keeps an iterator in its place while its
// list changes.
package sequence

import (
	"math"

	"github.com/containers/containers/alloc"
)

const (
	// heapNodes is how many nodes a list takes from the Go heap before it gets a
	// pool. A pool costs about as much as that to set up, and programs hold many
	// tiny lists.
	heapNodes = 16

	// keptNodes is how many nodes a private pool may keep however empty it is.
	keptNodes = 2048

	// A list leaves its pool once it is down to one part in sparseness of its
	// highest length, so the copying is constant for each removal.
	sparseness = 16
)

// A Home decides when a list of nodes E moves its values to other nodes. The zero
// value is the default: the Go heap at first, then a private pool, and a smaller one
// after mass removal.
type Home[E any] struct {
	taken   int64 // nodes taken from the heap; off the heap, too negative ever to count
	high    int   // the highest length since the last move
	private bool
}

// Chosen returns the home of a list on the user's allocator, which never moves.
func Chosen[E any]() Home[E] { return Home[E]{taken: math.MinInt64} }

// IsChosen reports whether h came from [Chosen].
func (h *Home[E]) IsChosen() bool { return h.taken < 0 && !h.private }

// Outgrown is called before n values are added, and reports whether the list must
// first move.
func (h *Home[E]) Outgrown(n int) bool {
	h.taken += int64(n)
	return h.taken > heapNodes
}

// Sparse is called after a removal with the new length, and reports whether the
// list must now move.
func (h *Home[E]) Sparse(length int) bool {
	h.high = max(h.high, length)
	return length <= h.high/sparseness && h.private && h.high > keptNodes
}

// Move returns the pool that a list moves to. The list is about to have the given length.
func (h *Home[E]) Move(length int) alloc.Allocator[E] {
	*h = Home[E]{math.MinInt64, length, true}
	return alloc.NewFreeList[E]()
}
