package list

import "github.com/containers/containers/internal/nodes"

// SpliceBack moves all of other's elements to the back of l, leaving other empty.
// Splicing a list into itself does nothing.
//
// If the lists have the same allocator, the elements themselves move, pointers
// to them stay good, and it takes O(the shorter list). Otherwise their values are
// copied and they are freed; if l's allocator runs out, neither list changes.
func (l *List[T]) SpliceBack(other *List[T]) { l.spliceAll(nil, other) }

// SpliceFront is like [List.SpliceBack], but moves the elements to the front.
func (l *List[T]) SpliceFront(other *List[T]) { l.spliceAll(l.front, other) }

// SpliceRange moves other's elements from first through last to just before mark
// or, if mark is nil, to the back of l. It takes O(the range), and treats
// allocators as [List.SpliceBack] does.
//
// The two lists may be the same. It does nothing if mark is not in l or is in the
// range, or if first and last are not in other, in that order.
func (l *List[T]) SpliceRange(mark *Element[T], other *List[T], first, last *Element[T]) {
	if mark != nil && !l.accepts(mark) || !other.accepts(first) || !other.accepts(last) {
		return
	}
	n := 1
	for e := first; e != last; e, n = e.next, n+1 {
		if e.next == nil || e == mark {
			return
		}
	}
	if last == mark || l == other && last.next == mark {
		return
	}
	if !nodes.Same(&l.source, &other.source) && l != other {
		l.copyIn(first, n, mark)
		other.cut(first, last, n)
		other.freeChain(first)
		return
	}
	other.cut(first, last, n)
	l.identify()
	relabel(first, l.id)
	l.linkBefore(first, last, mark)
	l.len += n
}

func (l *List[T]) spliceAll(mark *Element[T], other *List[T]) {
	switch {
	case l == other:
	case nodes.Same(&l.source, &other.source):
		l.relinkAll(mark, other)
	default:
		l.copyIn(other.front, other.len, mark)
		other.Clear()
	}
}

// relinkAll is spliceAll for two lists on one allocator.
func (l *List[T]) relinkAll(mark *Element[T], other *List[T]) {
	first, last, n := other.front, other.back, other.len
	if n == 0 {
		return
	}
	other.cut(first, last, n)
	if n <= l.len {
		relabel(first, l.id)
	} else {
		// It is less work for l's elements to take the newcomers' label.
		l.id, other.id = other.id, lastID.Add(1)
		relabel(l.front, l.id)
	}
	l.linkBefore(first, last, mark)
	l.len += n
}

// cut takes the n elements from first through last out of l, as one chain.
func (l *List[T]) cut(first, last *Element[T], n int) {
	l.join(first.prev, last.next)
	last.next = nil
	l.len -= n
	l.edits.Add(n, last)
}

// relabel gives e and the elements after it to the list id.
func relabel[T any](e *Element[T], id uint64) {
	for ; e != nil; e = e.next {
		e.owner = id
	}
}
