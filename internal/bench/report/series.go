package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/containers/containers/internal/bench/measure"
)

// A mean sums up one row of ours against one baseline, over a series.
type mean struct {
	Series         string  `json:"series"`
	Implementation string  `json:"implementation"`
	Against        string  `json:"against"`
	Rows           int     `json:"rows"`
	Geometric      float64 `json:"geometric_mean"`

	comparisons []measure.Comparison
}

// means returns those of two or more ratios.
func (r *Report) means() []mean {
	all := []mean{}
	for _, c := range r.Comparisons {
		for _, res := range c.Results {
			if c.Series == "" || res.Baseline {
				continue
			}
			for _, one := range ratios(c, res) {
				at := slices.IndexFunc(all, func(m mean) bool {
					return m.Series == c.Series && m.Implementation == res.Name && m.Against == one.Against
				})
				if at < 0 {
					at, all = len(all), append(all, mean{Series: c.Series, Implementation: res.Name, Against: one.Against})
				}
				all[at].Geometric += math.Log(one.Ratio)
				all[at].comparisons = append(all[at].comparisons, c)
			}
		}
	}
	for i := range all {
		m := &all[i]
		m.Rows = len(m.comparisons)
		m.Geometric = math.Exp(m.Geometric / float64(m.Rows))
	}
	return slices.DeleteFunc(all, func(m mean) bool { return m.Rows < 2 })
}

// Title names what is compared.
func (m mean) Title() string {
	return fmt.Sprintf("%s: %s vs %s", m.Series, m.Implementation, m.Against)
}

// Verdict states the mean.
func (m mean) Verdict() string {
	return fmt.Sprintf("geometric mean of the %d ratios: %sx", m.Rows, figure(m.Geometric))
}

// Grid lays out the ratios, with a row for each workload and a column for each
// size.
func (m mean) Grid() [][]string {
	var sizes []int
	for _, c := range m.comparisons {
		sizes = append(sizes, c.Size)
	}
	slices.Sort(sizes)
	sizes = slices.Compact(sizes)

	rows := [][]string{{"size"}}
	for _, size := range sizes {
		rows[0] = append(rows[0], Grouped(size))
	}
	for _, c := range m.comparisons {
		if rows[len(rows)-1][0] != c.Workload {
			rows = append(rows, append([]string{c.Workload}, make([]string, len(sizes))...))
		}
		rows[len(rows)-1][1+slices.Index(sizes, c.Size)] = ratioText(*c.Row(m.Implementation), *c.Row(m.Against))
	}
	return rows
}
