package btree

import "math"

// amongFloat64s and amongFloat32s return how many of sorted are less than key, and whether the
// next one is key. Unlike a generic function, they are compiled once.

//go:noinline
func amongFloat64s(sorted []float64, key float64) (int, bool) { return among(sorted, key) }

//go:noinline
func amongFloat32s(sorted []float32, key float32) (int, bool) { return among(sorted, key) }

// among looks at three keys at a time, without a branch on their order.
func among[F float32 | float64](sorted []F, key F) (int, bool) {
	if math.IsNaN(float64(key)) {
		return 0, len(sorted) > 0 && math.IsNaN(float64(sorted[0]))
	}
	// The answer is from i to i+n.
	i, n := 0, len(sorted)
	for n > 3 {
		q := n / 4
		i += q * (before(sorted[i+q-1], key) + before(sorted[i+2*q-1], key) + before(sorted[i+3*q-1], key))
		n -= 3 * q
	}
	for _, k := range sorted[i : i+n] {
		i += before(k, key)
	}
	return i, i < len(sorted) && sorted[i] == key
}

// before returns 1 if a is less than b or is NaN, and otherwise 0.
func before[F float32 | float64](a, b F) int {
	if a >= b {
		return 0
	}
	return 1
}
