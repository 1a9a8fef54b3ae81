package hashmap

import (
	"bytes"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// probes returns the mean number of nodes that a lookup of a present key visits.
func probes[K comparable](s *Set[K]) float64 {
	total := 0
	for _, g := range s.groups {
		for _, n := range g.heads {
			for depth := 1; n != nil; n, depth = n.next, depth+1 {
				total += depth
			}
		}
	}
	return float64(total) / float64(s.Len())
}

// Random keys take 1.3 probes in a table at its fullest. Seeds are random, so the
// bound leaves a wide margin; a pattern that the hash fails to spread takes dozens.
const mostProbes = 2

func TestPatternedKeysSpread(t *testing.T) {
	const n = 1 << 12
	patterns := map[string]func(uint64) uint64{
		"descending":    func(i uint64) uint64 { return -i },
		"reversed bits": bits.Reverse64,
		"both halves":   func(i uint64) uint64 { return i<<32 | i },
		"a grid":        func(i uint64) uint64 { return i/64<<32 | i%64 },
		"whole seconds": func(i uint64) uint64 { return (1_700_000_000 + i) * 1e9 },
	}
	for shift := 0; shift <= 52; shift += 4 {
		patterns[fmt.Sprint("shifted by ", shift)] = func(i uint64) uint64 { return i << shift }
	}
	for name, keyOf := range patterns {
		for range 10 {
			var s Set[uint64]
			for i := range uint64(n) {
				s.Insert(keyOf(i))
			}
			require.Less(t, probes(&s), float64(mostProbes), name)
		}
	}

	var narrow Set[int16]
	var texts Set[string]
	var pointers Set[*[64]byte]
	blocks := make([][64]byte, n)
	for i := range n {
		narrow.Insert(int16(i << 4))
		texts.Insert(fmt.Sprintf("user:%08d:name", i))
		pointers.Insert(&blocks[i])
	}
	require.Less(t, max(probes(&narrow), probes(&texts), probes(&pointers)), float64(mostProbes))
}

// A table's order can be sorted by hash, which is the worst order for another with the
// same seed: while that is small, the keys all fall in its first buckets.
func TestKeysInAnotherTablesOrderSpread(t *testing.T) {
	var from Set[uint64]
	for i := range uint64(1 << 15) {
		from.Insert(i)
	}
	from.Compact()
	to := from.Intersection(new(Set[uint64]))
	for k := range from.All() {
		if to.Insert(k); to.Len() == 1<<10 {
			break
		}
	}
	require.Less(t, probes(to), float64(mostProbes))
}

// evenness returns how many pairs of the hashes share a bit of a filter in a full table, over
// the number that random ones would, and the same for sharing a bucket.
func evenness(hashes []tag) (bit, bucket float64) {
	groups := groupsFor(len(hashes))
	inBit, inBucket := make([]int, groups*64), make([]int, groups*8)
	for _, h := range hashes {
		at := groupOf(h, groups)*64 + bitOf(h)
		bit, bucket = bit+float64(inBit[at]), bucket+float64(inBucket[at/8])
		inBit[at]++
		inBucket[at/8]++
	}
	pairs := float64(len(hashes)) * float64(len(hashes)-1) / 2 / float64(groups*groupSize)
	return bit / pairs * 8, bucket / pairs
}

// requireSpread hashes n keys under many seeds. No two may be twins, but for a rare chance.
func requireSpread(t *testing.T, name string, n int, hash func(seed uint64, i int) tag) {
	t.Helper()
	random, hashes, twins := rand.New(rand.NewPCG(1, 2)), make([]tag, n), 0
	for range 24 {
		seed := random.Uint64()
		for i := range hashes {
			hashes[i] = hash(seed, i) &^ lowMask
		}
		if bit, bucket := evenness(hashes); bit > 2 || bucket > 1.4 {
			t.Fatalf("%s, seed %#x: %.2f and %.2f times the collisions of random keys", name, seed, bit, bucket)
		}
		slices.Sort(hashes)
		twins += n - len(slices.Compact(hashes))
	}
	require.LessOrEqual(t, twins, 1, name)
}

func TestPatternedTextSpreadsUnderManySeeds(t *testing.T) {
	const n = 2048
	pad := func(size int) string { return strings.Repeat("x", size) }
	patterns := map[string]func(i int) string{
		"a counter":       strconv.Itoa,
		"two counters":    func(i int) string { return fmt.Sprintf("%08d%08d", i/32, i%32) },
		"a counter twice": func(i int) string { return fmt.Sprintf("%08d%08d%08d%08d", i, i, i, i) },
		"zeros":           func(i int) string { return string(make([]byte, i)) },
		"one byte in zeros of every length": func(i int) string {
			b := make([]byte, i%100+1)
			b[i*7%len(b)] = byte(i/100 + 1)
			return string(b)
		},
	}
	for _, size := range []int{0, 1, 3, 4, 5, 8, 11, 12, 13, 20, 21, 28, 29, 96} {
		patterns[fmt.Sprint("a prefix of ", size)] = func(i int) string { return fmt.Sprintf("%s%04d", pad(size), i) }
		patterns[fmt.Sprint("a suffix of ", size)] = func(i int) string { return fmt.Sprintf("%04d%s", i, pad(size)) }
		patterns[fmt.Sprint("two bytes within ", size)] = func(i int) string {
			return pad(size/2) + string([]byte{byte(i), byte(i >> 8)}) + pad(size-size/2)
		}
	}
	for name, keyOf := range patterns {
		keys := make([]string, n)
		for i := range keys {
			keys[i] = keyOf(i)
		}
		requireSpread(t, name, n, func(seed uint64, i int) tag { return hashText(seed, keys[i]) })
	}
}

func TestPatternedWordsAndPairsSpreadUnderManySeeds(t *testing.T) {
	const n = 2048
	for shift := 0; shift <= 52; shift += 4 {
		requireSpread(t, fmt.Sprint("a word shifted by ", shift), n, func(seed uint64, i int) tag { return hashWord(seed, uint64(i)<<shift) })
	}
	for name, keyOf := range map[string]func(i int32) [4]int32{
		"the first":       func(i int32) [4]int32 { return [4]int32{i} },
		"the last":        func(i int32) [4]int32 { return [4]int32{3: i} },
		"a diagonal":      func(i int32) [4]int32 { return [4]int32{i, i, i, i} },
		"a grid":          func(i int32) [4]int32 { return [4]int32{i / 45, i % 45} },
		"a grid around 0": func(i int32) [4]int32 { return [4]int32{i/45 - 22, i%45 - 22} },
		"a cube":          func(i int32) [4]int32 { return [4]int32{i / 169, i / 13 % 13, i % 13} },
	} {
		requireSpread(t, name, n, func(seed uint64, i int) tag {
			return hash(&chains{seed: seed, path: viaPair}, keyOf(int32(i)))
		})
	}
}

func TestTextIsHashedAndComparedByAllItsBytesAndNoOthers(t *testing.T) {
	const margin = 16
	for size := range 101 {
		buf := bytes.Repeat([]byte{'k'}, margin+size+margin)
		key := func() string { return string(buf)[margin : margin+size] }
		var s Set[string]
		s.Insert(key())
		stored, _ := find(&s.table, key())
		h := stored.tag
		require.Equal(t, hashText(s.seed, key()), h)
		for i := range buf {
			buf[i] ^= 1
			outside := i < margin || i >= margin+size
			require.Equal(t, outside, hashText(s.seed, key()) == h, "byte %d of %d", i-margin, size)

			// Only a twin shows that the comparison reads the byte.
			require.Equal(t, outside, passesFor(t, &s, stored, key()), "byte %d of %d", i-margin, size)
			buf[i] ^= 1
		}
		require.False(t, passesFor(t, &s, stored, key()+"k"), "one byte more than %d", size)
	}
}

// passesFor reports whether s takes twin for the key of its only node, if that holds twin instead.
func passesFor(t *testing.T, s *Set[string], n *Node[string, struct{}], twin string) bool {
	key := n.key
	n.key = twin
	found := s.Contains(key)
	require.Equal(t, !found, s.Insert(key))
	if !found {
		require.True(t, s.Delete(key))
	}
	n.key = key
	require.NoError(t, s.check())
	return found
}

func TestOnlyKeysThatEqualityComparesAsBytesAreHashedAsBytes(t *testing.T) {
	type point struct {
		X, Y int32
		Z    int64
	}
	for want, keys := range map[path][]any{
		viaWord:  {0, true, uint16(0), new(int), make(chan int), struct{ id int32 }{}, [2]int32{}},
		viaPair:  {point{}, [3]int32{}, [1]point{}},
		viaBytes: {[3]byte{}, [32]byte{}, [2]point{}, struct{}{}},
		viaText:  {""},
		viaRuntime: {
			0.0, 0i, [2]float32{}, [1]string{}, [1]any{}, struct{ p [1]struct{ f float64 } }{},
			struct{ _, x int32 }{},
			struct {
				small int8
				large int32
			}{},
			struct {
				large int32
				small int8
			}{},
			struct {
				x   int32
				end struct{}
			}{},
		},
	} {
		for _, key := range keys {
			require.Equal(t, want, pathOf(reflect.TypeOf(key)), "%T", key)
		}
	}
}

// Two unequal keys with one hash are too rare to meet by chance.
func TestTwinsGetTagsOfTheirOwn(t *testing.T) {
	s := Set[uint64]{}
	s.Grow(1)
	s.seed = 0 // which hashes every word alike
	for k := range uint64(100) {
		s.Insert(k)
		_, err := s.TryInsert(100 + k)
		require.NoError(t, err)
	}
	require.NoError(t, s.check())
	for k := range uint64(200) {
		require.True(t, s.Delete(k))
	}
}
