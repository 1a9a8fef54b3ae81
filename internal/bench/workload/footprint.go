package workload

import (
	"runtime"

	"github.com/containers/containers/internal/bench/measure"
)

// memoryTask weighs a container. Given the size, filler prepares the input and
// returns the function that fills one.
func memoryTask[C walker](filler func(n int) func(C)) task[C] {
	return task[C]{
		name: "memory", about: "memory held, bookkeeping included", unit: "B/element",
		trial: func(src source[C], n int) (measure.Trial, error) {
			return weighing(src, n, filler(n), func(c C) uint64 { return c.walk() }), nil
		},
	}
}

// weighing returns a trial that finds the bytes that a filled subject holds for
// each of its n elements, on the heap and off it.
func weighing[C any](src source[C], n int, fill func(C), digest func(C) uint64) measure.Trial {
	return measure.Trial{Gauge: func() (float64, uint64) {
		// A small subject is lost in the runtime's own allocations, so weigh many.
		kept, unseen := make([]C, max(1, 256/n)), 0
		closers := make([]func(), 0, len(kept))
		defer func() {
			for _, release := range closers {
				release()
			}
		}()

		before := liveBytes()
		for i := range kept {
			s, err := src.open(n)
			if err != nil {
				panic(measure.Abort{Err: err})
			}
			fill(s.loops)
			kept[i] = s.loops
			if src.offHeap {
				unseen += s.pool.Stats().Bytes
				closers = append(closers, s.close)
			}
		}
		held := max(0, liveBytes()-before) + float64(unseen)
		runtime.KeepAlive(fill) // or its input would count as a saving
		return held / float64(len(kept)*n), digest(kept[0])
	}}
}

func liveBytes() float64 {
	// The second collection empties the sync.Pools.
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// collectTask times a collection while a container is live. The baselines
// include ours on the heap, which shows what the pool alone gains.
func collectTask[C walker](filler func(n int) func(C)) task[C] {
	return task[C]{
		name: "collect", about: "one full garbage collection with the container live", unit: "ms/collection",
		baseline: "heap",
		trial: opened(func(s *subject[C], n int) measure.Trial {
			filler(n)(s.loops)
			return measure.Trial{Slow: runtime.GC, Digest: s.loops.walk}
		}),
	}
}

// zeroValue returns a workload that shows what an unused container allocates.
// The call to use is timed with it.
func zeroValue(group string, use func() int) measure.Workload {
	return measure.Workload{
		Name: group + "-zero-value", About: "declare an empty container and read it", Size: 1,
		Rivals: []measure.Rival{{Name: "default", Setup: func(int) (measure.Trial, error) {
			return measure.Trial{Run: func() (int, uint64) {
				sum := 0
				for range stride {
					sum += use()
				}
				return stride, uint64(sum)
			}}, nil
		}}},
	}
}
