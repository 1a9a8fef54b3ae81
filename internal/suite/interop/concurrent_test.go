//go:build !race

package interop_test

// These tests race on purpose, so the race detector would fail them.

import (
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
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

func TestUnlockedWritersPanic(t *testing.T) {
	if runtime.GOMAXPROCS(0) < 2 {
		t.Skip("needs two processors")
	}
	keys := make([]string, 200_000)
	for i := range keys {
		keys[i] = fmt.Sprintf("%08x", uint32(i)*2654435761)
	}
	each(t, func(t *testing.T, s specimen) {
		if s.name == "gods/hashmap.Map" {
			t.Skip("its built-in maps may end the process first, so compat/gods tests it in a child")
		}
		pkg, _, _ := strings.Cut(strings.TrimPrefix(s.name, "gods/"), ".")
		const runs = 20
		var missed []string
		for range runs {
			c := s.make()
			panics := race(t, s, c, keys)
			said := strings.Join(panics, "; ")
			switch {
			case strings.Contains(said, "concurrent") && strings.Contains(said, pkg):
			case panics == nil && sizeOf(c) == len(keys): // on a busy machine they may not overlap
			default:
				missed = append(missed, fmt.Sprintf("%d keys, panics: %q", sizeOf(c), said))
			}
		}
		require.LessOrEqual(t, len(missed), runs/10, "%q", missed)
	}, asSet, asMap, asMultiMap)
}
