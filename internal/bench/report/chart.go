package report

import (
	"cmp"
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"github.com/containers/containers/internal/bench/measure"
)

// A chart is narrow enough to read on a phone. It paints its own background and
// needs no style sheet, so it looks the same on any page or as a file.
const (
	chartWidth = 480
	plotTop    = 44
	ink        = "#1f2328"
	faint      = "#59636e"
	rule       = "#e3e7eb"
)

// colors are for our rows; they stay apart for most color-blind readers. grays
// are for the baselines.
var (
	colors = []string{"#0067b1", "#c75000", "#00835f", "#b0478a", "#8a6d00", "#5b4bc4", "#007f99"}
	grays  = []string{ink, faint, "#767f89"}
)

// usualRows fixes the color of the rows that most charts have.
var usualRows = []string{"freelist", "heap", "arraystack", "bitmap", "arena", "offheap", "default"}

// chart draws one workload: lines against size, or bars if there is one size.
func chart(sizes []measure.Comparison) string {
	var c canvas
	var height float64
	if all := seriesOf(sizes); len(sizes) > 1 && len(all) > 0 {
		height = c.lines(all, sizes)
	} else {
		height = c.bars(sizes[0])
	}
	return c.image(chartWidth, height, sizes[0].Workload, sizes[0].About)
}

// image returns what has been drawn as an SVG image. The svg tags stand at the
// start of their lines, for sed to find.
func (c *canvas) image(width, height float64, title, about string) string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f" role="img" font-family="system-ui, sans-serif" font-size="13">
<title>%[3]s: %[4]s</title>
<rect x="0.5" y="0.5" width="%.0[5]f" height="%.0[6]f" rx="8" fill="#fff" stroke="#d8dee4"/>
<text x="14" y="26" font-size="15" font-weight="600" fill="%[7]s">%[3]s</text>
%[8]s</svg>`, width, height, html.EscapeString(title), html.EscapeString(about), width-1, height-1, ink, c.String())
}

// A series is one row's figures at every size.
type series struct {
	name, color   string
	baseline      bool
	sizes, values []float64
}

func seriesOf(sizes []measure.Comparison) []series {
	var all []series
	for _, c := range sizes {
		for _, res := range c.Results {
			if res.Median() <= 0 {
				continue // a logarithmic axis has no place for it
			}
			i := slices.IndexFunc(all, func(s series) bool { return s.name == res.Name })
			if i < 0 {
				i, all = len(all), append(all, series{name: res.Name, baseline: res.Baseline})
			}
			all[i].sizes = append(all[i].sizes, float64(c.Size))
			all[i].values = append(all[i].values, res.Median())
		}
	}

	spare, peers := len(colors)-1, 0
	for i, s := range all {
		switch usual := slices.Index(usualRows, s.name); {
		case s.baseline:
			all[i].color = grays[peers%len(grays)]
			peers++
		case usual >= 0:
			all[i].color = colors[usual]
		default:
			all[i].color = colors[spare]
			spare = (spare + len(colors) - 1) % len(colors)
		}
	}
	return all
}

type canvas struct{ strings.Builder }

func (c *canvas) text(x, y float64, anchor, color, s string) {
	fmt.Fprintf(&c.Builder, `<text x="%.1f" y="%.1f" text-anchor="%s" fill="%s">%s</text>`+"\n", x, y+4.5, anchor, color, html.EscapeString(s))
}

func (c *canvas) line(x1, y1, x2, y2 float64, color string) {
	fmt.Fprintf(&c.Builder, `<line x1="%.1f" y1="%.1f" x2="%.1f" y2="%.1f" stroke="%s"/>`+"\n", x1, y1, x2, y2, color)
}

func (c *canvas) bar(x, y, width, height float64, color string) {
	fmt.Fprintf(&c.Builder, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s"/>`+"\n", x, y, width, height, color)
}

// lines draws figure against size, both logarithmic, and returns the height.
func (c *canvas) lines(all []series, sizes []measure.Comparison) float64 {
	const left, right, bottom, labelGap = 66, 346, 300, 15

	low, high := math.Inf(1), 0.0
	for _, s := range all {
		low, high = min(low, slices.Min(s.values)), max(high, slices.Max(s.values))
	}
	ticks := logTicks(low, high)
	y := logScale(ticks[0], ticks[len(ticks)-1], bottom, plotTop)
	x := logScale(float64(sizes[0].Size), float64(sizes[len(sizes)-1].Size), left+12, right)

	for _, tick := range ticks {
		c.line(left, y(tick), right, y(tick), rule)
		c.text(left-6, y(tick), "end", faint, short(tick))
	}
	lastLabel := math.Inf(-1)
	for _, one := range sizes {
		at := x(float64(one.Size))
		c.line(at, plotTop, at, bottom+4, rule)
		if at-lastLabel >= 40 {
			c.text(at, bottom+15, "middle", faint, short(float64(one.Size)))
			lastLabel = at
		}
	}
	c.text((left+right)/2, bottom+36, "middle", ink, "size in elements (log scale)")
	fmt.Fprintf(&c.Builder, `<g transform="translate(18 %d) rotate(-90)">`+"\n", (plotTop+bottom)/2)
	c.text(0, 0, "middle", ink, sizes[0].Unit+" (log scale; lower is better)")
	c.WriteString("</g>\n")

	// Each line is named at its end. Labels that would collide move apart.
	end := func(s series) float64 { return y(s.values[len(s.values)-1]) }
	slices.SortStableFunc(all, func(a, b series) int { return cmp.Compare(end(a), end(b)) })
	labels := make([]float64, len(all))
	for i, floor := 0, float64(plotTop); i < len(all); i++ {
		labels[i] = max(end(all[i]), floor)
		floor = labels[i] + labelGap
	}
	for i, ceiling := len(all)-1, float64(bottom); i >= 0; i-- {
		labels[i] = min(labels[i], ceiling)
		ceiling = labels[i] - labelGap
	}

	for i, s := range all {
		var points []string
		for j, v := range s.values {
			points = append(points, fmt.Sprintf("%.1f,%.1f", x(s.sizes[j]), y(v)))
			fmt.Fprintf(&c.Builder, `<circle cx="%.1f" cy="%.1f" r="3" fill="%s"/>`+"\n", x(s.sizes[j]), y(v), s.color)
		}
		dash := ""
		if s.baseline {
			dash = ` stroke-dasharray="6 4"`
		}
		fmt.Fprintf(&c.Builder, `<polyline points="%s" fill="none" stroke="%s" stroke-width="2"%s/>`+"\n", strings.Join(points, " "), s.color, dash)
		c.line(right+5, end(s), right+13, labels[i], s.color)
		c.text(right+16, labels[i], "start", s.color, s.name)
	}
	return bottom + 52
}

// bars draws a bar for each row, and returns the height.
func (c *canvas) bars(one measure.Comparison) float64 {
	const left, right, pitch = 134, 420, 26

	all, longest := seriesOf([]measure.Comparison{one}), 0.0
	for _, s := range all {
		longest = max(longest, s.values[0])
	}
	at := float64(plotTop)
	for _, s := range all {
		width, color := s.values[0]/longest*(right-left), s.color
		if s.baseline {
			color = grays[len(grays)-1]
		}
		c.text(left-8, at+pitch/2, "end", ink, s.name)
		c.bar(left, at+4, width, pitch-8, color)
		c.text(left+width+6, at+pitch/2, "start", ink, figure(s.values[0]))
		at += pitch
	}
	c.line(left, plotTop, left, at, faint)
	c.text(chartWidth/2, at+18, "middle", ink, fmt.Sprintf("%s at size %s (shorter is better)", one.Unit, Grouped(one.Size)))
	return at + 36
}

// logScale maps from and to onto the positions start and end.
func logScale(from, to, start, end float64) func(float64) float64 {
	return func(v float64) float64 { return start + (end-start)*math.Log(v/from)/math.Log(to/from) }
}

// logTicks returns at least two round numbers that span low to high.
func logTicks(low, high float64) []float64 {
	steps := []float64{1, 2, 5}
	if high/low > 1000 {
		steps = steps[:1]
	}
	var ticks []float64
	for power := int(math.Floor(math.Log10(low))) - 1; ; power++ {
		for _, step := range steps {
			tick := step * math.Pow10(power)
			if tick <= low {
				ticks = ticks[:0]
			}
			if ticks = append(ticks, tick); tick >= high && len(ticks) > 1 {
				return ticks
			}
		}
	}
}

// short returns v as an axis label, such as 0.5, 20 or 100k.
func short(v float64) string {
	switch {
	case v >= 1e6:
		return fmt.Sprintf("%.4gM", v/1e6)
	case v >= 1e3:
		return fmt.Sprintf("%.4gk", v/1e3)
	}
	return fmt.Sprintf("%.4g", v)
}
