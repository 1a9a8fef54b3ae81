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
//	40 bits  the place: its top picks the bucket, and its bottom the bit in the filter
//	23 bits  more of the hash or, for a twin, any that make the tag unique
//	 1 bit   chained
//
// Twins are unequal keys with one place. A node that is in no chain has the tag 0.
type tag uint64

const (
	placeShift     = 24
	lowMask    tag = 1<<placeShift - 1 // all but the place

	// chained is set in a chained node's tag. A search clears it in the hash that it
	// returns to say that the key has a twin.
	chained tag = 1
)

// The helpers of the hot paths have a type parameter even where one type would do. Only
// generic code inlines into a program that reaches this package through another.

// filterBit returns the bit that a node with the tag h sets in its bucket's filter.
func filterBit[T tag](h T) uint8 { return 1 << (h >> placeShift & 7) }

// oneIf returns 1 for true and 0 for false, without a branch.
func oneIf[N int | uint8](b bool) (n N) {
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
