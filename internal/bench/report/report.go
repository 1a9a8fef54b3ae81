// Package report writes measurements for people and for programs.
package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/containers/containers/internal/bench/machine"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/scoreboard"
)

// A Report is everything that one run of the command found.
type Report struct {
	Title       string
	Machine     machine.Machine
	Facts       []Fact
	Notes       []string
	Comparisons []measure.Comparison
	Scoreboard  []scoreboard.Entry // set for the overview
	Held        map[string]int64   // for a replay, the bytes held by each rival
	Advice      *Advice
	Interrupted bool
}

// A Fact describes the input. Its value may come from the user's file.
type Fact struct {
	Key   string // for programs
	Label string // for people
	Value any    // an integer, a bool or a string
}

// Advice is the allocator to use.
type Advice struct {
	Code   string `json:"code"`
	Reason string `json:"reason"`
}

// Formats lists the formats that [Report.Write] knows.
var Formats = []string{"table", "bench", "csv", "json", "html"}

// Write writes r to w in one of the [Formats].
func (r *Report) Write(w io.Writer, format string) error {
	var (
		out strings.Builder
		err error
	)
	switch format {
	case "table":
		r.table(&out)
	case "bench":
		r.bench(&out)
	case "csv":
		err = r.csv(&out)
	case "json":
		err = r.json(&out)
	case "html":
		err = r.html(&out)
	default:
		err = fmt.Errorf("unknown format %q", format)
	}
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, out.String())
	return err
}

// notes returns r's notes, led by a warning if it is not complete.
func (r *Report) notes() []string {
	if r.Interrupted {
		return append([]string{"Interrupted: this report has only what had finished."}, r.Notes...)
	}
	return r.Notes
}

// byWorkload splits the comparisons into runs that differ only in size.
func (r *Report) byWorkload() [][]measure.Comparison {
	var groups [][]measure.Comparison
	for i, c := range r.Comparisons {
		if i == 0 || c.Workload != r.Comparisons[i-1].Workload {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], c)
	}
	return groups
}

func baselines(c measure.Comparison) []measure.Result {
	var bases []measure.Result
	for _, res := range c.Results {
		if res.Baseline {
			bases = append(bases, res)
		}
	}
	return bases
}

// A ratio compares a result with a baseline.
type ratio struct {
	Against     string  `json:"against"`
	Ratio       float64 `json:"ratio"`
	WithinNoise bool    `json:"within_noise"`
}

func ratioOf(res, base measure.Result) ratio {
	times, noise := res.Against(base)
	return ratio{base.Name, times, noise}
}

func (r ratio) String() string {
	switch {
	case r.Ratio == 0:
		return "-"
	case r.Ratio < 0.01:
		return "<0.01x"
	case r.WithinNoise:
		return "~" + figure(r.Ratio) + "x"
	}
	return figure(r.Ratio) + "x"
}

// ratios compares res with each baseline of c but itself.
func ratios(c measure.Comparison, res measure.Result) []ratio {
	all := []ratio{}
	for _, base := range baselines(c) {
		if one := ratioOf(res, base); base.Name != res.Name && one.Ratio > 0 {
			all = append(all, one)
		}
	}
	return all
}
