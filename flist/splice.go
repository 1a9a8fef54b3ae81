package flist

import "github.com/containers/containers/internal/nodes"

// SpliceBack moves all of other's elements to the back of l, leaving other empty.
// Splicing a list into itself does nothing.
//
// If the lists have the same allocator, the elements themselves move, in constant
// time, and pointers to them stay good. Otherwise their values are copied and they
// are freed; if l's allocator runs out, neither list changes.
func (l *List[T]) SpliceBack(other *List[T]) { l.spliceAll(l.back, other) }

// SpliceFront is like [List.SpliceBack], but moves the elements to the front.
func (l *List[T]) SpliceFront(other *List[T]) { l.spliceAll(nil, other) }

// SpliceRangeAfter moves the elements of other that come after before, through
// last, to just after mark. Like a mark, before may be nil.
// It takes O(the range), and treats allocators as [List.SpliceBack] does.
//
// The two lists may be the same. It does nothing if mark is in the range, if last
// does not come after before, or if it can tell that mark is not in l or before is
// not in other.
func (l *List[T]) SpliceRangeAfter(mark *Element[T], other *List[T], before, last *Element[T]) {
	if !l.accepts(mark) || !other.accepts(before) || !other.accepts(last) {
		return
	}
	n := 0
	for e := before; e != last; n++ {
		if e = *other.after(e); e == nil || e == mark {
			return
		}
	}
	if n > 0 && (l != other || mark != before) {
		l.splice(mark, other, before, last, n)
	}
}

func (l *List[T]) spliceAll(mark *Element[T], other *List[T]) {
	if other.len == 0 || l == other {
		return
	}
	l.splice(mark, other, nil, other.back, other.len)
	if !nodes.Same(&l.source, &other.source) {
		other.release()
	}
}

// splice moves the n elements after before, through last, to after mark.
func (l *List[T]) splice(mark *Element[T], other *List[T], before, last *Element[T], n int) {
	if l == other || nodes.Same(&l.source, &other.source) {
		l.relink(mark, other, before, last, n)
		return
	}
	l.copyIn(*other.after(before), n, mark)
	other.freeChain(other.cut(before, last, n))
}

// relink is splice for lists on one allocator.
func (l *List[T]) relink(mark *Element[T], other *List[T], before, last *Element[T], n int) {
	l.settle()
	l.link(other.cut(before, last, n), last, mark)
	l.len += n
}

// cut takes the n elements after before, through last, out of l as one chain, and
// returns the first.
func (l *List[T]) cut(before, last *Element[T], n int) *Element[T] {
	link := l.after(before)
	first := *link
	*link, last.next = last.next, nil
	if last == l.back {
		l.back = before
	}
	l.len -= n
	l.edits.Add(n, last)
	return first
}
