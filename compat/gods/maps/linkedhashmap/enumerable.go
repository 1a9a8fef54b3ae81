package linkedhashmap

import "github.com/containers/containers/internal/rings"

// Each calls f with each key and value, in order. Like all the methods that take such a function, it
// moves as an [Iterator] does, so f may change m.
func (m *Map) Each(f func(key, value any)) {
	it := m.Iterator()
	for it.Next() {
		f(it.Key(), it.Value())
	}
}

// Map returns a new map, on the default allocator, of the keys and values that f returns.
func (m *Map) Map(f func(key, value any) (any, any)) *Map {
	mapped := New()
	m.Each(func(key, value any) { mapped.Put(f(key, value)) })
	return mapped
}

// Select returns a new map, on the default allocator, of the entries for which f reports true.
func (m *Map) Select(f func(key, value any) bool) *Map {
	selected := New()
	for it := m.Iterator(); it.NextTo(f); {
		selected.Put(it.Key(), it.Value())
	}
	return selected
}

// Any reports whether f reports true for some entry.
func (m *Map) Any(f func(key, value any) bool) bool {
	return new(m.Iterator()).until(rings.Forward, f, true)
}

// All reports whether f reports true for every entry.
func (m *Map) All(f func(key, value any) bool) bool {
	return !new(m.Iterator()).until(rings.Forward, f, false)
}

// Find returns the first entry for which f reports true, or two nils.
func (m *Map) Find(f func(key, value any) bool) (any, any) {
	if it := m.Iterator(); it.NextTo(f) {
		return it.Key(), it.Value()
	}
	return nil, nil
}
