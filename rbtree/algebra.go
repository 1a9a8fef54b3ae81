package rbtree

import "github.com/containers/containers/internal/codec"

// A region is a set of the three parts of a Venn diagram of two sets.
type region uint8

const (
	onlyFirst region = 1 << iota
	onlySecond
	both
)

// Union returns a new set of the keys that are in s or other.
//
// Like all the set algebra it takes O(n+m), uses the order and the keys of s where
// the sets differ in them, and makes its result as Clone does. If other is in
// another order, sorting its keys adds O(m log m).
func (s *Set[K]) Union(other *Set[K]) *Set[K] { return combine(s, other, onlyFirst|onlySecond|both) }

// Intersection returns a new set of the keys that are in both s and other.
func (s *Set[K]) Intersection(other *Set[K]) *Set[K] { return combine(s, other, both) }

// Difference returns a new set of the keys that are in s and not in other.
func (s *Set[K]) Difference(other *Set[K]) *Set[K] { return combine(s, other, onlyFirst) }

// SymmetricDifference returns a new set of the keys that are in just one of s and
// other.
func (s *Set[K]) SymmetricDifference(other *Set[K]) *Set[K] {
	return combine(s, other, onlyFirst|onlySecond)
}

// IsSubset reports whether every key of s is in other.
func (s *Set[K]) IsSubset(other *Set[K]) bool {
	return s.len == 0 || s.len <= other.len && merge(s, other, onlyFirst, func(K) bool { return false })
}

func combine[K any](s, other *Set[K], want region) *Set[K] {
	c := new(Set[K])
	initLike(&c.tree, &s.tree)
	if s.len == 0 && other.len == 0 {
		return c
	}
	if s.len == 0 {
		// A zero s has no order yet, and reading it must not give it one.
		if ready(&c.tree) != nil {
			initFunc(&c.tree, other.cmp, nil)
		}
		s = c
	}
	var entries []codec.Pair[K, struct{}]
	merge(s, other, want, func(key K) bool {
		entries = append(entries, codec.Pair[K, struct{}]{Key: key})
		return true
	})
	if err := assign(&c.tree, entries); err != nil {
		panic(err)
	}
	return c
}

// merge yields the keys in the wanted regions, in order, and reports whether it got
// to the end. The set s must be ready.
func merge[K any](s, other *Set[K], want region, yield func(K) bool) bool {
	a, b := farthest(&s.tree, left), inOwnOrder(s, other).root.edge(left)
	for a != nil || b != nil {
		c := -1
		if a == nil {
			c = 1
		} else if b != nil {
			c = compare(&s.tree, a.key, b.key)
		}
		n, in := a, both
		switch {
		case c < 0:
			in, a = onlyFirst, a.step(right)
		case c > 0:
			n, in, b = b, onlySecond, b.step(right)
		default:
			a, b = a.step(right), b.step(right)
		}
		if want&in != 0 && !yield(n.key) {
			return false
		}
	}
	return true
}

// inOwnOrder returns other if its keys ascend in the order of s, and otherwise a
// copy on the heap in which they do.
func inOwnOrder[K any](s, other *Set[K]) *Set[K] {
	if ascends(&other.tree, &s.tree) {
		return other
	}
	c := new(Set[K])
	c.kind, c.cmp = s.kind, s.cmp
	c.InsertAll(other.All())
	return c
}
