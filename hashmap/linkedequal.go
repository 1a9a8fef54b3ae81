package hashmap

// EqualLinkedMap is like [Equal]. The entries must also be in the same order.
func EqualLinkedMap[K, V comparable](a, b *LinkedMap[K, V]) bool {
	return EqualLinkedMapFunc(a, b, func(x, y V) bool { return x == y })
}

// EqualLinkedMapFunc is like [EqualLinkedMap], but compares values with eq, which must not change
// the maps.
func EqualLinkedMapFunc[K comparable, V1, V2 any](a *LinkedMap[K, V1], b *LinkedMap[K, V2], eq func(V1, V2) bool) bool {
	if a == nil || b == nil {
		return (a == nil || a.t.len == 0) && (b == nil || b.t.len == 0)
	}
	if a.t.len != b.t.len {
		return false
	}
	x, y := a.front, b.front
	for range a.t.len {
		if x.key != y.key || !eq(x.value.value, y.value.value) {
			return false
		}
		x, y = x.value.near[forward], y.value.near[forward]
	}
	return true
}
