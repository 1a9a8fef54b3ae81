package hashmap_test

import (
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/inspect"
)

func memStats() *runtime.MemStats {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return &stats
}

// reachableBytes returns the size of the Go heap without its garbage.
func reachableBytes() int {
	runtime.GC()
	runtime.GC()
	return int(memStats().HeapAlloc)
}

func fill(m *hashmap.Map[int, int], n int) {
	for k := range n {
		m.Set(k, k)
	}
}

func TestScatteredSurvivorsMoveTogetherUnlessRefHasPinnedThem(t *testing.T) {
	const n = 20_000
	shuffled := rand.New(rand.NewPCG(1, 2)).Perm(n)
	survivors, doomed := shuffled[:n/100], shuffled[n/100:]
	for _, pinned := range []bool{false, true} {
		before := reachableBytes()
		m := new(hashmap.Map[int, [1024]byte])
		m.Ref(0)
		m.Clear() // which ends every Ref
		for k := range n {
			m.Set(k, [1024]byte{1023: byte(k)})
		}
		full := reachableBytes() - before

		var ref *[1024]byte
		if pinned {
			ref = m.Ref(survivors[0])
		}
		for _, k := range doomed {
			m.Delete(k)
		}
		if pinned {
			require.Same(t, ref, m.Ref(survivors[0]))
			m.Compact()
		}
		require.Less(t, reachableBytes()-before, full/20, "pinned: %v", pinned)
		for _, k := range survivors {
			value, _ := m.Get(k)
			require.Equal(t, byte(k), value[1023])
		}
	}
}

func TestGrowDoesNotKeepAMultiMapOfFewKeysLarge(t *testing.T) {
	before := reachableBytes()
	m := new(hashmap.MultiMap[int, int])
	m.Grow(256)
	for i := range 50_000 {
		m.Insert(i%10, i)
	}
	full := reachableBytes() - before
	for k := range 10 {
		m.DeleteAll(k)
	}
	require.Less(t, reachableBytes()-before, full/20)
	require.Zero(t, m.Len())
}

func TestBucketsKeepWhatGrowAskedForOnTheCallersAllocator(t *testing.T) {
	const n = 5000
	m := hashmap.New(alloc.NewArrayStack[hashmap.Node[int, int]](n))
	m.Grow(n)
	require.Zero(t, testing.AllocsPerRun(3, func() {
		fill(m, n)
		for k := range n {
			m.Delete(k)
		}
		fill(m, n)
		m.DeleteFunc(func(_, _ int) bool { return true })
		fill(m, n)
		m.Clear()
	}))
}

func TestRefillFindsTheMemoryThatClearLetGo(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	const n = 50_000
	var m hashmap.Map[int, int]
	before := reachableBytes()
	fill(&m, n)
	full := reachableBytes() - before

	for range 10 {
		start := memStats().TotalAlloc
		m.Clear()
		fill(&m, n)
		require.Less(t, int(memStats().TotalAlloc-start), full/4)
	}
	require.Less(t, reachableBytes()-before, full*5/4, "refills pile up no chunks")
	require.NoError(t, inspect.HashMap(&m))

	m.Clear()
	require.Less(t, reachableBytes()-before, full/20)
	fill(&m, n)
	require.NoError(t, inspect.HashMap(&m))
}

// A user's type that embeds a pool is no built-in pool.
type countingBitmap struct {
	*alloc.Bitmap[hashmap.Node[int, int]]
	frees int
}

func (c *countingBitmap) Free(n *hashmap.Node[int, int]) {
	c.frees++
	c.Bitmap.Free(n)
}

func TestClearFreesEachNodeThroughAUsersWrapper(t *testing.T) {
	pool := &countingBitmap{Bitmap: alloc.NewBitmap[hashmap.Node[int, int]]()}
	m := hashmap.New(pool)
	fill(m, 100)
	m.Compact()
	m.Clear()
	require.Equal(t, 100, pool.frees)
}

func TestClearDoesNotMakeAnArenaReuseItsSlots(t *testing.T) {
	pool := alloc.NewArena[hashmap.Node[int, int]](alloc.Limit(150))
	m := hashmap.New(pool)
	fill(m, 100)
	ref := m.Ref(7)
	m.Clear()
	require.Zero(t, *ref, "a freed slot is cleared")
	require.Equal(t, [2]int{0, 100}, [2]int{pool.Stats().Live, pool.Stats().Peak})

	fill(m, 50)
	_, _, err := m.TrySet(-1, 0)
	require.ErrorIs(t, err, alloc.ErrExhausted)
	m.Clear()
	pool.Trim()
	require.Zero(t, pool.Stats().Chunks)
}

func TestMapOfOneStringIsSmall(t *testing.T) {
	maps := make([]*hashmap.Map[string, int], 10_000)
	before := reachableBytes()
	for i := range maps {
		maps[i] = new(hashmap.Map[string, int])
		maps[i].Set("key", i)
	}
	require.LessOrEqual(t, (reachableBytes()-before)/len(maps), 512)
	runtime.KeepAlive(maps)
}

func TestOneBulkDeletionGivesBackWhatGrowMade(t *testing.T) {
	const n = 50_000
	before := reachableBytes()
	m := new(hashmap.Map[int, int])
	m.Grow(n)
	grown := reachableBytes() - before
	fill(m, n/8)
	m.DeleteFunc(func(_, _ int) bool { return true })
	require.Greater(t, reachableBytes()-before, grown*9/10, "room that was hardly used stays")
	fill(m, n)
	full := reachableBytes() - before
	m.DeleteFunc(func(k, _ int) bool { return k >= 10 })
	require.Less(t, reachableBytes()-before, full/20)
	require.Equal(t, 10, m.Len())

	multi := new(hashmap.MultiMap[int, int])
	multi.Grow(256)
	for i := range n {
		multi.Insert(0, i)
	}
	full = reachableBytes() - before
	multi.DeleteAll(0)
	require.Less(t, reachableBytes()-before, full/20)
	require.Zero(t, multi.Len())
}

// A pool's first nodes and a table's first buckets outlive the chunks that the pool sheds. If they
// still pointed into those, the old free list would keep them all.
func TestChunksThatAPinnedMapShedsAreCollected(t *testing.T) {
	t.Run("small nodes", func(t *testing.T) { shedAllButTheNewest[int](t, 200_000) })
	t.Run("large nodes", func(t *testing.T) { shedAllButTheNewest[[1024]byte](t, 10_000) })
}

func shedAllButTheNewest[V any](t *testing.T, n int) {
	before := reachableBytes()
	m := new(hashmap.Map[int, V])
	for k := range n {
		m.Ref(k)
	}
	full, newest := reachableBytes()-before, m.Ref(n-1)
	for _, k := range rand.New(rand.NewPCG(1, 2)).Perm(n / 2) {
		m.Delete(k)
	}
	m.DeleteFunc(func(k int, _ V) bool { return k < n-1 })
	require.Less(t, reachableBytes()-before, full/10)
	require.Same(t, newest, m.Ref(n-1))
}
