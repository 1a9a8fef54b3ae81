// Package treemap replaces the package of that name in gods v1.18.1
// (github.com/emirpasic/gods): change the import path, and nothing else.
//
// By default a map is a layer over [github.com/containers/containers/btree], and is fastest
// with gods' own integer and string comparators. It shrinks after mass removal, and may be
// dropped without being cleared. [NewIn] puts it on
// [github.com/containers/containers/rbtree] and an allocator.
//
// A key that the comparator cannot take panics, and the map stays as it was. A Map
// is for one goroutine at a time, or for any number that only read it.
package treemap

import (
	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/internal/ordered"
	"github.com/containers/containers/rbtree"
)

// A Node holds one entry of a [Map]. It is the type that the allocator passed to
// [NewIn] supplies.
type Node = rbtree.Node[any, any]

// A Map holds one value for each key, in key order. It must come from a
// constructor. A copy of a Map is the same map.
type Map struct{ tree *ordered.Tree }

// NewWith returns an empty map in the comparator's order.
func NewWith(comparator utils.Comparator) *Map { return &Map{ordered.New("treemap", comparator)} }

// NewWithIntComparator returns an empty map for keys of type int.
func NewWithIntComparator() *Map { return NewWith(utils.IntComparator) }

// NewWithStringComparator returns an empty map for keys of type string.
func NewWithStringComparator() *Map { return NewWith(utils.StringComparator) }

// NewIn is like [NewWith], but takes the nodes from a, unless that is nil. Clear
// the map before dropping it, if a lives on.
//
// When a is exhausted, Put of a new key panics with an error that wraps
// [alloc.ErrExhausted], and the map stays as it was.
func NewIn(comparator utils.Comparator, a alloc.Allocator[Node]) *Map {
	return &Map{ordered.NewIn("treemap", comparator, a)}
}

// Put stores value under key. If an equal key is present, key replaces it.
func (m *Map) Put(key, value any) { m.tree.Put(key, value) }

// Get returns the value stored under key, and whether there is one.
func (m *Map) Get(key any) (value any, found bool) { return m.tree.Get(key) }

// Remove deletes key, if it is present.
func (m *Map) Remove(key any) { m.tree.Remove(key) }

// Clear deletes every entry.
func (m *Map) Clear() { m.tree.Clear() }

// Size returns the number of entries.
func (m *Map) Size() int { return m.tree.Size() }

// Empty reports whether m has no entries.
func (m *Map) Empty() bool { return m.Size() == 0 }

// Keys returns the keys, in order, in a new slice.
func (m *Map) Keys() []any { return m.tree.Keys() }

// Values returns the values, in the order of their keys, in a new slice.
func (m *Map) Values() []any { return m.tree.Values() }

// Min returns the entry with the smallest key, or two nils if m is empty.
func (m *Map) Min() (key, value any) { return m.tree.Min() }

// Max returns the entry with the largest key, or two nils if m is empty.
func (m *Map) Max() (key, value any) { return m.tree.Max() }

// Floor returns the last entry whose key is at most key, or two nils if none is.
func (m *Map) Floor(key any) (foundKey, foundValue any) { return m.tree.Floor(key) }

// Ceiling returns the first entry whose key is at least key, or two nils if none is.
func (m *Map) Ceiling(key any) (foundKey, foundValue any) { return m.tree.Ceiling(key) }
