// Package linkedhashmap replaces the package of that name in gods v1.18.1
// (github.com/emirpasic/gods): change the import path, and nothing else. It is a layer over
// [hashmap.LinkedMap], so Remove takes constant time, where gods' walks the keys.
//
// By default a map has a pool of its own, which shrinks after mass removal, and may be dropped
// without being cleared. It is fastest while its keys are all ints or all strings. [NewIn] chooses
// another allocator.
//
// Keys behave as in the built-in map: one that cannot be hashed panics, and the map stays as it was.
// A Map is for one goroutine at a time, or for any number that only read it.
package linkedhashmap

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/internal/borrow"
	"github.com/containers/containers/hashmap"
)

// A Node holds one entry of a [Map]. It is the type that the allocator passed to [NewIn] supplies.
type Node = hashmap.LinkedNode[any, any]

// A Map holds one value for each key, in the order that the keys were added. The zero value is an
// empty map. A copy of a Map that has been made by a constructor is the same map.
type Map struct {
	_     [0]func() // as in gods, == does not compile
	table *table    // nil in the zero value
}

// New returns an empty map.
func New() *Map { return &Map{table: new(table)} }

// NewIn is like [New], but takes the nodes from a, unless that is nil. Clear the map before dropping
// it, if a lives on.
//
// When a is exhausted, Put of a new key panics with an error that wraps [alloc.ErrExhausted], and
// the map stays as it was.
func NewIn(a alloc.Allocator[Node]) *Map {
	m := New()
	if a != nil {
		t := m.table
		t.others, t.chosen = hashmap.NewLinkedMap(a), true
		t.ring = t.others
	}
	return m
}

// none is what a zero Map reads. It is never written.
var none table

func (m *Map) read() *table {
	if m.table == nil {
		return &none
	}
	return m.table
}

func (m *Map) write() *table {
	if m.table == nil {
		m.table = new(table)
	}
	return m.table
}

// Put stores value under key. A new key goes to the back, and an equal one that is present stays
// where it is.
func (m *Map) Put(key, value any) { m.write().put(key, value) }

// Get returns the value stored under key. As in gods, found is false if that is nil.
func (m *Map) Get(key any) (value any, found bool) {
	value, _ = m.read().get(borrow.Key(key))
	return value, value != nil
}

// Remove deletes key, if it is present.
func (m *Map) Remove(key any) { m.write().remove(borrow.Key(key)) }

// Clear deletes every entry.
func (m *Map) Clear() { m.write().clear() }

// Size returns the number of entries.
func (m *Map) Size() int { return m.read().size() }

// Empty reports whether m has no entries.
func (m *Map) Empty() bool { return m.Size() == 0 }

// Keys returns the keys, in order, in a new slice.
func (m *Map) Keys() []any {
	switch t := m.read(); {
	case t.ints != nil:
		return boxed(t.ints.Keys(), t.size())
	case t.strings != nil:
		return boxed(t.strings.Keys(), t.size())
	case t.others != nil:
		return boxed(t.others.Keys(), t.size())
	}
	return []any{}
}

// Values returns the values, in the order of their keys, in a new slice.
func (m *Map) Values() []any {
	if m.Empty() {
		return []any{}
	}
	return boxed(m.table.ring.Values(), m.Size())
}

func boxed[T any](all iter.Seq[T], n int) []any {
	list := make([]any, 0, n)
	for v := range all {
		list = append(list, v)
	}
	return list
}
