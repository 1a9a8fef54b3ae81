package treemap

import "github.com/containers/containers/compat/gods/internal/ordered"

// An Iterator moves both ways through a [Map]. A copy of one moves on its own.
//
// The map may change between moves: each goes to the entry that is now beside the
// iterator's, whether or not that one is still there.
type Iterator struct{ at ordered.Cursor }

// Iterator returns an iterator that is before the first entry.
func (m *Map) Iterator() Iterator { return Iterator{m.tree.Cursor()} }

// Begin moves before the first entry.
func (it *Iterator) Begin() { it.at.Begin() }

// End moves after the last entry.
func (it *Iterator) End() { it.at.End() }

// First moves to the first entry, and reports whether there is one.
func (it *Iterator) First() bool { return it.at.First() }

// Last moves to the last entry, and reports whether there is one.
func (it *Iterator) Last() bool { return it.at.Last() }

// Next moves to the following entry, and reports whether there is one.
func (it *Iterator) Next() bool { return it.at.Next() }

// Prev moves to the preceding entry, and reports whether there is one.
func (it *Iterator) Prev() bool { return it.at.Prev() }

// NextTo moves on to the next entry for which f reports true, and reports whether
// there is one.
func (it *Iterator) NextTo(f func(key, value any) bool) bool {
	for it.Next() {
		if f(it.Key(), it.Value()) {
			return true
		}
	}
	return false
}

// PrevTo is like [Iterator.NextTo], but moves backward.
func (it *Iterator) PrevTo(f func(key, value any) bool) bool {
	for it.Prev() {
		if f(it.Key(), it.Value()) {
			return true
		}
	}
	return false
}

// Key returns the key of the iterator's entry, even if that has been removed. It
// panics if the iterator is off an end.
func (it *Iterator) Key() any { return it.at.Entry().Key }

// Value is like [Iterator.Key], for the value.
func (it *Iterator) Value() any { return it.at.Entry().Value }
