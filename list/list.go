package list

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A List is a doubly linked list. The zero value is an empty list on the Go
// heap. A List must not be copied after first use.
//
// A method that is given an element of another list, a removed one, or one made
// by hand changes nothing. Elements must not be nil. Methods take constant time
// unless they say otherwise.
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
	id          uint64      // the owner of l's elements; never 0 on a pool
	removed     *Element[T] // on a pool, the last one removed and not yet freed
	edits       nodes.Edits[Element[T]]
	source      nodes.Source[Element[T]]
}

// New returns an empty list whose elements come from a, or from the Go heap if a
// is nil.
func New[T any](a alloc.Allocator[Element[T]]) *List[T] {
	l := new(List[T])
	if a != nil {
		use(l, a)
	}
	return l
}

func use[T any](l *List[T], a alloc.Allocator[Element[T]]) {
	l.source = nodes.From(a)
	l.identify()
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
		return l.insert(v, nil, l.front, nil)
	}
	if e == nil {
		if e = pool.Top(); e != nil {
			pool.Pop(e.next)
		} else if e = pool.Carve(); e == nil {
			return l.insert(v, nil, l.front, nil)
		}
	}
	l.place(e, v, nil, l.front)
	return e
}

// PushBack adds v at the back and returns its element.
func (l *List[T]) PushBack(v T) *Element[T] {
	pool, e := l.source.Pool, l.removed // as in PushFront
	if pool == nil || l.front == nil && l.edits.Epoch != slab.Resets(pool) {
		return l.insert(v, l.back, nil, nil)
	}
	if e == nil {
		if e = pool.Top(); e != nil {
			pool.Pop(e.next)
		} else if e = pool.Carve(); e == nil {
			return l.insert(v, l.back, nil, nil)
		}
	}
	l.place(e, v, l.back, nil)
	return e
}

// TryPushFront is like [List.PushFront], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic.
func (l *List[T]) TryPushFront(v T) (e *Element[T], err error) {
	e = l.insert(v, nil, l.front, &err)
	return e, err
}

// TryPushBack is like [List.PushBack], but returns an error that wraps
// [alloc.ErrExhausted] where that would panic.
func (l *List[T]) TryPushBack(v T) (e *Element[T], err error) {
	e = l.insert(v, l.back, nil, &err)
	return e, err
}

// InsertBefore adds v just before mark and returns its element, or nil if mark is
// not in l.
func (l *List[T]) InsertBefore(v T, mark *Element[T]) *Element[T] {
	if !l.holds(mark) {
		nodes.Verify(&l.source, mark)
		return nil
	}
	return l.insert(v, mark.prev, mark, nil)
}

// InsertAfter adds v just after mark and returns its element, or nil if mark is
// not in l.
func (l *List[T]) InsertAfter(v T, mark *Element[T]) *Element[T] {
	if !l.holds(mark) {
		nodes.Verify(&l.source, mark)
		return nil
	}
	return l.insert(v, mark, mark.next, nil)
}

// Remove takes e out of l, if it is there, and returns e.Value either way. On a
// pool, e stays readable until l next inserts or removes an element.
func (l *List[T]) Remove(e *Element[T]) T {
	// This is removeAny on a built-in pool. It makes only a tail call, so it saves no
	// registers.
	pool := l.source.Pool
	if pool == nil || e.owner != l.id {
		return l.removeAny(e)
	}
	l.len--
	l.edits.Add(1, e)
	e.owner = 0
	prev, next, old := e.prev, e.next, l.removed
	forward, backward := l.links(prev, next)
	*forward, *backward, e.next, e.prev, l.removed = next, prev, nil, nil, e
	if old != nil {
		var zero T
		top := pool.Top()
		old.Value = zero
		pool.Push(old)
		old.next = top
	}
	return e.Value
}

// PopFront removes the first element and returns its value. It reports false if l
// is empty.
func (l *List[T]) PopFront() (v T, ok bool) {
	if l.front != nil {
		v, ok = l.Remove(l.front), true
	}
	return
}

// PopBack removes the last element and returns its value. It reports false if l is
// empty.
func (l *List[T]) PopBack() (v T, ok bool) {
	if l.back != nil {
		v, ok = l.Remove(l.back), true
	}
	return
}

// MoveToFront makes e the first element.
func (l *List[T]) MoveToFront(e *Element[T]) {
	// Caches do this for every hit, so it has the short path that moveBeside cannot.
	if !l.holds(e) {
		nodes.Verify(&l.source, e)
		return
	}
	if prev, next, front := e.prev, e.next, l.front; prev != nil {
		l.edits.Add(1, e)
		_, backward := l.links(prev, next)
		prev.next, *backward, e.next, e.prev, front.prev, l.front = next, prev, front, nil, e, e
	}
}

// MoveToBack makes e the last element.
func (l *List[T]) MoveToBack(e *Element[T]) { l.moveBeside(e, l.back, true) }

// MoveBefore puts e just before mark. It does nothing if they are the same.
func (l *List[T]) MoveBefore(e, mark *Element[T]) { l.moveBeside(e, mark, false) }

// MoveAfter puts e just after mark. It does nothing if they are the same.
func (l *List[T]) MoveAfter(e, mark *Element[T]) { l.moveBeside(e, mark, true) }

// Clear removes every element and gives each back to the allocator. On a pool it
// takes O(n). On the heap it takes constant time, and so leaves the old elements linked
// to one another, though no longer in l.
func (l *List[T]) Clear() {
	front, n := l.front, l.len
	l.front, l.back, l.len = nil, nil, 0
	if n > 0 {
		l.edits.Add(n, front)
	}
	if l.source.IsHeap() {
		l.id = 0 // disowns the old elements without visiting them
		return
	}
	l.release()
	if !nodes.FreeAll(&l.source, n) {
		l.freeChain(front)
	}
}

// Init is [List.Clear] under the name that [container/list] has for it. It returns l.
func (l *List[T]) Init() *List[T] {
	l.Clear()
	return l
}

// Clone returns a list of the same values on the same allocator, in O(n).
func (l *List[T]) Clone() *List[T] {
	c := l.sibling()
	c.PushBackList(l)
	return c
}

// sibling returns an empty list on l's allocator.
func (l *List[T]) sibling() *List[T] {
	return &List[T]{state: state[T]{id: lastID.Add(1), source: l.source}}
}
