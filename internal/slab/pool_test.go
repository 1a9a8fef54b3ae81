package slab

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

type node struct {
	mark  int
	links [2]*node
}

func poolOf[T any](g Growth, n int) (*Pool[T], []*T) {
	p := new(Pool[T])
	if g != (Growth{}) {
		SetGrowth(p, g)
	}
	slots := make([]*T, n)
	for i := range slots {
		slots[i] = Alloc(p, true)
	}
	return p, slots
}

func capacityOf[T any](p *Pool[T]) int {
	slots, _, _ := Size(p)
	return slots
}

func TestTheLinkIsOnlyEverAFieldOfTheSlotsOwnPointerType(t *testing.T) {
	p, x := new(Pool[node]), new(node)
	require.Panics(t, func() { linkIn(p, x) }, "before it was looked for")
	require.True(t, Link(p))
	require.Same(t, &x.links[0], linkIn(p, x))

	type unfit struct {
		_     *unfit
		Empty [0]*unfit
		Other *node
		Word  uintptr
	}
	require.Negative(t, findLink(reflect.TypeFor[*unfit]()))
	require.Negative(t, findLink(reflect.TypeFor[**int]()))
}

func TestASlotPushedOnAPoolWithoutALinkIsNotReadAsOne(t *testing.T) {
	p, slots := poolOf[int](Growth{}, 2)
	*slots[0] = 0xbad
	p.Push(slots[0])
	require.Zero(t, Trim(p))
	require.Zero(t, *Alloc(p, true))
	require.Equal(t, 0xbad, *slots[0])
}

// A map with a private pool has to stay small.
func TestPoolDoesNotGrowFields(t *testing.T) {
	require.LessOrEqual(t, SizeOf[Pool[node]](), 96)
}

func TestRandomCallsKeepEveryLiveSlot(t *testing.T) {
	for seed, g := range []Growth{{}, {Slots: 2}, {Slots: 5, Linear: true}, {Limit: 300, Limited: true}} {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		p, live := poolOf[node](g, 0)
		peak := 0
		for step := range 20_000 {
			switch roll := r.IntN(1000); {
			case roll < 5:
				Trim(p)
			case roll < 15:
				Shed(p, slices.Values(live), 1)
			case roll < 18:
				Grow(p, r.IntN(100))
			case roll < 19:
				Reset(p)
				live = nil
			case len(live) < 300 && (len(live) == 0 || (step/500%2 == 0) == (roll < 800)):
				x := Alloc(p, true)
				require.Zero(t, *x, "seed %d, step %d", seed, step)
				*x = node{1, [2]*node{x, x}}
				live = append(live, x)
			default:
				i := r.IntN(len(live))
				x := live[i]
				require.True(t, Owns(p, x) && *x == node{1, [2]*node{x, x}}, "seed %d, step %d", seed, step)
				Free(p, x)
				live = slices.Delete(live, i, i+1)
			}
			peak = max(peak, len(live))
			require.Equal(t, [2]int{len(live), peak}, [2]int{p.Live(), Peak(p)}, "seed %d, step %d", seed, step)
		}
	}
}

func TestShedActsOnlyWhenItCanReleaseEnough(t *testing.T) {
	p, slots := poolOf[node](Growth{Slots: 10, Linear: true}, 80)
	for _, x := range slots[:19] {
		Free(p, x)
	}
	Shed(p, slices.Values(slots[19:]), 20)
	require.Equal(t, 80, capacityOf(p))

	Free(p, slots[19])
	Free(p, slots[50])
	Free(p, slots[30])
	Shed(p, slices.Values(slices.Concat(slots[20:30], slots[31:50], slots[51:])), 20)
	require.Equal(t, 60, capacityOf(p))
	require.Same(t, slots[30], Alloc(p, false))
	require.Same(t, slots[50], Alloc(p, false))
	require.Nil(t, Alloc(p, false))
}

func TestTrimEndsAfterADoubleFree(t *testing.T) {
	p, slots := poolOf[node](Growth{Slots: 2, Linear: true}, 6)
	Free(p, slots[0])
	Free(p, slots[0]) // the free list is now a cycle
	Free(p, nil)
	require.Zero(t, Trim(p), "slot 1 is live")
}

func TestGrowStopsAtTheLimit(t *testing.T) {
	p, _ := poolOf[node](Growth{Limit: 100, Limited: true}, 0)
	Grow(p, 1000)
	require.Equal(t, 100, capacityOf(p))
	require.Equal(t, 0, p.Live())
}

func TestAFixedPoolWithoutALinkKeepsItsFreeSlotsBeside(t *testing.T) {
	p := new(Pool[int])
	buf := make([]int, 3)
	StartFixed(p, buf[:2])
	a, b := Alloc(p, false), Alloc(p, false)
	require.Nil(t, Alloc(p, false))
	*a = 7
	Free(p, a)
	require.Zero(t, *a)
	require.Zero(t, Trim(p))
	require.Same(t, a, Alloc(p, false))
	require.True(t, Owns(p, b))
	require.False(t, Owns(p, &buf[2]))
}

func TestSlotsOfSizeZeroAreTrimmedOnlyAllAtOnce(t *testing.T) {
	p, slots := poolOf[struct{}](Growth{Slots: 1, Linear: true}, 2)
	Free(p, slots[0])
	require.Zero(t, Trim(p))
	require.True(t, Owns(p, slots[1]))
	Free(p, slots[1])
	Trim(p)
	require.False(t, Owns(p, slots[1]))
}

func TestAlignedChunksOfLargeSlots(t *testing.T) {
	_, slots := poolOf[[2048]byte](Growth{Align: 2048}, 50)
	for _, x := range slots {
		require.Zero(t, Address(x)%2048)
		x[2047] = 1
		Clear(x)
		require.Zero(t, x[2047])
	}
}

func TestValidateNamesWhatIsWrong(t *testing.T) {
	Growth{Slots: 10, Align: 64}.Validate(reflect.TypeFor[[64]byte]())
	for want, g := range map[string]Growth{
		"alloc: Linear: n is -1; it must not be negative": {Slots: -1, Linear: true},
		fmt.Sprintf("alloc: Exponential: first is %d; that many slots of int64 overflow the address space", math.MaxInt/4): {
			Slots: math.MaxInt / 4,
		},
		"alloc: Aligned: bytes is 64, but int64 is 8 bytes long; pad it with a field `_ [56]byte`": {Align: 64},
	} {
		require.PanicsWithValue(t, want, func() { g.Validate(reflect.TypeFor[int64]()) })
	}
}
