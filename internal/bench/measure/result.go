package measure

import (
	"math"
	"slices"
)

// A Result is all the samples of one rival. It has at least one.
type Result struct {
	Name     string
	Baseline bool
	Samples  []Sample
}

// Median returns the median figure.
func (r Result) Median() float64 { return r.quantile(0.5, figure) }

// Allocs returns the median number of allocations an operation.
func (r Result) Allocs() float64 { return r.quantile(0.5, func(s Sample) float64 { return s.Allocs }) }

// Bytes returns the median number of bytes allocated an operation.
func (r Result) Bytes() float64 { return r.quantile(0.5, func(s Sample) float64 { return s.Bytes }) }

// Spread returns half the distance between the first and third quartile of the
// figures, as a share of the median. It is 0 for a single sample.
func (r Result) Spread() float64 {
	if r.Median() == 0 {
		return 0
	}
	return (r.quantile(0.75, figure) - r.quantile(0.25, figure)) / 2 / r.Median()
}

// noiseFloor is the difference that code and memory layout alone can cause,
// however steady the samples are.
const noiseFloor = 0.02

// Against returns how many times better r is than base, and whether the
// medians are too close to tell apart: within twice the sum of their spreads.
// The ratio is 0 if r's median is.
func (r Result) Against(base Result) (ratio float64, withinNoise bool) {
	mine, theirs := r.Median(), base.Median()
	noise := max(2*(r.Spread()*mine+base.Spread()*theirs), noiseFloor*max(mine, theirs))
	if mine > 0 {
		ratio = theirs / mine
	}
	return ratio, math.Abs(mine-theirs) <= noise
}

func figure(s Sample) float64 { return s.Figure }

func (r Result) quantile(q float64, of func(Sample) float64) float64 {
	values := make([]float64, len(r.Samples))
	for i, s := range r.Samples {
		values[i] = of(s)
	}
	slices.Sort(values)
	whole, part := math.Modf(q * float64(len(values)-1))
	below := values[int(whole)]
	above := values[min(int(whole)+1, len(values)-1)]
	return below + part*(above-below)
}
