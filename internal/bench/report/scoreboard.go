package report

import (
	"cmp"
	"slices"

	"github.com/containers/containers/internal/bench/scoreboard"
)

const (
	howToReadScores = "2x is twice as fast as the other and 0.5x half as fast; ~ marks a difference within the noise. " +
		"(list) is against container/list. A garbage collection is timed with that map live."

	aboutContainers = "What an allocator gains: ns/op on a warm pool, and times as fast as on the heap."
)

// titles names the alternatives for someone who has not read the legend.
var titles = map[string]string{
	"builtin": "built-in map",
	"tidwall": "tidwall/btree",
	"freelru": "go-freelru",
}

// A score is a line of the scoreboard.
type score struct {
	Job            string `json:"job"`
	Size           int    `json:"size"`
	Code           string `json:"code"`
	Workload       string `json:"workload"`
	Implementation string `json:"implementation"`
	Alternative    ratio  `json:"alternative"`
	Classic        *ratio `json:"classic,omitempty"`
}

func (r *Report) scores() []score {
	all := []score{}
	for _, line := range scoreboard.Lines(r.Scoreboard, r.Comparisons) {
		s := score{
			Job: line.Job, Size: line.Size, Code: line.Code, Workload: line.Workload, Implementation: line.Ours,
			Alternative: ratioOf(line.Result, line.Alternative),
		}
		if line.Classic != nil {
			s.Classic = new(ratioOf(line.Result, *line.Classic))
		}
		all = append(all, s)
	}
	return all
}

func (s score) alternative() string {
	return cmp.Or(titles[s.Alternative.Against], s.Alternative.Against)
}

// scoreGrid lays out the scoreboard, headings first.
func scoreGrid(scores []score) [][]string {
	rows := [][]string{{"job", "size", "we ran", "best alternative", "vs that", "vs gods/list"}}
	for _, s := range scores {
		classic := "-"
		if s.Classic != nil {
			classic = s.Classic.String()
			if s.Classic.Against == "container/list" {
				classic = "(list) " + classic
			}
		}
		rows = append(rows, []string{s.Job, short(float64(s.Size)), s.Code, s.alternative(), s.Alternative.String(), classic})
	}
	return rows
}

// containerGrid lays out the table below the scoreboard, headings first.
func (r *Report) containerGrid() [][]string {
	columns := slices.Concat(scoreboard.Allocators, []string{"gods"})
	rows := [][]string{slices.Concat([]string{"workload", "size"}, columns)}
	for _, c := range r.Comparisons {
		if !slices.Contains(scoreboard.Containers, c.Workload) {
			continue
		}
		row, heap := []string{c.Workload, short(float64(c.Size))}, c.Row("heap")
		for _, name := range columns {
			cell := "-"
			if res := c.Row(name); res != nil {
				if cell = figure(res.Median()); heap != nil && name != heap.Name {
					cell += " (" + ratioText(*res, *heap) + ")"
				}
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return rows
}
