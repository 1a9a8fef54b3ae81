package list

import (
	"iter"

	"github.com/containers/containers/alloc"
)

// Collect returns a list of the values, on a or, if a is nil, on the Go heap.
func Collect[T any](values iter.Seq[T], a alloc.Allocator[Element[T]]) *List[T] {
	l := New(a)
	l.PushBackAll(values)
	return l
}

// PushBackAll adds the values at the back: all of them or, if it panics, none.
// They may come from l itself.
func (l *List[T]) PushBackAll(values iter.Seq[T]) {
	// The values gather in a list apart, where the sequence cannot see them.
	batch := l.sibling()
	defer batch.Clear()
	for v := range values {
		l.release()
		batch.PushBack(v)
	}
	l.relinkAll(nil, batch)
}

// PushBackList adds copies of other's values at the back: all of them or, if it
// panics, none. The two lists may be the same.
func (l *List[T]) PushBackList(other *List[T]) { l.copyIn(other.front, other.len, nil) }

// PushFrontList adds copies of other's values at the front, in their order: all
// of them or, if it panics, none. The two lists may be the same.
func (l *List[T]) PushFrontList(other *List[T]) { l.copyIn(other.front, other.len, l.front) }

// copyIn adds copies of the n values that start at from, before mark or, if that
// is nil, at the back.
func (l *List[T]) copyIn(from *Element[T], n int, mark *Element[T]) {
	if n == 0 {
		return
	}
	l.identify()
	l.release()
	batch := List[T]{state: state[T]{id: l.id, source: l.source}}
	var err error
	for ; batch.len < n; from = from.next {
		if batch.insert(from.Value, batch.back, nil, &err) == nil {
			l.freeChain(batch.front)
			panic(err)
		}
	}
	l.linkBefore(batch.front, batch.back, mark)
	l.len += n
}

// linkBefore puts the chain from first to last before mark or, if that is nil,
// at the back.
func (l *List[T]) linkBefore(first, last, mark *Element[T]) {
	l.settle()
	prev := l.back
	if mark != nil {
		prev = mark.prev
	}
	l.link(first, last, prev, mark)
}
