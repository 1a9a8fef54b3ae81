// Package lists_test checks, for both lists, what no comparison with gods can.
package lists_test

import (
	"cmp"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/emirpasic/gods/containers"
	"github.com/emirpasic/gods/utils"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/lists/doublylinkedlist"
	"github.com/containers/containers/compat/gods/lists/singlylinkedlist"
	"github.com/containers/containers/compat/internal/twin"
)

// A kind makes lists of one package.
type kind struct {
	plain   func(values ...any) twin.List
	bounded func(slots int) (l twin.List, check func() error)
}

func forBoth(t *testing.T, test func(*testing.T, kind)) {
	t.Run("singly", func(t *testing.T) { test(t, kindOf(singlylinkedlist.NewIn)) })
	t.Run("doubly", func(t *testing.T) { test(t, kindOf(doublylinkedlist.NewIn)) })
}

func kindOf[N any, L twin.List](newIn func(alloc.Allocator[N], ...any) L) kind {
	return kind{
		plain: func(values ...any) twin.List { return newIn(nil, values...) },
		bounded: func(slots int) (twin.List, func() error) {
			a := alloc.NewChecked(alloc.NewArrayStack[N](slots))
			return newIn(a), a.Check
		},
	}
}

func iterate(l twin.List) containers.IteratorWithIndex {
	if l, ok := l.(*singlylinkedlist.List); ok {
		return new(l.Iterator())
	}
	return new(l.(*doublylinkedlist.List).Iterator())
}

// A mark says where a value lies from the iterator.
type mark int

const (
	behind mark = iota
	current
	passed // inserted in the place of the removed current value
	ahead
)

// A model is a list of distinct values, and an iterator that is on one or was.
type model struct {
	values []any
	marks  []mark // ascending
	value  any
}

func (m *model) count(below mark) int {
	n, _ := slices.BinarySearch(m.marks, below)
	return n
}

func (m *model) insert(i int, v any) {
	on := slices.Contains(m.marks, current)
	where := passed
	if i < m.count(current) || on && i == m.count(current) {
		where = behind
	} else if on || i > m.count(ahead) {
		where = ahead
	}
	m.values, m.marks = slices.Insert(m.values, i, v), slices.Insert(m.marks, i, where)
}

func (m *model) moveTo(i int) bool {
	if i < 0 || i >= len(m.values) {
		return false
	}
	for j := range m.marks {
		m.marks[j] = map[int]mark{-1: behind, 0: current, 1: ahead}[cmp.Compare(j, i)]
	}
	m.value = m.values[i]
	return true
}

func TestIteratorKeepsItsPlaceThroughAnyEdits(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		twin.Seeds(t, 100, func(t *testing.T, r *rand.Rand) {
			l, _ := k.bounded(10_000)
			if r.IntN(4) > 0 {
				l = k.plain()
			}
			m, serial := model{values: []any{0}, marks: []mark{current}, value: 0}, 0
			l.Add(0)
			it := iterate(l)
			it.Next()
			for range 60 {
				for range twin.Pick(r, 0, 1, 1, 2, 3, 5, 5, 70) {
					serial++
					i := twin.Pick(r, r.IntN(l.Size()+1), min(max(m.count(current)+r.IntN(4)-1, 0), l.Size()))
					switch op := r.IntN(8); {
					case op == 0:
						l.Add(serial)
						m.values, m.marks = append(m.values, serial), append(m.marks, ahead)
					case op < 4 || i == l.Size():
						l.Insert(i, serial)
						m.insert(i, serial)
					default:
						l.Remove(i)
						m.values, m.marks = slices.Delete(m.values, i, i+1), slices.Delete(m.marks, i, i+1)
					}
				}
				if r.IntN(2) == 0 {
					require.Equal(t, m.value, it.Value())
					require.Equal(t, m.count(current), it.Index())
				}
				var moved bool
				if back, ok := it.(containers.ReverseIteratorWithIndex); ok && r.IntN(3) == 0 {
					moved = back.Prev()
					require.Equal(t, m.moveTo(m.count(current)-1), moved)
				} else {
					moved = it.Next()
					require.Equal(t, m.moveTo(m.count(ahead)), moved)
				}
				if !moved {
					l.Prepend(-serial - 1)
					m.insert(0, -serial-1)
					require.Equal(t, m.moveTo(0), it.First())
				}
				require.Equal(t, m.value, it.Value())
				require.Equal(t, m.values, l.Values())
			}
		})
	})
}

func TestLoopThatDrainsALongListSeesEveryValue(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		values := twin.Ints(20_000)
		l := k.plain(values...)
		var seen []any
		l.Each(func(i int, v any) {
			seen = append(seen, v)
			if i > 0 {
				l.Remove(0) // so that the iterator is on a node whenever the list moves
			}
		})
		require.Equal(t, values, seen)
		require.Equal(t, values[len(values)-1:], l.Values())
	})
}

func TestClearEndsAnIteration(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		l := k.plain("a", "b", "c")
		it, other := iterate(l), iterate(l)
		it.Next()
		other.NextTo(func(i int, _ any) bool { return i == 1 })
		l.Clear()
		l.Add("x", "y", "z")

		require.Equal(t, "a", it.Value())
		require.False(t, it.Next())
		if back, ok := other.(containers.ReverseIteratorWithIndex); ok {
			require.False(t, back.Prev())
		}
		require.True(t, it.First())
		require.Equal(t, "x", it.Value())
	})
}

func TestReadersMayIterateAtOnce(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		l := k.plain(twin.Ints(100)...)
		var group sync.WaitGroup
		for range 4 {
			group.Go(func() {
				sum := 0
				l.Each(func(_ int, v any) { sum += v.(int) })
				assert.Equal(t, 4950, sum)
			})
		}
		group.Wait()
	})
}

func TestPanickingComparisonLosesNothing(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		values := []any{3, 1, 2, []int{4}}
		l := k.plain(values...)
		require.Panics(t, func() { l.Sort(utils.IntComparator) })
		require.Panics(t, func() { l.Contains([]int{4}) })
		require.Equal(t, values, l.Values())
	})
}

func TestExhaustedAllocator(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		l, check := k.bounded(3)
		l.Add(1, 2)

		require.ErrorIs(t, l.FromJSON([]byte(`[5, 6, 7, 8]`)), alloc.ErrExhausted)
		require.ErrorIs(t, twin.Failure(func() { l.Insert(1, "fits", "does not") }), alloc.ErrExhausted)
		require.Equal(t, []any{1, "fits", 2}, l.Values())

		require.NoError(t, l.FromJSON([]byte(`["a", "b", "c"]`)))
		require.Equal(t, []any{"a", "b", "c"}, l.Values())

		l.Remove(0)
		require.ErrorIs(t, check(), alloc.ErrLeak)
		l.Clear()
		require.NoError(t, check())
	})
}

func TestRemovedValueCanBeCollected(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		chosen, _ := k.bounded(10)
		chosen.Add(1, 2, 3)
		for _, l := range []twin.List{k.plain(1, 2, 3), k.plain(twin.Ints(100)...), chosen} {
			l.Each(func(int, any) {})
			require.True(t, twin.Pins(func(v any) { l.Add(v) }))
			require.False(t, twin.Pins(func(v any) { l.Insert(0, v); l.Remove(0) }))
			require.False(t, twin.Pins(func(v any) { l.Insert(2, v); l.Remove(2) }))
			require.False(t, twin.Pins(func(v any) { l.Add(v); l.Clear() }))
			runtime.KeepAlive(l)
		}
	})
}

func TestDrainedListGivesItsMemoryBack(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		l := k.plain("first")
		l.Each(func(int, any) {}) // starts the journal, which must not pile up either
		retained := twin.Retained(func() {
			for range 200_000 {
				l.Add(nil)
			}
			for l.Size() > 2 {
				l.Remove(1)
			}
		})
		require.Less(t, retained, int64(256<<10))
		require.Equal(t, []any{"first", nil}, l.Values())
	})
}

func TestDefaultAllocatorIsSmallAtFirstAndThenPools(t *testing.T) {
	forBoth(t, func(t *testing.T, k kind) {
		tiny := make([]twin.List, 1000)
		retained := twin.Retained(func() {
			for i := range tiny {
				tiny[i] = k.plain(nil)
			}
		})
		require.Less(t, retained, int64(256*len(tiny)))

		l, one := tiny[0], []any{nil}
		require.Zero(t, testing.AllocsPerRun(1, func() {
			for range 100 {
				l.Add(one...)
				l.Remove(0)
			}
		}))
	})
}
