package list

// Equal reports whether a and b hold equal values in the same order, in O(n). A nil list
// equals an empty one.
func Equal[T comparable](a, b *List[T]) bool {
	return EqualFunc(a, b, func(x, y T) bool { return x == y })
}

// EqualFunc is like [Equal], but compares values with eq, which must not change the lists.
func EqualFunc[T1, T2 any](a *List[T1], b *List[T2], eq func(T1, T2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.len == 0) && (b == nil || b.len == 0)
	}
	if a.len != b.len {
		return false
	}
	for x, y := a.front, b.front; x != nil; x, y = x.next, y.next {
		if !eq(x.Value, y.Value) {
			return false
		}
	}
	return true
}
