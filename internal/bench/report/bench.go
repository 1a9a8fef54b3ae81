package report

import (
	"fmt"
	"strings"

	"github.com/containers/containers/internal/bench/measure"
)

// bench writes Go's benchmark format, with a line for each sample.
func (r *Report) bench(out *strings.Builder) {
	m := r.Machine
	fmt.Fprintf(out, "goos: %s\ngoarch: %s\ncpu: %s\n", m.OS, m.Arch, Printable(m.CPU))
	// As comments, since benchstat compares only runs whose keys are equal.
	fmt.Fprintf(out, "# %s\n", m.Go)
	for _, f := range r.Facts {
		fmt.Fprintf(out, "# %s: %s\n", f.Label, f.Text())
	}
	for _, note := range r.notes() {
		fmt.Fprintf(out, "# %s\n", Printable(note))
	}

	procs := ""
	if m.CPUs > 1 {
		procs = fmt.Sprintf("-%d", m.CPUs)
	}
	for _, c := range r.Comparisons {
		for _, res := range c.Results {
			name := benchmarkName(c.Workload) + "/" + CaseName(res.Name, c.Size) + procs
			for _, s := range res.Samples {
				fmt.Fprintf(out, "%s\t%d\t%.3f %s", name, s.Ops, s.Figure, c.Unit)
				if c.Unit == measure.TimeUnit {
					fmt.Fprintf(out, "\t%.2f B/op\t%.2f allocs/op", s.Bytes, s.Allocs)
				}
				if r.Held != nil {
					fmt.Fprintf(out, "\t%d B-held", r.Held[res.Name])
				}
				out.WriteString("\n")
			}
		}
	}
	if r.Advice != nil {
		fmt.Fprintf(out, "# %s\n# %s\n", r.Advice.Reason, r.Advice.Code)
	}
}

// benchmarkName turns list-churn into BenchmarkListChurn.
func benchmarkName(workload string) string {
	name := "Benchmark"
	for word := range strings.SplitSeq(workload, "-") {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	return name
}

// CaseName returns the name of a sub-benchmark, in the form by which benchstat
// groups results.
func CaseName(rival string, size int) string {
	return fmt.Sprintf("impl=%s/len=%d", strings.ReplaceAll(rival, "/", "-"), size)
}
