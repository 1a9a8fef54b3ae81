package rbtree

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
	if a.len != b.len {
		return false
	}
	var sorted []*Node[K, V2]
	if !ascends(b, a) {
		sorted = inOrder(b)
		sortStably(sorted, func(i, j int) bool { return compare(a, sorted[i].key, sorted[j].key) < 0 })
	}
	x, y := a.root.edge(left), b.root.edge(left)
	for i := 0; x != nil; i, x, y = i+1, x.step(right), y.step(right) {
		if sorted != nil {
			y = sorted[i]
		}
		if compare(a, x.key, y.key) != 0 || eq != nil && !eq(x.value, y.value) {
			return false
		}
	}
	return true
}

// ascends reports whether t's keys could stand as they are in the tree by, which is ready
// unless t is empty. Functions cannot be compared, so it has to look.
func ascends[K, V1, V2 any](t *tree[K, V1], by *tree[K, V2]) bool {
	if t.cmp == nil && by.cmp == nil {
		return true
	}
	var prev *Node[K, V1]
	for n := t.root.edge(left); n != nil; prev, n = n, n.step(right) {
		if prev == nil {
			continue
		}
		if c := compare(by, prev.key, n.key); c > 0 || c == 0 && by.serial == nil {
			return false
		}
	}
	return true
}
