// Package list replaces [container/list]: change the import path, and nothing
// else.
//
// A zero List, or one from [New], takes its elements from the Go heap and never
// reuses them, so an element may be read or passed to a list at any time after its
// removal. [NewIn] trades that for the speed of a pool.
//
// List and Element are the types of package [github.com/containers/containers/list]
// at any, so they have its further methods too, and code that has moved to that
// package can share lists with code that has not.
package list

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/list"
)

// A List is a doubly linked list. The zero value is an empty list.
type List = list.List[any]

// An Element is a place in a [List]. Its field Value is the caller's.
type Element = list.Element[any]

// New returns an empty list on the Go heap.
func New() *List { return new(List) }

// NewIn returns an empty list whose elements come from a, or from the Go heap if a
// is nil.
//
// On a pool, a removed element is good only until its list next inserts or removes
// one. Passing tests do not show that your code keeps to that; this module's
// cmd/poolvet can. Call Init on the list before dropping it, if a lives on.
func NewIn(a alloc.Allocator[Element]) *List { return list.New(a) }
