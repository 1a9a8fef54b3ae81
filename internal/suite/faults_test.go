package suite_test

import (
	"cmp"
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/flist"
	"github.com/containers/containers/internal/suite/model"
	"github.com/containers/containers/list"
)

// An action is one call on the container a, perhaps with b as its argument.
type action struct {
	name    string
	partial bool // if it is cut short, what it has done so far stands
	do      func(a, b *container)
}

// actionsOf returns the calls of a form that allocate or call the user's code. Each
// callback that they pass calls tick first.
func actionsOf(t *testing.T, f form, s *supply, order func(a, b int) int, tick func()) []action {
	pairs := func(yield func(int, int) bool) {
		for k, v := range upTo(20, 25) {
			if tick(); !yield(k, v) {
				return
			}
		}
	}
	doc := documentOf(t, f, 30, 39)
	actions := []action{
		{"put", false, func(a, _ *container) { a.Put(50, 50) }},
		{"put again", false, func(a, _ *container) { a.Put(2, 2) }},
		{"delete", false, func(a, _ *container) { a.Delete(2) }},
		{"put all", f.Has(model.Keyed), func(a, _ *container) { a.PutAll(pairs) }},
		{"Clone", false, func(a, _ *container) { a.Clone().Clear() }},
		{"String", false, func(a, _ *container) { _ = a.String() }},
		{"DeleteFunc", true, func(a, _ *container) { a.DeleteFunc(func(k, v int) bool { tick(); return number(k, v)%2 == 0 }) }},
		{"delete in a loop", true, func(a, _ *container) {
			for k := range a.All {
				tick()
				a.Delete(k)
			}
		}},
		{"UnmarshalJSON", false, func(a, _ *container) {
			if err := a.UnmarshalJSON(doc); err != nil {
				panic(err)
			}
		}},
	}
	if s.Collect != nil {
		actions = append(actions, action{"Collect", false, func(_, _ *container) { s.Collect(pairs).Clear() }})
	}
	switch s.New().Whole.(type) {
	case *list.List[int]:
		return append(append(actions, listActions[*list.List[int]](order)...), action{"SpliceRange", false, func(a, b *container) {
			to, from := a.Whole.(*list.List[int]), b.Whole.(*list.List[int])
			to.SpliceRange(to.Back(), from, from.Front().Next(), from.Back())
		}})
	case *flist.List[int]:
		return append(append(actions, listActions[*flist.List[int]](order)...), action{"SpliceRangeAfter", false, func(a, b *container) {
			to, from := a.Whole.(*flist.List[int]), b.Whole.(*flist.List[int])
			to.SpliceRangeAfter(to.Front(), from, from.Front(), from.Back())
		}})
	}
	return append(actions, keyedActions(f)...)
}

type splicer[L any] interface {
	PushBackList(L)
	PushFrontList(L)
	SpliceBack(L)
	SpliceFront(L)
	MergeFunc(L, func(a, b int) int)
	SortFunc(func(a, b int) int)
	CompactFunc(func(a, b int) bool)
}

func listActions[L splicer[L]](order func(a, b int) int) []action {
	on := func(method func(a, b L)) func(a, b *container) {
		return func(a, b *container) { method(a.Whole.(L), b.Whole.(L)) }
	}
	return []action{
		{"PushBackList", false, on(L.PushBackList)},
		{"PushFrontList", false, on(L.PushFrontList)},
		{"PushBackList of itself", false, on(func(a, _ L) { a.PushBackList(a) })},
		{"SpliceBack", false, on(L.SpliceBack)},
		{"SpliceFront", false, on(L.SpliceFront)},
		{"MergeFunc", true, on(func(a, b L) { a.MergeFunc(b, order) })},
		{"SortFunc", true, on(func(a, _ L) { a.SortFunc(func(x, y int) int { return order(x*3%5, y*3%5) }) })},
		{"CompactFunc", true, on(func(a, _ L) { a.CompactFunc(func(x, y int) bool { return order(x/2, y/2) == 0 }) })},
	}
}

func keyedActions(f form) []action {
	actions := []action{{"Compact", false, func(a, _ *container) { a.Whole.(interface{ Compact() }).Compact() }}}
	if f.Has(model.Sorted) {
		actions = append(actions, action{"DeleteRange", false, func(a, _ *container) {
			a.Whole.(interface{ DeleteRange(lo, hi int) int }).DeleteRange(1, 4)
		}})
	}
	switch {
	case f.Has(model.Multi):
		return append(actions, action{"DeleteAll", false, func(a, _ *container) { a.Whole.(interface{ DeleteAll(int) int }).DeleteAll(2) }})
	case f.Has(model.Valued):
		return append(actions,
			action{"Ref", false, func(a, _ *container) { a.Whole.(interface{ Ref(int) *int }).Ref(50) }},
			action{"GetMany", false, func(a, _ *container) {
				a.Whole.(interface{ GetMany([]int, []int, []bool) }).GetMany([]int{1, 50}, make([]int, 2), make([]bool, 2))
			}})
	}
	for i, region := range model.Regions {
		actions = append(actions, action{region.Name, false, func(a, b *container) { a.Combine(i, b).Clear() }})
	}
	return append(actions, action{"IsSubset", false, func(a, b *container) { a.Relate(b) }})
}

// The containers that actions work on hold [0, aLen) and [bFirst, bEnd).
const aLen, bFirst, bEnd = 5, 3, 9

func requireUnchanged(t *testing.T, f form, a, b *container, name string, n int) {
	t.Helper()
	require.Equal(t, numbers(0, aLen), numbersIn(f, a), "%s, cut short at %d", name, n)
	require.Equal(t, numbers(bFirst, bEnd), numbersIn(f, b), "%s, cut short at %d", name, n)
}

func TestEachAllocationFailsInTurn(t *testing.T) {
	model.Each(t, forms, 0, model.Small, func(t *testing.T, f form, s *supply) {
		apart, failures := f.Open(t, model.User), 0
		for _, act := range actionsOf(t, f, s, cmp.Compare[int], func() {}) {
			for room, failed := 0, true; failed; room++ {
				a, b := filled(s, 0, aLen), filled(apart, bFirst, bEnd)
				live, _ := s.Live()
				ballast := filled(s, 0, roomIn(f, s.Limit-live-room))
				if failed = model.Exhausts(func() { act.do(a, b) }); failed {
					failures++
					require.NotEqual(t, "Compact", act.name, "it needs no node")
					if act.name == "put all" && act.partial {
						require.Equal(t, append(numbers(0, aLen), numbers(20, 20+room)...), numbersIn(f, a))
					} else {
						requireUnchanged(t, f, a, b, act.name, room)
					}
				}
				requireNoLeak(t, s, a, ballast)
				requireNoLeak(t, apart, b)
			}
		}
		// These few entries fit one leaf. Package btree fails the allocations of deep trees.
		require.Greater(t, roomIn(f, failures), 10)
	})
}

func TestEachCallbackPanicsInTurn(t *testing.T) {
	const planted = "planted"
	fuse := -1 // calls left before the panic
	tick := func() {
		if fuse--; fuse == -1 {
			panic(planted)
		}
	}
	order := func(a, b int) int { tick(); return cmp.Compare(a, b) }
	hasher := funcHasher{func(k int) int { tick(); return k % 2 }, func(a, b int) bool { return order(a, b) == 0 }}
	allocators := []model.Allocator{model.Default, model.FreeList, model.Bitmap, model.OffHeap, model.User}

	model.Each(t, model.IntForms(order, hasher), 0, allocators, func(t *testing.T, f form, s *supply) {
		panics := 0
		for _, act := range actionsOf(t, f, s, order, tick) {
			var interrupted [][]int
			for n, panicked := 0, true; panicked; n++ {
				a, b := filled(s, 0, aLen), filled(s, bFirst, bEnd)
				fuse = n
				panicked = model.Catch(func() { act.do(a, b) }, func(v any) bool { return v == planted })
				fuse = -1
				held := append(numbersIn(f, a), numbersIn(f, b)...)
				switch {
				case !panicked:
					requireBetween(t, act.name, append(numbers(0, aLen), numbers(bFirst, bEnd)...), held, interrupted)
				case act.partial:
					interrupted = append(interrupted, held)
				default:
					requireUnchanged(t, f, a, b, act.name, n)
				}
				if panicked {
					panics++
				}
				requireNoLeak(t, s, a, b)
			}
		}
		require.Greater(t, panics, 10)
	})
}

// requireBetween checks that each state has each number as many times as one from
// before to after does.
func requireBetween(t *testing.T, name string, before, after []int, states [][]int) {
	t.Helper()
	count := func(all []int, n int) int {
		return len(slices.DeleteFunc(slices.Clone(all), func(m int) bool { return m != n }))
	}
	for _, state := range states {
		for _, n := range slices.Concat(before, after, state) {
			was, is, will := count(before, n), count(state, n), count(after, n)
			require.True(t, min(was, will) <= is && is <= max(was, will), "%s left %v on the way from %v to %v", name, state, before, after)
		}
	}
}

// Keys that make no sense give answers that make none, but every call returns and
// every node is accounted for.
func TestInconsistentOrderOrHashIsHarmless(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, order := range map[string]func(a, b int) int{
		"random":  func(_, _ int) int { return random.IntN(5) - 2 },
		"less":    func(_, _ int) int { return -1 },
		"greater": func(_, _ int) int { return 1 },
		"equal":   func(_, _ int) int { return 0 },
		"cyclic":  func(a, b int) int { return ((a-b)%3+4)%3 - 1 },
	} {
		hasher := funcHasher{func(k int) int { return order(k, 0) }, func(a, b int) bool { return order(a, b) == 0 }}
		t.Run(name, func(t *testing.T) {
			model.Each(t, model.IntForms(order, hasher), 0, []model.Allocator{model.User}, func(t *testing.T, f form, s *supply) {
				for _, act := range actionsOf(t, f, s, order, func() {}) {
					a, b := filled(s, 0, 100), filled(s, 50, 150)
					act.do(a, b)
					for _, c := range []*container{a, b} {
						require.Len(t, numbersIn(f, c), c.Len(), act.name)
						if err := c.Check(); err != nil {
							require.True(t, f.Has(model.Custom), "%s: %v", act.name, err)
							require.Regexp(t, "node .* out of order|key does not lead", err.Error(), act.name)
						}
						c.Clear()
					}
					requireNoLeak(t, s)
				}
			})
		})
	}
}

func TestCallbackThatChangesAListPanics(t *testing.T) {
	type compacter interface{ CompactFunc(func(a, b int) bool) }
	model.Each(t, lists, 0, onFreeList, func(t *testing.T, f form, s *supply) {
		c := filled(s, 0, 9)
		for _, change := range []func() bool{
			func() bool { c.Put(0, 0); return true },
			func() bool { c.Delete(0); return true },
			func() bool { c.Delete(0); c.Put(0, 0); return true },
		} {
			const want = "the callback of DeleteFunc or CompactFunc changed the list"
			require.Contains(t, panicOf(func() { c.DeleteFunc(func(_, _ int) bool { return change() }) }), want)
			require.Contains(t, panicOf(func() { c.Whole.(compacter).CompactFunc(func(_, _ int) bool { return change() }) }), want)
		}
		requireNoLeak(t, s, c)
	})
}

// An iterator is a value: it reads the container when it runs, and can run again.
func TestIteratorsAreLazyAndReusable(t *testing.T) {
	model.Each(t, forms, 0, []model.Allocator{model.ZeroValue}, func(t *testing.T, f form, s *supply) {
		c := s.New() // which makes c.All
		c.PutAll(upTo(0, 3))
		require.Equal(t, numbers(0, 3), numbersIn(f, c))

		next, stop := iter.Pull2(c.All)
		defer stop()
		_, _, ok := next()
		require.True(t, ok)
		c.Clear()
		_, _, ok = next()
		require.False(t, ok)
	})
}
