package hashmap

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// Every other test trusts check, so it has to be able to fail.
func TestCheckFindsDamage(t *testing.T) {
	type node = MultiNode[int, struct{}]
	for name, damage := range map[string]func(s *MultiSet[int], head *node){
		"keys":    func(s *MultiSet[int], _ *node) { s.len++ },
		"entries": func(s *MultiSet[int], _ *node) { s.total++ },
		"tag":     func(_ *MultiSet[int], head *node) { head.tag ^= 1 << 31 },
		"key":     func(s *MultiSet[int], _ *node) { n, _ := find(&s.table, 2); n.key = 1 },
		"filter":  func(s *MultiSet[int], _ *node) { s.groups[0].filters = 0 },
		"serial":  func(_ *MultiSet[int], head *node) { head.value.newer.value.serial = 0 },
		"ring":    func(_ *MultiSet[int], head *node) { head.value.count-- },
	} {
		s := CollectMultiSet(slices.Values([]int{1, 1, 2}), nil)
		require.NoError(t, s.check())
		head, _ := find(&s.table, 1)
		damage(s, head)
		require.Error(t, s.check(), name)
	}
}
