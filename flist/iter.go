package flist

import "iter"

// All yields the values from front to back. The package documentation says how
// the loop may change the list.
func (l *List[T]) All() iter.Seq[T] {
	return func(yield func(T) bool) {
		l.Elements()(func(e *Element[T]) bool { return yield(e.Value) })
	}
}

// Elements yields the elements from front to back. The loop may remove the one
// that it is on.
func (l *List[T]) Elements() iter.Seq[*Element[T]] {
	return func(yield func(*Element[T]) bool) {
		for e := l.front; e != nil; {
			next, edits, n := e.next, l.edits.Count, l.len
			if !yield(e) {
				return
			}
			if l.edits.Count == edits {
				e = e.next
			} else {
				e = l.resume(e, next, edits, n)
			}
		}
	}
}

// resume returns the element that a loop visits after a step that made edits. The
// other arguments are as they were before the step.
func (l *List[T]) resume(e, next *Element[T], edits uint32, n int) *Element[T] {
	if l.len == 0 {
		return nil
	}
	if l.edits.Resume("flist", e, next, edits, n-l.len, l.holds) {
		return e.next
	}
	return next
}

// holds searches l for e, which it does not read: e may have been freed.
func (l *List[T]) holds(e *Element[T]) bool {
	at := l.front
	for at != nil && at != e {
		at = at.next
	}
	return at != nil
}
