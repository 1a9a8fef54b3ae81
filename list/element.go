package list

import (
	"sync/atomic"

	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// An Element is a place in a [List]. It is the type that a list's allocator
// supplies.
type Element[T any] struct {
	next, prev *Element[T]

	// Value is the caller's to read and write.
	Value T

	// owner is the id of the list that holds the element, or 0. It is a number
	// so that an element off the Go heap holds no pointer into it.
	owner uint64
}

// Next returns the element after e, or nil if e is last or has been removed.
func (e *Element[T]) Next() *Element[T] { return e.next }

// Prev returns the element before e, or nil if e is first or has been removed.
func (e *Element[T]) Prev() *Element[T] { return e.prev }

// lastID is the id most recently given to a list.
var lastID atomic.Uint64

// holds reports whether e is in l.
func (l *List[T]) holds(e *Element[T]) bool { return e.owner == l.id && l.id != 0 }

// accepts is holds for an element that the caller gave: a stale one panics if
// the allocator can tell.
func (l *List[T]) accepts(e *Element[T]) bool {
	if l.holds(e) {
		return true
	}
	nodes.Verify(&l.source, e)
	return false
}

// links returns the link that leaves prev forward and the one that leaves next
// backward, where nil stands for an end of the list. Choosing them first lets a
// caller make all its stores in a row, behind one write-barrier check.
func (l *List[T]) links(prev, next *Element[T]) (forward, backward **Element[T]) {
	forward, backward = &l.front, &l.back
	if prev != nil {
		forward = &prev.next
	}
	if next != nil {
		backward = &next.prev
	}
	return
}

// link puts the chain from first to last between the neighbors prev and next.
func (l *List[T]) link(first, last, prev, next *Element[T]) {
	forward, backward := l.links(prev, next)
	first.prev, last.next, *forward, *backward = prev, next, first, last
}

// join makes neighbors of prev and next, dropping what was between them.
func (l *List[T]) join(prev, next *Element[T]) {
	forward, backward := l.links(prev, next)
	*forward, *backward = next, prev
}

// place makes e the element of v, between the neighbors prev and next. It inlines, so
// that where one of them is nil its half of the work goes.
func (l *List[T]) place(e *Element[T], v T, prev, next *Element[T]) {
	e.Value, e.owner = v, l.id
	l.len++
	forward, backward := l.links(prev, next)
	e.prev, e.next, *forward, *backward, l.removed = prev, next, e, e, nil
}

// insert adds v between the neighbors prev and next. If the allocator is
// exhausted it stores the error in *err, or panics with it if err is nil.
func (l *List[T]) insert(v T, prev, next *Element[T], err *error) *Element[T] {
	var e *Element[T]
	if l.source.IsHeap() && l.id != 0 {
		e = new(Element[T])
	} else if pool := l.source.Pool; pool != nil && l.removed != nil && l.front != nil {
		e = l.removed // which the pool would hand straight back
	} else if pool != nil && slab.IsNew(pool) {
		// For a short list on its own pool, the calls below would be a fifth of the cost.
		e = slab.Begin(pool)
	} else if e = l.alloc(); e == nil {
		nodes.Fail(&l.source, err)
		return nil
	}
	l.place(e, v, prev, next)
	return e
}

// alloc returns a zeroed element, or nil if the allocator is exhausted.
func (l *List[T]) alloc() *Element[T] {
	l.identify()
	l.release()
	return nodes.Alloc(&l.source)
}

// identify gives l an id if it has none.
func (l *List[T]) identify() {
	if l.id == 0 {
		l.id = lastID.Add(1)
	}
}

// settle makes an empty l forget its removed element, if a Reset has freed that. Whatever
// fills an empty list or frees that element calls it first.
func (l *List[T]) settle() {
	if l.front == nil && nodes.WasReset(&l.source, &l.edits.Epoch) {
		l.removed = nil
	}
}

// release frees the element that was last removed, if l still has it.
func (l *List[T]) release() {
	l.settle()
	if e := l.removed; e != nil {
		l.removed = nil
		nodes.Free(&l.source, e)
	}
}

// removeAny is Remove on any allocator.
func (l *List[T]) removeAny(e *Element[T]) T {
	if !l.holds(e) {
		nodes.Verify(&l.source, e)
		return e.Value
	}
	l.len--
	l.edits.Add(1, e)
	l.join(e.prev, e.next)
	e.next, e.prev, e.owner = nil, nil, 0
	if !l.source.IsHeap() {
		l.release()
		l.removed = e
	}
	return e.Value
}

// moveBeside puts e next to mark, if both are in l.
func (l *List[T]) moveBeside(e, mark *Element[T], after bool) {
	if !l.holds(e) {
		nodes.Verify(&l.source, e)
		return
	}
	if mark.owner != l.id {
		nodes.Verify(&l.source, mark)
		return
	}
	prev, next := mark.prev, mark
	if after {
		prev, next = mark, mark.next
	}
	if e != prev && e != next {
		l.join(e.prev, e.next)
		l.link(e, e, prev, next)
		l.edits.Add(1, e)
	}
}

// freeChain frees e and the elements after it, none of which l links to.
func (l *List[T]) freeChain(e *Element[T]) {
	for e != nil {
		next := e.next
		e.next, e.prev, e.owner = nil, nil, 0
		nodes.Free(&l.source, e)
		e = next
	}
}
