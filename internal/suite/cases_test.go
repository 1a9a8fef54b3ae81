package suite_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/btree"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/suite/model"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

func TestLoopDeletesEachEvenKey(t *testing.T) {
	model.Each(t, forms, model.Keyed, model.Large, func(t *testing.T, f form, s *supply) {
		c := filled(s, 1, 101)
		var seen []int
		for k := range c.All {
			if seen = append(seen, k); k%2 == 0 {
				c.Delete(k)
			}
		}
		if !f.Has(model.Sorted) {
			slices.Sort(seen)
		}
		require.Equal(t, numbers(1, 101), seen)
		require.Equal(t, slices.DeleteFunc(seen, func(k int) bool { return k%2 == 0 }), numbersIn(f, c))
		requireNoLeak(t, s, c)
	})
}

func TestLoopSeesEachKeyOnceAcrossResizing(t *testing.T) {
	for name, test := range map[string]struct {
		first  int // the least key at the start
		change func(*container)
	}{
		"growing": {10_000, func(c *container) { c.PutAll(upTo(0, 10_000)) }},
		"shrinking": {0, func(c *container) {
			for k := range 10_000 {
				c.Delete(k)
			}
		}},
	} {
		t.Run(name, func(t *testing.T) {
			model.Each(t, forms, model.Keyed, onDefault, func(t *testing.T, _ form, s *supply) {
				c := filled(s, test.first, 10_100)
				var seen []int
				changed := false
				for k := range c.All {
					if k >= 10_000 {
						seen = append(seen, k)
					}
					if !changed {
						changed = true
						test.change(c)
					}
				}
				require.ElementsMatch(t, numbers(10_000, 10_100), seen)
			})
		})
	}
}

func TestLoopThatKeepsAddingToAHashTableEnds(t *testing.T) {
	model.Each(t, forms, model.Keyed, onDefault, func(t *testing.T, f form, s *supply) {
		if f.Has(model.Sorted) {
			return // a tree must yield every key that is added ahead
		}
		c := filled(s, 0, 100)
		for range c.All {
			c.PutAll(upTo(c.Len(), c.Len()+20))
			require.Less(t, c.Len(), 50_000)
		}
	})
}

func TestCursorOutlivesChanges(t *testing.T) {
	model.Each(t, forms, model.Sorted, onFreeList, func(t *testing.T, _ form, s *supply) {
		on20 := func() (*container, model.Cursor[int]) {
			c := s.New()
			for _, k := range []int{10, 20, 30, 40} {
				c.Put(k, k)
			}
			cursor := c.Cursor()
			require.True(t, cursor.Seek(20))
			return c, cursor
		}

		c, cursor := on20()
		c.Delete(30)
		require.True(t, cursor.Next())
		require.Equal(t, 40, cursor.Key())

		require.False(t, cursor.Next())
		c.Put(50, 50)
		require.Equal(t, []bool{false, false, false}, []bool{cursor.Next(), cursor.Next(), cursor.Prev()})

		c, cursor = on20()
		c.Delete(20)
		c.Put(99, 99) // reuses the node
		require.Equal(t, 20, cursor.Key())
		require.True(t, cursor.Next())
		require.Equal(t, 30, cursor.Key())
	})
}

func TestListLoopRemovesCurrentAndPushes(t *testing.T) {
	model.Each(t, lists, 0, model.Allocators, func(t *testing.T, _ form, s *supply) {
		c := filled(s, 1, 4)
		var seen []int
		for _, v := range c.All {
			if seen = append(seen, v); v == 1 {
				c.Delete(0)
				c.Put(0, 9)
			}
		}
		require.Equal(t, []int{1, 2, 3, 9}, seen)
		requireNoLeak(t, s, c)
	})
}

func TestListLoopSaysWhyItLostItsPlace(t *testing.T) {
	model.Each(t, lists, 0, model.Large, func(t *testing.T, _ form, s *supply) {
		for want, pushes := range map[string]int{"removed both the current element and the next": 0, "and inserted or moved some": 2} {
			c := filled(s, 0, 5)
			require.Contains(t, panicOf(func() {
				for range c.All {
					c.Delete(0)
					c.Delete(0)
					c.PutAll(upTo(0, pushes))
				}
			}), want)
			requireNoLeak(t, s, c)
		}
	})
}

func TestListLoopLosesItsPlaceToAReordering(t *testing.T) {
	type reorderer interface {
		Reverse()
		SortFunc(func(a, b int) int)
	}
	model.Each(t, lists, 0, onDefault, func(t *testing.T, _ form, s *supply) {
		c := filled(s, 0, 5)
		l := c.Whole.(reorderer)
		for _, reorder := range []func(){l.Reverse, func() { l.SortFunc(func(a, b int) int { return a - b }) }} {
			require.Contains(t, panicOf(func() {
				for range c.All {
					reorder()
					reorder = func() {}
				}
			}), "loop lost its place")
		}
	})
}

func TestFullPoolStillServesChurn(t *testing.T) {
	model.Each(t, forms, 0, model.Small, func(t *testing.T, f form, s *supply) {
		if f.Has(model.Leafy) {
			t.Skip("a deletion need not free a leaf; btree tests how many it needs")
		}
		c := filled(s, 0, s.Limit)
		for i := range 100 {
			_, added, err := c.TryPut(s.Limit+i, s.Limit+i)
			require.ErrorIs(t, err, alloc.ErrExhausted)
			require.False(t, added)
			c.Delete(i)
			c.Put(s.Limit+i, s.Limit+i)
		}
		require.Equal(t, numbers(100, 100+s.Limit), numbersIn(f, c))

		// The slot that a list holds back must serve these too.
		c.Delete(100)
		c.PutAll(upTo(0, 1))
		c.Delete(101)
		require.NoError(t, c.UnmarshalJSON(documentOf(t, f, 0, s.Limit)))
		requireNoLeak(t, s, c)
	})
}

func TestExhaustionNamesTheAllocator(t *testing.T) {
	l := list.New(alloc.NewArrayStack[list.Element[int]](1))
	l.PushBack(1)
	require.PanicsWithError(t, "alloc: pool exhausted: all 1 slots of ArrayStack[list.Element[int]] are in use; "+
		"each list holds its last removed element, so allow one more slot a list", func() { l.PushBack(2) })

	_, _, err := rbtree.New(new(alloc.ArrayStack[rbtree.Node[int, int]])).TrySet(1, 1)
	require.EqualError(t, err, "alloc: pool exhausted: ArrayStack[rbtree.Node[int,int]] has no slot to give")
}

func TestNilPointerIsNotTheDefaultAllocator(t *testing.T) {
	for _, construct := range []func(){
		func() { list.New((*alloc.FreeList[list.Element[int]])(nil)) },
		func() { flist.New((*alloc.FreeList[flist.Element[int]])(nil)) },
		func() { rbtree.New((*alloc.FreeList[rbtree.Node[int, int]])(nil)) },
		func() { btree.New((*alloc.FreeList[btree.Node[int, int]])(nil)) },
		func() { hashmap.New((*alloc.FreeList[hashmap.Node[int, int]])(nil)) },
	} {
		require.Contains(t, panicOf(construct), "the allocator is a nil *FreeList[")
	}
}

func TestGetManyRefusesUnequalLengths(t *testing.T) {
	model.Each(t, forms, model.Keyed|model.Valued, onDefault, func(t *testing.T, f form, s *supply) {
		if f.Has(model.Multi) {
			return
		}
		m := filled(s, 0, 3).Whole.(interface{ GetMany([]int, []int, []bool) })
		require.Contains(t, panicOf(func() { m.GetMany(make([]int, 2), make([]int, 3), make([]bool, 2)) }), "lengths 2, 3 and 2; they must be equal")
		require.Contains(t, panicOf(func() { m.GetMany(make([]int, 2), make([]int, 2), nil) }), "lengths 2, 2 and 0; they must be equal")
	})
}

func TestOneKeyWithManyValuesCostsALogarithm(t *testing.T) {
	skipUnderRace(t)
	calls := 0
	counted := model.IntForms(func(a, b int) int { calls++; return a - b }, funcHasher{})
	model.Each(t, counted, model.Keyed|model.Multi, onDefault, func(t *testing.T, f form, s *supply) {
		const n = 100_000
		c := s.New()
		calls = 0
		for i := range n {
			c.Put(7, i)
		}
		for i := range n {
			if v, ok := c.Delete(7); !ok || f.Has(model.Valued) && v != i {
				require.Failf(t, "not the oldest value", "deletion %d gave %d, %v", i, v, ok)
			}
		}
		require.Less(t, calls, 2*n*2*17) // a red-black tree is under twice log2(n) deep
	})
}
