package hashmap_test

import (
	"encoding/json"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/inspect"
)

// An arrival is an entry of the model. Moving it makes a new one.
type arrival struct{ key, value int }

// A queue is a LinkedMap beside a slice that says what it should hold.
type queue struct {
	*testing.T
	rand *rand.Rand
	keys int
	m    *hashmap.LinkedMap[int, int]
	want []*arrival
}

func (q *queue) index(key int) int {
	return slices.IndexFunc(q.want, func(a *arrival) bool { return a.key == key })
}

// take removes the model's entry i, if there is one, and returns what a method should.
func (q *queue) take(i int) (key, value int, ok bool) {
	if i < 0 || i >= len(q.want) {
		return 0, 0, false
	}
	a := q.want[i]
	q.want = slices.Delete(q.want, i, i+1)
	return a.key, a.value, true
}

func results(values ...any) []any { return values }

// change makes one random change, most often to the given key.
func (q *queue) change(key int) {
	value, i := q.rand.Int(), q.index(key)
	switch op := q.rand.IntN(100); {
	case op < 35:
		if _, added := q.m.Set(key, value); added {
			q.want = append(q.want, &arrival{key, value})
		} else {
			q.want[i].value = value
		}
	case op < 50:
		limit, want := len(q.want)+q.rand.IntN(4)-1, results(0, 0, false)
		q.take(i)
		if q.want = append(q.want, &arrival{key, value}); i < 0 && len(q.want) > limit {
			want = results(q.take(0))
		}
		require.Equal(q, want, results(q.m.Push(key, value, limit)))
	case op < 80:
		_, value, ok := q.take(i)
		call, at := q.m.MoveToBack, len(q.want)
		if op < 60 {
			call, at = q.m.MoveToFront, 0
		}
		if op >= 70 {
			call = q.m.Delete
		} else if ok {
			q.want = slices.Insert(q.want, at, &arrival{key, value})
		}
		require.Equal(q, results(value, ok), results(call(key)))
	case op < 84:
		require.Equal(q, results(q.take(0)), results(q.m.PopFront()))
	case op < 88:
		require.Equal(q, results(q.take(len(q.want)-1)), results(q.m.PopBack()))
	case op < 90:
		q.m.Compact()
	case op == 90 && value%8 == 0:
		q.m.Clear()
		q.want = nil
	case op == 91 && value%4 == 0:
		text, err := json.Marshal(q.m)
		require.NoError(q, err)
		require.NoError(q, json.Unmarshal(text, q.m))
		for i, a := range q.want {
			q.want[i] = &arrival{a.key, a.value}
		}
	}
}

// loop runs one of the loops, whose body changes the entries around it.
func (q *queue) loop() {
	key := q.rand.IntN(q.keys)
	due, i := slices.Clone(q.want), q.index(key)
	var entries iter.Seq2[int, int]
	deletes := false
	switch q.rand.IntN(5) {
	case 0:
		entries = q.m.All()
	case 1:
		entries = q.m.Backward()
		slices.Reverse(due)
	case 2:
		if entries = q.m.From(key); i < 0 {
			i = len(due)
		}
		due = due[i:]
	case 3:
		entries, due = q.m.BackwardFrom(key), due[:i+1]
		slices.Reverse(due)
	default:
		deletes = true
		entries = func(yield func(int, int) bool) {
			q.m.DeleteFunc(func(k, v int) bool { return yield(k, v) && k%3 == 0 })
		}
	}
	gone := func(a *arrival) bool { return !slices.Contains(q.want, a) }
	for k, v := range entries {
		due = slices.DeleteFunc(due, gone)
		require.NotEmpty(q, due, "yielded %d after the end", k)
		require.Equal(q, *due[0], arrival{k, v})
		due = due[1:]
		for at := q.index(k); q.rand.IntN(5) < 3; {
			if near := at + q.rand.IntN(5) - 2; near >= 0 && near < len(q.want) {
				q.change(q.want[near].key)
			} else {
				q.change(q.rand.IntN(q.keys))
			}
		}
		if deletes && k%3 == 0 {
			q.take(q.index(k))
		}
	}
	require.Empty(q, slices.DeleteFunc(due, gone), "never yielded")
}

func (q *queue) compare() {
	require.NoError(q, inspect.HashMap(q.m))
	var keys, values []int
	for _, a := range q.want {
		keys, values = append(keys, a.key), append(values, a.value)
	}
	require.Equal(q, keys, slices.Collect(q.m.Keys()))
	require.Equal(q, values, slices.Collect(q.m.Values()))
	front, back := results(0, 0, false), results(0, 0, false)
	if last := len(keys) - 1; last >= 0 {
		front, back = results(keys[0], values[0], true), results(keys[last], values[last], true)
	}
	require.Equal(q, front, results(q.m.Front()))
	require.Equal(q, back, results(q.m.Back()))
}

func TestLinkedMapKeepsTheOrderOfASlice(t *testing.T) {
	type node = hashmap.LinkedNode[int, int]
	for seed := range 24 {
		t.Run(fmt.Sprint("seed=", seed), func(t *testing.T) {
			a := []alloc.Allocator[node]{nil, alloc.Heap[node]{}, alloc.NewFreeList[node](), alloc.NewBitmap[node]()}[seed%4]
			q := queue{T: t, rand: rand.New(rand.NewPCG(uint64(seed), 0)), keys: []int{3, 12, 60}[seed%3], m: hashmap.NewLinkedMap(a)}
			for range 30 {
				for range q.keys {
					q.change(q.rand.IntN(q.keys))
				}
				q.compare()
				q.loop()
				q.compare()
			}
		})
	}
}

func TestLinkedMapPlacesAKeyWhenItIsAdded(t *testing.T) {
	var m hashmap.LinkedMap[string, any]
	m.Set("a", 1)
	m.Set("b", 2)
	m.Delete("a")
	m.Set("a", 3)
	m.Set("b", 4)
	assert.Equal(t, "map[b:4 a:3]", m.String())
}

func TestLinkedMapKeepsTheOrderOfJSON(t *testing.T) {
	for text, want := range map[string]string{
		`{"z":1,"a":[],"m":null}`: `{"z":1,"a":[],"m":null}`,
		`{"z":1,"a":2,"z":3}`:     `{"z":3,"a":2}`,
		`{"z":{"y":1,"x":2}}`:     `{"z":{"x":2,"y":1}}`,
	} {
		var s struct {
			M hashmap.LinkedMap[string, any]
		}
		require.NoError(t, json.Unmarshal([]byte(text), &s.M))
		got, err := json.Marshal(&s)
		require.NoError(t, err)
		assert.Equal(t, `{"M":`+want+`}`, string(got))
	}
}

func TestLinkedMapReachesNaNKeysByTheirPlace(t *testing.T) {
	var m hashmap.LinkedMap[float64, int]
	for i := range 6 {
		m.Push(math.NaN(), i, 5)
	}
	m.PopBack()
	m.DeleteFunc(func(_ float64, v int) bool {
		m.Compact()
		return v == 2
	})
	assert.Equal(t, "map[NaN:1 NaN:3 NaN:4]", m.String())
	assert.NoError(t, inspect.HashMap(&m))
}

func linkedUpTo(n int) *hashmap.LinkedMap[int, int] {
	return hashmap.CollectLinkedMap(slices.All(make([]int, n)), nil)
}

// At this size a loop that searched for its place at each step would take minutes.
func TestLinkedMapLoopsThatChangeItEnd(t *testing.T) {
	const n = 300_000
	for name, c := range map[string]struct {
		body          func(m *hashmap.LinkedMap[int, int], key int)
		stride, after int
	}{
		"move to the back":  {func(m *hashmap.LinkedMap[int, int], k int) { m.MoveToBack(k) }, 1, n},
		"move to the front": {func(m *hashmap.LinkedMap[int, int], k int) { m.MoveToFront(k) }, 1, n},
		"add":               {func(m *hashmap.LinkedMap[int, int], k int) { m.Set(n+k, 0) }, 1, 2 * n},
		"delete it":         {func(m *hashmap.LinkedMap[int, int], k int) { m.Delete(k) }, 1, 0},
		"delete the next three": {func(m *hashmap.LinkedMap[int, int], k int) {
			m.Delete(k + 1)
			m.Delete(k + 2)
			m.Delete(k + 3)
		}, 4, n / 4},
	} {
		m, want := linkedUpTo(n), 0
		for k := range m.All() {
			if k != want {
				t.Fatalf("%s: yielded %d, want %d", name, k, want)
			}
			c.body(m, k)
			want += c.stride
		}
		assert.Equal(t, n, want, name)
		assert.Equal(t, c.after, m.Len(), name)
	}
}

func TestEqualLinkedMapComparesTheOrder(t *testing.T) {
	a := linkedUpTo(3)
	a.MoveToFront(1)
	b := a.Clone()
	assert.True(t, hashmap.EqualLinkedMap(a, b))
	b.MoveToBack(1)
	assert.False(t, hashmap.EqualLinkedMap(a, b))
}

func TestLinkedMapLoopsThatDeleteBehindThemEnd(t *testing.T) {
	const n = 300_000
	m, want := linkedUpTo(n), 0
	for k := range m.Keys() {
		if k != want {
			t.Fatalf("yielded %d, want %d", k, want)
		}
		if want++; k%3 == 2 {
			m.Delete(k)
			m.Delete(k - 1)
		}
	}
	assert.Equal(t, n, want)
	assert.Equal(t, n/3, m.Len())
}

func TestPushGrowsInFewStepsUnderACreepingLimit(t *testing.T) {
	var m *hashmap.LinkedMap[int, int]
	assert.Less(t, testing.AllocsPerRun(1, func() {
		m = new(hashmap.LinkedMap[int, int])
		for k := range 20_000 {
			m.Push(k, k, k+1)
		}
	}), 200.0)
	assert.Equal(t, 20_000, m.Len())
	assert.NoError(t, inspect.HashMap(m))
}
