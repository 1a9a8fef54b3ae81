package nodes

import "github.com/containers/containers/internal/slab"

// Drain is [FreeAll] on every built-in pool. An Arena does not hand the slots out again.
func Drain[N any](s *Source[N], n int) bool {
	return FreeAll(s, n) || s.Pool == nil && drain(s.user, n)
}

func drain(allocator any, n int) bool {
	for _, drain := range slab.Drainers {
		if drain(allocator, n) {
			return true
		}
	}
	return false
}
