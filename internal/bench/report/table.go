package report

import (
	"fmt"
	"slices"
	"strings"
)

func (r *Report) table(out *strings.Builder) {
	fmt.Fprintf(out, "%s\n%s\n", r.Title, Printable(r.Machine.String()))
	if r.Scoreboard != nil {
		r.overview(out)
		return
	}

	var facts []term
	for _, f := range r.Facts {
		facts = append(facts, term{f.Label, f.Text()})
	}
	writeTerms(out, facts)
	r.writeNotes(out)

	for _, sizes := range r.byWorkload() {
		fmt.Fprintf(out, "\n%s\n%s", sizes[0].Workload, wrap(sizes[0].About, "  "))
		var rows [][]string
		for _, c := range sizes {
			rows = append(append(rows, nil), r.grid(c)...)
			for _, skipped := range c.Skipped {
				rows = append(rows, []string{Printable(skipped)})
			}
		}
		writeColumns(out, "  ", rows)
	}
	for _, m := range r.means() {
		fmt.Fprintf(out, "\n%s\n", m.Title())
		writeColumns(out, "  ", append(m.Grid(), []string{m.Verdict()}))
	}

	if len(r.Comparisons) > 0 {
		out.WriteString("\n" + wrap(howToRead, ""))
		writeTerms(out, r.legend())
	}
	if r.Advice != nil {
		fmt.Fprintf(out, "\nAdvice\n%s\n\t%s\n", wrap(r.Advice.Reason, "  "), r.Advice.Code)
	}
}

// overview shows two tables in place of all the comparisons behind them.
func (r *Report) overview(out *strings.Builder) {
	out.WriteString("\n")
	writeColumns(out, "", scoreGrid(r.scores()), 2, 3)
	out.WriteString(wrap(howToReadScores, "") + "\n" + wrap(aboutContainers, ""))
	writeColumns(out, "  ", r.containerGrid())
	r.writeNotes(out)
}

func (r *Report) writeNotes(out *strings.Builder) {
	for _, note := range r.notes() {
		out.WriteString("\n" + wrap(Printable(note), ""))
	}
}

func writeTerms(out *strings.Builder, terms []term) {
	width := 0
	for _, t := range terms {
		width = max(width, len(t.Name))
	}
	for i, t := range terms {
		if i == 0 {
			out.WriteString("\n")
		}
		fmt.Fprintf(out, "  %-*s  %s\n", width, t.Name, t.Meaning)
	}
}

// writeColumns aligns the first column and those of text left, and the others
// right. A row of one cell is a remark, and stands outside the columns.
func writeColumns(out *strings.Builder, indent string, rows [][]string, text ...int) {
	widths := map[int]int{}
	for _, row := range rows {
		for i, cell := range row {
			if len(row) > 1 {
				widths[i] = max(widths[i], len(cell))
			}
		}
	}
	for _, row := range rows {
		for i, cell := range row {
			switch {
			case i == 0:
				fmt.Fprintf(out, "%s%-*s", indent, widths[0], cell)
			case slices.Contains(text, i):
				fmt.Fprintf(out, "  %-*s", widths[i], cell)
			default:
				fmt.Fprintf(out, "  %*s", widths[i], cell)
			}
		}
		out.WriteString("\n")
	}
}
