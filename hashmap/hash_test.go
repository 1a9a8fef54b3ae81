package hashmap

import (
	"fmt"
	"math/bits"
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

// Random keys take 1.25 probes in a table at its fullest. Seeds are random, so the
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

// One table's order is sorted by hash, which is the worst order for another with the
// same seed: while that is small, the keys all fall in its first buckets.
func TestKeysInAnotherTablesOrderSpread(t *testing.T) {
	var from Set[uint64]
	for i := range uint64(1 << 15) {
		from.Insert(i)
	}
	to := from.Intersection(new(Set[uint64]))
	for k := range from.All() {
		if to.Insert(k); to.Len() == 1<<10 {
			break
		}
	}
	require.Less(t, probes(to), float64(mostProbes))
}
