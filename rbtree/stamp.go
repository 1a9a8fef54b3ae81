package rbtree

// A stamp counts the beginnings and ends of a tree's writes, to catch goroutines that write
// with no lock. As in the built-in map that is best effort: atomic operations would cost a
// tenth of an insertion.
//
// A writer notes the stamp, searches, and begins to write only if the stamp is still the
// same and says that nobody is writing. So nearly every overlap is caught before it does
// harm. The user's code, which may panic, never runs between a beginning and its end.
type stamp = uint32

const (
	writing stamp = 1 // the bit that is set from a beginning to its end

	concurrentWrites = "rbtree: concurrent writes to one map or set; guard it with a mutex"
)

// maxDepth exceeds the height of any tree. Two writers that began at the same instant may
// have tied the links in a ring, so the loops of a write give up at this depth.
const maxDepth = 128

func beginWrite[K, V any](t *tree[K, V], seen stamp) {
	if t.writes != seen&^writing {
		panic(concurrentWrites)
	}
	t.writes = seen + 1
}

// endWrite leaves the writing bit set if it panics, since the tree may be damaged.
func endWrite[K, V any](t *tree[K, V], seen stamp) {
	if t.writes != seen+1 {
		t.writes |= writing
		panic(concurrentWrites)
	}
	t.writes = seen + 2
}
