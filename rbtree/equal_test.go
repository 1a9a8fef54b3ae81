package rbtree_test

import (
	"cmp"
	"fmt"
	"maps"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/compare"
	"github.com/containers/containers/rbtree"
)

func ExampleEqual() {
	a := rbtree.Collect(maps.All(map[int]int{1: 10, 2: 20}), nil)
	b := a.Clone()
	fmt.Println(rbtree.Equal(a, b))
	b.Clear()
	fmt.Println(rbtree.Equal(a, b), rbtree.Equal(nil, b))
	// Output:
	// true
	// false true
}

func TestEqualAcrossOrders(t *testing.T) {
	up, down := new(rbtree.MultiMap[int, int]), rbtree.NewMultiMapFunc[int, int](compare.Reverse(cmp.Compare[int]), nil)
	for i := range 20 {
		up.Insert(i%3, i)
		down.Insert(i%3, i)
	}
	require.True(t, rbtree.EqualMultiMap(up, down) && rbtree.EqualMultiMap(down, up))

	oldest, _ := down.DeleteOne(1)
	down.Insert(1, oldest)
	require.False(t, rbtree.EqualMultiMap(up, down) || rbtree.EqualMultiMap(down, up), "a key's values are in another order")
	require.True(t, rbtree.EqualMultiMapFunc(up, down, func(a, b int) bool { return a%3 == b%3 }))
}

func TestEqualPairsKeysOff(t *testing.T) {
	byTens := rbtree.NewFunc[int, int](func(a, b int) int { return cmp.Compare(a/10, b/10) }, nil)
	byTens.SetAll(maps.All(map[int]int{1: 0, 11: 0}))
	require.True(t, rbtree.Equal(byTens, rbtree.Collect(maps.All(map[int]int{2: 0, 12: 0}), nil)))
	require.False(t, rbtree.Equal(byTens, rbtree.Collect(maps.All(map[int]int{1: 0, 2: 0}), nil)))
}
