package rbtree

import (
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
)

// list returns a listing of t, which lasts while t does not change.
func list[K, V any](t *tree[K, V]) ordered.Listing[K, V] {
	var n *Node[K, V]
	return ordered.Listing[K, V]{Order: t.order, Len: t.len, At: func(i int) (*K, *V) {
		if i == 0 {
			n = t.root.edge(left)
		} else {
			n = n.step(right)
		}
		return &n.key, &n.value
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

// IsSubset reports whether every key of s is in other.
func (s *Set[K]) IsSubset(other *Set[K]) bool {
	return ordered.IsSubset(list(&s.tree), list(&other.tree))
}

func combine[K any](s, other *Set[K], want ordered.Region) *Set[K] {
	order, entries := ordered.Combine(&family, list(&s.tree), list(&other.tree), want)
	c := new(Set[K])
	if initLike(&c.tree, &s.tree); !ordered.IsSet(s.order) && ordered.IsSet(order) {
		c.order, c.source = order, nodes.Private[Node[K, struct{}]]()
	}
	if err := assign(&c.tree, entries); err != nil {
		panic(err)
	}
	return c
}
