package singlylinkedlist

import "github.com/containers/containers/compat/gods/internal/sequence"

// An Iterator moves forward through a [List]. A copy of one moves on its own.
//
// The list may change between moves. The iterator stays with its value, whose
// index may change. If that value is removed, the iterator goes on to the one that
// was beside it, passing over any that were inserted in its place. Clearing the
// list ends the iteration.
type Iterator struct{ at sequence.Iterator }

// Iterator returns an iterator that is before the first value.
func (l *List) Iterator() Iterator { return Iterator{sequence.Iterate(&l.list)} }

// Begin moves before the first value.
func (it *Iterator) Begin() { it.at.Begin() }

// First moves to the first value, and reports whether there is one.
func (it *Iterator) First() bool { return it.at.First() }

// Next moves to the following value, and reports whether there is one.
func (it *Iterator) Next() bool { return it.at.Next() }

// NextTo moves on to the next value for which f reports true, and reports whether
// there is one.
func (it *Iterator) NextTo(f func(index int, value any) bool) bool { return it.at.NextTo(f) }

// Index returns the index of the iterator's value, or where that would be if it
// has been removed. It is -1 before the first value and Size after the last.
func (it *Iterator) Index() int { return it.at.Index() }

// Value returns the iterator's value, even if that has been removed. It panics if
// the iterator is off an end.
func (it *Iterator) Value() any { return it.at.Value() }
