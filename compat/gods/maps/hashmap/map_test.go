package hashmap_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/emirpasic/gods/maps"
	original "github.com/emirpasic/gods/maps/hashmap"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/maps/hashmap"
	"github.com/containers/containers/compat/internal/twin"
)

var _ maps.Map = (*hashmap.Map)(nil)

// randomKey returns keys of many types, of which no two unequal ones print alike.
// Among them are equal keys that do not, and a key that cannot be hashed.
func randomKey(r *rand.Rand) any {
	n, zero := r.IntN(20)+1, math.Copysign(0, twin.Pick(r, 1.0, -1.0))
	return twin.Pick[any](r, n, int64(-n), string(rune('a'+n)), nil, n > 10, twin.Tagged{Rank: n},
		zero, [1]any{zero}, twin.Pick[any](r, []int{n}, [1]any{map[int]int{}}))
}

func TestBehavesAsGods(t *testing.T) {
	twin.Seeds(t, 40, func(t *testing.T, r *rand.Rand) {
		checked := alloc.NewChecked(alloc.NewFreeList[hashmap.Node]())
		m, model := twin.Pick(r, hashmap.New(), &hashmap.Map{}, hashmap.NewIn(checked)), original.New()
		p := twin.Pair{T: t, Facade: m, Original: model}
		for range 400 {
			switch key := randomKey(r); r.IntN(50) / 7 {
			case 0, 1, 2:
				p.Call("Put", key, twin.Value(r))
			case 3:
				p.Call("Remove", key)
			case 4, 5:
				p.Call("Get", key)
			case 6:
				require.ElementsMatch(t, model.Keys(), m.Keys())
				require.ElementsMatch(t, model.Values(), m.Values())
				p.Call(twin.Pick(r, "Size", "Empty", "ToJSON", "MarshalJSON"))
			default:
				if r.IntN(4) == 0 {
					p.Call("Clear")
				} else {
					p.Decode(r, `{}`, `[]`, `{"b": 1, "c": null, "b": "last", "": true}`, `{"b": 1e999}`)
				}
			}
			p.Call("String")
		}
		m.Clear()
		require.NoError(t, checked.Check())
	})
}

func TestEmptyAndOddMapsBehaveAsGods(t *testing.T) {
	p := twin.Pair{T: t, Facade: &hashmap.Map{}, Original: &original.Map{}}
	for _, method := range []string{"Keys", "Values", "Size", "String", "ToJSON"} {
		p.Call(method)
	}
	p.Call("Remove", 1)
	require.Empty(t, p.Call("Get", []int{1}), "an unhashable key panics")

	p.Call("Clear")
	p.Call("Put", math.NaN(), 1)
	p.Call("Put", math.NaN(), 1)
	p.Call("Remove", math.NaN())
	p.Call("Get", math.NaN())
	require.Equal(t, []any{"HashMap\nmap[NaN:1 NaN:1]"}, p.Call("String"))

	p.Call("Put", 1, make(chan int))
	require.Equal(t, "json: unsupported type: chan int", p.Call("ToJSON")[1])
}

func TestCopySharesTheEntries(t *testing.T) {
	m := *hashmap.New()
	func(byValue hashmap.Map) { byValue.Put("key", 1) }(m)
	require.Equal(t, []any{"key"}, m.Keys())
}

func bothForms() []*hashmap.Map {
	return []*hashmap.Map{hashmap.New(), hashmap.NewIn(alloc.NewFreeList[hashmap.Node]())}
}

// Programs take the first key to pick one at random.
func TestFirstKeyVaries(t *testing.T) {
	mixed := append(twin.Ints(1), 1.5, "a", "b", "c", "d", "e", "f", "g", "h")
	for _, keys := range [][]any{twin.Ints(100), mixed} {
		for _, m := range bothForms() {
			twin.Fill(m, keys)
			firsts := map[any]bool{}
			for range 1000 {
				firsts[m.Keys()[0]] = true
			}
			require.Greater(t, len(firsts), len(keys)/2)
		}
	}
}

func TestLookupLeavesItsKeyOnTheStack(t *testing.T) {
	for _, m := range bothForms() {
		n, text, found := 1000, "text", 0
		twin.Fill(m, []any{n, text, twin.Tagged{Rank: n}})
		require.Zero(t, testing.AllocsPerRun(1, func() {
			for _, key := range [...]any{n, text, twin.Tagged{Rank: n}} {
				if _, ok := m.Get(key); ok {
					found++
				}
			}
			m.Remove(n + 1)
		}))
		require.Equal(t, 6, found)
	}
}
