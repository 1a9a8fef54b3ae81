package suite_test

import (
	"fmt"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/internal/suite/model"
	"github.com/containers/containers/list"
)

var heapPools = []model.Allocator{
	model.FreeList, model.Linear, model.SmallArray, model.Bitmap, model.Arena, model.Shared,
	model.Locked, model.Fallback, model.Traced, model.Checked,
}

// try runs f, which may panic.
func try(f func()) { _ = panicOf(f) }

// bystanders fills what a collection has just freed with zeroed objects of another type, n
// in each size that a node may have. It returns a check that they are still zero.
func bystanders(n int) (untouched func(*testing.T)) {
	runtime.GC()
	var objects [][]*byte
	for words := 1; words <= 160; words += 1 + words/8 {
		for range n {
			objects = append(objects, make([]*byte, words))
		}
	}
	return func(t *testing.T) {
		t.Helper()
		for _, words := range objects {
			if i := slices.IndexFunc(words, func(p *byte) bool { return p != nil }); i >= 0 {
				t.Fatalf("word %d of an unrelated object of %d words was overwritten", i, len(words))
			}
		}
	}
}

// A misused pool may panic or give wrong values. But it touches no other memory, and no
// number comes to hold an address, which would hide that from the collector.
func TestMisusedPoolsKeepToTheirSlotsAcrossACollection(t *testing.T) {
	feed := func(s *supply, c *container) {
		for i := range 3 {
			try(s.FreeForeign)
			try(func() { c.Put(i, i) })
		}
	}
	misuses := map[string]func(*supply, *container){
		"new, fed foreign slots":  feed,
		"zero, fed foreign slots": func(s *supply, c *container) { s.Overwrite(); feed(s, c) },
		"used, fed foreign slots": func(s *supply, c *container) { c.PutAll(upTo(3, 12)); c.Delete(3); c.Delete(4); feed(s, c) },
		"reset, fed foreign ones": func(s *supply, c *container) { c.Put(1, 1); c.Clear(); s.Reset(); feed(s, c) },
		"overwritten in use":      func(s *supply, c *container) { c.PutAll(upTo(0, 6)); s.Overwrite() },
		"reset in use":            func(s *supply, c *container) { c.PutAll(upTo(0, 6)); s.Reset() },
	}
	victims := map[string]*container{}
	for _, f := range forms {
		for _, a := range heapPools {
			for name, misuse := range misuses {
				s := f.Open(t, a)
				name, c := fmt.Sprintf("%s on %s, %s", f.Name, a, name), s.New()
				misuse(s, c)
				refs := valuesIn(c)
				try(func() { c.Delete(2) })
				try(c.Clear)
				for _, p := range refs {
					require.Less(t, uint(*p), uint(100), name)
				}
				victims[name] = c
			}
		}
	}

	untouched := bystanders(2000)
	for name, v := range victims {
		var seen []int
		try(func() { v.Put(10, 10) })
		try(func() { v.Put(20, 20) })
		try(func() {
			v.All(func(key, value int) bool { seen = append(seen, key, value); return len(seen) < 50 })
		})
		for _, n := range seen {
			require.Less(t, uint(n), uint(100), name)
		}
	}
	untouched(t)
}

// valuesIn returns pointers to the first values of a list, and nothing for a map or set.
func valuesIn(c *container) (refs []*int) {
	switch l := c.Whole.(type) {
	case *list.List[int]:
		for e := l.Front(); e != nil && len(refs) < 10; e = e.Next() {
			refs = append(refs, &e.Value)
		}
	case *flist.List[int]:
		for e := l.Front(); e != nil && len(refs) < 10; e = e.Next() {
			refs = append(refs, &e.Value)
		}
	}
	return refs
}

func TestForeignSlotsInANewPoolSurviveACollection(t *testing.T) {
	pool := alloc.NewFreeList[flist.Element[int]]()
	l := flist.New(pool)
	for i := range 3 {
		pool.Free(new(flist.Element[int]))
		l.PushBack(i)
	}
	l.Clear()
	untouched := bystanders(2000)
	l.PushBack(10)
	l.PushBack(20)
	untouched(t)
	require.Equal(t, []int{10, 20}, slices.Collect(l.All()))
}

func TestAnOverwrittenPoolPutsNoAddressInAValue(t *testing.T) {
	pool := alloc.NewFreeList[flist.Element[int]]()
	l := flist.New(pool)
	elements := []*flist.Element[int]{l.PushBack(1), l.PushBack(2), l.PushBack(3)}
	*pool = alloc.FreeList[flist.Element[int]]{}
	l.Clear()
	for _, e := range elements {
		require.Zero(t, e.Value)
	}
}

func TestAnEmptyContainerOutlivesReset(t *testing.T) {
	refills := map[string]func(*container){
		"Put":    func(c *container) { c.Put(10, 10); c.Put(11, 11) },
		"PutAll": func(c *container) { c.PutAll(upTo(10, 12)) },
		"Clear":  func(c *container) { c.Clear(); c.Put(10, 10); c.Put(11, 11) },
	}
	model.Each(t, forms, 0, append(heapPools, model.OffHeap), func(t *testing.T, f form, s *supply) {
		for name, refill := range refills {
			c := filled(s, 0, 1)
			c.Delete(0)
			require.True(t, s.Reset())
			other := filled(s, 0, 3) // takes the slot that c had
			refill(c)
			require.NoError(t, c.Check(), name)
			require.Equal(t, []int{10, 11}, numbersIn(f, c), name)
			c.Delete(10)
			c.Delete(11)
			require.Equal(t, []int{0, 1, 2}, numbersIn(f, other), name)
			requireNoLeak(t, s, c, other)
		}
	})
}

func TestAnEmptyListOutlivesResetWhenSplicedInto(t *testing.T) {
	pool, fpool := alloc.NewFreeList[list.Element[int]](), alloc.NewFreeList[flist.Element[int]]()
	l, fl := list.New(alloc.NewLocked(pool)), flist.New(fpool)
	direct := list.New(pool)
	l.Remove(l.PushBack(1))
	direct.Remove(direct.PushBack(1))
	fl.PushBack(1)
	fl.PopFront()
	pool.Reset() // behind the wrapper's back
	fpool.Reset()

	direct.SpliceBack(list.Collect(slices.Values([]int{10, 20}), pool))
	fl.SpliceBack(flist.Collect(slices.Values([]int{10, 20}), fpool))
	l.PushFront(5)
	direct.PushFront(5)
	fl.PushFront(5)
	require.Equal(t, "[5] [5 10 20] [5 10 20]", fmt.Sprint(l, direct, fl))
	require.Equal(t, [2]int{4, 3}, [2]int{pool.Stats().Live, fpool.Stats().Live})
}

func TestExhaustionExplainsTheSlotThatAListHolds(t *testing.T) {
	pool := alloc.NewArrayStack[flist.Element[int]](2)
	a, b := flist.New(pool), flist.New(pool)
	a.PushBack(1)
	a.PushBack(2)
	v, _ := a.PopFront()
	_, err := b.TryPushBack(v)
	require.ErrorContains(t, err, "each list holds its last removed element, so allow one more slot a list")
}
