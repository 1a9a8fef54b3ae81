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
	"github.com/containers/containers/internal/slab"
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
	_ slab.NoCopy
	view
}

// A view is all of a List but the marker that makes go vet flag a copy. It has the methods that
// fmt and the encoders need of a List that reaches them by value.
type view struct {
	list *sequence.List // nil in the zero value
}

const links = sequence.Singly

// write returns the list for a call that may add to it.
func (l *List) write() *sequence.List { return sequence.Open(&l.list, links) }

// New returns a list of the values.
func New(values ...any) *List { return NewIn(nil, values...) }

// NewIn is like [New], but takes the nodes from a, unless that is nil. Clear the
// list before dropping it, if a lives on.
//
// When a is exhausted, a method that adds values panics with an error that wraps
// [alloc.ErrExhausted]. Those that it had added by then stay.
func NewIn(a alloc.Allocator[Node], values ...any) *List {
	l := new(List)
	if a != nil {
		l.list = sequence.SinglyIn(a)
	}
	l.Add(values...)
	return l
}

// Size returns the number of values.
func (l *List) Size() int { return l.list.Size() }

// Empty reports whether l has no values.
func (l *List) Empty() bool { return l.list.Size() == 0 }

// Add puts the values at the back.
func (l *List) Add(values ...any) { sequence.Add(&l.list, links, values) }

// Append is [List.Add].
func (l *List) Append(values ...any) { l.Add(values...) }

// Prepend puts the values at the front, in their order.
func (l *List) Prepend(values ...any) { l.write().Prepend(values) }

// Insert puts the values at index, ahead of the one that was there. An index of
// Size appends them.
func (l *List) Insert(index int, values ...any) { l.write().Insert(index, values) }

// Get returns the value at index, and whether there is one.
func (l *List) Get(index int) (any, bool) { return l.list.Get(index) }

// Set replaces the value at index. An index of Size appends it.
func (l *List) Set(index int, value any) { l.write().Set(index, value) }

// Swap exchanges the values at i and j.
func (l *List) Swap(i, j int) { l.list.Swap(i, j) }

// Remove takes out the value at index.
func (l *List) Remove(index int) { l.list.Remove(index) }

// Clear removes every value. It takes constant time, unless the nodes have to go
// back to an allocator passed to [NewIn].
func (l *List) Clear() { l.list.Clear() }

// Contains reports whether each of the values is == to one in l.
func (l *List) Contains(values ...any) bool { return l.list.Contains(values) }

// IndexOf returns the first index whose value is == to value, or -1.
func (l *List) IndexOf(value any) int { return l.list.IndexOf(value) }

// Values returns the values in a new slice.
func (l *List) Values() []any { return l.list.Values() }

// Sort puts the values in the comparator's order. It is not stable, and leaves
// equal values as gods does. If the comparator panics, l stays as it was.
func (l *List) Sort(comparator utils.Comparator) { l.list.Sort(comparator) }
