package treeset

// Each calls f with each index and value, in order. Like all the methods that take
// such a function, it moves as an [Iterator] does, so f may change s.
func (s *Set) Each(f func(index int, value any)) {
	for i, v := range s.tree.Ranked {
		f(i, v)
	}
}

// Map returns a new set, in the order of s and on the default allocator, of f's
// results.
func (s *Set) Map(f func(index int, value any) any) *Set {
	mapped := &Set{s.tree.Sibling()}
	for i, v := range s.tree.Ranked {
		mapped.Add(f(i, v))
	}
	return mapped
}

// Select returns a new set, in the order of s and on the default allocator, of the
// values for which f reports true.
func (s *Set) Select(f func(index int, value any) bool) *Set {
	selected := &Set{s.tree.Sibling()}
	it := s.Iterator()
	for it.NextTo(f) {
		selected.Add(it.Value())
	}
	return selected
}

// Any reports whether f reports true for some value.
func (s *Set) Any(f func(index int, value any) bool) bool { return s.reports(f, true) }

// All reports whether f reports true for every value.
func (s *Set) All(f func(index int, value any) bool) bool { return !s.reports(f, false) }

// reports returns whether f gives the answer for some value.
func (s *Set) reports(f func(index int, value any) bool, answer bool) bool {
	for i, v := range s.tree.Ranked {
		if f(i, v) == answer {
			return true
		}
	}
	return false
}

// Find returns the first index and value for which f reports true, or -1 and nil.
func (s *Set) Find(f func(index int, value any) bool) (int, any) {
	if it := s.Iterator(); it.NextTo(f) {
		return it.Index(), it.Value()
	}
	return -1, nil
}
