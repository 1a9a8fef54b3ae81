package list

import "github.com/containers/containers/internal/nodes"

// DeleteFunc removes each element for whose value del reports true, in O(n). It
// panics if del changes l.
func (l *List[T]) DeleteFunc(del func(T) bool) {
	for e := l.front; e != nil; {
		edits, n := l.edits.Count, l.len
		e = l.sift(e, del(e.Value), edits, n)
	}
}

// CompactFunc keeps the first of each run of neighbors that eq reports equal, and
// removes the others, in O(n). It panics if eq changes l.
func (l *List[T]) CompactFunc(eq func(a, b T) bool) {
	if l.len == 0 {
		return
	}
	for e := l.front.next; e != nil; {
		edits, n := l.edits.Count, l.len
		e = l.sift(e, eq(e.prev.Value, e.Value), edits, n)
	}
}

// sift removes e if drop is set, and returns the next element. The counts are
// from before the callback that decided drop.
func (l *List[T]) sift(e *Element[T], drop bool, edits uint32, n int) *Element[T] {
	if l.edits.Count != edits || l.len != n {
		panic("list: the callback of DeleteFunc or CompactFunc changed the list")
	}
	next := e.next
	if drop {
		l.Remove(e)
	}
	return next
}

// SortFunc sorts l by cmp, keeping equal values in their order, in O(n log n). It
// relinks the elements, so pointers to them stay good. The function cmp must not
// use l; if it panics, l keeps all its elements in some order.
func (l *List[T]) SortFunc(cmp func(a, b T) int) {
	if l.len < 2 {
		return
	}
	l.edits.Add(l.len, nil)
	defer l.linkBackward()
	chainBy(cmp).Sort(&l.front, l.len)
}

// MergeFunc moves other's elements into l, leaving other empty, in O(n+m). If both
// were sorted by cmp then l is, with its own values first among equals. It treats
// allocators as [List.SpliceBack] does, and cmp as [List.SortFunc] does. Merging a
// list with itself does nothing.
func (l *List[T]) MergeFunc(other *List[T], cmp func(a, b T) int) {
	mid := l.back
	l.SpliceBack(other)
	if mid != nil && mid != l.back {
		defer l.linkBackward()
		chainBy(cmp).Merge(&l.front, mid, l.back)
	}
}

func chainBy[T any](cmp func(a, b T) int) nodes.Chain[Element[T]] {
	return nodes.Chain[Element[T]]{
		Next: func(e *Element[T]) **Element[T] { return &e.next },
		Less: func(a, b *Element[T]) bool { return cmp(a.Value, b.Value) < 0 },
	}
}

// linkBackward rebuilds the backward links from the forward ones.
func (l *List[T]) linkBackward() {
	var prev *Element[T]
	for e := l.front; e != nil; prev, e = e, e.next {
		e.prev = prev
	}
	l.back = prev
}

// Reverse turns l around, in O(n). Pointers to elements stay good.
func (l *List[T]) Reverse() {
	if l.len < 2 {
		return
	}
	for e := l.front; e != nil; e = e.prev {
		e.next, e.prev = e.prev, e.next
	}
	l.front, l.back = l.back, l.front
	l.edits.Add(l.len, nil)
}
