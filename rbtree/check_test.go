package rbtree

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/inspect"
)

// Every other test trusts check, so it has to be able to fail.
func TestCheckFindsDamage(t *testing.T) {
	for want, damage := range map[string]func(*Set[int]){
		"Len is":             func(s *Set[int]) { s.len++ },
		"remembered maximum": func(s *Set[int]) { s.last = s.root },
		"out of order":       func(s *Set[int]) { s.root.key = 0 },
		"wrong parent":       func(s *Set[int]) { s.last.parent = s.root },
		"red child":          func(s *Set[int]) { s.last.parent.meta |= red },
		"black height":       func(s *Set[int]) { s.last.meta &^= red },
		"on its left":        func(s *Set[int]) { s.root.meta += one },
		"has not ended":      func(s *Set[int]) { s.writes++ },
		"root is red":        func(s *Set[int]) { s.root.meta |= red },
	} {
		s := CollectSet(slices.Values([]int{2, 1, 3, 4}), nil) // only 4 is red
		require.Empty(t, s.check())
		damage(s)
		require.ErrorContains(t, inspect.RBTree(s), want)
	}
}
