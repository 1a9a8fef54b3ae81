package linkedhashmap_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/emirpasic/gods/containers"
	"github.com/emirpasic/gods/maps"
	original "github.com/emirpasic/gods/maps/linkedhashmap"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
	"github.com/containers/containers/compat/internal/twin"
)

var (
	_ maps.Map                          = (*linkedhashmap.Map)(nil)
	_ containers.ReverseIteratorWithKey = (*linkedhashmap.Iterator)(nil)
)

// keys returns a source of ints, of strings, or of mostly one of those and now and then any other key.
func keys(r *rand.Rand) (key func() any, onlyStrings bool) {
	texts, odds := r.IntN(2) == 0, twin.Pick(r, 0, 2, 50)
	return func() any {
		n, zero := r.IntN(30), math.Copysign(0, twin.Pick(r, 1.0, -1.0))
		switch {
		case r.IntN(100) < odds:
			return twin.Pick[any](r, n, fmt.Sprint(n), int64(n), nil, zero, twin.Tagged{Rank: n}, []int{n})
		case texts:
			return fmt.Sprint("<", n)
		}
		return n
	}, texts && odds == 0
}

func TestBehavesAsGods(t *testing.T) {
	twin.Seeds(t, 60, func(t *testing.T, r *rand.Rand) {
		checked := alloc.NewChecked(alloc.NewFreeList[linkedhashmap.Node]())
		m := twin.Pick(r, linkedhashmap.New(), &linkedhashmap.Map{}, linkedhashmap.NewIn(checked))
		p := twin.Pair{T: t, Facade: m, Original: original.New()}
		it, on := p.Iterator(), false
		key, onlyStrings := keys(r)
		for range 250 {
			derails := false // whether gods' iterator may be wrong afterwards
			switch r.IntN(65) / 8 {
			case 0, 1, 2:
				p.Call("Put", key(), twin.Value(r))
				derails = !on
			case 3:
				p.Call("Remove", key())
				derails = true
			case 4:
				p.Call("Get", key())
				p.Call(twin.Pick(r, "Size", "Empty", "Keys", "Values"))
			case 5:
				p.Enumerate(r, func(k, v any) []any { return []any{v, k} })
				if onlyStrings { // gods does not quote other keys
					p.Call(twin.Pick(r, "ToJSON", "MarshalJSON"))
				}
			case 6, 7:
				for range 3 {
					on = it.Move(r)
				}
			default:
				if r.IntN(2) == 0 {
					p.Call("Clear")
				} else {
					p.Decode(r, `{}`, `[]`, `{"z": 1, "c": null, "z": "last", "": [true]}`, `{"b": 1e999}`)
				}
				it, on = p.Iterator(), false // gods' goes on reading the old table
			}
			if derails {
				it.Call("Begin")
				on = false
			}
			it.Look()
			p.Call("String")
		}
		m.Clear()
		require.NoError(t, checked.Check())
	})
}

func TestIteratorKeepsItsPlaceThroughRemovals(t *testing.T) {
	twin.Seeds(t, 40, func(t *testing.T, r *rand.Rand) {
		const n = 300
		m, present := linkedhashmap.New(), make([]bool, n)
		withNaNs := r.IntN(2) == 0
		for i := range n {
			if present[i] = true; withNaNs && i%7 == 0 && r.IntN(3) == 0 {
				m.Put(math.NaN(), i) // which no search finds
			} else {
				m.Put(i, i)
			}
		}
		it, at := m.Iterator(), -1
		for range 400 {
			for range twin.Pick(r, 0, 0, 0, 1, 1, 6) {
				near, size := at+r.IntN(5)-2, m.Size()
				if m.Remove(near); m.Size() < size {
					present[near] = false
				}
			}
			if 0 <= at && at < n {
				require.Equal(t, at, it.Value())
			}
			if r.IntN(200) == 0 { // the entries move to a map for any key
				m.Put("text", nil)
				m.Remove("text")
			}
			fork := it
			fork.Next()
			step, by := it.Next, 1
			if r.IntN(4) == 0 {
				step, by = it.Prev, -1
			}
			for at = min(max(at+by, -1), n); 0 <= at && at < n && !present[at]; {
				at += by
			}
			require.Equal(t, 0 <= at && at < n, step())
		}
	})
}

func TestLoopThatPutsEachKeyAgainEnds(t *testing.T) {
	want := twin.Ints(100)
	m := twin.Fill(linkedhashmap.New(), want)
	var seen []any
	m.Any(func(key, value any) bool {
		m.Remove(key)
		m.Put(key, value)
		seen = append(seen, key)
		return len(seen) > len(want)
	})
	require.Equal(t, want, seen)
	require.Equal(t, want, m.Keys())
}

func TestLoopReachesTheKeysThatItAdds(t *testing.T) {
	m, visits := twin.Fill(linkedhashmap.New(), []any{1}), 0
	m.Each(func(key, _ any) {
		if visits++; key.(int) < 64 {
			m.Put(2*key.(int), nil)
			m.Put(2*key.(int)+1, nil)
		}
	})
	require.Equal(t, 127, visits)
}

func TestLoopThatRemovesAsItGoesSeesEveryKey(t *testing.T) {
	all := twin.Ints(5000)
	m := twin.Fill(linkedhashmap.New(), all)
	var seen []any
	m.Each(func(key, _ any) {
		if seen = append(seen, key); key.(int)%10 > 0 {
			m.Remove(key)
		}
	})
	require.Equal(t, all, seen)
	require.Equal(t, slices.DeleteFunc(all, func(key any) bool { return key.(int)%10 > 0 }), m.Keys())
}

func TestOrderSurvivesEncoding(t *testing.T) {
	// Gods orders keys by where their text first appears, even inside a value.
	const document = `{"z":"m","a":[],"m":null,"10":1,"9":2}`
	var m, again linkedhashmap.Map
	require.NoError(t, json.Unmarshal([]byte(document), &m))
	text, err := yaml.Marshal(m)
	require.NoError(t, err)
	require.NoError(t, yaml.Unmarshal(text, &again))

	data, err := json.Marshal(again)
	require.NoError(t, err)
	require.Equal(t, document, string(data))
}

func TestKeysThatAreNotStringsAreQuoted(t *testing.T) {
	data, err := json.Marshal(twin.Fill(linkedhashmap.New(), []any{2, true, "a"}))
	require.NoError(t, err)
	require.Equal(t, `{"2":2,"true":true,"a":"a"}`, string(data))
}

func TestLookupLeavesItsKeyOnTheStack(t *testing.T) {
	n := 1000
	m := twin.Fill(linkedhashmap.New(), []any{n})
	require.Zero(t, testing.AllocsPerRun(1, func() {
		m.Get(n)
		m.Remove(n + 1)
	}))
}
