// Package scoreboard says what the overview measures, and finds its lines in
// the results.
package scoreboard

import (
	"cmp"
	"slices"

	"github.com/containers/containers/internal/bench/measure"
)

// An Entry is one job of the scoreboard. It names a workload and its rows.
type Entry struct {
	Job      string
	Code     string // the Go expression that makes ours
	Workload string
	Size     int

	Ours         string
	Alternatives []string // the line shows whichever did best
	Classic      string   // gods or container/list, if either has such a thing
}

// Rows returns every row that the entry needs.
func (e Entry) Rows() []string {
	return append([]string{e.Ours, e.Classic}, e.Alternatives...)
}

// A Line is an entry with its results.
type Line struct {
	Entry
	Result      measure.Result
	Alternative measure.Result
	Classic     *measure.Result // nil if there is none
}

// Lines returns a line for each entry that has been measured.
func Lines(entries []Entry, results []measure.Comparison) []Line {
	var lines []Line
	for _, e := range entries {
		at := slices.IndexFunc(results, func(c measure.Comparison) bool { return c.Workload == e.Workload && c.Size == e.Size })
		if at < 0 {
			continue
		}
		c := results[at]
		others := slices.DeleteFunc(slices.Clone(c.Results), func(r measure.Result) bool { return !slices.Contains(e.Alternatives, r.Name) })
		if ours := c.Row(e.Ours); ours != nil && len(others) > 0 {
			best := slices.MinFunc(others, func(a, b measure.Result) int { return cmp.Compare(a.Median(), b.Median()) })
			lines = append(lines, Line{e, *ours, best, c.Row(e.Classic)})
		}
	}
	return lines
}
