package btree

// The tree keeps these invariants:
//
//  1. Every entry is in a leaf, and all leaves are equally deep and linked in order.
//  2. A branch knows, for each of its kids, the smallest key under it and the number of
//     entries there. So it holds no key that has been deleted.
//  3. No leaf is empty, and a branch has two kids at least. Away from the right edge of
//     the tree, they have leafMin entries and branchMin kids.
//  4. An unused place is zero, except that one for an integer key holds the largest
//     integer. A search may then read all the keys of a leaf, whatever its length.
//
// Leaves may lie off the Go heap, so they point only to leaves. A branch never changes
// its level and is never reused, so no race between writers can make a loop of branches.
//
// The tree's parts are functions and not methods, because a method is compiled several
// times for each type of tree, whether or not the program calls it.

const (
	leafSize   = 32
	branchSize = 64

	// Below its Min, a node merges with a neighbor if together they are within Merged,
	// and otherwise takes from it. The gap up to Size keeps a tree of steady length from
	// splitting and merging in turn.
	leafMin, leafMerged     = 12, 28
	branchMin, branchMerged = 24, 56

	// A full leaf passes entries to a neighbor with this much room, rather than split.
	// Random insertions then fill leaves to four fifths, and not two thirds. A tree of up to
	// roomyLeaves always splits, which saves it a tenth of its time and costs little memory.
	leafSlack   = 4
	roomyLeaves = 64
)

// A Node is a leaf of a [Map] or, with V = struct{}, of a [Set]. It is the type that their
// allocator supplies, and has no other use.
//
// A Node has room for 32 entries. All but the last of a container hold 12 at least.
type Node[K, V any] struct {
	next, prev *Node[K, V]
	values     [leafSize]V
	len        int
	keys       [leafSize]K
}

// A branch leads to leaves, or to other branches.
type branch[K, V any] struct {
	parent *branch[K, V]
	slot   int // its place among the parent's kids
	len    int
	index  index
	kids   [branchSize]kid[K, V]
	keys   [branchSize]K // the smallest under each kid
}

// A kid is a branch or a leaf, and the number of entries under it.
type kid[K, V any] struct {
	count  int
	branch *branch[K, V]
	leaf   *Node[K, V]
}

// A spot is a place in a leaf, and the leaf's place in the tree. It is good until the tree
// changes.
type spot[K, V any] struct {
	branch *branch[K, V] // nil if the tree has one leaf
	slot   int
	leaf   *Node[K, V] // nil for nowhere
	i      int
}

// The two ways through a tree, as steps from one index of a leaf to another.
const (
	forward  = 1
	backward = -1
)

// settle turns the index just outside n into the nearest entry of the neighboring leaf, or
// nil if there is none.
func settle[K, V any](n *Node[K, V], i int) (*Node[K, V], int) {
	if i >= n.len {
		return n.next, 0
	}
	if i < 0 {
		if n = n.prev; n != nil {
			i = n.len - 1
		}
	}
	return n, i
}

// entry returns entry i of n, or false if n is nil.
func entry[K, V any](n *Node[K, V], i int) (key K, value V, ok bool) {
	if n != nil {
		key, value, ok = n.keys[i], n.values[i], true
	}
	return key, value, ok
}

// vacate restores invariant 4 for the keys of n, from its length up to end.
func vacate[K, V any](t *tree[K, V], n *Node[K, V], end int) {
	for i := n.len; i < end; i++ {
		n.keys[i] = t.blank
	}
}

// recount adds delta to the number of entries under b's kid at slot, and so on upward.
func recount[K, V any](b *branch[K, V], slot, delta int) {
	for ; b != nil; b, slot = b.parent, b.slot {
		b.kids[slot].count += delta
	}
}

// share moves elements between two neighboring arrays, which hold l and r of them, so that
// the left one holds keep.
//
//go:noinline
func share[T any](left, right []T, l, r, keep int) {
	if d := l - keep; d > 0 {
		copy(right[d:], right[:r])
		copy(right, left[keep:l])
		clear(left[keep:l])
	} else {
		copy(left[l:keep], right)
		copy(right, right[-d:r])
		clear(right[r+d : r])
	}
}

// splice puts x into s at i, in place of the last element.
//
//go:noinline
func splice[T any](s []T, i int, x T) {
	copy(s[i+1:], s[i:])
	s[i] = x
}

// excise takes element i out of s, and leaves the last one zero.
//
//go:noinline
func excise[T any](s []T, i int) { clear(s[i+copy(s[i:], s[i+1:]):]) }
