package report_test

import (
	"encoding/json"
	"encoding/xml"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
	"github.com/containers/containers/internal/bench/scoreboard"
)

func overview() *report.Report {
	r := sample(1000)
	entry := scoreboard.Entry{
		Job: "queue", Code: "q<int>", Workload: "w", Size: 1000,
		Ours: "ours", Alternatives: []string{"slow", "builtin"}, Classic: "gods",
	}
	unmeasured := entry
	unmeasured.Size = 5
	r.Scoreboard = []scoreboard.Entry{unmeasured, entry}
	r.Comparisons = append(r.Comparisons, measure.Comparison{Workload: "w", Size: 1000, Results: []measure.Result{
		result("ours", false, 10), result("slow", true, 20), result("builtin", true, 5), result("gods", true, 30), result("other", false, 1),
	}})
	return r
}

func TestTheScoreboardShowsALossToTheBestAlternative(t *testing.T) {
	table := write(t, overview(), "table")
	require.Contains(t, table, `GOMAXPROCS=2

job    size  we ran  best alternative  vs that  vs gods/list
queue    1k  q<int>  built-in map        0.50x         3.00x
2x is`)
	require.Regexp(t, `list-churn +1k +48.0 +- +5.00 \(9.60x\) +-\n`, table)

	var doc struct{ Scoreboard json.RawMessage }
	require.NoError(t, json.Unmarshal([]byte(write(t, overview(), "json")), &doc))
	require.JSONEq(t, `[{"job":"queue","size":1000,"code":"q<int>","workload":"w","implementation":"ours",
		"alternative":{"against":"builtin","ratio":0.5,"within_noise":false},
		"classic":{"against":"gods","ratio":3,"within_noise":false}}]`, string(doc.Scoreboard))
}

func TestThePageStartsWithTheScoreboardAndItsChart(t *testing.T) {
	page := write(t, overview(), "html")
	require.Contains(t, regexp.MustCompile(`(?s)<table.*?</table>`).FindString(page), "<code>q&lt;int&gt;</code></td><td>built-in map</td><td>0.50x")

	var svg struct {
		Texts []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal([]byte(regexp.MustCompile(`(?ms)^<svg.*?^</svg>$`).FindString(page)), &svg))
	require.Subset(t, svg.Texts, []string{"q<int>", "built-in map", "0.50x"})
}

func TestTheScoreboardFitsOneScreen(t *testing.T) {
	r := sample()
	r.Scoreboard = scoreboard.Entries(nil)
	for _, e := range r.Scoreboard {
		r.Comparisons = append(r.Comparisons, measure.Comparison{Workload: e.Workload, Size: e.Size})
		for i := range r.Comparisons {
			for _, row := range e.Rows() {
				r.Comparisons[i].Results = append(r.Comparisons[i].Results, result(row, false, 1))
			}
		}
	}

	screen, _, _ := strings.Cut(write(t, r, "table"), "\nWhat an allocator gains")

	require.Equal(t, len(r.Scoreboard), strings.Count(screen, "  ~1.00x  "))
	require.LessOrEqual(t, strings.Count(screen, "\n"), 40)
	require.NotRegexp(t, `.{111}`, screen)
}

func TestASeriesEndsWithItsGeometricMean(t *testing.T) {
	r := sample()
	for _, c := range []struct {
		workload, series string
		size             int
		theirs           float64
	}{{"a", "ints", 6, 5}, {"a", "ints", 1000, 40}, {"b", "ints", 1000, 40}, {"c", "alone", 6, 90}, {"d", "", 6, 90}, {"d", "", 7, 90}} {
		r.Comparisons = append(r.Comparisons, measure.Comparison{
			Workload: c.workload, Series: c.series, Size: c.size,
			Results: []measure.Result{result("ours", false, 10), result("peer", true, c.theirs)},
		})
	}

	require.Contains(t, write(t, r, "table"), `
ints: ours vs peer
  size      6  1,000
  a     0.50x  4.00x
  b            4.00x
  geometric mean of the 3 ratios: 2.00x

Each`)
	require.Contains(t, write(t, r, "html"), "geometric mean of the 3 ratios: 2.00x")

	var doc struct {
		Means []struct {
			Mean float64 `json:"geometric_mean"`
		}
	}
	require.NoError(t, json.Unmarshal([]byte(write(t, r, "json")), &doc))
	require.Len(t, doc.Means, 1)
	require.InDelta(t, 2, doc.Means[0].Mean, 1e-9)
}
