//go:build !race

package lru_test

// These tests use int keys, which have paths of their own. One races on purpose.

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	originalsimple "github.com/hashicorp/golang-lru/v2/simplelru"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/compat/internal/twin"
	"github.com/containers/containers/compat/lru/simplelru"
)

type intCache = simplelru.LRUCache[int, int]

func newOurs(size int) intCache   { return must(simplelru.NewLRU[int, int](size, nil)) }
func newTheirs(size int) intCache { return must(originalsimple.NewLRU[int, int](size, nil)) }

func TestIntKeysHitAsInTheOriginal(t *testing.T) {
	twin.Seeds(t, 6, func(t *testing.T, r *rand.Rand) {
		size := 1 + r.IntN(3000)
		ours, theirs := newOurs(size), newTheirs(size)
		for i := range 30_000 {
			key := r.IntN(1 + r.IntN(4*size))
			got, hit := ours.Get(key)
			if want, ok := theirs.Get(key); got != want || hit != ok || !hit && ours.Add(key, i) != theirs.Add(key, i) {
				t.Fatalf("request %d, for %d, differs", i, key)
			}
		}
		require.Equal(t, theirs.Keys(), ours.Keys())
	})
}

func TestAFullCacheIsNoLargerThanTheOriginal(t *testing.T) {
	bytes := func(newCache func(int) intCache, size int) int64 {
		caches := make([]intCache, 1+20_000/size)
		defer runtime.KeepAlive(caches)
		return twin.Retained(func() {
			for i := range caches {
				caches[i] = newCache(size)
				for key := range size {
					caches[i].Add(key, key)
				}
			}
		})
	}
	for _, size := range []int{100, 140, 430, 620, 1000, 2700, 10_000} {
		assert.LessOrEqual(t, bytes(newOurs, size), bytes(newTheirs, size), "size %d", size)
	}
}

func TestAnLRUWithoutItsLockPanics(t *testing.T) {
	if runtime.GOMAXPROCS(0) < 2 {
		t.Skip("needs two processors")
	}
	const runs, size = 20, 1000
	var missed []string
	for range runs {
		c := newOurs(size)
		var ready, failed atomic.Int32
		var panics [2]string
		var wg sync.WaitGroup
		for g := range panics {
			wg.Go(func() {
				defer func() {
					if p := recover(); p != nil {
						panics[g] = fmt.Sprint(p)
						failed.Add(1)
					}
				}()
				for ready.Add(1); ready.Load() < 2; {
				}
				for i := 0; i < 200_000 && failed.Load() == 0; i++ {
					if _, ok := c.Get(i * i % (3 * size)); !ok {
						c.Add(i*i%(3*size), i)
					}
					c.Add(-i, i)
				}
			})
		}
		wg.Wait()
		// On a busy machine they may not overlap.
		if said := panics[0] + panics[1]; !strings.Contains(said, "concurrent") && (said != "" || len(c.Keys()) != size) {
			missed = append(missed, said)
		}
	}
	require.LessOrEqual(t, len(missed), runs/10, "%q", missed)
}
