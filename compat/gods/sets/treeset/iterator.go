package treeset

import "github.com/containers/containers/compat/gods/internal/ordered"

// An Iterator moves both ways through a [Set]. A copy of one moves on its own.
//
// The set may change between moves: each goes to the value that is now beside the
// iterator's, whether or not that one is still there.
type Iterator struct{ at ordered.Cursor }

// Iterator returns an iterator that is before the first value.
func (s *Set) Iterator() Iterator { return Iterator{s.tree.Cursor()} }

// Begin moves before the first value.
func (it *Iterator) Begin() { it.at.Begin() }

// End moves after the last value.
func (it *Iterator) End() { it.at.End() }

// First moves to the first value, and reports whether there is one.
func (it *Iterator) First() bool { return it.at.First() }

// Last moves to the last value, and reports whether there is one.
func (it *Iterator) Last() bool { return it.at.Last() }

// Next moves to the following value, and reports whether there is one.
func (it *Iterator) Next() bool { return it.at.Next() }

// Prev moves to the preceding value, and reports whether there is one.
func (it *Iterator) Prev() bool { return it.at.Prev() }

// NextTo moves on to the next value for which f reports true, and reports whether
// there is one.
func (it *Iterator) NextTo(f func(index int, value any) bool) bool {
	for it.Next() {
		if f(it.Index(), it.Value()) {
			return true
		}
	}
	return false
}

// PrevTo is like [Iterator.NextTo], but moves backward.
func (it *Iterator) PrevTo(f func(index int, value any) bool) bool {
	for it.Prev() {
		if f(it.Index(), it.Value()) {
			return true
		}
	}
	return false
}

// Index returns the number of values that are smaller than the iterator's. It is -1
// before the first value and Size after the last.
func (it *Iterator) Index() int { return it.at.Index() }

// Value returns the iterator's value, even if that has been removed. It panics if
// the iterator is off an end.
func (it *Iterator) Value() any { return it.at.Entry().Key }
