package suite_test

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/suite/model"
	"github.com/containers/containers/rbtree"
)

// reachableBytes returns the size of the Go heap without its garbage.
func reachableBytes() int {
	runtime.GC()
	runtime.GC() // a sync.Pool takes two cycles to empty
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestBytesAnElementAtAMillion(t *testing.T) {
	skipUnderRace(t)
	const n = 1_000_000
	most := map[string]float64{"flist.List": 18, "list.List": 34, "rbtree.Map": 50, "btree.Map": 19, "hashmap.Map": 50, "hashmap.LinkedMap": 77}
	for _, f := range forms {
		if most[f.Name] == 0 {
			continue
		}
		t.Run(f.Name, func(t *testing.T) {
			before := reachableBytes()
			c := filled(f.Open(t, model.FreeList), 0, n)
			each := float64(reachableBytes()-before) / n
			t.Logf("%.1f bytes an element", each)
			require.LessOrEqual(t, each, most[f.Name])
			runtime.KeepAlive(c)
		})
	}
}

func TestDefaultMapOfOneEntryIsSmall(t *testing.T) {
	for name, one := range map[string]func() model.Whole{
		"rbtree":  func() model.Whole { m := new(rbtree.Map[int, int]); m.Set(1, 1); return m },
		"hashmap": func() model.Whole { m := new(hashmap.Map[int, int]); m.Set(1, 1); return m },
	} {
		maps := make([]model.Whole, 10_000)
		before := reachableBytes()
		for i := range maps {
			maps[i] = one()
		}
		each := (reachableBytes() - before) / len(maps)
		t.Logf("%s: %d bytes", name, each)
		require.LessOrEqual(t, each, 512, name)
		runtime.KeepAlive(maps)
	}
}

func TestMassDeletionReleasesMemory(t *testing.T) {
	skipUnderRace(t)
	n := model.Size(40_000, 1_000_000)
	shuffled := rand.New(rand.NewPCG(1, 2)).Perm(n)
	deleteEach := func(keys []int) func(*container) {
		return func(c *container) {
			for _, k := range keys {
				c.Delete(k)
			}
		}
	}
	newestFirst := numbers(n/200, n)
	slices.Reverse(newestFirst)
	model.Each(t, forms, model.Keyed, onDefault, func(t *testing.T, f form, s *supply) {
		ways := map[string]func(*container){"one by one": deleteEach(shuffled)}
		if !f.Has(model.Custom) {
			doc := documentOf(t, f, 0, 0)
			ways["Clear"] = (*container).Clear
			ways["all but the oldest"] = deleteEach(newestFirst)
			ways["all but one in a hundred"] = deleteEach(shuffled[:n-n/100])
			ways["Clear, and a few more"] = func(c *container) { c.Clear(); c.PutAll(upTo(0, 20)) }
			ways["DeleteFunc"] = func(c *container) { c.DeleteFunc(func(k, _ int) bool { return k >= 10 }) }
			ways["decoding"] = func(c *container) { require.NoError(t, c.UnmarshalJSON(doc)) }
			ways["Compact after Ref and scattered deletion"] = func(c *container) {
				if m, ok := c.Whole.(interface{ Ref(int) *int }); ok {
					m.Ref(0)
				}
				deleteEach(shuffled[:n-n/100])(c)
				c.Whole.(interface{ Compact() }).Compact()
			}
		}
		for name, shrink := range ways {
			before := reachableBytes()
			c := filled(s, 0, n)
			full := reachableBytes() - before
			shrink(c)
			require.Less(t, reachableBytes()-before, full/20, name)
			require.NoError(t, c.Check())
		}
	})
}

func TestCompactLetsABitmapTrim(t *testing.T) {
	skipUnderRace(t)
	const n, survivors = 40_000, 200
	model.Each(t, forms, model.Keyed, []model.Allocator{model.FreeList, model.Bitmap}, func(t *testing.T, _ form, s *supply) {
		before := reachableBytes()
		c := filled(s, 0, n)
		full := reachableBytes() - before
		c.DeleteFunc(func(k, _ int) bool { return k%(n/survivors) != 0 })
		c.Whole.(interface{ Compact() }).Compact()
		s.Trim()
		require.Less(t, reachableBytes()-before, full/20)
		require.Equal(t, survivors, c.Len())
		requireNoLeak(t, s, c)
	})
}
