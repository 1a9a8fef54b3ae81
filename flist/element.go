package flist

import "github.com/containers/containers/internal/nodes"

// An Element is a place in a [List]. It is the type that a list's allocator
// supplies.
type Element[T any] struct {
	// Value is the caller's to read and write.
	Value T

	next *Element[T]
}

// Next returns the element after e, or nil if e is last or in no list.
func (e *Element[T]) Next() *Element[T] { return e.next }

// accepts reports whether mark is nil or may be in l. A stale one panics if the
// allocator can tell.
func (l *List[T]) accepts(mark *Element[T]) bool {
	if mark == nil || mark == l.back {
		return true
	}
	nodes.Verify(&l.source, mark)
	return mark.next != nil && l.len > 1 && !nodes.Disowns(&l.source, mark)
}

// after returns the link that leaves prev, where nil stands before the front.
func (l *List[T]) after(prev *Element[T]) **Element[T] {
	if prev == nil {
		return &l.front
	}
	return &prev.next
}

// link puts the chain from first to last after prev, or at the front if that is
// nil.
func (l *List[T]) link(first, last, prev *Element[T]) {
	link := l.after(prev)
	last.next, *link = *link, first
	if prev == l.back {
		l.back = last
	}
}

// insert adds v after prev, or at the front if that is nil. If the allocator is
// exhausted it stores the error in *err, or panics with it if err is nil.
func (l *List[T]) insert(v T, prev *Element[T], err *error) *Element[T] {
	e := l.removed // which a built-in pool would hand straight back
	if e == nil || l.source.Pool == nil || l.front == nil {
		l.release()
		if e = nodes.Alloc(&l.source); e == nil {
			nodes.Fail(&l.source, err)
			return nil
		}
	}
	e.Value, l.removed = v, nil
	l.len++
	l.link(e, e, prev)
	return e
}

// remove takes out the element after prev, or the first if prev is nil. It
// reports false if there is none.
func (l *List[T]) remove(prev *Element[T]) (v T, ok bool) {
	link := l.after(prev)
	e := *link
	if e == nil {
		return v, false
	}
	l.len--
	l.edits.Add(1, e)
	*link, e.next = e.next, nil
	if e == l.back {
		l.back = prev
	}
	if !l.source.IsHeap() {
		l.release()
		l.removed = e
	}
	return e.Value, true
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

// freeChain frees e and the elements after it, none of which l links to. It
// unlinks them even on the heap, so that they are no longer accepted as marks.
func (l *List[T]) freeChain(e *Element[T]) {
	for e != nil {
		next := e.next
		e.next = nil
		nodes.Free(&l.source, e)
		e = next
	}
}
