package hashmap_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/inspect"
)

// eachWalk runs test on a map that is walked by its chunks, and on one that is walked by its
// buckets.
func eachWalk[K comparable](t *testing.T, test func(*testing.T, *hashmap.Map[K, int])) {
	t.Run("private", func(t *testing.T) { test(t, new(hashmap.Map[K, int])) })
	t.Run("freelist", func(t *testing.T) { test(t, hashmap.New(alloc.NewFreeList[hashmap.Node[K, int]]())) })
}

func TestLoopFollowsEntriesThatMove(t *testing.T) {
	const n = 5000
	for name, move := range map[string]func(*hashmap.Map[float64, int]){
		"by deletion": func(*hashmap.Map[float64, int]) {},
		"by Compact":  (*hashmap.Map[float64, int]).Compact,
	} {
		t.Run(name, func(t *testing.T) {
			eachWalk(t, func(t *testing.T, m *hashmap.Map[float64, int]) {
				for i := range n {
					m.Set(float64(i), i)
					m.Set(math.NaN(), i)
				}
				var seen []int
				first := true
				for _, v := range m.All() {
					if seen = append(seen, v); first {
						first, seen = false, nil
						m.DeleteFunc(func(_ float64, w int) bool { return w%50 != 0 || w == v })
						move(m)
						for k, w := range m.All() {
							if k == k {
								m.Set(k, w+1) // after the move, so the old node does not have it
							}
						}
					}
				}
				require.ElementsMatch(t, slices.Collect(m.Values()), seen)
				require.NoError(t, inspect.HashMap(m))
			})
		})
	}
}

func TestLoopYieldsNothingOldAfterClearAndRefill(t *testing.T) {
	const n = 5000
	eachWalk(t, func(t *testing.T, m *hashmap.Map[int, int]) {
		fill(m, n)
		seen := map[int]bool{}
		for k := range m.Keys() {
			if len(seen) == 0 {
				m.Clear()
				for k := range n {
					m.Set(n+k, 0)
				}
			} else if k < n || seen[k] {
				t.Fatalf("the loop yields %d", k)
			}
			seen[k] = true
		}
	})
}

func TestLoopOverPinnedSurvivorsOutlastsTheirPoolShrinking(t *testing.T) {
	const n = 50_000
	var m hashmap.Map[int, int]
	for k := range n {
		*m.Ref(k) = k
	}
	survives := func(k int) bool { return k%20_000 < 10 }
	var seen []int
	for k := range m.Keys() {
		if survives(k) {
			seen = append(seen, k)
		}
		if m.Len() == n {
			m.DeleteFunc(func(k, _ int) bool { return !survives(k) })
		}
	}
	require.Len(t, seen, 30)
	require.ElementsMatch(t, slices.Collect(m.Keys()), seen)
}

func TestUnchangedMapKeepsOneOrder(t *testing.T) {
	eachWalk(t, func(t *testing.T, m *hashmap.Map[int, int]) {
		fill(m, 1000)
		m.Delete(7)
		keys := slices.Collect(m.Keys())
		require.Equal(t, keys, slices.Collect(m.Values()))
		m.Get(1)
		m.Clone()
		require.Equal(t, keys, slices.Collect(m.Keys()))
	})
}

func TestMapWorksAfterAppendHasMovedIt(t *testing.T) {
	for _, n := range []int{1, 6, 100} {
		held := make([]hashmap.Map[int, int], 1)
		fill(&held[0], n)
		old := held
		held = append(held, make([]hashmap.Map[int, int], 8)...)
		clear(old)
		held[0].Delete(0)
		fill(&held[0], 2*n)
		require.Len(t, maps.Collect(held[0].All()), 2*n)
		require.NoError(t, inspect.HashMap(&held[0]))
	}
}
