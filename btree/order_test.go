package btree

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/compare"
)

func TestNaNIsOneKeyBelowAllOthers(t *testing.T) {
	var m Map[float64, int]
	for i, k := range []float64{1, math.NaN(), math.Inf(-1), math.Copysign(0, -1), 0, -math.NaN()} {
		m.Set(k, i)
	}
	require.Equal(t, "map[NaN:5 -Inf:2 -0:4 1:0]", m.String())
}

type version struct{ Major, Minor int }

func (v version) Compare(w version) int { return cmp.Or(v.Major-w.Major, v.Minor-w.Minor) }

func TestZeroValueUsesACompareMethod(t *testing.T) {
	var s Set[version]
	require.NoError(t, json.Unmarshal([]byte(`[{"Major":1,"Minor":10},{"Major":1,"Minor":2}]`), &s))
	s.Insert(version{0, 99})
	require.Equal(t, "[{0 99} {1 2} {1 10}]", s.String())
}

func TestZeroValueWithoutAnOrderReadsAsEmptyAndNamesNewFunc(t *testing.T) {
	type point version // without the method
	const want = "btree: key type btree.point is not ordered and has no Compare method; give it an order with NewFunc or NewSetFunc"
	var s Set[point]
	require.PanicsWithError(t, want, func() { s.Insert(point{}) })
	require.ErrorContains(t, s.UnmarshalJSON([]byte(`[{"Major":1}]`)), want)
	require.False(t, s.Contains(point{}))
	require.Zero(t, s.DeleteRange(point{}, point{1, 1}))
	require.Zero(t, s.Clone().Len())
	require.Zero(t, s.Union(&s).Len())

	newest := NewSetFunc(func(a, b point) int { return b.Major - a.Major }, nil)
	newest.InsertAll(slices.Values([]point{{1, 0}, {2, 0}}))
	require.Equal(t, "[{2 0} {1 0}]", s.Union(newest).String())
	require.PanicsWithValue(t, "btree: the ordering cmp is nil", func() { NewSetFunc[point](nil, nil) })
}

// A branch has copies of some keys. They must not outlast the entry, or keep its memory alive.
func TestReplaceStoresTheKeyInBranchesToo(t *testing.T) {
	m := NewFunc[string, int](compare.Fold, nil)
	for _, format := range []string{"key %d", "KEY %d"} {
		for i := range deep {
			m.Replace(fmt.Sprintf(format, i), i)
		}
	}
	require.Equal(t, deep, m.Len())
	require.NoError(t, check(m))
}

func TestEqual(t *testing.T) {
	var up Map[int, int]
	down := NewFunc[int, int](compare.Reverse(cmp.Compare[int]), nil)
	require.True(t, Equal(&up, nil))
	require.True(t, Equal(nil, down))
	for k := range 100 {
		up.Set(k, k)
		down.Set(k, k)
	}
	require.True(t, Equal(&up, down))
	require.True(t, Equal(down, &up))
	require.False(t, Equal(&up, nil))

	down.Set(50, -50)
	require.False(t, Equal(&up, down))
	require.True(t, EqualFunc(&up, down, func(a, b int) bool { return a*a == b*b }))
	down.Delete(50)
	down.Set(100, 50)
	require.False(t, EqualFunc(&up, down, func(_, _ int) bool { return true }))
}

func TestHeadsMatchTheirPlainTwin(t *testing.T) {
	text := make([]byte, 20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(text)
	for n := range len(text) {
		for skip := range n + 10 {
			var want uint64
			for i := skip; i < skip+8; i++ {
				if want <<= 8; i < n {
					want |= uint64(text[i])
				}
			}
			require.Equal(t, want, headAt(string(text)[:n], skip), "%d bytes, skipping %d", n, skip)
		}
	}
}
