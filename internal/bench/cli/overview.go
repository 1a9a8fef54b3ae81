package cli

import (
	"cmp"
	"slices"
	"time"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/scoreboard"
	"github.com/containers/containers/internal/bench/workload"
)

const (
	overviewCount = 5
	overviewTime  = 10 * time.Millisecond

	// overviewLimit keeps the overview within a minute on a slow or busy machine,
	// or by a coarse clock, at the price of fewer samples.
	overviewLimit = 40 * time.Second

	overviewNote = "This is the overview: -list names every workload, -run gives its full tables, and -h tells how to measure your own data."
	hurriedNote  = "To end in time, some rows took too few samples to tell their noise; -count 5 takes them all."
)

func (p Process) planOverview(o *options) *plan {
	todo := &plan{options: measure.Options{Count: cmp.Or(o.count, overviewCount), Time: cmp.Or(o.time, overviewTime)}}
	if o.count == 0 && o.sizes == nil && o.time == 0 {
		todo.limit = overviewLimit
		todo.conclude = func() {
			if slices.ContainsFunc(todo.report.Comparisons, hurried) {
				todo.report.Notes = append(todo.report.Notes, hurriedNote)
			}
		}
	}
	todo.report.Title, todo.report.Notes = "poolbench", []string{overviewNote}

	sizes, rows := o.sizes, append([]string{"gods"}, scoreboard.Allocators...)
	if sizes == nil {
		sizes = []int{scoreboard.ContainerSize}
	}
	var containers []scoreboard.Entry
	for _, name := range scoreboard.Containers {
		for _, size := range sizes {
			containers = append(containers, scoreboard.Entry{Workload: name, Size: size, Alternatives: rows})
		}
	}
	entries := scoreboard.Entries(o.sizes)
	if o.sizes == nil {
		// Rather than refuse to start in a small container.
		entries = slices.DeleteFunc(entries, func(e scoreboard.Entry) bool { return e.Size > p.largestSize() })
	}
	todo.report.Scoreboard = entries
	// The scoreboard ends with its longest steps, which get the time left over.
	todo.steps = stepsFor(slices.Concat(containers, entries))
	return todo
}

func hurried(c measure.Comparison) bool {
	return slices.ContainsFunc(c.Results, func(r measure.Result) bool { return len(r.Samples) < 3 })
}

// stepsFor measures only the rows that the entries need, each once. The sizes
// of a workload follow each other, as a report expects.
func stepsFor(entries []scoreboard.Entry) []step {
	var names []string
	for _, e := range entries {
		if !slices.Contains(names, e.Workload) {
			names = append(names, e.Workload)
		}
	}
	var steps []step
	for _, w := range workload.Named(names...) {
		var rows []string
		var sizes []int
		for _, e := range entries {
			if e.Workload == w.Name {
				rows, sizes = append(rows, e.Rows()...), append(sizes, e.Size)
			}
		}
		w.Rivals = slices.DeleteFunc(w.Rivals, func(r measure.Rival) bool { return !slices.Contains(rows, r.Name) })
		w.Series = "" // a mean of the few that are picked would mislead
		slices.Sort(sizes)
		for _, size := range slices.Compact(sizes) {
			steps = append(steps, step{w, size})
		}
	}
	return steps
}
