package btree

import (
	"cmp"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
)

func TestLeavesAreWellFilled(t *testing.T) {
	const n = 20_000
	for name, keys := range orders(n) {
		var m Map[int, int]
		for _, k := range keys {
			m.Set(k, k)
		}
		least := map[string]float64{"random": 0.78, "descending": 0.8, "ascending": 1}[name]
		require.GreaterOrEqual(t, float64(n)/float64(m.t.leaves*leafSize), least, name)
	}
}

func TestATwelfthAsManyLeavesAsEntriesSuffice(t *testing.T) {
	const n = 600
	random := rand.New(rand.NewPCG(1, 2))
	m := New(alloc.NewArrayStack[Node[int, int]](n/12 + 1))
	for i := range 20_000 {
		if m.Len() == n {
			// Thinning the newest entries leaves each leaf as empty as may be.
			k, _, _ := m.Nth(n - 1 - random.IntN(40))
			m.Delete(k)
			if i%3 == 0 {
				m.Set(k, k)
				m.PopMin()
			}
		}
		m.Set(i, i)
	}
	require.Equal(t, n, m.Len())
}

func TestComparisons(t *testing.T) {
	const n = 1 << 12
	calls := 0
	count := func(f func()) int {
		calls = 0
		f()
		return calls
	}
	m := NewFunc[int, int](func(a, b int) int { calls++; return cmp.Compare(a, b) }, nil)
	require.Less(t, count(func() {
		for k := range n {
			m.Set(k, k)
		}
	}), n, "ascending insertion")
	require.Zero(t, count(func() { m.Clone().Compact() }), "Clone and Compact")
	require.Zero(t, count(func() { _ = slices.Collect(m.Keys()) }), "a walk")
	require.LessOrEqual(t, count(func() { m.Contains(n / 3) }), 14, "a lookup")
	require.Less(t, count(func() { _ = slices.Collect(keysOf(&m.t, forward, walk[int, int]{to: n, bounds: beforeTo})) }), n/16, "a range")
	require.LessOrEqual(t, count(func() { require.Equal(t, n-20, m.DeleteRange(10, n-10)) }), 28, "DeleteRange")
	require.Equal(t, 1, m.t.leaves)
}

func TestASmallTreeAllocatesOnce(t *testing.T) {
	var m Map[int, int]
	require.InDelta(t, 1, testing.AllocsPerRun(10, func() {
		m.t = tree[int, int]{}
		for i := range 3 * leafSize {
			m.Set(i%leafSize, i)
			if i == leafSize {
				m.Clear()
			}
		}
	}), 0)
}

func TestSteadyLengthHardlyAllocates(t *testing.T) {
	const steps = 20_000
	for name, keys := range orders(deep + 2*steps) {
		for _, n := range []int{1, leafMerged, leafSize, leafSize + 1, leafSize * branchSize, deep} {
			var m Map[int, int]
			i := 0
			for ; i < n; i++ {
				m.Set(keys[i], i)
			}
			allocs := testing.AllocsPerRun(1, func() {
				for range steps {
					m.Delete(keys[i-n])
					m.Set(keys[i], i)
					i++
				}
			})
			require.Less(t, allocs, steps/500.0, "%d entries, %s", n, name)
		}
	}
}

func TestReadsAllocateNothing(t *testing.T) {
	if testing.CoverMode() != "" {
		t.Skip("coverage counters keep the iterators from inlining, and then they allocate")
	}
	var m, other Map[string, int]
	for i := range 100 {
		m.Set(strconv.Itoa(i), i)
		other.Set(strconv.Itoa(i), i)
	}
	keys, values, found, sum := []string{"1", "x"}, make([]int, 2), make([]bool, 2), 0
	require.Zero(t, testing.AllocsPerRun(10, func() {
		m.Get("5")
		m.GetMany(keys, values, found)
		m.Floor("5")
		m.Index("5")
		m.Nth(5)
		Equal(&m, &other)
		for c := m.Cursor(); c.Next(); {
			sum += c.Value()
		}
		for _, v := range m.Range("2", "7") {
			sum += v
		}
		for _, v := range m.BackwardFrom("7") {
			sum += v
		}
		for k := range m.Keys() {
			sum += len(k)
		}
		for v := range m.Values() {
			sum += v
		}
	}))
}

// Past cachedLeaves, searches and loops load leaves ahead of need.
func TestATreeLargerThanTheCache(t *testing.T) {
	const n = (cachedLeaves + 100) * leafSize
	var numbers Map[int, int]
	var words Map[string, int]
	word := func(i int) string { return strconv.Itoa(1e7 + i) }
	for i := range n {
		numbers.Set(2*i, i)
		words.Set(word(2*i), i)
	}
	require.Equal(t, 4, depth(&numbers.t))
	next := n
	for _, v := range numbers.Backward() {
		if next--; v != next {
			t.Fatalf("backward, %d comes in place of %d", v, next)
		}
	}
	require.Equal(t, slices.Collect(numbers.Values()), slices.Collect(words.Values()))

	keys := rand.New(rand.NewPCG(1, 2)).Perm(2 * n)[:101]
	var texts []string
	var want []int
	for _, k := range keys {
		texts, want = append(texts, word(k)), append(want, k/2*(1-k%2))
	}
	values, found := make([]int, len(keys)), make([]bool, len(keys))
	numbers.GetMany(keys, values, found)
	require.Equal(t, want, values)
	clear(values)
	words.GetMany(texts, values, found)
	require.Equal(t, want, values)

	require.Equal(t, n/2, numbers.DeleteRange(10, n+10))
	require.NoError(t, check(&numbers))
}

func TestVeryLargeValues(t *testing.T) {
	type page [128<<10 + 1]byte // too large for the stack
	var m Map[int, page]
	for k := range 2 * leafSize {
		m.Ref(k * 37 % (2 * leafSize))[len(page{})-1] = byte(k * 37 % (2 * leafSize))
	}
	m.DeleteRange(5, 50)
	for k, p := range m.All() {
		require.Equal(t, byte(k), p[len(p)-1])
	}
	require.Equal(t, 2*leafSize-45, m.Len())
}

func TestScatteredDeletionGivesMemoryBack(t *testing.T) {
	reachable := func() int {
		runtime.GC()
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	const n = 100_000
	keys := rand.New(rand.NewPCG(1, 2)).Perm(n)
	before := reachable()
	var m Map[int, int]
	for k := range n {
		*m.Ref(k) = k
	}
	full := reachable() - before
	for _, k := range keys[n/100:] {
		m.Delete(k)
	}
	require.Less(t, reachable()-before, full/20)
	require.Equal(t, slices.Sorted(slices.Values(keys[:n/100])), slices.Collect(m.Values()))
}
