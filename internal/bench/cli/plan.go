package cli

import (
	"fmt"
	"time"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
)

// A plan is what to measure, and the report that the results go into.
type plan struct {
	steps    []step
	options  measure.Options
	limit    time.Duration // if set, steps take fewer samples rather than pass it
	report   report.Report
	conclude func() // if set, completes the report once every step is done
}

type step struct {
	workload measure.Workload
	size     int
}

func (todo *plan) fact(key, label string, value any) {
	todo.report.Facts = append(todo.report.Facts, report.Fact{Key: key, Label: label, Value: value})
}

// sample settles how to take the samples, where that depends on the format or
// on the clock.
func (todo *plan) sample(o *options, clock measure.Clock) {
	if o.format == "bench" && o.count == 0 {
		todo.options.Count, todo.options.Budget, todo.limit = benchCount, 0, 0
	}
	todo.options.Clock = clock
	if clock.Shortest() > todo.options.Time && clock.Tick > time.Microsecond {
		todo.report.Notes = append(todo.report.Notes,
			fmt.Sprintf("This machine's clock ticks every %v, so each sample takes at least %v.", clock.Tick, clock.Shortest()))
	}
}

// execute adds each step's results to the report, until it is interrupted.
func (p Process) execute(todo *plan) error {
	ctx, stop := p.Interrupts()
	defer stop()
	bar := newProgress(p.Stderr, len(todo.steps))
	defer bar.close()

	type outcome struct {
		comparison measure.Comparison
		err        error
	}
	start := p.Clock.Now()
	for i, s := range todo.steps {
		options := todo.options
		options.Progress = bar.begin(i, s)
		if todo.limit > 0 {
			// A step has its even share, and whatever the earlier ones have left.
			due := todo.limit / time.Duration(len(todo.steps)) * time.Duration(i+1)
			options.Budget = max(due-p.Clock.Since(start), 1)
		}

		// Building a large container cannot be interrupted, so Ctrl-C leaves the
		// step behind in a goroutine of its own.
		done := make(chan outcome, 1)
		go func() {
			c, err := measure.Compare(ctx, s.workload, s.size, options)
			done <- outcome{c, err}
		}()
		var out outcome
		select {
		case out = <-done:
		case <-ctx.Done():
			out.err = ctx.Err()
		}

		if out.err != nil && ctx.Err() != nil {
			todo.report.Interrupted = true
			return nil
		} else if out.err != nil {
			return out.err
		}
		todo.report.Comparisons = append(todo.report.Comparisons, out.comparison)
	}
	if todo.conclude != nil {
		todo.conclude()
	}
	return nil
}
