package rbtree

import "github.com/containers/containers/internal/ordered"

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
		return (a == nil || a.len == 0) && (b == nil || b.len == 0)
	}
	return equal(&a.tree, &b.tree, eq)
}

// EqualMultiMap is like [Equal]. The values of each key must be in the same order.
func EqualMultiMap[K any, V comparable](a, b *MultiMap[K, V]) bool {
	return EqualMultiMapFunc(a, b, func(x, y V) bool { return x == y })
}

// EqualMultiMapFunc is like [EqualMultiMap], but compares values with eq.
func EqualMultiMapFunc[K, V1, V2 any](a *MultiMap[K, V1], b *MultiMap[K, V2], eq func(V1, V2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.len == 0) && (b == nil || b.len == 0)
	}
	return equal(&a.tree, &b.tree, func(x numbered[V1], y numbered[V2]) bool { return eq(x.value, y.value) })
}

// Equal reports whether s and other hold the same keys. A nil set equals an empty one.
func (s *Set[K]) Equal(other *Set[K]) bool {
	if s == nil || other == nil {
		return (s == nil || s.len == 0) && (other == nil || other.len == 0)
	}
	return equal(&s.tree, &other.tree, nil)
}

// Equal reports whether s and other hold the same keys, each as many times. A nil multiset
// equals an empty one.
func (s *MultiSet[K]) Equal(other *MultiSet[K]) bool {
	if s == nil || other == nil {
		return (s == nil || s.len == 0) && (other == nil || other.len == 0)
	}
	return equal(&s.tree, &other.tree, nil)
}

// equal reports whether a and b pair off, in a's order. A nil eq ignores the values.
func equal[K, V1, V2 any](a *tree[K, V1], b *tree[K, V2], eq func(V1, V2) bool) bool {
	return ordered.Equal(list(a), list(b), a.serial != nil, eq)
}
