// Package singlylinkedlist replaces the package of that name in gods v1.18.1
// (github.com/emirpasic/gods): change the import path, and nothing else. It is a
// layer over [github.com/containers/containers/flist].
//
// By default a list takes its first few nodes from the Go heap and then moves to a
// pool of its own, which shrinks after mass removal. It may be
// dropped without being cleared. [NewIn] chooses another allocator.
//
// A List is for one goroutine at a time, or for any number that only read it.
package singlylinkedlist

import (
	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/internal/sequence"
	"github.com/containers/containers/flist"
)

// A Node holds one value of a [List]. It is the type that the allocator passed to
// [NewIn] supplies.
type Node = flist.Element[any]

// A List holds values by index. The zero value is an empty list. A List must not
// be copied after first use.
//
// A method that is given an index out of range does nothing. Reaching an index
// takes a walk from the front, unless it is the last.
type List struct {
	items   flist.List[any]
	home    sequence.Home[Node]
	journal sequence.Journal
}

// New returns a list of the values.
func New(values ...any) *List {
	l := new(List)
	l.Add(values...)
	return l
}

// NewIn is like [New], but takes the nodes from a, unless that is nil. Clear the
// list before dropping it, if a lives on.
//
// When a is exhausted, a method that adds values panics with an error that wraps
// [alloc.ErrExhausted]. Those that it had added by then stay.
func NewIn(a alloc.Allocator[Node], values ...any) *List {
	if a == nil {
		return New(values...)
	}
	l := &List{items: *flist.New(a), home: sequence.Chosen[Node]()}
	l.Add(values...)
	return l
}

// Size returns the number of values.
func (l *List) Size() int { return l.items.Len() }

// Empty reports whether l has no values.
func (l *List) Empty() bool { return l.items.Len() == 0 }

// Add puts the values at the back.
func (l *List) Add(values ...any) {
	l.reserve(len(values))
	for _, v := range values {
		l.items.PushBack(v)
	}
}

// Append is [List.Add].
func (l *List) Append(values ...any) { l.Add(values...) }

// Prepend puts the values at the front, in their order.
func (l *List) Prepend(values ...any) {
	l.reserve(len(values))
	for i := len(values) - 1; i >= 0; i-- {
		l.items.PushFront(values[i])
		l.journal.Inserted(0)
	}
}

// Insert puts the values at index, ahead of the one that was there. An index of
// Size appends them.
func (l *List) Insert(index int, values ...any) {
	if index == 0 {
		l.Prepend(values...)
	} else if l.has(index - 1) {
		l.reserve(len(values))
		prev := l.node(index - 1)
		for i, v := range values {
			prev = l.items.InsertAfter(v, prev)
			l.journal.Inserted(index + i)
		}
	}
}

// Get returns the value at index, and whether there is one.
func (l *List) Get(index int) (any, bool) {
	if !l.has(index) {
		return nil, false
	}
	return l.node(index).Value, true
}

// Set replaces the value at index. An index of Size appends it.
func (l *List) Set(index int, value any) {
	if l.has(index) {
		l.node(index).Value = value
	} else if index == l.Size() {
		l.Insert(index, value)
	}
}

// Swap exchanges the values at i and j.
func (l *List) Swap(i, j int) {
	if l.has(i) && l.has(j) {
		a := l.node(min(i, j))
		b := skip(a, max(i, j)-min(i, j))
		a.Value, b.Value = b.Value, a.Value
	}
}

// Remove takes out the value at index.
func (l *List) Remove(index int) {
	if !l.has(index) {
		return
	}
	// A pooled list frees the node one step late, but must let the value go now.
	if index == 0 {
		l.items.Front().Value = nil
		l.items.PopFront()
	} else {
		prev := l.node(index - 1)
		prev.Next().Value = nil
		l.items.RemoveAfter(prev)
	}
	l.journal.Removed(index)
	if l.home.Sparse(l.Size()) {
		l.move(0)
	}
}

// Clear removes every value. It takes constant time, unless the nodes have to go
// back to an allocator passed to [NewIn].
func (l *List) Clear() {
	if l.home.IsChosen() {
		l.items.Clear()
	} else {
		l.items, l.home = flist.List[any]{}, sequence.Home[Node]{}
	}
	l.journal.Cleared()
}

// Contains reports whether each of the values is == to one in l.
func (l *List) Contains(values ...any) bool {
	for _, v := range values {
		if l.IndexOf(v) < 0 {
			return false
		}
	}
	return true
}

// IndexOf returns the first index whose value is == to value, or -1.
func (l *List) IndexOf(value any) int {
	for i, n := 0, l.items.Front(); n != nil; i, n = i+1, n.Next() {
		if n.Value == value {
			return i
		}
	}
	return -1
}

// Values returns the values in a new slice.
func (l *List) Values() []any {
	values, n := make([]any, l.Size()), l.items.Front()
	for i := range values {
		values[i], n = n.Value, n.Next()
	}
	return values
}

// Sort puts the values in the comparator's order. It is not stable, and leaves
// equal values as gods does. If the comparator panics, l stays as it was.
func (l *List) Sort(comparator utils.Comparator) {
	values := l.Values()
	utils.Sort(values, comparator)
	l.overwrite(values)
}
