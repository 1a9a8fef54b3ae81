package measure

import (
	"context"
	"runtime"
	"time"
)

// A Sample is one measurement of one rival.
type Sample struct {
	Figure float64 // in the workload's unit
	Ops    int     // operations timed
	Allocs float64 // heap allocations an operation
	Bytes  float64 // heap bytes allocated an operation

	elapsed time.Duration
	answers []uint64
}

const (
	// batchOps is the least work between two readings of the clock, where
	// rounds need no preparation and so can run back to back.
	batchOps = 1 << 14

	// checkedRounds is how many answers a sample keeps for comparison.
	checkedRounds = 64

	// patience is how many times its length a sample waits for a collection.
	patience = 40

	// slowRounds is the least number of slow operations in a sample.
	slowRounds = 3

	// longRound is the length from which a cold round is too dear to discard.
	longRound = 300 * time.Millisecond
)

// While measures t for as long as more, which is called before each batch of
// rounds, returns true. A benchmark passes its Loop method.
func While(t Trial, more func() bool) Sample {
	return take(t, Clock{}, func(*stopwatch) bool { return more() })
}

// takeFor measures t for at least d, or as long as the clock needs. How long it
// waits for collections depends on d alone.
//
// A trial that allocates is timed from the end of one collection to the end of
// another, since a fixed time could stop just short of the bill. Its first
// cycles do not count: the runtime has given idle pages back to the system
// while pooled rivals ran, and faulting them in can triple the figure.
func takeFor(ctx context.Context, t Trial, clock Clock, d time.Duration) Sample {
	var first, last heapState
	heap, settled, least := newHeapReader(), false, max(d, clock.Shortest())
	return take(t, clock, func(w *stopwatch) bool {
		now, spent := heap.read(), clock.Since(w.began)
		// Cycles differ in cost, so take several where they are short.
		enough := now.cycles != last.cycles && (now.cycles-first.cycles >= 3 || spent > 4*d)
		last = now
		switch {
		case w.rounds == 0:
			first = now
			return true
		case ctx.Err() != nil, t.MaxRounds > 0 && w.rounds >= t.MaxRounds:
			return false
		case t.Slow != nil:
			return w.elapsed < least || w.rounds < slowRounds
		case w.Bytes < 1:
			return w.elapsed < least
		case enough && !settled && (!t.Cold || w.elapsed < longRound):
			first, settled = now, true
			w.restart()
			return true
		case w.elapsed < least:
			return true
		}
		// A collection that is far off at this rate adds little to the figure.
		rate, wait := (now.allocated-first.allocated)/spent.Seconds(), patience*d.Seconds()
		return !enough && now.runway < rate*wait && spent.Seconds() < 2*wait
	})
}

func take(t Trial, clock Clock, more func(*stopwatch) bool) Sample {
	if t.Close != nil {
		defer t.Close()
	}
	if t.Gauge != nil {
		figure, answer := t.Gauge()
		return Sample{Figure: figure, Ops: 1, answers: []uint64{answer}}
	}

	w, unit := stopwatch{trial: t, clock: clock}, time.Nanosecond
	w.answers = make([]uint64, 0, checkedRounds)
	if t.Slow != nil {
		w.trial.Run, unit = func() (int, uint64) { t.Slow(); return 1, 0 }, time.Millisecond
		w.answers = append(w.answers, t.Digest())
	} else if !t.Cold {
		w.warmUp()
	}
	runtime.GC()
	w.restart()
	for more(&w) {
		if t.Prepare != nil {
			t.Prepare()
		}
		if w.rounds == 0 {
			w.countedBatch()
		} else {
			w.batch()
		}
	}
	w.Figure = float64(w.elapsed) / float64(unit) / float64(max(w.Ops, 1))
	return w.Sample
}

// A stopwatch accumulates a sample.
type stopwatch struct {
	Sample
	trial  Trial
	clock  Clock
	began  time.Time
	rounds int
}

// restart forgets everything but the answers.
func (w *stopwatch) restart() {
	w.Ops, w.rounds, w.elapsed, w.began = 0, 0, 0, w.clock.Now()
}

func (w *stopwatch) warmUp() {
	if w.trial.Prepare != nil {
		w.trial.Prepare()
	}
	_, answer := w.trial.Run()
	w.answers = append(w.answers, answer)
	if w.trial.Digest != nil {
		w.answers = append(w.answers, w.trial.Digest())
	}
}

func (w *stopwatch) batch() {
	single := w.trial.Prepare != nil || w.trial.Slow != nil || w.trial.MaxRounds > 0
	goal := w.Ops + batchOps
	start := w.clock.Now()
	for {
		ops, answer := w.trial.Run()
		w.Ops += max(ops, 1)
		w.rounds++
		if len(w.answers) < checkedRounds {
			w.answers = append(w.answers, answer)
		}
		if single || w.Ops >= goal {
			break
		}
	}
	w.elapsed += w.clock.Since(start)
}

// countedBatch is the first batch, whose allocations stand for the sample's.
// Exact counts stop the world, which is too disruptive to do for every batch.
func (w *stopwatch) countedBatch() {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	w.batch()
	runtime.ReadMemStats(&after)

	w.Allocs = float64(after.Mallocs-before.Mallocs) / float64(w.Ops)
	w.Bytes = float64(after.TotalAlloc-before.TotalAlloc) / float64(w.Ops)
}
