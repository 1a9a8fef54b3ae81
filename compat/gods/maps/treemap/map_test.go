package treemap_test

import (
	"cmp"
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"sync"
	"testing"
	"weak"

	"github.com/emirpasic/gods/containers"
	"github.com/emirpasic/gods/maps"
	original "github.com/emirpasic/gods/maps/treemap"
	"github.com/emirpasic/gods/utils"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/maps/treemap"
	"github.com/containers/containers/compat/internal/twin"
)

var (
	_ maps.Map                          = (*treemap.Map)(nil)
	_ containers.ReverseIteratorWithKey = (*treemap.Iterator)(nil)
)

func TestBehavesAsGods(t *testing.T) {
	twin.Seeds(t, 60, func(t *testing.T, r *rand.Rand) {
		order, checked := twin.Pick(r, twin.Orders...), alloc.NewChecked(alloc.NewFreeList[treemap.Node]())
		m := twin.Pick(r, treemap.NewWith(order.Comparator), treemap.NewIn(order.Comparator, checked))
		p := twin.Pair{T: t, Facade: m, Original: original.NewWith(order.Comparator)}
		for range twin.Pick(r, 0, 0, 100) {
			p.Call("Put", order.Key(r), nil)
		}
		it, pivot := p.Iterator(), order.Key(r)
		for range 200 {
			switch key := order.AnyKey(r); r.IntN(65) / 8 {
			case 0, 1:
				p.Call("Put", key, twin.Value(r))
			case 2:
				p.Call("Remove", key)
				it.Call("Begin") // a removal derails gods' iterator
			case 3, 4:
				p.Call(twin.Pick(r, "Get", "Floor", "Ceiling"), key)
				p.Call(twin.Pick(r, "Min", "Max", "Keys"))
			case 5:
				p.Read(r, func(k, v any) []any {
					if order.Comparator(k, pivot) < 0 {
						return []any{pivot, k}
					}
					return []any{k, v}
				})
			case 6, 7:
				it.Move(r)
			default:
				if order.Name == "string" {
					p.Decode(r, `{}`, `[]`, `{"b": 1, "10": null, "b": "last", "": [true]}`)
				} else {
					p.Call("Clear")
				}
				it.Call("End")
			}
			it.Look()
			p.Call("String")
		}
		m.Clear()
		require.NoError(t, checked.Check())
	})
}

// Programs keep equal keys apart with a comparator that never returns zero.
func TestComparatorWithoutEquality(t *testing.T) {
	for n, tie := range map[int]int{6: 1, 200: 1, 30: -1} {
		never := func(a, b any) int { return cmp.Or(utils.IntComparator(a, b), tie) }
		for _, m := range bothForms(never) {
			p := twin.Pair{T: t, Facade: m, Original: original.NewWith(never)}
			for i := range n {
				p.Call("Put", i*7%3, i)
			}
			it := p.Iterator()
			for _, move := range []string{"Next", "Prev"} {
				for it.Call(move)[0] == true {
					it.Look()
					p.Call("Remove", 2)
				}
			}
			require.Len(t, p.Call("Values")[0], n)
		}
	}
}

// bothForms returns an empty map in the default form, and one on an allocator.
func bothForms(c utils.Comparator) []*treemap.Map {
	return []*treemap.Map{treemap.NewWith(c), treemap.NewIn(c, alloc.NewFreeList[treemap.Node]())}
}

func TestIteratorsAndTheirCopiesKeepTheirPlacesThroughAnyEdits(t *testing.T) {
	type walker struct {
		it         treemap.Iterator
		key, value any // as they were when it got there
	}
	twin.Seeds(t, 40, func(t *testing.T, r *rand.Rand) {
		keys := twin.Pick(r, 7, 14, 600)
		m, model := twin.Pick(r, bothForms(utils.IntComparator)...), original.NewWithIntComparator()
		var walkers [3]walker
		for i := range walkers {
			walkers[i].it = m.Iterator()
		}
		for serial := range 300 {
			w := &walkers[r.IntN(len(walkers))]
			for range twin.Pick(r, 0, 0, 1, 2, 40) {
				key := r.IntN(keys)
				if here, ok := w.key.(int); ok && r.IntN(2) == 0 {
					key = here + r.IntN(3) - 1
				}
				for _, c := range []maps.Map{m, model} {
					if serial%97 == 96 {
						c.Clear()
					} else if (serial+key)%3 == 0 {
						c.Remove(key)
					} else {
						c.Put(key, serial)
					}
				}
			}
			if serial < 20 {
				continue // entries are reused until an iterator has moved
			}
			if r.IntN(10) == 0 {
				*w = twin.Pick(r, walkers[:]...)
			}
			step, nearest, by := w.it.Next, model.Ceiling, 1
			if r.IntN(3) == 0 {
				step, nearest, by = w.it.Prev, model.Floor, -1
			}
			for range twin.Pick(r, 1, 1, 50) {
				if w.key == nil {
					w.key, w.value = model.Min()
					require.Equal(t, w.key != nil, w.it.First())
					break
				}
				now, present := model.Get(w.key)
				if !present {
					now = w.value
				}
				require.Equal(t, [2]any{w.key, now}, [2]any{w.it.Key(), w.it.Value()})
				w.key, w.value = nearest(w.key.(int) + by)
				require.Equal(t, w.key != nil, step())
			}
		}
		require.Equal(t, model.Values(), m.Values())
	})
}

func TestEachFollowsAMapThatItsCallbackGrows(t *testing.T) {
	for _, m := range bothForms(utils.IntComparator) {
		var seen []any
		twin.Fill(m, []any{0}).Each(func(key, _ any) {
			if seen = append(seen, key); len(seen) < 100 {
				m.Put(key.(int)+1, nil)
			}
		})
		require.Len(t, seen, 100)
		require.Equal(t, m.Keys(), seen)
	}
}

func TestValueThatAnIteratorHasPassedCanBeCollected(t *testing.T) {
	for _, n := range []int{3, 100} {
		for _, m := range bothForms(utils.IntComparator) {
			twin.Fill(m, twin.Ints(n))
			for range 2 {
				require.False(t, twin.Pins(func(v any) {
					m.Put(1, v)
					it := m.Iterator()
					it.NextTo(func(_, _ any) bool { return false })
					m.Remove(1)
				}))
			}
			require.Equal(t, n-1, m.Size())
		}
	}
}

func TestReadersMayIterateAtOnce(t *testing.T) {
	for _, m := range bothForms(utils.IntComparator) {
		twin.Fill(m, twin.Ints(100))
		shared := m.Iterator()
		var group sync.WaitGroup
		for range 4 {
			group.Go(func() {
				sum := 0
				for it := shared; it.Next(); {
					sum += it.Value().(int)
				}
				assert.Equal(t, 4950, sum)
			})
		}
		group.Wait()
	}
}

func TestIteratorIsSmallEnoughForAForClause(t *testing.T) {
	require.LessOrEqual(t, reflect.TypeFor[treemap.Iterator]().Size(), reflect.TypeFor[[4]uintptr]().Size())
}

func TestIteratorSurvivesRemoval(t *testing.T) {
	twin.Seeds(t, 20, func(t *testing.T, r *rand.Rand) {
		keys := twin.Ints(200)
		m, model := twin.Fill(treemap.NewWithIntComparator(), keys), twin.Fill(original.NewWithIntComparator(), keys)
		it := m.Iterator()
		step, nearest, by, key := it.Next, model.Ceiling, 1, -1
		if r.IntN(2) == 0 {
			it.End()
			step, nearest, by, key = it.Prev, model.Floor, -1, len(keys)
		}
		for want, _ := nearest(key); want != nil; want, _ = nearest(key + by) {
			require.True(t, step())
			key = want.(int)
			for range r.IntN(4) {
				near := key + r.IntN(5) - 2
				m.Remove(near)
				model.Remove(near)
			}
			require.Equal(t, []any{key, key}, []any{it.Key(), it.Value()})
		}
		require.False(t, step())
	})
}

func TestReplacedKeyIsLetGo(t *testing.T) {
	m := treemap.NewWith(func(a, b any) int { // any other key is equal to 0
		x, _ := a.(int)
		y, _ := b.(int)
		return x - y
	})
	for _, n := range []int{0, 100} {
		m.Clear()
		twin.Fill(m, twin.Ints(n))
		require.False(t, twin.Pins(func(key any) { m.Put(key, 1); m.Put("equal", 2) }))
		require.Contains(t, m.Keys(), "equal")
	}
}

func TestNilComparatorPanicsAtTheFirstKey(t *testing.T) {
	m := treemap.NewWith(nil)
	require.PanicsWithValue(t, "gods: the container's comparator is nil", func() { m.Put(1, 1) })
	require.True(t, m.Empty())
}

func TestNumericKeysSurviveJSON(t *testing.T) {
	for _, c := range []struct {
		comparator utils.Comparator
		keys       []any
	}{
		{utils.IntComparator, []any{-3, 2, 10}},
		{utils.Int8Comparator, []any{int8(-128)}},
		{utils.UInt64Comparator, []any{uint64(1<<64 - 1)}},
		{utils.RuneComparator, []any{'é'}},
		{utils.Float32Comparator, []any{float32(0.1)}},
		{utils.Float64Comparator, []any{-0.5, 1e300}},
	} {
		data, err := json.Marshal(twin.Fill(treemap.NewWith(c.comparator), c.keys))
		require.NoError(t, err)
		m := treemap.NewWith(c.comparator)
		require.NoError(t, json.Unmarshal(data, m))
		require.Equal(t, c.keys, m.Keys())
	}
}

func TestJSONThatDoesNotFitLosesNothing(t *testing.T) {
	ints := twin.Fill(treemap.NewWithIntComparator(), []any{7})
	for _, key := range []string{"x", "", "1.5", "null", "99999999999999999999"} {
		require.ErrorContains(t, ints.FromJSON([]byte(`{"1": 1, "`+key+`": 2}`)), `"`+key+`" is not the int`)
	}
	require.Equal(t, []any{7}, ints.Keys())

	tags := twin.Fill(treemap.NewWith(twin.ByRank), []any{twin.Tagged{}})
	require.ErrorAs(t, tags.FromJSON([]byte(`{"a": 1}`)), new(*runtime.TypeAssertionError))
	require.Equal(t, []any{twin.Tagged{}}, tags.Keys())

	picky := treemap.NewWith(func(a, b any) int {
		if a == "bad" {
			panic("refused")
		}
		return utils.StringComparator(a, b)
	})
	picky.Put("good", 1)
	require.PanicsWithValue(t, "refused", func() { _ = picky.FromJSON([]byte(`{"bad": 1}`)) })
	require.Equal(t, []any{"good"}, picky.Keys())

	require.ErrorContains(t, new(treemap.Map).FromJSON([]byte(`{}`)), "NewWith")
}

func TestCopyIsTheSameMap(t *testing.T) {
	m := *treemap.NewWithStringComparator()
	func(byValue treemap.Map) { byValue.Put("key", 1) }(m)
	require.Equal(t, []any{"key"}, m.Keys())
}

func TestKeptIteratorHoldsFewRemovedValues(t *testing.T) {
	const n = 20_000
	for name, removedEarly := range map[string]int{"all later": 0, "some before": n / 4} {
		m, values := treemap.NewWithIntComparator(), make([]weak.Pointer[[32]byte], n)
		for k := range n {
			v := new([32]byte)
			values[k] = weak.Make(v)
			m.Put(k, v)
		}
		keys := rand.New(rand.NewPCG(1, 2)).Perm(n)
		for _, k := range keys[:removedEarly] {
			m.Remove(k)
		}
		it := m.Iterator()
		it.Next()
		for _, k := range keys[removedEarly:] {
			m.Remove(k)
		}
		runtime.GC()
		held := slices.DeleteFunc(values, func(v weak.Pointer[[32]byte]) bool { return v.Value() == nil })
		assert.LessOrEqual(t, len(held), 64, name)
		require.False(t, it.Next())
	}
}

// As in gods, a walk follows the tree and not the keys, which a program may have altered.
func TestIteratorListsKeysThatWereAltered(t *testing.T) {
	for _, m := range bothForms(func(a, b any) int { return *a.(*int) - *b.(*int) }) {
		keys := make([]int, 100)
		for i := range keys {
			keys[i] = i
			m.Put(&keys[i], i)
		}
		clear(keys)
		var values []any
		for it := m.Iterator(); it.Next(); {
			values = append(values, it.Value())
		}
		require.Equal(t, m.Values(), values)
	}
}

func TestPanicWhileDecodingLeavesTheMapValid(t *testing.T) {
	fuse := -1 // comparisons left before the panic
	m := treemap.NewIn(func(a, b any) int {
		if fuse--; fuse == -1 {
			panic("planted")
		}
		return utils.StringComparator(a, b)
	}, alloc.NewFreeList[treemap.Node]())
	for n, panicked := 0, true; panicked; n++ {
		m.Clear()
		twin.Fill(m, []any{"b", "d"})
		func() {
			defer func() { panicked, fuse = recover() != nil, -1 }()
			fuse = n
			assert.NoError(t, m.FromJSON([]byte(`{"a": 1, "c": 2, "e": 3}`)))
		}()
		require.Len(t, m.Keys(), m.Size(), "comparison %d", n)
	}
}
