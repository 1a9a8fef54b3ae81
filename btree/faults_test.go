package btree

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
)

// deep is a number of entries that needs three levels.
const deep = leafSize*branchSize + 500

// A rationed allocator gives as many leaves as it is allowed.
type rationed struct{ allowed, live int }

func (r *rationed) Alloc() *Node[int, int] {
	if r.allowed == 0 {
		return nil
	}
	r.allowed--
	r.live++
	return new(Node[int, int])
}

func (r *rationed) Free(*Node[int, int]) { r.live-- }

// orders returns the numbers below n in the orders that split nodes differently.
func orders(n int) map[string][]int {
	shuffled := rand.New(rand.NewPCG(1, 2)).Perm(n)
	descending := slices.Sorted(slices.Values(shuffled))
	slices.Reverse(descending)
	return map[string][]int{"random": shuffled, "ascending": slices.Sorted(slices.Values(shuffled)), "descending": descending}
}

// Each leaf is refused once, so that every split fails, up to those of the root.
func TestFailedSplitLeavesTheTreeAsItWas(t *testing.T) {
	for name, keys := range orders(deep) {
		pool := new(rationed)
		m, want := New(pool), map[int]int{}
		for _, k := range keys {
			version := m.t.version
			if _, added, err := m.TrySet(k, k); err != nil {
				require.ErrorIs(t, err, alloc.ErrExhausted)
				require.Panics(t, func() { m.Ref(k) })
				require.False(t, added)
				require.Equal(t, version, m.t.version)
				require.NoError(t, check(m))
				require.True(t, maps.Equal(want, maps.Collect(m.All())), "%s, at %d", name, k)
				pool.allowed = 1
				m.Set(k, k)
			}
			want[k] = k
		}
		require.Equal(t, 3, depth(&m.t))

		pool.allowed = leavesFor(deep) - 1
		require.Panics(t, func() { m.Clone() })
		require.Equal(t, m.t.leaves, pool.live)
		pool.allowed = 0
		m.Compact()
		require.Equal(t, leavesFor(deep), pool.live)
		require.True(t, maps.Equal(want, maps.Collect(m.All())))
	}
}

func TestAnOrderingThatPanicsLeavesTheTreeAsItWas(t *testing.T) {
	fuse := -1 // comparisons left before the panic
	m := NewFunc[int, int](func(a, b int) int {
		if fuse--; fuse == -1 {
			panic("planted")
		}
		return cmp.Compare(a, b)
	}, nil)
	untilDone := func(change func()) {
		for n, version := 0, m.t.version; ; n++ {
			fuse = n
			text := panicOf(change)
			if fuse = -1; text == "" {
				return
			}
			if text != "planted" || m.t.version != version {
				t.Fatalf("comparison %d panicked with %q, and the version went from %d to %d", n, text, version, m.t.version)
			}
		}
	}
	keys := orders(deep)["random"]
	for _, k := range keys {
		untilDone(func() { m.Set(k, k) })
	}
	require.Equal(t, 3, depth(&m.t))
	untilDone(func() { m.DeleteRange(100, deep/2) })
	for _, k := range keys[10:] {
		untilDone(func() { m.Delete(k) })
	}
	require.NoError(t, check(m))
	want := slices.DeleteFunc(keys[:10], func(k int) bool { return 100 <= k && k < deep/2 })
	require.ElementsMatch(t, want, slices.Collect(m.Keys()))
}

func TestAnInconsistentOrderingIsHarmless(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, order := range map[string]func(a, b int) int{
		"random":  func(_, _ int) int { return random.IntN(101) - 50 },
		"less":    func(_, _ int) int { return -1 },
		"greater": func(_, _ int) int { return 1 },
	} {
		m := NewFunc[int, int](order, nil)
		for k := range 2 * deep {
			m.Set(k, k)
		}
		require.Equal(t, 3, depth(&m.t), name)
		for k := range m.Range(0, 1) {
			m.Floor(k)
			m.Index(k)
			m.Delete(k)
		}
		require.NoError(t, check(m), name)
		m.DeleteRange(0, 1)
		m.DeleteFunc(func(k, _ int) bool { return k%2 == 0 })
		require.NoError(t, check(m), name)
		require.Len(t, slices.Collect(m.Keys()), m.Len(), name)
	}
}

// Programs keep repeated keys in other libraries' trees by an ordering that never says equal.
func TestAnOrderingWithoutTiesKeepsRepeatedKeysOldestFirst(t *testing.T) {
	m := NewFunc[int, int](func(a, b int) int { return cmp.Or(cmp.Compare(a, b), 1) }, nil)
	var want []int
	for i := range 300 {
		m.Set(i%3, i)
		want = append(want, i%100*3+i/100)
	}
	require.Equal(t, want, slices.Collect(m.Values()))

	m.DeleteFunc(func(_, v int) bool { return v%7 != 0 })
	require.Equal(t, slices.DeleteFunc(want, func(v int) bool { return v%7 != 0 }), slices.Collect(m.Values()))
}

func TestDeleteFuncFollowsItsCallbacksChanges(t *testing.T) {
	var m Map[int, int]
	for k := range deep {
		m.Set(k, k)
	}
	var seen, wantSeen, want []int
	m.DeleteFunc(func(k, _ int) bool {
		switch seen = append(seen, k); k % 100 {
		case 10, 21:
			m.Delete(k + 1)
		case 30, 41:
			m.Delete(k)
		case 50:
			m.Compact()
		}
		return k%10 != 0
	})
	for k := range deep {
		if k%100 != 11 && k%100 != 22 {
			wantSeen = append(wantSeen, k)
		}
		if k%10 == 0 && k%100 != 30 {
			want = append(want, k)
		}
	}
	require.Equal(t, wantSeen, seen)
	require.Equal(t, want, slices.Collect(m.Keys()))
	require.NoError(t, check(&m))
}

func TestAWriteDuringAnotherPanics(t *testing.T) {
	var meanwhile func()
	m := NewFunc[int, int](func(a, b int) int {
		if f := meanwhile; f != nil {
			meanwhile = nil
			f()
		}
		return cmp.Compare(a, b)
	}, nil)
	m.Set(1, 1)
	for i, write := range []func(){func() { m.Set(0, 0) }, func() { m.Delete(1) }} {
		meanwhile = func() { m.Set(10+i, 0) }
		require.Equal(t, concurrent, panicOf(write))
	}
	require.Equal(t, "map[1:1 10:0 11:0]", m.String())

	begin(&m.t, m.t.version) // as if another goroutine were in the midst of a change
	for _, write := range []func(){m.Clear, m.Compact, func() { m.PopMax() }, func() { m.DeleteRange(0, 5) }, func() { m.Ref(5) }} {
		require.Equal(t, concurrent, panicOf(write))
	}
}

func panicOf(f func()) (text string) {
	defer func() {
		if v := recover(); v != nil {
			text = fmt.Sprint(v)
		}
	}()
	f()
	return ""
}
