package suite_test

// With CONTAINERS_LONG=1 these tests run at full size, for some minutes.

import (
	"runtime/debug"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/suite/model"
)

// Recursion that grew with the input would overflow the stack, which is fatal.
func TestHugeContainersNeedLittleStack(t *testing.T) {
	skipUnderRace(t)
	defer debug.SetMaxStack(debug.SetMaxStack(128 << 10))
	n := model.Size(30_000, 10_000_000)

	// A Bitmap makes Clear visit each node.
	model.Each(t, forms, 0, []model.Allocator{model.Bitmap}, func(t *testing.T, f form, s *supply) {
		c := filled(s, 0, n)
		if f.Has(model.Keyed) {
			c.Whole.(interface{ Compact() }).Compact()
		} else {
			scramble := func(v int) uint32 { return uint32(v) * 2654435761 }
			c.Whole.(interface{ SortFunc(func(a, b int) int) }).SortFunc(func(a, b int) int { return int(scramble(a)>>1) - int(scramble(b)>>1) })
			var last uint32
			for _, v := range c.All {
				if scramble(v)>>1 < last {
					require.Fail(t, "not sorted")
				}
				last = scramble(v) >> 1
			}
		}
		clone := c.Clone()
		require.Equal(t, n, clone.Len())
		requireNoLeak(t, s, c, clone)
	})
}

func TestSoakKeepsMemoryFlat(t *testing.T) {
	skipUnderRace(t)
	// An Arena reuses nothing, by design.
	allocators := []model.Allocator{model.Default, model.FreeList, model.Bitmap, model.Shared, model.OffHeap}
	if model.Long() {
		allocators = slices.DeleteFunc(slices.Clone(model.Large), func(a model.Allocator) bool { return a == model.Arena })
	}
	model.Each(t, forms, 0, allocators, func(t *testing.T, f form, s *supply) {
		const size, slack = 500, 48 << 10
		warmUp, operations := 5000, model.Size(10_000, 1_000_000)
		switch s.Kind {
		case model.FreeList:
			operations = model.Size(50_000, 100_000_000)
		case model.Checked:
			warmUp *= 32 // it holds back 1,024 nodes, and a B-tree frees one for so many entries
		}
		c, oldest := filled(s, 0, size), 0
		churn := func(operations int) int {
			for range operations / 2 {
				c.Delete(oldest)
				c.Put(oldest+size, oldest+size)
				oldest++
			}
			return reachableBytes()
		}
		warm := churn(warmUp)
		require.LessOrEqual(t, churn(operations), warm+slack)
		require.Equal(t, numbers(oldest, oldest+size), numbersIn(f, c))
		requireNoLeak(t, s, c)
	})
}
