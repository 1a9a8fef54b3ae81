package btree

import (
	"testing"

	"github.com/stretchr/testify/require"
)

// Every other test trusts check, so it has to be able to fail.
func TestCheckFindsDamage(t *testing.T) {
	type ints = tree[int, int]
	bottom := func(t *ints) *branch[int, int] { return t.root.kids[1].branch }
	for want, damage := range map[string]func(*ints){
		"has no leaf":            func(t *ints) { t.root, t.first = nil, nil },
		"its last leaf":          func(t *ints) { t.last = t.first },
		"about their number":     func(t *ints) { t.leaves++ },
		"wrong parent":           func(t *ints) { bottom(t).parent = nil },
		"wrong slot":             func(t *ints) { bottom(t).slot = 0 },
		"only 5 kids":            func(t *ints) { t.root.kids[0].branch.len = 5 },
		"something in an unused": func(t *ints) { t.root.keys[9] = 1 },
		"wrong key":              func(t *ints) { bottom(t).keys[1]-- },
		"wrong head":             func(t *ints) { bottom(t).index.heads[1]++ },
		"count of a branch":      func(t *ints) { t.len++ },
		"count of a leaf":        func(t *ints) { t.first.len-- },
		"not linked":             func(t *ints) { t.last.prev = nil },
		"only 3 entries":         func(t *ints) { t.first.len, t.root.kids[0].branch.kids[0].count = 3, 3 },
		"value in an unused":     func(t *ints) { t.last.values[leafSize-1] = 1 },
		"key in an unused":       func(t *ints) { t.last.keys[leafSize-1] = 0 },
		"differ in depth": func(t *ints) {
			t.root.kids[1] = bottom(t).kids[0]
		},
	} {
		var m Map[int, int]
		for k := range leafSize*branchSize + 1 {
			m.Set(k, k)
		}
		require.NoError(t, check(&m))
		damage(&m.t)
		require.ErrorContains(t, check(&m), want)
	}
}
