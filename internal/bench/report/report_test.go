package report_test

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/machine"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
)

func result(name string, baseline bool, figures ...float64) measure.Result {
	res := measure.Result{Name: name, Baseline: baseline}
	for _, f := range figures {
		res.Samples = append(res.Samples, measure.Sample{Figure: f, Ops: 100, Allocs: 2, Bytes: 56})
	}
	return res
}

func sample(sizes ...int) *report.Report {
	r := &report.Report{Title: "poolbench", Machine: machine.Machine{Go: "go1.26", OS: "linux", Arch: "amd64", CPU: "Z80", CPUs: 2}}
	for _, size := range sizes {
		r.Comparisons = append(r.Comparisons, measure.Comparison{
			Workload: "list-churn", About: "push & pop", Unit: measure.TimeUnit, Size: size,
			Results: []measure.Result{
				result("freelist", false, 5, 5, 5),
				result("heap", false, 38, 48, 58),
				result("container/list", true, 49, 50, 51),
			},
		})
	}
	return r
}

func write(t *testing.T, r *report.Report, format string) string {
	var out strings.Builder
	require.NoError(t, r.Write(&out, format))
	return out.String()
}

func TestTable(t *testing.T) {
	require.Contains(t, write(t, sample(1000), "table"), `go1.26 linux/amd64, Z80, GOMAXPROCS=2

list-churn
  push & pop

  size 1,000      ns/op  vs container/list  spread  allocs/op
  freelist *       5.00              10.0x    0.0%       2.00
  heap             48.0             ~1.04x   10.4%       2.00
  container/list   50.0                  -    1.0%       2.00
`)
}

func TestBenchHasALineForEachSample(t *testing.T) {
	out := write(t, sample(1000), "bench")
	require.Contains(t, out, "\nBenchmarkListChurn/impl=container-list/len=1000-2\t100\t49.000 ns/op\t56.00 B/op\t2.00 allocs/op\n")
	require.Equal(t, 9, strings.Count(out, "\nBenchmark"))
}

func TestCSVAndJSONCarryTheRatio(t *testing.T) {
	require.Contains(t, write(t, sample(1000), "csv"),
		"\nlist-churn,1000,freelist,ns/op,5.0000,0.0000,3,2.0000,56.0000,container/list,10.0000,false,go1.26,Z80,false\n")

	var doc struct {
		Results []struct{ Ratios json.RawMessage }
	}
	require.NoError(t, json.Unmarshal([]byte(write(t, sample(1000), "json")), &doc))
	require.JSONEq(t, `[{"against":"container/list","ratio":10,"within_noise":false}]`, string(doc.Results[0].Ratios))
}

func TestKeysStayText(t *testing.T) {
	const key = "=1+1;@x<script>\x1b[2J\u009b\u202e\x7f\nBenchmarkX"
	r := sample(1000)
	r.Facts = []report.Fact{{Key: "key", Label: "key", Value: key}, {Key: "legacy", Label: "legacy", Value: "caf\xe9"}}
	r.Notes = []string{key}

	for _, format := range report.Formats {
		out := write(t, r, format)
		require.True(t, utf8.ValidString(out), format)
		require.NotContains(t, out, "\nBenchmarkX", format)
		require.Contains(t, out, `\xe9`, format)
		for _, c := range out {
			require.True(t, strconv.IsPrint(c) || c == '\n' || c == '\t', "%U in %s", c, format)
		}
	}
	require.NotContains(t, write(t, r, "html"), "<script")

	rows, err := csv.NewReader(strings.NewReader(write(t, r, "csv"))).ReadAll()
	require.NoError(t, err)
	require.True(t, strings.HasPrefix(rows[1][12], "'=1+1;'@x"), rows[1][12])

	var doc struct{ Key string }
	require.NoError(t, json.Unmarshal([]byte(write(t, r, "json")), &doc))
	require.Equal(t, key, doc.Key)
}

func TestAChartIsAnSVGFileOfItsOwn(t *testing.T) {
	zero := sample(1, 1000)
	for _, c := range zero.Comparisons {
		for _, res := range c.Results {
			clear(res.Samples)
		}
	}
	for axis, r := range map[string]*report.Report{
		"size in elements (log scale)": sample(1000, 1_000_000),
		"ns/op at size 1,000":          sample(1000),
		"ns/op at size 1 ":             zero,
	} {
		page := write(t, r, "html")
		svg := regexp.MustCompile(`(?ms)^<svg.*?^</svg>$`).FindString(page)

		var doc struct{ XMLName xml.Name }
		require.NoError(t, xml.Unmarshal([]byte(svg), &doc))
		require.Equal(t, "http://www.w3.org/2000/svg", doc.XMLName.Space)
		require.Contains(t, svg, axis)
		require.NotRegexp(t, `NaN|Inf|class=`, svg)
		require.NotRegexp(t, `src=|href="[^#]|url\(`, page)
	}
}

func TestAnEmptyReportSaysThatItWasInterrupted(t *testing.T) {
	for _, r := range []*report.Report{sample(), overview()} {
		r.Comparisons, r.Interrupted = nil, true
		for _, format := range report.Formats {
			require.Contains(t, strings.ToLower(write(t, r, format)), "interrupted", format)
		}
	}
}
