package list

import "iter"

// All yields the values from front to back. The package documentation says how
// the loop may change the list.
func (l *List[T]) All() iter.Seq[T] {
	return func(yield func(T) bool) {
		l.walk(false)(func(e *Element[T]) bool { return yield(e.Value) })
	}
}

// Backward yields the values from back to front.
func (l *List[T]) Backward() iter.Seq[T] {
	return func(yield func(T) bool) {
		l.walk(true)(func(e *Element[T]) bool { return yield(e.Value) })
	}
}

// Elements yields the elements from front to back. The loop may remove the one
// that it is on.
func (l *List[T]) Elements() iter.Seq[*Element[T]] { return l.walk(false) }

// walk returns a closure, which the compiler inlines into the caller's loop
// however long it is. A method that took yield would cost a call an element.
func (l *List[T]) walk(backward bool) iter.Seq[*Element[T]] {
	return func(yield func(*Element[T]) bool) {
		e := l.front
		if backward {
			e = l.back
		}
		for e != nil {
			next, edits, n := e.toward(backward), l.edits.Count, l.len
			if !yield(e) {
				return
			}
			if l.edits.Count == edits {
				e = e.toward(backward)
			} else {
				e = l.resume(e, next, backward, edits, n)
			}
		}
	}
}

func (e *Element[T]) toward(backward bool) *Element[T] {
	if backward {
		return e.prev
	}
	return e.next
}

// resume returns the element that a loop visits after a step that made edits. The
// other arguments are as they were before the step.
func (l *List[T]) resume(e, next *Element[T], backward bool, edits uint32, n int) *Element[T] {
	if l.len == 0 {
		return nil
	}
	if l.edits.Resume("list", e, next, edits, n-l.len, l.stillHolds) {
		return e.toward(backward)
	}
	return next
}

// stillHolds is holds for an element that may have been freed. Another
// allocator may have unmapped it or lent it to another goroutine, so there it
// searches the list and does not read e.
func (l *List[T]) stillHolds(e *Element[T]) bool {
	if l.source.Pool != nil || l.source.IsHeap() {
		return l.holds(e)
	}
	at := l.front
	for at != nil && at != e {
		at = at.next
	}
	return at != nil
}
