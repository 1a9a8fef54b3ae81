// Package advice picks an allocator from the replay of a trace.
package advice

import (
	"fmt"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
	"github.com/containers/containers/internal/bench/tracefile"
)

const (
	// general is the strategy that asks nothing of the program. Another must be
	// clearly faster to be worth its conditions.
	general = "freelist"
	clearly = 1.15

	// Memory is no object up to smallMemory. Beyond, a strategy may hold twice
	// what the general one does.
	smallMemory = 1 << 20

	// manySlots is where the collector's work starts to matter more than Alloc's.
	manySlots = 10_000_000
)

// For returns the allocator to use for the program that made t, given each
// strategy's speed and the bytes that it held. It returns nil if results lack
// the general strategy.
func For(t *tracefile.Trace, results []measure.Result, held map[string]int64) *report.Advice {
	byName := map[string]measure.Result{}
	for _, res := range results {
		byName[res.Name] = res
	}
	usual, ok := byName[general]
	if !ok {
		return nil
	}

	best := usual
	for _, res := range results {
		times, noise := res.Against(usual)
		frugal := held[res.Name] <= max(smallMemory, 2*held[general])
		if times >= clearly && !noise && frugal && suits(res.Name, t) && res.Median() < best.Median() {
			best = res
		}
	}

	a := describe(best.Name, t)
	if best.Name != general {
		times, _ := best.Against(usual)
		a.Reason += fmt.Sprintf(" It ran the trace %.1fx as fast as FreeList.", times)
	}
	if heap, ok := byName["heap"]; ok && best.Name != heap.Name {
		times, _ := best.Against(heap)
		a.Reason += fmt.Sprintf(" It was %.1fx as fast as the heap, and held %s.", times, report.Bytes(held[best.Name]))
	}
	a.Reason += " Put your slot type in place of T."
	return a
}

// suits reports whether the program could run on a strategy for good, not only
// for as long as the trace.
func suits(strategy string, t *tracefile.Trace) bool {
	// A peak means little if demand was refused, went unseen, or was still rising.
	bounded := t.Refused == 0 && !t.CutOff && t.Leaks < t.Peak
	switch strategy {
	case "arraystack":
		return bounded && t.Trims == 0
	case "offheap":
		return bounded && t.Peak >= manySlots
	case "arena":
		return t.Resets > 0 || t.Frees == 0
	case "heap":
		return t.Resets == 0
	}
	return true
}

func describe(strategy string, t *tracefile.Trace) *report.Advice {
	capacity := headroom(t.Peak)
	fixed := fmt.Sprintf("The pool is fixed: it never grows, and Alloc returns nil once %s slots are live, which leaves headroom over the peak of %s.",
		report.Grouped(capacity), report.Grouped(t.Peak))
	switch strategy {
	case "arraystack":
		return &report.Advice{
			Code:   fmt.Sprintf("pool := alloc.NewArrayStack[T](%d)", capacity),
			Reason: "Use ArrayStack. " + fixed,
		}
	case "offheap":
		return &report.Advice{
			Code:   fmt.Sprintf("pool, err := offheap.New[T](%d)", capacity),
			Reason: "Use offheap if T holds no pointer but *T, and otherwise FreeList. " + fixed,
		}
	case "arena":
		return &report.Advice{
			Code:   "pool := alloc.NewArena[T]()",
			Reason: "Use Arena: the program drops its slots all at once. An Arena reuses memory only after Reset.",
		}
	case "bitmap":
		return &report.Advice{
			Code:   "pool := alloc.NewBitmap[T]()",
			Reason: "Use Bitmap: it grows on demand and keeps live slots close together.",
		}
	case "heap":
		return &report.Advice{
			Code:   "pool := alloc.Heap[T]{}",
			Reason: "Use Heap: a pool does not pay for itself here.",
		}
	}
	return &report.Advice{
		Code:   "pool := alloc.NewFreeList[T]()",
		Reason: "Use FreeList: it grows on demand, and nothing else that suits this trace was clearly faster.",
	}
}

// headroom returns half as much again as peak, rounded up to two digits.
func headroom(peak int) int {
	capacity, unit := peak+(peak+1)/2, 1
	for capacity/unit >= 100 {
		unit *= 10
	}
	return (capacity + unit - 1) / unit * unit
}
