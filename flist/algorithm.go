package flist

import "github.com/containers/containers/internal/nodes"

// DeleteFunc removes each element for whose value del reports true, in O(n). It
// panics if del changes l.
func (l *List[T]) DeleteFunc(del func(T) bool) {
	var prev *Element[T]
	for e := l.front; e != nil; e = *l.after(prev) {
		edits, n := l.edits.Count, l.len
		prev = l.sift(prev, e, del(e.Value), edits, n)
	}
}

// CompactFunc keeps the first of each run of neighbors that eq reports equal, and
// removes the others, in O(n). It panics if eq changes l.
func (l *List[T]) CompactFunc(eq func(a, b T) bool) {
	for prev := l.front; prev != l.back; {
		e, edits, n := prev.next, l.edits.Count, l.len
		prev = l.sift(prev, e, eq(prev.Value, e.Value), edits, n)
	}
}

// sift removes e, which follows prev, if drop is set, and returns the last of the
// two that is kept. The counts are from before the callback that decided drop.
func (l *List[T]) sift(prev, e *Element[T], drop bool, edits uint32, n int) *Element[T] {
	if l.edits.Count != edits || l.len != n {
		panic("flist: the callback of DeleteFunc or CompactFunc changed the list")
	}
	if !drop {
		return e
	}
	l.remove(prev)
	return prev
}

// SortFunc sorts l by cmp, keeping equal values in their order, in O(n log n). It
// relinks the elements, so pointers to them stay good. The function cmp must not
// use l; if it panics, l keeps all its elements in some order.
func (l *List[T]) SortFunc(cmp func(a, b T) int) {
	if l.len < 2 {
		return
	}
	l.edits.Add(l.len, nil)
	defer l.findBack()
	l.back = chainBy(cmp).Sort(&l.front, l.len)
}

// MergeFunc moves other's elements into l, leaving other empty, in O(n+m). If both
// were sorted by cmp then l is, with its own values first among equals. It treats
// allocators as [List.SpliceBack] does, and cmp as [List.SortFunc] does. Merging a
// list with itself does nothing.
func (l *List[T]) MergeFunc(other *List[T], cmp func(a, b T) int) {
	mid := l.back
	l.SpliceBack(other)
	if mid != nil && mid != l.back {
		// The last element moves only in the last step, so a panic leaves l.back right.
		l.back = chainBy(cmp).Merge(&l.front, mid, l.back)
	}
}

func chainBy[T any](cmp func(a, b T) int) nodes.Chain[Element[T]] {
	return nodes.Chain[Element[T]]{
		Next: func(e *Element[T]) **Element[T] { return &e.next },
		Less: func(a, b *Element[T]) bool { return cmp(a.Value, b.Value) < 0 },
	}
}

// findBack moves l.back on to the last element, after a sort that was cut short.
func (l *List[T]) findBack() {
	for l.back.next != nil {
		l.back = l.back.next
	}
}

// Reverse turns l around, in O(n). Pointers to elements stay good.
func (l *List[T]) Reverse() {
	if l.len < 2 {
		return
	}
	var prev *Element[T]
	for e := l.front; e != nil; {
		e.next, prev, e = prev, e, e.next
	}
	l.front, l.back = l.back, l.front
	l.edits.Add(l.len, nil)
}
