package twin

import (
	"runtime"
	"slices"
	"testing"
	"time"
)

// Bench runs the two sides of a benchmark, named so that benchstat -col /impl
// compares them.
func Bench(b *testing.B, name string, original, facade func(*testing.B)) {
	b.Run(name+"/impl=original", original)
	b.Run(name+"/impl=compat", facade)
}

// Versus is a benchmark of the two functions that prepare returns, each of which does the same
// n operations. Each iteration runs one side for a few milliseconds and then the other, so
// -benchtime 5x is enough. It reports the medians: the time of an operation on each side, and how
// many times as fast the facade is.
func Versus(b *testing.B, name string, n int, prepare func() (original, facade func())) {
	b.Run(name, func(b *testing.B) {
		original, facade := prepare()
		var theirs, ours, ratios []float64
		for b.Loop() {
			t, o := nanoseconds(original)/float64(n), nanoseconds(facade)/float64(n)
			theirs, ours, ratios = append(theirs, t), append(ours, o), append(ratios, t/o)
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(median(theirs), "original-ns")
		b.ReportMetric(median(ours), "compat-ns")
		b.ReportMetric(median(ratios), "ratio")
	})
}

// nanoseconds returns the mean time of a call of f, over long enough to include collections. It
// collects first, or f might pay for the other side's garbage.
func nanoseconds(f func()) float64 {
	runtime.GC()
	start, calls := time.Now(), 0
	for ; time.Since(start) < 10*time.Millisecond; calls += calls/8 + 1 {
		for range calls/8 + 1 {
			f()
		}
	}
	return float64(time.Since(start)) / float64(calls)
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}
