package model

import (
	"io"
	"math"
	"reflect"
	"slices"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/alloc/offheap"
)

// An Allocator names a way to supply a container with nodes.
type Allocator string

// The allocators. Those called Small hold SmallLimit nodes.
const (
	ZeroValue     Allocator = "zero" // no constructor at all, where that is allowed
	Default       Allocator = "default"
	Heap          Allocator = "heap"
	FreeList      Allocator = "freelist"
	Linear        Allocator = "linear"
	Bitmap        Allocator = "bitmap"
	Arena         Allocator = "arena"
	Checked       Allocator = "checked"
	Locked        Allocator = "locked"
	Shared        Allocator = "shared"
	Fallback      Allocator = "fallback"
	Traced        Allocator = "traced"
	OffHeap       Allocator = "offheap"
	User          Allocator = "user"  // two methods and no more
	Funcs         Allocator = "funcs" // a user's type that == cannot compare
	SmallArray    Allocator = "small-arraystack"
	SmallFreeList Allocator = "small-freelist"
	SmallBitmap   Allocator = "small-bitmap"
	SmallChecked  Allocator = "small-checked"
	SmallShared   Allocator = "small-shared"
	SmallOffHeap  Allocator = "small-offheap"
	SmallUser     Allocator = "small-user"
)

// SmallLimit is low enough that a run often reaches it.
const SmallLimit = 24

// Lists of the allocators. Fuzz inputs choose one by its position in Allocators.
var (
	Large = []Allocator{ZeroValue, Default, Heap, FreeList, Linear, Bitmap, Arena, Checked, Locked, Shared, Fallback, Traced, OffHeap, User, Funcs}
	Small = []Allocator{SmallArray, SmallFreeList, SmallBitmap, SmallChecked, SmallShared, SmallOffHeap, SmallUser}

	Allocators = slices.Concat(Large, Small)
)

// A Pool is an allocator as a test sees it, whatever its type of node.
type Pool struct {
	Kind  Allocator
	Limit int // the most live slots, or math.MaxInt

	allocator any
	live      func() int
	feed      func()
}

// Live returns the number of live slots, or false if the allocator does not count.
func (p *Pool) Live() (int, bool) {
	if p.live == nil {
		return 0, false
	}
	return p.live(), true
}

// Trim trims the allocator, if it has that method.
func (p *Pool) Trim() {
	if t, ok := p.allocator.(alloc.Trimmer); ok {
		t.Trim()
	}
}

// Reset resets the allocator, and reports whether it has that method.
func (p *Pool) Reset() bool {
	r, ok := p.allocator.(alloc.Resetter)
	if ok {
		r.Reset()
	}
	return ok
}

// FreeForeign misuses the allocator, by giving it a slot that it did not supply.
func (p *Pool) FreeForeign() { p.feed() }

// Overwrite misuses the allocator, which must be a pointer, by assigning it its zero value.
func (p *Pool) Overwrite() { reflect.ValueOf(p.allocator).Elem().SetZero() }

// Check returns what a Checked allocator has to report, and nil for the others.
func (p *Pool) Check() error {
	if c, ok := p.allocator.(interface{ Check() error }); ok {
		return c.Check()
	}
	return nil
}

// open returns a new allocator of the given kind. The Pool is nil if that is off the
// heap and N, or this system, rules it out.
func open[N any](t TB, kind Allocator) (alloc.Allocator[N], *Pool) {
	p := &Pool{Kind: kind, Limit: math.MaxInt}
	var a alloc.Allocator[N]
	switch kind {
	case ZeroValue, Default:
	case Heap:
		a = alloc.Heap[N]{}
	case FreeList:
		a = alloc.NewFreeList[N]()
	case Linear:
		a = alloc.NewFreeList[N](alloc.Linear(3))
	case Bitmap:
		a = alloc.NewBitmap[N]()
	case Arena:
		a = alloc.NewArena[N]()
	case Checked:
		a = alloc.NewChecked(alloc.NewFreeList[N]())
	case Locked:
		a = alloc.NewLocked(alloc.NewFreeList[N]())
	case Shared:
		a = alloc.NewShared[N]()
	case Fallback:
		a = alloc.NewFallback(alloc.NewArrayStack[N](8), alloc.NewFreeList[N]())
	case Traced:
		a = alloc.NewTraced(alloc.NewFreeList[N](), io.Discard)
	case SmallArray:
		a, p.Limit = alloc.NewArrayStack[N](SmallLimit), SmallLimit
	case SmallFreeList:
		a, p.Limit = alloc.NewFreeList[N](alloc.Exponential(2), alloc.Limit(SmallLimit)), SmallLimit
	case SmallBitmap:
		a, p.Limit = alloc.NewBitmap[N](alloc.Limit(SmallLimit)), SmallLimit
	case SmallChecked:
		a, p.Limit = alloc.NewChecked(alloc.NewArrayStackIn(make([]N, SmallLimit))), SmallLimit
	case SmallShared:
		a, p.Limit = alloc.NewShared[N](alloc.Limit(SmallLimit)), SmallLimit
	case OffHeap, SmallOffHeap:
		if p.Limit = 1 << 13; kind == SmallOffHeap {
			p.Limit = SmallLimit
		}
		pool, err := offheap.New[N](p.Limit)
		if err != nil {
			return nil, nil
		}
		t.Cleanup(func() { _ = pool.Close() })
		a = pool
	case User, Funcs, SmallUser:
		if kind == SmallUser {
			p.Limit = SmallLimit
		}
		s := &strict[N]{t: t, limit: p.Limit, live: map[*N]bool{}}
		p.live = func() int { return len(s.live) }
		if a = s; kind == Funcs {
			a = funcs[N]{s.Alloc, s.Free}
		}
	default:
		t.Fatalf("no allocator is called %q", kind)
	}
	if r, ok := a.(alloc.Reporter); ok {
		p.live = func() int { return r.Stats().Live }
	}
	p.allocator, p.feed = a, func() { a.Free(new(N)) }
	return a, p
}

// finish fails unless every node is back in p and none was written to since.
func (r *run) finish(p *Pool) {
	live, _ := p.Live()
	expect(r, "the number of live slots at the end", live, 0)
	expect(r, "Check", p.Check(), nil)
}

// secondAllocator chooses the allocator of a run's second container. It reports
// false if that shares the first one's.
func (r *run) secondAllocator(first Allocator) (Allocator, bool) {
	return Pick(r.Choices, first, Default, FreeList, SmallArray), r.oneIn(2)
}
