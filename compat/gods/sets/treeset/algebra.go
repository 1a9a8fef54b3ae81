package treeset

// Union returns a new set of the values that are in s or another. Of two equal
// values it takes another's.
//
// Like Intersection and Difference, it makes its result on the default allocator,
// and leaves it empty unless both sets have the same function as their comparator.
func (s *Set) Union(another *Set) *Set {
	result := &Set{s.tree.Sibling()}
	if s.tree.SameOrder(another.tree) {
		result.Add(s.Values()...)
		result.Add(another.Values()...)
	}
	return result
}

// Intersection returns a new set of the values that are in both s and another. Of
// two equal values it takes the smaller set's, or that of s if neither is smaller.
func (s *Set) Intersection(another *Set) *Set {
	if another.Size() < s.Size() {
		return s.sift(another, s, true)
	}
	return s.sift(s, another, true)
}

// Difference returns a new set of the values that are in s and not in another.
func (s *Set) Difference(another *Set) *Set { return s.sift(s, another, false) }

// sift returns, in the order of s, the values of from that sieve has or, if shared
// is false, lacks.
func (s *Set) sift(from, sieve *Set, shared bool) *Set {
	result := &Set{s.tree.Sibling()}
	if from.tree.SameOrder(sieve.tree) {
		for v := range from.tree.All {
			if sieve.tree.Contains(v) == shared {
				result.Add(v)
			}
		}
	}
	return result
}
