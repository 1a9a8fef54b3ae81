package nodes

import "github.com/containers/containers/internal/slab"

// Edits lets a loop over a list find out what its body did, although a removed
// node may be back in the list as a new element, and loops may not register
// with the list because any number can run at once.
//
// An edit takes one element out of its place, to remove it or to move it.
// Inserting is not an edit.
type Edits[N any] struct {
	Count uint32
	Epoch slab.Epoch // the allocator's when the list was last seen empty, to notice its Reset
	last  uintptr    // address of the node of the latest edit; keeps nothing alive
}

// Add records n edits, the last of them to node.
func (e *Edits[N]) Add(n int, node *N) {
	e.Count += uint32(n)
	e.last = slab.Address(node)
}

// Resume works out where a loop goes after a body that made edits. The loop was
// on cur, which next followed; count was the Count then, and the list has since
// lost shrunk elements on balance. Resume reports true if cur is in its place,
// and false if the loop goes on from next, which may be nil.
//
// After several edits it asks holds, which need only be right if nothing was
// inserted. If no safe place is left, it panics in the name of pkg.
func (e *Edits[N]) Resume(pkg string, cur, next *N, count uint32, shrunk int, holds func(*N) bool) bool {
	edits := e.Count - count
	if edits == 1 {
		return e.last != slab.Address(cur)
	}
	if edits != uint32(shrunk) {
		panic(pkg + ": loop lost its place: one step of it removed or moved several elements, and inserted or moved some")
	}
	if holds(cur) {
		return true
	}
	if next != nil && !holds(next) {
		panic(pkg + ": loop lost its place: one step of it removed both the current element and the next")
	}
	return false
}
