package rbtree

import "math/bits"

// blockLevels is the depth of the subtrees that layOut keeps together, so that the steps of
// a lookup share cache lines.
const blockLevels = 3

// A span is a subtree of the entries from lo up to hi that is yet to be laid out.
type span struct {
	parent int // the slot of its parent, or -1
	side   side
	lo, hi int
	depth  int
}

// layOut plans a balanced tree of n entries in n slots. For each slot in turn it calls put
// with the entry that goes there, the slot and side that it hangs on, and its meta. It fills
// the slots block by block, breadth first, so that the upper levels, which every lookup
// visits, share few pages.
func layOut(n int, put func(slot, entry, parent int, s side, meta uint)) {
	height := bits.Len(uint(n))
	complete := bits.Len(uint(n+1)) - 1 // levels; the nodes below are red

	blocks := []span{{parent: -1, hi: n}}
	var block []span
	for slot := 0; slot < n; blocks = blocks[1:] {
		block = append(block[:0], blocks[0])
		for i := 0; i < len(block); i, slot = i+1, slot+1 {
			s := block[i]
			mid := s.lo + (s.hi-s.lo)/2
			meta := uint(mid-s.lo) * one
			if s.depth >= complete {
				meta |= red
			}
			put(slot, mid, s.parent, s.side, meta)

			// Blocks are counted from the bottom, which leaves the short one at the top.
			queue := &block
			if (height-s.depth-1)%blockLevels == 0 {
				queue = &blocks
			}
			if s.lo < mid {
				*queue = append(*queue, span{slot, left, s.lo, mid, s.depth + 1})
			}
			if mid+1 < s.hi {
				*queue = append(*queue, span{slot, right, mid + 1, s.hi, s.depth + 1})
			}
		}
	}
}
