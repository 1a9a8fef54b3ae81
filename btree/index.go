package btree

import (
	"math"
	"math/bits"

	"github.com/containers/containers/internal/keys"
)

// An index stands in for a branch's keys, if those are integers or strings, so that a search
// compares machine words and follows no pointer. Each key has a head, and heads ascend as the
// keys do:
//
//   - An integer's head is its word, less one, so that "head < word" means "key <= sought".
//   - A string's head is the eight bytes after the prefix that all the branch's keys share.
//     Different strings may have one head.
type index struct {
	skip  int                // the length of that prefix
	heads [branchSize]uint64 // noHead where there is no key
}

const noHead = math.MaxUint64

// wordOf maps an integer key to a uint64 in the same order, given the tree's flip.
func wordOf[K any](k *K, flip uint64) uint64 { return keys.Number[uint64](k) ^ flip }

// tally returns count plus one if a < b. It compiles to a subtraction and an addition with
// carry, where a branch would be mispredicted half the time.
func tally(count, a, b uint64) uint64 {
	_, less := bits.Sub64(a, b, 0)
	count, _ = bits.Add64(count, 0, less)
	return count
}

// below returns the last slot whose head is less than h, or else 0. It looks at three heads
// at a time, which the processor loads together.
func (x *index) below(h uint64) int {
	i := 16 * tally(tally(tally(0, x.heads[16], h), x.heads[32], h), x.heads[48], h) & 48
	i += 4 * tally(tally(tally(0, x.heads[i+4], h), x.heads[i+8], h), x.heads[i+12], h)
	i &= 60
	return int(tally(tally(tally(i, x.heads[i+1], h), x.heads[i+2], h), x.heads[i+3], h))
}

// reindex brings b's index up to date after a change to the keys from slot up to end.
func reindex[K, V any](t *tree[K, V], b *branch[K, V], slot, end int) {
	switch {
	case isInteger[K](t.order.Kind):
		for ; slot < end; slot++ {
			b.index.heads[slot] = wordOf(&b.keys[slot], t.flip) - 1
		}
	case isText[K](t.order.Kind):
		b.index.setTexts(texts(b.keys[:b.len]), slot, end)
	}
}

// open makes room for a head at slot.
func (x *index) open(slot int) { copy(x.heads[slot+1:], x.heads[slot:]) }

// close removes the head at slot.
func (x *index) close(slot int) {
	copy(x.heads[slot:], x.heads[slot+1:])
	x.heads[branchSize-1] = noHead
}

// clear removes every head.
func (x *index) clear() {
	for i := range x.heads {
		x.heads[i] = noHead
	}
}
