package sample_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	after "github.com/containers/containers/internal/vet/sample/after"
	before "github.com/containers/containers/internal/vet/sample/before"
)

type cache interface {
	Get(string) (int, bool)
	Put(string, int)
}

// serve looks up each key, and puts in those that are missing.
func serve(c cache, keys []string) (hits int) {
	for i, key := range keys {
		if _, ok := c.Get(key); ok {
			hits++
		} else {
			c.Put(key, i)
		}
	}
	return hits
}

// requests returns n keys, drawn evenly from a range.
func requests(n, distinct int) []string {
	r, keys := rand.New(rand.NewPCG(1, 2)), make([]string, n)
	for i := range keys {
		keys[i] = fmt.Sprint("user:", r.IntN(distinct))
	}
	return keys
}

func TestRewriteSavesAnAllocation(t *testing.T) {
	keys := requests(2000, 1<<30)
	perInsertion := func(c cache) float64 {
		serve(c, keys[:500])
		i := 500
		return testing.AllocsPerRun(1000, func() {
			c.Put(keys[i], i)
			i++
		})
	}
	require.Equal(t, 2.0, perInsertion(before.New(100)))
	require.Equal(t, 1.0, perInsertion(after.New(100)))
}

// BenchmarkLRU serves the same requests from a new cache of each kind in turn.
func BenchmarkLRU(b *testing.B) {
	for _, size := range []int{3, 1000, 100_000} {
		for _, hitPercent := range []int{0, 50} {
			keys := requests(max(5*size, 100_000), map[int]int{0: 1 << 30, 50: 2 * size}[hitPercent])
			b.Run(fmt.Sprintf("len=%d/hits=%d", size, hitPercent), func(b *testing.B) {
				var old, rewritten time.Duration
				for b.Loop() {
					start := time.Now()
					want := serve(before.New(size), keys)
					middle := time.Now()
					got := serve(after.New(size), keys)
					old, rewritten = old+middle.Sub(start), rewritten+time.Since(middle)
					require.Equal(b, want, got)
				}
				b.ReportMetric(float64(old)/float64(b.N*len(keys)), "before-ns/request")
				b.ReportMetric(float64(rewritten)/float64(b.N*len(keys)), "after-ns/request")
				b.ReportMetric(float64(old)/float64(rewritten), "speedup")
			})
		}
	}
}
