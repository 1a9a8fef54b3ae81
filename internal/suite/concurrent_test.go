package suite_test

import (
	"iter"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/containers/containers/internal/suite/model"
)

// These tests find most under the race detector.

func inParallel(f func()) {
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(f)
	}
	wg.Wait()
}

func TestManyGoroutinesReadOneContainer(t *testing.T) {
	allocators := []model.Allocator{model.ZeroValue, model.FreeList, model.Locked, model.OffHeap}
	model.Each(t, forms, 0, allocators, func(t *testing.T, f form, s *supply) {
		used := filled(s, -1, 50)
		used.Delete(-1) // leaves a list holding a slot
		for c, n := range map[*container]int{s.New(): 0, used: 50} {
			want := documentOf(t, f, 0, n)
			inParallel(func() {
				assert.Equal(t, numbers(0, n), numbersIn(f, c))
				doc, err := c.MarshalJSON()
				assert.NoError(t, err)
				assert.Equal(t, want, doc)
				assert.Contains(t, c.String(), "[")
				if f.Has(model.Keyed) {
					readKeyed(t, f, c, n)
				}
				if s.Kind == model.ZeroValue || s.Kind == model.Locked { // copies need nodes
					assert.Equal(t, n, c.Clone().Len())
					if c.Combine != nil {
						assert.Equal(t, 50, c.Combine(0, used).Len())
					}
				}
			})
		}
	})
}

// readKeyed reads a map or set of upTo(0, n) in each way that it has.
func readKeyed(t *testing.T, f form, c *container, n int) {
	assert.Equal(t, n > 7, c.Whole.(interface{ Contains(int) bool }).Contains(7))
	switch m := c.Whole.(type) {
	case interface{ GetMany([]int, []int, []bool) }:
		found := make([]bool, 2)
		m.GetMany([]int{7, 99}, make([]int, 2), found)
		assert.Equal(t, []bool{n > 7, false}, found)
	case interface{ Get(int) iter.Seq[int] }:
		for v := range m.Get(7) {
			assert.Equal(t, 7, v)
		}
	case interface{ Count(int) int }:
		assert.Equal(t, min(n, 1), m.Count(7))
	default:
		_, equal := c.Relate(c)
		assert.True(t, equal)
	}
	if f.Has(model.Sorted) {
		steps := 0
		for cursor := c.Cursor(); cursor.Prev(); {
			steps++
		}
		assert.Equal(t, n, steps)
		index, _ := c.Whole.(interface{ Index(int) (int, bool) }).Index(7)
		assert.Equal(t, min(n, 7), index)
	}
}

func TestGoroutinesShareAnAllocator(t *testing.T) {
	model.Each(t, forms, 0, []model.Allocator{model.Default, model.Locked, model.Shared}, func(t *testing.T, f form, s *supply) {
		inParallel(func() {
			c := filled(s, 0, 100)
			for i := range 1000 {
				c.Delete(i)
				c.Put(i+100, i+100)
			}
			assert.Equal(t, numbers(1000, 1100), numbersIn(f, c))
			c.Clear()
		})
		requireNoLeak(t, s)
	})
}
