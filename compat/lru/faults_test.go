package lru_test

import (
	"math"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/internal/twin"
	"github.com/containers/containers/compat/lru"
)

// exits has each way to make the entry "a" leave a full cache of "a" and "b".
var exits = map[string]func(cache){
	"Add":          func(c cache) { c.Add("c", 3) },
	"Remove":       func(c cache) { c.Remove("a") },
	"RemoveOldest": func(c cache) { c.RemoveOldest() },
	"Resize":       func(c cache) { c.Resize(1) },
	"Purge":        func(c cache) { c.Purge() },
}

// full returns a cache of "a" and "b" that calls back when "a" leaves.
func full(k kind, a alloc.Allocator[node], onEvict func(c cache, value any)) (c cache) {
	c = must(k.facade(2, func(key, value any) {
		if key == "a" {
			onEvict(c, value)
		}
	}, a))
	c.Add("a", 1)
	c.Add("b", 2)
	return c
}

func TestTheCallbackMayCallTheCache(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		for name, exit := range exits {
			var seen []any
			exit(full(k, nil, func(c cache, value any) {
				c.Add("z", 26)
				seen = append(seen, value, c.Contains("a"), c.Contains("z"))
			}))
			assert.Equal(t, []any{1, false, true}, seen, name)
		}
	})
}

func TestAnEvictedEntryOutlivesItsNode(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		c := full(k, alloc.NewArrayStack[node](2), func(c cache, _ any) { c.Add("z", 26) })
		key, value, ok := c.RemoveOldest()
		assert.Equal(t, []any{"a", 1, true}, []any{key, value, ok})
		assert.Equal(t, []any{"b", "z"}, c.Keys())
	})
}

func TestACallbackThatPanicsLeavesTheCacheValid(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		for name, exit := range exits {
			c := full(k, nil, func(cache, any) { panic("oops") })
			require.PanicsWithValue(t, "oops", func() { exit(c) }, name)
			assert.False(t, c.Contains("a"), name)
			c.Resize(2)
			c.Add("x", 24)
			c.Add("y", 25)
			assert.Equal(t, []any{24, 25}, c.Values(), name)
		}
	})
}

func TestAddOfAPresentKeyCallsNoCallback(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		c := full(k, nil, func(cache, any) { t.Error("called back") })
		assert.False(t, c.Add("a", 9))
		assert.Equal(t, []any{2, 9}, c.Values())
	})
}

func TestTheCallbackIsToldTheStoredKey(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		var told any
		c := must(k.facade(2, func(key, _ any) { told = key }, nil))
		c.Add(math.Copysign(0, -1), 1)
		require.True(t, c.Remove(0.0))
		assert.True(t, math.Signbit(told.(float64)))
	})
}

func TestPurgeGoesOldestFirst(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		var told []any
		c := must(k.facade(9, func(key, _ any) { told = append(told, key) }, nil))
		for _, key := range []int{3, 1, 2, 3} {
			c.Add(key, nil)
		}
		c.Purge()
		assert.Equal(t, []any{1, 2, 3}, told)
	})
}

// A store is what all three caches can do.
type store interface {
	Get(key any) (any, bool)
	Values() []any
	Len() int
	Resize(size int) int
	Purge()
}

// eachStore runs f on a cache of each type, with the two methods whose results differ.
func eachStore(t *testing.T, size int, a func() alloc.Allocator[node], f func(t *testing.T, c store, add func(k, v any), remove func(k any))) {
	eachKind(t, func(t *testing.T, k kind) {
		c := must(k.facade(size, func(_, _ any) {}, a()))
		f(t, c, func(k, v any) { c.Add(k, v) }, func(k any) { c.Remove(k) })
	})
	t.Run("TwoQueueCache", func(t *testing.T) {
		c := must(lru.New2QIn(size, a()))
		f(t, c, c.Add, c.Remove)
	})
}

func private() alloc.Allocator[node] { return nil }

func TestAHugeSizeTakesNoMemory(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	eachStore(t, 1e9, private, func(t *testing.T, c store, add func(k, v any), _ func(any)) {
		for key := range 3 {
			add(key, key)
		}
		require.Equal(t, 3, c.Len())
	})
	runtime.ReadMemStats(&after)
	assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(64<<10))
}

func TestNaNKeysAreEvictedInTheirTurn(t *testing.T) {
	eachStore(t, 3, private, func(t *testing.T, c store, add func(k, v any), _ func(any)) {
		for i := range 100 {
			add(math.NaN(), i)
			require.Equal(t, min(i+1, 3), c.Len())
		}
		assert.Equal(t, []any{97, 98, 99}, c.Values())
	})
}

func TestAValueThatHasLeftCanBeCollected(t *testing.T) {
	eachStore(t, 2, private, func(t *testing.T, c store, add func(k, v any), remove func(any)) {
		assert.True(t, twin.Pins(func(value any) { add("a", value) }))
		for name, exit := range map[string]func(){
			"replaced": func() { add("a", 0) },
			"evicted":  func() { add("b", 0); add("c", 0) },
			"removed":  func() { remove("a") },
			"resized":  func() { add("b", 0); c.Resize(1); c.Resize(2) },
			"purged":   c.Purge,
		} {
			c.Purge()
			assert.False(t, twin.Pins(func(value any) { add("a", value); exit() }), name)
		}
		runtime.KeepAlive(c)
	})
}

func TestAFullCacheAllocatesNothing(t *testing.T) {
	keys := make([]any, 5000)
	for i := range keys {
		keys[i] = i
	}
	eachKind(t, func(t *testing.T, k kind) {
		for _, onEvict := range []func(k, v any){nil, func(_, _ any) {}} {
			c := must(k.facade(1000, onEvict, nil))
			assert.Zero(t, testing.AllocsPerRun(3, func() {
				for i, key := range keys {
					c.Add(key, key)
					c.Get(keys[i/2])
					if c.Remove(key) {
						c.Add(key, key)
					}
				}
			}))
		}
	})
}

func TestAPanicInACallLeavesTheCacheAsItWas(t *testing.T) {
	two := func() alloc.Allocator[node] { return alloc.NewArrayStack[node](2) }
	eachStore(t, 4, two, func(t *testing.T, c store, add func(k, v any), remove func(any)) {
		add("a", 1)
		add("b", 2)
		assert.ErrorIs(t, twin.Failure(func() { add("c", 3) }), alloc.ErrExhausted)
		assert.ErrorContains(t, twin.Failure(func() { add([]int{}, 3) }), "unhashable")
		assert.ErrorContains(t, twin.Failure(func() { c.Get([]int{}) }), "unhashable")
		assert.ErrorContains(t, twin.Failure(func() { remove([]int{}) }), "unhashable")
		assert.Equal(t, []any{1, 2}, c.Values())
	})
}

func TestACacheNeedsNoMoreNodesThanItsSize(t *testing.T) {
	var pool *alloc.ArrayStack[node]
	exact := func() alloc.Allocator[node] { pool = alloc.NewArrayStack[node](8); return pool }
	eachStore(t, 8, exact, func(t *testing.T, c store, add func(k, v any), _ func(any)) {
		r := rand.New(rand.NewPCG(1, 0))
		for range 1000 {
			add(r.IntN(20), 0)
			c.Get(r.IntN(20))
		}
		assert.Equal(t, 8, c.Len())
		c.Purge()
		assert.Zero(t, pool.Stats().Live)
	})
}

func TestManyGoroutinesShareACache(t *testing.T) {
	var added, gone atomic.Int64
	var c *lru.Cache[any, any]
	c = must(lru.NewWithEvict(16, func(key, _ any) {
		gone.Add(1)
		c.Contains(key)
	}))
	q := must(lru.New2Q[any, any](16))
	var wg sync.WaitGroup
	for seed := range uint64(4) {
		wg.Go(func() {
			r := rand.New(rand.NewPCG(seed, 0))
			for range 2000 {
				key, s := r.IntN(40), twin.Pick[store](r, c, q)
				if ok, _ := c.ContainsOrAdd(key, key); !ok {
					added.Add(1)
				}
				q.Add(key, key)
				if value, ok := s.Get(key); ok && value != key || s.Len() > 20 {
					t.Errorf("seed %d: key %d has the value %v, among %d", seed, key, value, s.Len())
				}
				twin.Pick(r, s.Purge, func() { s.Resize(10 + key/4) }, func() { s.Values() },
					func() { c.Remove(key); q.Remove(key) }, func() { c.Keys(); q.Keys() }, func() { c.Peek(key); q.Peek(key) },
					func() { c.GetOldest(); c.RemoveOldest() }, func() { c.Resize(16); q.Contains(key) })()
				if _, ok, _ := c.PeekOrAdd(key+40, key); !ok {
					added.Add(1)
				}
			}
		})
	}
	wg.Wait()
	assert.EqualValues(t, c.Len(), added.Load()-gone.Load(), "each entry that left was reported once")
}
