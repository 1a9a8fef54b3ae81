package flist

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
	batch := &List[T]{state: state[T]{source: l.source}}
	defer batch.Clear()
	for v := range values {
		l.release()
		batch.PushBack(v)
	}
	if n := batch.len; n > 0 {
		l.relink(l.back, batch, nil, batch.back, n)
	}
}

// PushBackList adds copies of other's values at the back: all of them or, if it
// panics, none. The two lists may be the same.
func (l *List[T]) PushBackList(other *List[T]) { l.copyIn(other.front, other.len, l.back) }

// PushFrontList adds copies of other's values at the front, in their order: all
// of them or, if it panics, none. The two lists may be the same.
func (l *List[T]) PushFrontList(other *List[T]) { l.copyIn(other.front, other.len, nil) }

// copyIn adds copies of the n values that start at from, after prev or, if that
// is nil, at the front.
func (l *List[T]) copyIn(from *Element[T], n int, prev *Element[T]) {
	if n == 0 {
		return
	}
	l.release()
	batch := List[T]{state: state[T]{source: l.source}}
	var err error
	for ; batch.len < n; from = from.next {
		if batch.insert(from.Value, batch.back, &err) == nil {
			l.freeChain(batch.front)
			panic(err)
		}
	}
	l.link(batch.front, batch.back, prev)
	l.len += n
}
