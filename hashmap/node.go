package hashmap

// A Node holds one entry of a [Map] or [FuncMap] or, with V = struct{}, of a [Set].
// It is the type that their allocator supplies, and has no other use.
type Node[K, V any] struct {
	next  *Node[K, V]
	tag   tag
	value V // not last, where one of size zero would cost padding
	key   K
}

// A tag is what a node keeps of its key's hash, so that no stored key is hashed again.
// No two chained nodes of a table have the same one, and an entry keeps it when it moves
// to another node. So a loop can find an entry again by its tag, even that of a NaN.
//
//	32 bits  pick the group
//	 8 bits  pick the bucket in the group, and the bit in its filter
//	23 bits  more of the hash or, for a twin, any that make the tag unique
//	 1 bit   chained
//
// Twins are unequal keys whose first 40 bits are the same. A node that is in no chain has the tag 0.
type tag uint64

const (
	lowMask tag = 1<<24 - 1 // the bits in which twins differ

	// chained is set in a chained node's tag. A search clears it in the hash that it
	// returns to say that the key has a twin.
	chained tag = 1
)

// The helpers of the hot paths have a type parameter even where one type would do. Only
// generic code inlines into a program that reaches this package through another.

// groupOf returns the group of the hash h, among so many. It ascends with h.
func groupOf[T tag](h T, groups int) uint { return uint(uint64(h>>32) * uint64(groups) >> 32) }

// bitOf returns the bit that the hash h sets in its group's filters. An eighth of that is its
// bucket.
func bitOf[T tag](h T) uint { return uint(uint32(h)>>24) * (8 * groupSize) >> 8 }

// oneIf returns 1 for true and 0 for false, without a branch.
func oneIf[N int | uint64](b bool) (n N) {
	if b {
		n = 1
	}
	return n
}

// pick returns a if first is set and b otherwise, without a branch. The compiler
// will not use a conditional move for a pointer that is then followed.
func pick[P any](first bool, a, b *P) *P {
	var both [2]*P
	both[0], both[1] = b, a
	return both[oneIf[int](first)]
}
