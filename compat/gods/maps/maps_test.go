// Package maps_test checks, for all the maps, what no comparison with gods can.
package maps_test

import (
	"runtime"
	"testing"

	"github.com/emirpasic/gods/utils"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/maps/hashmap"
	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
	"github.com/containers/containers/compat/gods/maps/treemap"
	"github.com/containers/containers/compat/internal/twin"
)

func TestExhaustedAllocator(t *testing.T) {
	test := func(t *testing.T, m twin.Map, check func() error) {
		m.Put("a", 1)
		m.Put("b", 2)
		before := m.String()

		require.ErrorIs(t, m.FromJSON([]byte(`{"a": 0, "c": 0, "d": 0}`)), alloc.ErrExhausted)
		require.Equal(t, before, m.String())

		require.NoError(t, m.FromJSON([]byte(`{"a": "x", "c": "y"}`)))
		m.Put("d", "z")
		require.ErrorIs(t, twin.Failure(func() { m.Put("e", 0) }), alloc.ErrExhausted)
		m.Put("a", "w")
		require.Contains(t, m.String(), "map[a:w c:y d:z]")

		m.Clear()
		require.NoError(t, check())
	}
	t.Run("treemap", func(t *testing.T) {
		a := alloc.NewChecked(alloc.NewArrayStack[treemap.Node](3))
		test(t, treemap.NewIn(utils.StringComparator, a), a.Check)
	})
	t.Run("hashmap", func(t *testing.T) {
		a := alloc.NewChecked(alloc.NewArrayStack[hashmap.Node](3))
		test(t, hashmap.NewIn(a), a.Check)
	})
	t.Run("linkedhashmap", func(t *testing.T) {
		a := alloc.NewChecked(alloc.NewArrayStack[linkedhashmap.Node](3))
		test(t, linkedhashmap.NewIn(a), a.Check)
	})
}

func forAll(t *testing.T, test func(*testing.T, twin.Map)) {
	t.Run("treemap", func(t *testing.T) { test(t, treemap.NewWithIntComparator()) })
	t.Run("hashmap", func(t *testing.T) { test(t, hashmap.New()) })
	t.Run("linkedhashmap", func(t *testing.T) { test(t, linkedhashmap.New()) })
}

func TestRemovedValueCanBeCollected(t *testing.T) {
	forAll(t, func(t *testing.T, m twin.Map) {
		twin.Fill(m, twin.Ints(100))
		require.True(t, twin.Pins(func(v any) { m.Put(0, v) }))
		require.False(t, twin.Pins(func(v any) { m.Put(1, v); m.Remove(1) }))
		require.False(t, twin.Pins(func(v any) { m.Put(1, v); m.Put(1, nil) }))
		require.False(t, twin.Pins(func(v any) { m.Put(1, v); m.Clear() }))
		runtime.KeepAlive(m)
	})
}

func TestMapThatIsCutAtRandomGivesItsMemoryBack(t *testing.T) {
	forAll(t, func(t *testing.T, m twin.Map) {
		retained := twin.Retained(func() {
			for key := range 500_000 {
				m.Put(key, nil)
			}
			for _, key := range twin.Ints(500_000)[1000:] {
				m.Remove(key)
			}
		})
		require.Less(t, retained, int64(1e6))
		require.ElementsMatch(t, twin.Ints(500_000)[:1000], m.Keys())
	})
}

func TestBadKeyPanicsAndLeavesTheMapValid(t *testing.T) {
	forAll(t, func(t *testing.T, m twin.Map) {
		for _, n := range []int{1, 8, 100} {
			before := twin.Fill(m, twin.Ints(n)).String()
			require.Panics(t, func() { m.Put([]int{1}, 1) })
			require.Panics(t, func() { m.Get([]int{1}) })
			require.Panics(t, func() { m.Remove([]int{1}) })
			require.Equal(t, before, m.String())
		}
	})
}

func TestDrainedMapGivesItsMemoryBack(t *testing.T) {
	forAll(t, func(t *testing.T, m twin.Map) {
		retained := twin.Retained(func() {
			keys := twin.Ints(50_000)
			twin.Fill(m, keys)
			for _, k := range keys {
				m.Remove(k)
			}
		})
		require.Less(t, retained, int64(128<<10))
		require.True(t, m.Empty())
	})
}
