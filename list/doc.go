// Package list implements a doubly linked list whose elements come from an
// allocator. It has the methods of [container/list], typed.
//
// # Allocators
//
// A zero List, or one made by New(nil), takes each element from the Go heap, and
// a removed element stays good for as long as it is held. On a pool the list is
// several times faster, because elements are reused:
//
//	pool := alloc.NewFreeList[list.Element[Order]]()
//	bids, asks := list.New(pool), list.New(pool)
//
// There a removed element stays readable only until its list next inserts or
// removes an element, or is cleared. After that the pointer is stale, and may be
// a different element. [alloc.Checked] catches a stale element that is passed to
// a list. Until that next step the list holds the removed element's slot, so
// clear a pooled list before dropping it, and in a pool of fixed size allow one
// more slot a list. An empty list outlives a Reset of any allocator in package alloc.
//
// When the allocator is exhausted, a method that needs an element panics with an
// error that wraps [alloc.ErrExhausted], and the list stays as it was. The Try
// methods return that error.
//
// # Changing a list in a loop
//
// The body of a loop over [List.All], [List.Backward] or [List.Elements] may
// insert anywhere, and may remove or move any one element. The loop goes on to
// the element that now follows the current one or, if that was the one removed
// or moved, to the element that followed it when the step began.
//
// A step that only removes may remove many, and the loop ends if the list is left
// empty. But if it removes the current element and the next, or removes or moves
// several and also inserts or moves, the loop has lost its place and panics.
// After a step that removes several, finding that place takes O(n) unless the list
// is on the heap, a FreeList or an ArrayStack.
//
// A List is for one goroutine at a time, or for any number that only read it.
// Clone takes elements from the allocator, so it counts as a read only
// if that is the default or is safe for concurrent use.
//
// A Clone is shallow, and so is a value that a list returns. So to keep a container, or a
// struct that has one, inside another container or a built-in map, keep a pointer to it.
package list
