package btree

import "github.com/containers/containers/internal/ordered"

// list returns a listing of t, which lasts while t does not change.
func list[K, V any](t *tree[K, V]) ordered.Listing[K, V] {
	var n *Node[K, V]
	var i int
	return ordered.Listing[K, V]{Order: t.order, Len: t.len, At: func(index int) (*K, *V) {
		if i++; index == 0 {
			n, i = t.first, 0
		} else if i == n.len {
			n, i = n.next, 0
		}
		return &n.keys[i], &n.values[i]
	}}
}

// Union returns a new set of the keys that are in s or other.
//
// Like all the set algebra it takes O(n+m), uses the order and the keys of s where
// the sets differ in them, and makes its result as Clone does. If other is in
// another order, sorting its keys adds O(m log m).
func (s *Set[K]) Union(other *Set[K]) *Set[K] {
	return combine(s, other, ordered.OnlyFirst|ordered.OnlySecond|ordered.Both)
}

// Intersection returns a new set of the keys that are in both s and other.
func (s *Set[K]) Intersection(other *Set[K]) *Set[K] { return combine(s, other, ordered.Both) }

// Difference returns a new set of the keys that are in s and not in other.
func (s *Set[K]) Difference(other *Set[K]) *Set[K] { return combine(s, other, ordered.OnlyFirst) }

// SymmetricDifference returns a new set of the keys that are in just one of s and
// other.
func (s *Set[K]) SymmetricDifference(other *Set[K]) *Set[K] {
	return combine(s, other, ordered.OnlyFirst|ordered.OnlySecond)
}

func combine[K any](s, other *Set[K], want ordered.Region) *Set[K] {
	order, entries := ordered.Combine(&family, list(&s.t), list(&other.t), want)
	c := new(Set[K])
	derive(&c.t, &s.t, order, entries)
	return c
}

// IsSubset reports whether every key of s is in other.
func (s *Set[K]) IsSubset(other *Set[K]) bool { return ordered.IsSubset(list(&s.t), list(&other.t)) }

// Equal reports whether s and other hold the same keys. A nil set equals an empty one.
func (s *Set[K]) Equal(other *Set[K]) bool {
	if s == nil || other == nil {
		return (s == nil || s.Len() == 0) && (other == nil || other.Len() == 0)
	}
	return ordered.Equal(list(&s.t), list(&other.t), false, nil)
}

// Equal reports whether a and b hold the same keys with equal values. A nil map equals an
// empty one.
//
// Keys are the same if a's order says so. Equal takes O(n), or O(n log n) if b is in another
// order.
func Equal[K any, V comparable](a, b *Map[K, V]) bool {
	return EqualFunc(a, b, func(x, y V) bool { return x == y })
}

// EqualFunc is like [Equal], but compares values with eq.
func EqualFunc[K, V1, V2 any](a *Map[K, V1], b *Map[K, V2], eq func(V1, V2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.Len() == 0) && (b == nil || b.Len() == 0)
	}
	return ordered.Equal(list(&a.t), list(&b.t), false, eq)
}
