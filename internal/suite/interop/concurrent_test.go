//go:build !race

package interop_test

// These tests race on purpose, so the race detector would fail them.

import (
	"fmt"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/compat/lru/simplelru"
)

// race has two goroutines put half of the keys each, and returns what they panic with.
func race(t *testing.T, s specimen, c any, keys []string) (panics []string) {
	var ready atomic.Int32
	var stop atomic.Bool
	done := make(chan any)
	for first := range 2 {
		go func() {
			defer func() {
				p := recover()
				if p != nil {
					stop.Store(true)
				}
				done <- p
			}()
			for ready.Add(1); ready.Load() < 2; {
			}
			for i := first; i < len(keys) && !stop.Load(); i += 2 {
				s.put(c, keys[i], true)
			}
		}()
	}
	for range 2 {
		select {
		case p := <-done:
			if p != nil {
				panics = append(panics, fmt.Sprint(p))
			}
		case <-time.After(2 * time.Minute):
			t.Fatal("a writer hangs")
		}
	}
	return panics
}

func sizeOf(c any) int {
	if c, ok := c.(interface{ Size() int }); ok {
		return c.Size()
	}
	return c.(interface{ Len() int }).Len()
}

// beneath is the package that may notice a race before the facade over it does.
var beneath = map[string]string{"treemap": "btree", "treeset": "btree", "linkedhashmap": "hashmap", "simplelru": "hashmap"}

// requireRacesAreCaught checks that nine in ten races end in a panic from the package pkg, if
// they do any harm. On a busy machine the writers may not overlap, and leave size keys.
//
// A few are missed by chance, so a bad start is given more runs to reach that share.
func requireRacesAreCaught(t *testing.T, s specimen, pkg string, size int) {
	if runtime.GOMAXPROCS(0) < 2 {
		t.Skip("needs two processors")
	}
	var missed []string
	for runs := 1; runs <= 300; runs++ {
		c := s.make()
		panics := race(t, s, c, raceKeys())
		said := strings.Join(panics, "; ")
		named := strings.Contains(said, pkg) || beneath[pkg] != "" && strings.Contains(said, beneath[pkg])
		caught := named && strings.Contains(said, "concurrent")
		if harmless := panics == nil && sizeOf(c) == size; !caught && !harmless {
			missed = append(missed, fmt.Sprintf("%d keys, panics: %q", sizeOf(c), said))
		}
		if runs >= 20 && len(missed) <= runs/10 {
			return
		}
	}
	t.Fatalf("%d races of 300 went unnoticed, such as %s", len(missed), missed[0])
}

var raceKeys = sync.OnceValue(func() []string {
	keys := make([]string, 200_000)
	for i := range keys {
		keys[i] = fmt.Sprintf("%08x", uint32(i)*2654435761)
	}
	return keys
})

func TestUnlockedWritersPanic(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		if s.name == "gods/hashmap.Map" {
			t.Skip("its built-in maps may end the process first, so compat/gods tests it in a child")
		}
		pkg, _, _ := strings.Cut(strings.TrimPrefix(s.name, "gods/"), ".")
		requireRacesAreCaught(t, s, pkg, len(raceKeys()))
	}, asSet, asMap, asMultiMap)
}

// A cache that is full takes another path, on which it reuses its oldest node.
func TestUnlockedWritersOfACachePanic(t *testing.T) {
	type cache = simplelru.LRU[string, any]
	for _, size := range []int{100, len(raceKeys())} {
		requireRacesAreCaught(t, specimenOf("simplelru.LRU", nil, func() *cache {
			c, err := simplelru.NewLRU[string, any](size, nil)
			require.NoError(t, err)
			return c
		}, func(c *cache, k string, v any) { c.Add(k, v) }, nil), "simplelru", size)
	}
}
