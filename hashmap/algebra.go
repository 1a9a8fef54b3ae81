package hashmap

import (
	"iter"

	"github.com/containers/containers/internal/nodes"
)

// Union returns a new set of the keys that are in s or other. Like all the set algebra
// it takes at most O(n+m), and makes its result as Clone does.
func (s *Set[K]) Union(other *Set[K]) *Set[K] {
	return derive(s, max(s.len, other.len), s.All(), other.All())
}

// Intersection returns a new set of the keys that are in both s and other.
func (s *Set[K]) Intersection(other *Set[K]) *Set[K] {
	if other.len < s.len {
		return derive(s, 0, where(other, s, true))
	}
	return derive(s, 0, where(s, other, true))
}

// Difference returns a new set of the keys that are in s and not in other.
func (s *Set[K]) Difference(other *Set[K]) *Set[K] { return derive(s, 0, where(s, other, false)) }

// SymmetricDifference returns a new set of the keys that are in just one of s and other.
func (s *Set[K]) SymmetricDifference(other *Set[K]) *Set[K] {
	return derive(s, 0, where(s, other, false), where(other, s, false))
}

// IsSubset reports whether every key of s is in other.
func (s *Set[K]) IsSubset(other *Set[K]) bool {
	if s.len > other.len {
		return false
	}
	for key := range s.All() {
		if !other.Contains(key) {
			return false
		}
	}
	return true
}

// where yields the keys of s for which other.Contains is in.
func where[K comparable](s, other *Set[K], in bool) iter.Seq[K] {
	return func(yield func(K) bool) {
		s.All()(func(key K) bool { return other.Contains(key) != in || yield(key) })
	}
}

// derive returns a set like s of the keys in parts, of which there are at least n.
func derive[K comparable](s *Set[K], n int, parts ...iter.Seq[K]) *Set[K] {
	c := new(Set[K])
	readyLike(&c.table, &s.table, n)
	nodes.Fill(c, func() {
		for _, keys := range parts {
			c.InsertAll(keys)
		}
	})
	return c
}
