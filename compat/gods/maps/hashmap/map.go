// Package hashmap replaces the package of that name in gods v1.18.1
// (github.com/emirpasic/gods): change the import path, and nothing else.
//
// By default a map is made of built-in maps, with one each for int and string keys, which it
// hashes without their boxes. It shrinks after mass removal, and may be dropped without being
// cleared. [NewIn] puts it on [github.com/containers/containers/hashmap] and an allocator.
//
// Keys behave as in the built-in map: one that cannot be hashed panics, and the map
// stays as it was. A Map is for one goroutine at a time, or for any number that
// only read it.
package hashmap

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/internal/borrow"
	"github.com/containers/containers/hashmap"
)

// A Node holds one entry of a [Map]. It is the type that the allocator passed to
// [NewIn] supplies.
type Node = hashmap.Node[any, any]

// A Map holds one value for each key, in no order. The zero value is an empty map.
// A copy of a Map that has been made by a constructor shares its entries.
type Map struct {
	_     [0]func() // as in gods, == does not compile
	table *table    // nil in the zero value
}

// New returns an empty map.
func New() *Map { return &Map{table: new(table)} }

// NewIn is like [New], but takes the nodes from a, unless that is nil. Clear the
// map before dropping it, if a lives on.
//
// When a is exhausted, Put of a new key panics with an error that wraps
// [alloc.ErrExhausted], and the map stays as it was.
func NewIn(a alloc.Allocator[Node]) *Map {
	m := New()
	if a != nil {
		m.table.chosen = hashmap.New(a)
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

// Put stores value under key. If an equal key is present, key replaces it.
func (m *Map) Put(key, value any) { m.write().put(key, value) }

// Get returns the value stored under key, and whether there is one.
func (m *Map) Get(key any) (value any, found bool) {
	t := m.read()
	if t.chosen != nil {
		return t.chosen.Get(borrow.Key(key))
	}
	switch k := key.(type) {
	case int:
		value, found = t.ints[k]
	case string:
		value, found = t.strings[k]
	default:
		value, found = t.others[key]
	}
	return value, found
}

// Remove deletes key, if it is present.
func (m *Map) Remove(key any) { m.write().remove(key) }

// Clear deletes every entry. It takes constant time, unless the nodes have to go
// back to an allocator passed to [NewIn].
func (m *Map) Clear() {
	if chosen := m.read().chosen; chosen != nil {
		chosen.Clear()
	} else {
		m.table = new(table)
	}
}

// Size returns the number of entries.
func (m *Map) Size() int { return m.read().size() }

// Empty reports whether m has no entries.
func (m *Map) Empty() bool { return m.Size() == 0 }

// Keys returns the keys, in an order that varies from call to call, in a new slice.
func (m *Map) Keys() []any {
	keys := make([]any, 0, m.Size())
	m.read().each(func(key, _ any) { keys = append(keys, key) })
	return m.read().vary(keys)
}

// Values is like [Map.Keys], for the values.
func (m *Map) Values() []any { return m.read().vary(m.read().values()) }
