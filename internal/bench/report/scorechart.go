package report

import (
	"fmt"
	"math"
)

// scoreChart draws a bar for each line of the scoreboard, from the point where
// ours and the alternative are level.
func scoreChart(scores []score) string {
	const (
		width, top, pitch = 880, 62, 21
		left, right       = 596, 822
		reach             = 8 // a longer bar is cut short
	)
	x := logScale(1.0/reach, reach, left, right)
	bottom := float64(top + pitch*len(scores))

	var c canvas
	c.text(14, top-12, "start", faint, "job")
	c.text(204, top-12, "end", faint, "size")
	c.text(216, top-12, "start", faint, "we ran")
	c.text(468, top-12, "start", faint, "best alternative")
	for i := range scores {
		if i%2 == 0 {
			c.bar(8, float64(top+pitch*i), width-16, pitch, "#f6f8fa")
		}
	}
	for _, tick := range []float64{1.0 / reach, 0.25, 0.5, 1, 2, 4, reach} {
		c.line(x(tick), top, x(tick), bottom, rule)
		label := short(tick) + "x"
		if tick < 1 {
			label = "1/" + short(1/tick)
		}
		c.text(x(tick), top-12, "middle", faint, label)
	}
	for i, s := range scores {
		y := float64(top+pitch*i) + pitch/2.0
		c.text(14, y, "start", ink, s.Job)
		c.text(204, y, "end", ink, short(float64(s.Size)))
		c.text(216, y, "start", ink, s.Code)
		c.text(468, y, "start", ink, s.alternative())

		end := x(min(max(s.Alternative.Ratio, 1.0/reach), reach))
		color, anchor, label := colors[0], "start", end+5
		if s.Alternative.Ratio < 1 {
			// A loss is labeled on the right too, where no name is in the way.
			color, label = colors[1], x(1)+5
		}
		if s.Alternative.WithinNoise {
			color = grays[len(grays)-1]
		}
		c.bar(min(end, x(1)), y-6, math.Abs(end-x(1)), 12, color)
		c.text(label, y, anchor, ink, s.Alternative.String())
	}
	c.line(x(1), top, x(1), bottom, faint)
	c.text(right+40, bottom+16, "end", faint, fmt.Sprintf("log scale, cut off beyond %d times; gray is within the noise", reach))
	return c.image(width, bottom+32, "Times as fast as the best alternative", "a bar to the right is a gain, and one to the left a loss")
}
