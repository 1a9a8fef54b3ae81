package treemap

// Each calls f with each key and value, in order. Like all the methods that take
// such a function, it moves as an [Iterator] does, so f may change m.
func (m *Map) Each(f func(key, value any)) {
	for k, v := range m.tree.All {
		f(k, v)
	}
}

// Map returns a new map, in m's order and on the default allocator, of the keys
// and values that f returns.
func (m *Map) Map(f func(key, value any) (any, any)) *Map {
	mapped := &Map{m.tree.Sibling()}
	for k, v := range m.tree.All {
		mapped.Put(f(k, v))
	}
	return mapped
}

// Select returns a new map, in m's order and on the default allocator, of the
// entries for which f reports true.
func (m *Map) Select(f func(key, value any) bool) *Map {
	selected := &Map{m.tree.Sibling()}
	for k, v := range m.tree.Matches(f) {
		selected.Put(k, v)
	}
	return selected
}

// Any reports whether f reports true for some entry.
func (m *Map) Any(f func(key, value any) bool) bool { return m.reports(f, true) }

// All reports whether f reports true for every entry.
func (m *Map) All(f func(key, value any) bool) bool { return !m.reports(f, false) }

// reports returns whether f gives the answer for some entry.
func (m *Map) reports(f func(key, value any) bool, answer bool) bool {
	for k, v := range m.tree.All {
		if f(k, v) == answer {
			return true
		}
	}
	return false
}

// Find returns the first entry for which f reports true, or two nils.
func (m *Map) Find(f func(key, value any) bool) (any, any) {
	for k, v := range m.tree.Matches(f) {
		return k, v
	}
	return nil, nil
}
