package report

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// csv writes one row for each result and baseline. What describes the whole run
// is repeated on every row, so that files can be joined.
func (r *Report) csv(out io.Writer) error {
	facts := slices.Concat(r.Facts, []Fact{
		{Key: "go", Value: r.Machine.Go},
		{Key: "cpu", Value: r.Machine.CPU},
		{Key: "interrupted", Value: r.Interrupted},
	})
	if r.Advice != nil {
		facts = append(facts, Fact{Key: "advice", Value: r.Advice.Code}, Fact{Key: "reason", Value: r.Advice.Reason})
	}

	head := strings.Fields("workload size implementation unit median spread samples allocs_per_op bytes_per_op against ratio within_noise")
	if r.Held != nil {
		head = append(head, "held_bytes")
	}
	var tail []string
	for _, f := range facts {
		head, tail = append(head, f.Key), append(tail, cell(fmt.Sprint(f.Value)))
	}

	number := func(v float64) string { return strconv.FormatFloat(v, 'f', 4, 64) }
	rows := [][]string{head}
	for _, c := range r.Comparisons {
		for _, res := range c.Results {
			own := []string{
				c.Workload, strconv.Itoa(c.Size), res.Name, c.Unit, number(res.Median()), number(res.Spread()),
				strconv.Itoa(len(res.Samples)), number(res.Allocs()), number(res.Bytes()),
			}
			var held []string
			if r.Held != nil {
				held = []string{strconv.FormatInt(r.Held[res.Name], 10)}
			}
			against := ratios(c, res)
			if len(against) == 0 {
				rows = append(rows, slices.Concat(own, make([]string, 3), held, tail))
			}
			for _, a := range against {
				rows = append(rows, slices.Concat(own, []string{a.Against, number(a.Ratio), strconv.FormatBool(a.WithinNoise)}, held, tail))
			}
		}
	}
	return csv.NewWriter(out).WriteAll(rows)
}

// cell keeps a spreadsheet from taking s for a formula, also where it splits
// the line at semicolons.
func cell(s string) string {
	parts := strings.Split(Printable(s), ";")
	for i, part := range parts {
		if t := strings.TrimLeft(part, ` "`); t != "" && strings.ContainsRune("=+-@", rune(t[0])) {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
