package flist

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A List is a singly linked list that knows both its ends. The zero value is an
// empty list on the Go heap. A List must not be copied after first use.
//
// Methods take constant time unless they say otherwise. Checking a mark against
// a pool adds O(log chunks).
type List[T any] struct {
	_ slab.NoCopy
	state[T]
}

// A state is all of a list but the marker that makes go vet flag a copy. It has the methods
// that write a list out, which take a value so that fmt and the encoders find them in a struct
// that is passed by value.
type state[T any] struct {
	front, back *Element[T]
	len         int
	removed     *Element[T] // on a pool, the last one removed and not yet freed
	edits       nodes.Edits[Element[T]]
	source      nodes.Source[Element[T]]
}

// New returns an empty list whose elements come from a, or from the Go heap if a
// is nil.
func New[T any](a alloc.Allocator[Element[T]]) *List[T] {
	return &List[T]{state: state[T]{source: nodes.From(a)}}
}

// Len returns the number of elements.
func (l *List[T]) Len() int { return l.len }

// Front returns the first element, or nil if l is empty.
func (l *List[T]) Front() *Element[T] { return l.front }

// Back returns the last element, or nil if l is empty.
func (l *List[T]) Back() *Element[T] { return l.back }

// PushFront adds v at the front and returns its element.
func (l *List[T]) PushFront(v T) *Element[T] {
	// This is insert on a built-in pool, which would hand the removed element straight
	// back. It is spelled out because a shared helper would be too large to inline.
	pool, e := l.source.Pool, l.removed
	if pool == nil || l.front == nil && l.edits.Epoch != slab.Resets(pool) {
		return l.insert(v, nil, nil)
	}
	if e == nil {
		if e = pool.Top(); e != nil {
			pool.Pop(e.next)
		} else if e = pool.Carve(); e == nil {
			return l.insert(v, nil, nil)
		}
	}
	e.Value = v
	l.len++
	e.next, l.front, l.removed = l.front, e, nil
	if l.back == nil {
		l.back = e
	}
	return e
}

// PushBack adds v at the back and returns its element.
func (l *List[T]) PushBack(v T) *Element[T] {
	pool, e := l.source.Pool, l.removed // as in PushFront
	if pool == nil || l.front == nil && l.edits.Epoch != slab.Resets(pool) {
		return l.insert(v, l.back, nil)
	}
	if e == nil {
		if e = pool.Top(); e != nil {
			pool.Pop(e.next)
		} else if e = pool.Carve(); e == nil {
			return l.insert(v, l.back, nil)
		}
	}
	e.Value = v
	l.len++
	link := l.after(l.back)
	e.next, *link, l.back, l.removed = nil, e, e, nil
	return e
}

// TryPushFront is like [List.PushFront], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic.
func (l *List[T]) TryPushFront(v T) (e *Element[T], err error) {
	e = l.insert(v, nil, &err)
	return e, err
}

// TryPushBack is like [List.PushBack], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic.
func (l *List[T]) TryPushBack(v T) (e *Element[T], err error) {
	e = l.insert(v, l.back, &err)
	return e, err
}

// InsertAfter adds v just after mark, which must be in l, and returns its element.
// It returns nil if it can tell that mark is not in l.
func (l *List[T]) InsertAfter(v T, mark *Element[T]) *Element[T] {
	if !l.accepts(mark) {
		return nil
	}
	return l.insert(v, mark, nil)
}

// PopFront removes the first element and returns its value. It reports false if l
// is empty.
func (l *List[T]) PopFront() (T, bool) {
	// This is remove on a built-in pool. It makes only a tail call, so it saves no
	// registers.
	pool, e := l.source.Pool, l.front
	if pool == nil || e == nil {
		return l.remove(nil)
	}
	l.len--
	l.edits.Add(1, e)
	next, old := e.next, l.removed
	l.front, e.next, l.removed = next, nil, e
	if next == nil {
		l.back = nil
	}
	if old != nil {
		var zero T
		top := pool.Top()
		old.Value = zero
		pool.Push(old)
		old.next = top
	}
	return e.Value, true
}

// RemoveAfter removes the element after mark, which must be in l, and returns its
// value. It reports false if mark is last, or if it can tell that mark is not in l.
func (l *List[T]) RemoveAfter(mark *Element[T]) (v T, ok bool) {
	if !l.accepts(mark) {
		return v, false
	}
	return l.remove(mark)
}

// Clear removes every element and gives each back to the allocator, in O(n).
func (l *List[T]) Clear() {
	l.release()
	if l.len == 0 {
		return
	}
	n := l.len
	first := l.cut(nil, l.back, n)
	if l.source.IsHeap() || !nodes.FreeAll(&l.source, n) {
		l.freeChain(first)
	}
}

// Clone returns a list of the same values on the same allocator, in O(n).
func (l *List[T]) Clone() *List[T] {
	c := &List[T]{state: state[T]{source: l.source}}
	c.PushBackList(l)
	return c
}
