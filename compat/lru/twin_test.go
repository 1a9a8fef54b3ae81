package lru_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	original "github.com/hashicorp/golang-lru/v2"
	originalsimple "github.com/hashicorp/golang-lru/v2/simplelru"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/internal/twin"
	"github.com/containers/containers/compat/lru"
	"github.com/containers/containers/compat/lru/simplelru"
)

// The tests of simplelru are here too, so that they are written and compiled once.

type (
	node  = lru.Node[any, any]
	cache = simplelru.LRUCache[any, any]
)

// A kind makes an LRU or a Cache, and the original of it.
type kind struct {
	facade   func(size int, onEvict func(k, v any), a alloc.Allocator[node]) (cache, error)
	original func(size int, onEvict func(k, v any)) (cache, error)
}

var kinds = map[string]kind{
	"LRU": {
		func(size int, onEvict func(k, v any), a alloc.Allocator[node]) (cache, error) {
			return simplelru.NewLRUIn(size, onEvict, a)
		},
		func(size int, onEvict func(k, v any)) (cache, error) { return originalsimple.NewLRU(size, onEvict) },
	},
	"Cache": {
		func(size int, onEvict func(k, v any), a alloc.Allocator[node]) (cache, error) {
			return lru.NewWithEvictIn(size, onEvict, a)
		},
		func(size int, onEvict func(k, v any)) (cache, error) { return original.NewWithEvict(size, onEvict) },
	},
}

func eachKind(t *testing.T, f func(*testing.T, kind)) {
	for name, k := range kinds {
		t.Run(name, func(t *testing.T) { f(t, k) })
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func someAllocator(r *rand.Rand) alloc.Allocator[node] {
	return twin.Pick[alloc.Allocator[node]](r, nil, nil, alloc.NewFreeList[node](), alloc.NewChecked(alloc.Heap[node]{}))
}

// A witness is a callback that notes what it is told, and what the cache holds then. It may also use the cache.
type witness struct {
	cache   cache
	meddles bool
	purging bool // the original's order is random then, and its LRU still holds the entry
	log     []any
}

func (w *witness) evicted(key, value any) {
	if w.log = append(w.log, [2]any{key, value}); w.purging {
		return
	}
	w.log = append(w.log, w.cache.Keys())
	if n := value.(int); w.meddles && n%4 == 0 {
		w.cache.Add(n%7, n+1)
	} else if w.meddles && n%4 == 1 {
		w.cache.Remove(n % 5)
	}
}

// callAtRandom makes one call on both sides, on one of so many keys.
func callAtRandom(r *rand.Rand, p twin.Pair, keys int) {
	method := twin.Pick(r, "Add", "Add", "Add", "Add", "Get", "Get", "Peek", "Contains", "Remove", "ContainsOrAdd",
		"PeekOrAdd", twin.Pick(r, "GetOldest", "RemoveOldest", "Len", "Values", "Resize"))
	if !p.Has(method) {
		return
	}
	switch method {
	case "Add", "ContainsOrAdd", "PeekOrAdd":
		p.Call(method, r.IntN(keys), r.IntN(1000))
	case "Get", "Peek", "Contains", "Remove":
		p.Call(method, r.IntN(keys))
	case "Resize":
		p.Call(method, r.IntN(keys)-1)
	default:
		p.Call(method)
	}
	p.Call("Keys")
}

func TestLRUAndCacheBehaveAsTheOriginals(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		twin.Seeds(t, 20, func(t *testing.T, r *rand.Rand) {
			size, meddles := twin.Pick(r, 1, 2, 5, 30), r.IntN(2) == 0
			got, want := &witness{meddles: meddles}, &witness{meddles: meddles}
			onGot, onWant := got.evicted, want.evicted
			if r.IntN(4) == 0 {
				onGot, onWant = nil, nil
			}
			got.cache, want.cache = must(k.facade(size, onGot, someAllocator(r))), must(k.original(size, onWant))
			p := twin.Pair{T: t, Facade: got.cache, Original: want.cache}
			for range 500 {
				got.purging = r.IntN(100) == 0
				if want.purging = got.purging; got.purging {
					p.Call("Purge")
					require.ElementsMatch(t, want.log, got.log)
				} else {
					callAtRandom(r, p, 2*size+2)
					require.Equal(t, want.log, got.log)
				}
				got.log, want.log = nil, nil
			}
		})
	})
}

func TestTwoQueueCacheBehavesAsTheOriginal(t *testing.T) {
	twin.Seeds(t, 40, func(t *testing.T, r *rand.Rand) {
		size, recent, ghost := twin.Pick(r, 4, 5, 30), twin.Pick(r, 0, 0.25, 0.25, 0.6, 1), twin.Pick(r, 0.3, 0.5, 1)
		p := twin.Pair{
			T:        t,
			Facade:   must(lru.New2QParamsIn(size, recent, ghost, someAllocator(r))),
			Original: must(original.New2QParams[any, any](size, recent, ghost)),
		}
		for range 500 {
			if callAtRandom(r, p, 2*size+2); r.IntN(200) == 0 {
				p.Call("Purge")
			}
		}
	})
}

func TestBadSizesAndRatiosAreTheOriginalsErrors(t *testing.T) {
	eachKind(t, func(t *testing.T, k kind) {
		for _, size := range []int{0, -1, math.MinInt} {
			_, want := k.original(size, nil)
			_, err := k.facade(size, nil, nil)
			assert.EqualError(t, err, want.Error())
		}
	})
	for _, c := range [][3]float64{{0, 0.5, 0.5}, {9, -0.1, 0.5}, {9, 1.1, 0.5}, {9, 0.5, -0.1}, {9, 0.5, 1.1}, {9, 0.5, 0}, {1, 0.5, 0.5}} {
		_, want := original.New2QParams[any, any](int(c[0]), c[1], c[2])
		_, err := lru.New2QParams[any, any](int(c[0]), c[1], c[2])
		assert.ErrorContains(t, err, want.Error())
	}
	_, err := lru.New2Q[any, any](1)
	assert.ErrorContains(t, err, "a size of 1 with a ghost ratio of 0.5 has room for no ghost")
	_, err = lru.New2QParams[any, any](9, math.NaN(), 0.5)
	assert.EqualError(t, err, "invalid recent ratio")
	_, err = lru.New2QParams[any, any](math.MaxInt, 1, 1)
	assert.NoError(t, err)
}

func TestConstantsAreTheOriginals(t *testing.T) {
	assert.True(t, slices.Equal(
		[]float64{original.DefaultEvictedBufferSize, original.Default2QRecentRatio, original.Default2QGhostEntries},
		[]float64{lru.DefaultEvictedBufferSize, lru.Default2QRecentRatio, lru.Default2QGhostEntries}))
}
