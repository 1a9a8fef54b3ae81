package workload

import (
	"runtime"
	"slices"
	"sync"

	"github.com/containers/containers/internal/bench/measure"
)

// A record is 48 bytes on a 64-bit system, and holds a pointer.
type record struct {
	id uint64
	_  *string
	_  [4]uint64
}

// A linked is a record whose pointer has its own type. A pool can chain free
// slots through that, and keep the slots off the heap.
type linked = padded[[32]byte]

// slots is the loops over a bare allocator. They add to a new slot's id, so a
// slot that was not zeroed spoils the sum.
type slots[T any] interface {
	fill(held []*T)
	release(held []*T, order []uint32) uint64
	replace(held []*T) uint64 // frees each slot and at once allocates another
}

// A freeingOrder gives the order in which n slots are freed, or several such
// orders end to end.
type freeingOrder struct {
	name, about string
	of          func(n int) []uint32
}

var freeingOrders = []freeingOrder{
	{"stack", "newest first", func(n int) []uint32 { order := upTo(n); slices.Reverse(order); return order }},
	{"queue", "oldest first", upTo},
	{"shuffled", "in random order", func(n int) []uint32 { return shuffles(n, max(1, unlearnable/n)) }},
}

func allocatorWorkloads() []measure.Workload {
	ws := slices.Concat(
		slotWorkloads("alloc-", "a 48-byte struct", recordSources()),
		slotWorkloads("alloc-linked-", "a 48-byte struct that points to its own type", linkedSources()))

	concurrent := slices.DeleteFunc(recordSources(), func(s source[slots[record]]) bool { return !s.concurrent })
	for _, crowd := range []struct {
		name, about string
		goroutines  int
	}{
		{"alloc-parallel-", "two goroutines", 2},
		{"alloc-all-cpus-", "a goroutine on each processor", runtime.GOMAXPROCS(0)},
	} {
		for _, order := range freeingOrders {
			ws = append(ws, task[slots[record]]{
				about:    "allocate a 48-byte struct and later free it, " + order.about + ", from " + crowd.about,
				baseline: "locked",
				trial: opened(func(s *subject[slots[record]], n int) measure.Trial {
					return parallelCycles(s, n, order, crowd.goroutines)
				}),
			}.on(crowd.name+order.name, concurrent))
		}
	}
	return append(ws, graphWorkload(), particlesWorkload())
}

func slotWorkloads[T any](prefix, what string, sources []source[slots[T]]) []measure.Workload {
	ws := []measure.Workload{task[slots[T]]{
		about: "free " + what + " and allocate another, with many live", steady: true,
		trial: opened(slotChurn[T]),
	}.on(prefix+"churn", sources)}

	for _, order := range freeingOrders {
		ws = append(ws, task[slots[T]]{
			about: "allocate " + what + " and later free it, " + order.about,
			trial: opened(func(s *subject[slots[T]], n int) measure.Trial {
				return measure.Trial{Run: slotCycle(s, n, order)}
			}),
		}.on(prefix+order.name, sources))
	}

	return append(ws, task[slots[T]]{
		about: "memory held for " + what + ", bookkeeping included", unit: "B/element",
		trial: func(src source[slots[T]], n int) (measure.Trial, error) {
			// There is room for every copy that weighing makes.
			held, used := make([]*T, max(n, 256)), 0
			fill := func(s slots[T]) { s.fill(held[used : used+n]); used += n }
			return weighing(src, n, fill, func(s slots[T]) uint64 { return s.release(held, upTo(n)) }), nil
		},
	}.on(prefix+"memory", sources))
}

func slotChurn[T any](s *subject[slots[T]], n int) measure.Trial {
	held := make([]*T, n)
	s.loops.fill(held)
	return measure.Trial{Run: func() (int, uint64) { return n, s.loops.replace(held) }}
}

// slotCycle returns a round that allocates n slots and frees them.
func slotCycle[T any](s *subject[slots[T]], n int, order freeingOrder) func() (int, uint64) {
	held, orders, at := make([]*T, n), order.of(n), 0
	return func() (int, uint64) {
		s.loops.fill(held)
		sum := s.loops.release(held, orders[at:at+n])
		at = (at + n) % len(orders)
		if s.reset != nil {
			s.reset()
		}
		return n, sum
	}
}

// parallelCycles splits n slots among goroutines that share one allocator. The
// figure is elapsed time over the operations of all of them.
func parallelCycles[T any](s *subject[slots[T]], n int, order freeingOrder, goroutines int) measure.Trial {
	each := max(1, n/goroutines)
	repeats := max(1, 4*stride/each) // enough to outweigh starting a goroutine
	cycles := make([]func() (int, uint64), goroutines)
	for i := range cycles {
		cycles[i] = slotCycle(s, each, order)
	}
	sums := make([]uint64, goroutines)
	return measure.Trial{Run: func() (ops int, answer uint64) {
		var wg sync.WaitGroup
		for i, cycle := range cycles {
			wg.Go(func() {
				var total uint64
				for range repeats {
					_, sum := cycle()
					total += sum
				}
				sums[i] = total
			})
		}
		wg.Wait()
		for _, sum := range sums {
			answer += sum
		}
		return goroutines * repeats * each, answer
	}}
}
