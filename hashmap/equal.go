package hashmap

// Equal reports whether a and b hold the same keys with equal values, in O(n). A nil map
// equals an empty one. As in package maps, a map with a NaN for a key equals none.
func Equal[K, V comparable](a, b *Map[K, V]) bool {
	return EqualFunc(a, b, func(x, y V) bool { return x == y })
}

// EqualFunc is like [Equal], but compares values with eq.
func EqualFunc[K comparable, V1, V2 any](a *Map[K, V1], b *Map[K, V2], eq func(V1, V2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.len == 0) && (b == nil || b.len == 0)
	}
	if a.len != b.len {
		return false
	}
	for key, x := range a.All() {
		if y, ok := b.Get(key); !ok || !eq(x, y) {
			return false
		}
	}
	return true
}

// EqualFuncMap is like [Equal]. Each map must find the other's keys with its own hasher.
func EqualFuncMap[K any, V comparable](a, b *FuncMap[K, V]) bool {
	return EqualFuncMapFunc(a, b, func(x, y V) bool { return x == y })
}

// EqualFuncMapFunc is like [EqualFuncMap], but compares values with eq.
func EqualFuncMapFunc[K, V1, V2 any](a *FuncMap[K, V1], b *FuncMap[K, V2], eq func(V1, V2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.len == 0) && (b == nil || b.len == 0)
	}
	if a.len != b.len {
		return false
	}
	for key, x := range a.All() {
		if y, ok := b.Get(key); !ok || !eq(x, y) {
			return false
		}
	}
	for key := range b.Keys() {
		if !a.Contains(key) {
			return false
		}
	}
	return true
}

// EqualMultiMap is like [Equal]. The values of each key must be in the same order.
func EqualMultiMap[K, V comparable](a, b *MultiMap[K, V]) bool {
	return EqualMultiMapFunc(a, b, func(x, y V) bool { return x == y })
}

// EqualMultiMapFunc is like [EqualMultiMap], but compares values with eq, which must not
// change the multimaps.
func EqualMultiMapFunc[K comparable, V1, V2 any](a *MultiMap[K, V1], b *MultiMap[K, V2], eq func(V1, V2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.len == 0) && (b == nil || b.len == 0)
	}
	return equalMulti(&a.multiTable, &b.multiTable, eq)
}

// Equal reports whether s and other hold the same keys. A nil set equals an empty one.
func (s *Set[K]) Equal(other *Set[K]) bool {
	if s == nil || other == nil {
		return (s == nil || s.len == 0) && (other == nil || other.len == 0)
	}
	return s.len == other.len && s.IsSubset(other)
}

// Equal reports whether s and other hold the same keys, each as many times. A nil multiset
// equals an empty one.
func (s *MultiSet[K]) Equal(other *MultiSet[K]) bool {
	if s == nil || other == nil {
		return (s == nil || s.len == 0) && (other == nil || other.len == 0)
	}
	return equalMulti(&s.multiTable, &other.multiTable, nil)
}

// equalMulti reports whether the rings of a and b pair off. A nil eq ignores the values.
func equalMulti[K comparable, V1, V2 any](a *multiTable[K, V1], b *multiTable[K, V2], eq func(V1, V2) bool) bool {
	if a.total != b.total {
		return false
	}
	for x := range all(&a.table) {
		y, _ := find(&b.table, x.key)
		if y == nil || y.value.count != x.value.count {
			return false
		}
		for left := x.value.count; eq != nil && left > 0; left, x, y = left-1, x.value.newer, y.value.newer {
			if !eq(x.value.value, y.value.value) {
				return false
			}
		}
	}
	return true
}
