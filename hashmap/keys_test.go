package hashmap_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
	"golang.org/x/exp/constraints"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/inspect"
)

type (
	id    int64
	octet uint8
	label string

	// Padding and blank fields are no part of a key.
	padded struct {
		small int8
		_     int16
		text  string
		ratio float64
	}
)

// Each type here takes seconds to compile, so there is one for each path and width.
// Package keys tests which path every other type takes.
func TestEveryKindOfKeyMatchesTheBuiltInMap(t *testing.T) {
	matchIntegers[int](t)
	matchIntegers[int32](t)
	matchIntegers[id](t)
	matchIntegers[octet](t)
	matchIntegers[uint16](t)

	nan, minusZero, long := math.NaN(), math.Copysign(0, -1), strings.Repeat("long", 50)
	matchBuiltIn(t, []float64{0, minusZero, nan, 1, -1, math.Inf(1)})
	matchBuiltIn(t, []label{"", "\x00", "\x00\x00", "a", "A", "ab", "ba", "12345678", "123456789", label(long), label(strings.Clone(long)), label(long + "x")})
	matchBuiltIn(t, []struct{}{{}})
	matchBuiltIn(t, [][3]int32{{}, {1}, {1: 1}, {2: 1}, {1, 1, 1}})
	matchBuiltIn(t, []*int{nil, new(1), new(1), new(2)})
	matchBuiltIn(t, []padded{{}, {ratio: minusZero}, {ratio: nan}, {small: 1}, {text: long}, {text: strings.Clone(long)}})
	matchBuiltIn(t, []any{nil, 1, int8(1), id(1), "1", 0.0, minusZero, nan, [1]any{1}, (*int)(nil), 1i})
}

// matchIntegers tries the numbers around each power of two, and their negatives.
func matchIntegers[K constraints.Integer](t *testing.T) {
	var keys []K
	for bit := range 8 * unsafe.Sizeof(K(0)) {
		keys = append(keys, K(1)<<bit-1, K(1)<<bit, -(K(1) << bit))
	}
	matchBuiltIn(t, keys)
}

func matchBuiltIn[K comparable](t *testing.T, keys []K) {
	t.Run(fmt.Sprintf("%T", keys), func(t *testing.T) {
		random := rand.New(rand.NewPCG(1, 2))
		m, want := new(hashmap.Map[K, int]), map[K]int{}
		values, found := make([]int, len(keys)), make([]bool, len(keys))
		for step := range 3*len(keys) + 100 {
			key := keys[random.IntN(len(keys))]
			wantOld, present := want[key]
			switch random.IntN(12) {
			case 0, 1, 2:
				old, ok := m.Delete(key)
				require.True(t, old == wantOld && ok == present, "Delete(%v)", key)
				delete(want, key)
			case 3:
				m.Compact()
			case 4:
				m = m.Clone()
			default:
				old, added := m.Set(key, step)
				require.True(t, old == wantOld && added != present, "Set(%v)", key)
				want[key] = step
			}
			require.NoError(t, inspect.HashMap(m))
			require.Len(t, want, m.Len())

			m.GetMany(keys, values, found)
			for i, key := range keys {
				wantValue, present := want[key]
				if value, ok := m.Get(key); value != wantValue || ok != present || values[i] != value || found[i] != ok {
					t.Fatalf("step %d: for %v Get gives %v, %v and GetMany %v, %v; want %v, %v", step, key, value, ok, values[i], found[i], wantValue, present)
				}
			}
		}
	})
}

// GetMany and loops work in batches only on a table too large for the caches.
func TestLargeTableInBatches(t *testing.T) {
	requireBatchesMatch(t, func(i int) int { return i })
	requireBatchesMatch(t, func(i int) label { return label(strconv.Itoa(i)) })
	requireBatchesMatch(t, func(i int) float64 { return float64(i) })
}

func requireBatchesMatch[K comparable](t *testing.T, keyOf func(int) K) {
	const n = 20_001
	var m hashmap.Map[K, int]
	keys, values, found := make([]K, 2*n), slices.Repeat([]int{-1}, 2*n), slices.Repeat([]bool{true}, 2*n)
	for i := range keys {
		if keys[i] = keyOf(i); i%2 == 1 {
			m.Set(keys[i], i)
		}
	}
	m.GetMany(keys, values, found)
	for i := range keys {
		if found[i] != (i%2 == 1) || values[i] != i*(i%2) {
			t.Fatalf("for %v GetMany gives %v, %v", keys[i], values[i], found[i])
		}
	}
	for _, i := range m.All() {
		found[i] = !found[i]
	}
	require.False(t, slices.Contains(found, true), "a loop yields each key once")
}

func TestNaNsAreDistinctAndDeleteFuncRemovesThem(t *testing.T) {
	var m hashmap.Map[float64, int]
	var s hashmap.Set[float64]
	var multiMap hashmap.MultiMap[float64, int]
	var multiSet hashmap.MultiSet[float64]
	lengths := func() []int { return []int{m.Len(), s.Len(), multiMap.Len(), multiSet.Len()} }
	for i := range 3 {
		m.Set(math.NaN(), i)
		s.Insert(math.NaN())
		multiMap.Insert(math.NaN(), i)
		multiSet.Insert(math.NaN())
	}
	require.False(t, s.Delete(math.NaN()))
	require.Zero(t, multiMap.DeleteAll(math.NaN()))
	require.Equal(t, []int{3, 3, 3, 3}, lengths())

	m.DeleteFunc(func(_ float64, v int) bool { return v == 1 })
	require.ElementsMatch(t, []int{0, 2}, slices.Collect(m.Values()))

	m.DeleteFunc(func(float64, int) bool { return true })
	s.DeleteFunc(math.IsNaN)
	multiMap.DeleteFunc(func(float64, int) bool { return true })
	multiSet.DeleteFunc(math.IsNaN)
	require.Equal(t, []int{0, 0, 0, 0}, lengths())
}

func TestDeleteFuncFindsANaNAfterItsCallbackDeletes(t *testing.T) {
	var s hashmap.Set[float64]
	for range 100 {
		s.Insert(math.NaN())
	}
	s.DeleteFunc(func(k float64) bool {
		s.Insert(1)
		s.Delete(1)
		return true
	})
	require.Zero(t, s.Len())

	s.Insert(math.NaN())
	s.DeleteFunc(func(float64) bool { s.Clear(); return true })
	require.NoError(t, inspect.HashMap(&s))
}

func TestUnhashableKeyPanicsAndLeaksNothing(t *testing.T) {
	pool := alloc.NewFreeList[hashmap.Node[any, int]]()
	for _, m := range []*hashmap.Map[any, int]{{}, hashmap.New(pool)} {
		require.Panics(t, func() { m.Get([]int{}) })
		require.Panics(t, func() { m.Delete([]int{}) })
		require.Panics(t, func() { m.Set([]int{}, 1) })
		require.Zero(t, m.Len())
	}
	require.Zero(t, pool.Stats().Live)
}

func TestUnhashableKeyInJSONIsAnError(t *testing.T) {
	s := hashmap.CollectSet(slices.Values([]any{1}), nil)
	require.ErrorContains(t, s.UnmarshalJSON([]byte(`[2,null,[3]]`)), "a key of type []interface {} cannot be hashed")
	require.Equal(t, "[1]", s.String())

	type boxed struct{ V any }
	var multi hashmap.MultiSet[boxed]
	require.ErrorContains(t, multi.UnmarshalJSON([]byte(`[{"V":{}}]`)), "cannot be hashed")
	require.Zero(t, multi.Len())
}
