// Package treeset replaces the package of that name in gods v1.18.1
// (github.com/emirpasic/gods): change the import path, and nothing else.
//
// By default a set is a layer over [github.com/containers/containers/btree], and is fastest
// with gods' own integer and string comparators. It shrinks after mass removal, and may be
// dropped without being cleared. [NewIn] puts it on
// [github.com/containers/containers/rbtree] and an allocator.
//
// A value that the comparator cannot take panics, and the set stays valid. A Set is
// for one goroutine at a time, or for any number that only read it.
package treeset

import (
	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/internal/ordered"
	"github.com/containers/containers/rbtree"
)

// A Node holds one value of a [Set]. It is the type that the allocator passed to
// [NewIn] supplies.
type Node = rbtree.Node[any, struct{}]

// A Set holds distinct values in order. It must come from a constructor. A copy of
// a Set is the same set.
type Set struct{ tree *ordered.Tree }

// NewWith returns a set of the values, in the comparator's order.
func NewWith(comparator utils.Comparator, values ...any) *Set {
	return NewIn(comparator, nil, values...)
}

// NewWithIntComparator returns a set of the values, for the type int.
func NewWithIntComparator(values ...any) *Set { return NewWith(utils.IntComparator, values...) }

// NewWithStringComparator returns a set of the values, for the type string.
func NewWithStringComparator(values ...any) *Set { return NewWith(utils.StringComparator, values...) }

// NewIn is like [NewWith], but takes the nodes from a, unless that is nil. Clear
// the set before dropping it, if a lives on.
//
// When a is exhausted, Add of a new value panics with an error that wraps
// [alloc.ErrExhausted]. The values that it had added by then stay.
func NewIn(comparator utils.Comparator, a alloc.Allocator[Node], values ...any) *Set {
	s := &Set{ordered.NewIn("treeset", comparator, a)}
	s.Add(values...)
	return s
}

// Add puts the items in s. Each replaces an equal value that is present.
func (s *Set) Add(items ...any) {
	for _, item := range items {
		s.tree.Put(item, nil)
	}
}

// Remove takes out those of the items that are present.
func (s *Set) Remove(items ...any) {
	for _, item := range items {
		s.tree.Remove(item)
	}
}

// Contains reports whether all the items are present.
func (s *Set) Contains(items ...any) bool {
	for _, item := range items {
		if !s.tree.Contains(item) {
			return false
		}
	}
	return true
}

// Clear removes every value.
func (s *Set) Clear() { s.tree.Clear() }

// Size returns the number of values.
func (s *Set) Size() int { return s.tree.Size() }

// Empty reports whether s has no values.
func (s *Set) Empty() bool { return s.Size() == 0 }

// Values returns the values, in order, in a new slice.
func (s *Set) Values() []any { return s.tree.Keys() }
