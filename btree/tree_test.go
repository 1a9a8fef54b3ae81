package btree

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// depth returns the number of levels in t, its leaves included.
func depth[K, V any](t *tree[K, V]) int {
	levels := min(t.len, 1)
	for b := t.root; b != nil; b = b.kids[0].branch {
		levels++
	}
	return levels
}

// Each type here takes a second to compile, so there is one for each path and width.
func TestEveryKindOfKeyMatchesASortedSlice(t *testing.T) {
	matchSlice(t, "int", new(Map[int, int]), integers[int](6000))
	matchSlice(t, "by function", NewFunc[int, int](cmp.Compare, nil), integers[int](6000))
	matchSlice(t, "uint64", new(Map[uint64, int]), integers[uint64](500))
	matchSlice(t, "uint32", new(Map[uint32, int]), integers[uint32](500))
	matchSlice(t, "int16", new(Map[int16, int]), integers[int16](500))
	matchSlice(t, "uint8", new(Map[uint8, int]), integers[uint8](500))

	floats := []float64{math.NaN(), 0, math.Inf(1), math.Inf(-1), math.MaxFloat64, math.SmallestNonzeroFloat64}
	for _, n := range integers[int](500) {
		floats = append(floats, float64(n)/3)
	}
	var narrow []float32
	for _, f := range floats {
		narrow = append(narrow, float32(f))
	}
	matchSlice(t, "float64", new(Map[float64, int]), floats)
	matchSlice(t, "float32", new(Map[float32, int]), narrow)

	// Strings are compared a word at a time after a shared prefix, so these differ at and
	// around each byte of three words, by the smallest and largest bytes.
	var edgy, numbered, tied []string
	for n := range 26 {
		for tails := range 1 << 8 {
			key := "abcdefghijklmnopqrstuvwxyz"[:n]
			for ; tails > 1; tails >>= 2 {
				key += []string{"\x00", "\x01", "\x80", "\xff"}[tails&3]
			}
			edgy = append(edgy, key, strings.Repeat(key[len(key)/2:], 2), strings.Repeat("\xff", n), strings.Repeat("\x00", n))
		}
	}
	for n := range 5000 {
		numbered = append(numbered, fmt.Sprint("https://example.com/item/", n*7))
		tied = append(tied, fmt.Sprint(n%3, strings.Repeat("/", 20), n))
	}
	matchSlice(t, "awkward strings", new(Map[string, int]), edgy)
	matchSlice(t, "one prefix", new(Map[string, int]), append(numbered, "", "a", "https://example.com/", "z"))
	matchSlice(t, "equal heads", new(Map[string, int]), tied)
}

// integers returns the numbers around each power of two, their negatives, and n random ones.
func integers[K int | uint64 | uint32 | int16 | uint8](n int) (keys []K) {
	for k := K(1); k != 0; k <<= 1 {
		keys = append(keys, k-1, k, -k)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range n {
		keys = append(keys, K(random.Uint64()))
	}
	return keys
}

// matchSlice fills m with the keys and drains it, in several orders, beside a model that marks
// which of the sorted keys are present.
func matchSlice[K cmp.Ordered](t *testing.T, name string, m *Map[K, int], keys []K) {
	checks := 3 // on the way up, and as many on the way down
	if os.Getenv("CONTAINERS_LONG") == "1" {
		checks = 100
	}
	slices.Sort(keys)
	keys = slices.CompactFunc(keys, func(a, b K) bool { return cmp.Compare(a, b) == 0 })
	for seed, order := range []string{"random", "ascending", "descending", "ranges"} {
		t.Run(fmt.Sprintf("%s/%s/seed=%d", name, order, seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(uint64(seed), 0))
			present, deepest := make([]bool, len(keys)), 0
			for _, adding := range []bool{true, false} {
				turns := random.Perm(len(keys))
				if order == "ascending" || order == "descending" {
					slices.Sort(turns)
				}
				if order == "descending" {
					slices.Reverse(turns)
				}
				for step, i := range turns {
					switch {
					case adding:
						if _, added := m.Set(keys[i], i); !added {
							t.Fatalf("%#v was there already", keys[i])
						}
					case order == "ranges" && step%8 == 0:
						end := min(i+random.IntN(len(keys)/8), len(keys)-1)
						require.Equal(t, countTrue(present[i:end]), m.DeleteRange(keys[i], keys[end]))
						clear(present[i:end])
						m.Delete(keys[i])
					default:
						if v, ok := m.Delete(keys[i]); ok != present[i] || ok && v != i {
							t.Fatalf("Delete(%#v) = %d, %v", keys[i], v, ok)
						}
					}
					present[i], deepest = adding, max(deepest, depth(&m.t))
					if (step+1)%(len(keys)/checks+1) == 0 || step == len(keys)-1 {
						requireHolds(t, m, keys, present)
					}
				}
			}
			if len(keys) > leafSize*branchSize {
				require.Equal(t, 3, deepest)
			}
		})
	}
}

func countTrue(flags []bool) (n int) {
	for _, f := range flags {
		if f {
			n++
		}
	}
	return n
}

// requireHolds checks m's structure, and each kind of search for each of keys.
func requireHolds[K cmp.Ordered](t *testing.T, m *Map[K, int], keys []K, present []bool) {
	require.NoError(t, check(m))
	values, found := make([]int, len(keys)), make([]bool, len(keys))
	m.GetMany(keys, values, found)
	before, lower := 0, -1
	for i, key := range keys {
		v, ok := m.Get(key)
		index, _ := m.Index(key)
		_, below, hasLower := m.Lower(key)
		if ok != present[i] || ok && v != i || found[i] != ok || values[i] != v || index != before || hasLower != (lower >= 0) || hasLower && below != lower {
			t.Fatalf("key %d, %#v: Get gives %d, %v, GetMany %d, %v, Index %d and Lower %d", i, key, v, ok, values[i], found[i], index, below)
		}
		if ok {
			if _, v, _ := m.Nth(before); v != i {
				t.Fatalf("Nth(%d) gives key %d, not %d", before, v, i)
			}
			before, lower = before+1, i
		}
	}
	require.Equal(t, before, m.Len())
}
