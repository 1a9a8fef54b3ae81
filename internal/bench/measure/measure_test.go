package measure_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/measure"
)

var quick = measure.Options{Count: 3, Time: time.Nanosecond}

func rival(name string, t measure.Trial) measure.Rival {
	return measure.Rival{Name: name, Setup: func(int) (measure.Trial, error) { return t, nil }}
}

func answering(answer uint64) measure.Trial {
	return measure.Trial{Run: func() (int, uint64) { return 1000, answer }}
}

func compare(ctx context.Context, rivals ...measure.Rival) (measure.Comparison, error) {
	return measure.Compare(ctx, measure.Workload{Name: "work", Rivals: rivals}, 10, quick)
}

func TestDifferentAnswersFail(t *testing.T) {
	wrongDigest, rightDigest := answering(1), answering(1)
	wrongDigest.Digest, rightDigest.Digest = func() uint64 { return 8 }, func() uint64 { return 7 }
	rounds := uint64(0)
	wrongLater := measure.Trial{Run: func() (int, uint64) { rounds++; return 1000, 1 + rounds/5 }}

	for want, pair := range map[string][2]measure.Trial{
		"b gave 3 where a gave 1": {answering(1), answering(3)},
		"b gave 8 where a gave 7": {rightDigest, wrongDigest},
		"b gave 2 where a gave 1": {answering(1), wrongLater},
	} {
		_, err := compare(t.Context(), rival("a", pair[0]), rival("b", pair[1]))
		require.EqualError(t, err, "work at size 10: answers differ: "+want)
	}
}

func TestRivalsTakeTurnsAndAreClosedBeforeTheNextIsBuilt(t *testing.T) {
	log := ""
	logging := func(name string) measure.Rival {
		return measure.Rival{Name: name, Setup: func(int) (measure.Trial, error) {
			log += name
			trial := answering(0)
			trial.Close = func() { log += "." }
			return trial, nil
		}}
	}

	c, err := compare(t.Context(), logging("a"), logging("b"))

	require.NoError(t, err)
	require.Equal(t, "a.b.b.a.a.b.", log)
	require.Len(t, c.Results[0].Samples, 3)
}

var sink *[64]byte

func TestAllocationsOfPreparingAreNotCounted(t *testing.T) {
	allocate := func(n int) {
		for range n {
			sink = new([64]byte)
		}
	}
	c, err := compare(t.Context(), rival("a", measure.Trial{
		Prepare: func() { allocate(5000) },
		Run:     func() (int, uint64) { allocate(2000); return 1000, 0 },
	}))

	require.NoError(t, err)
	require.InDelta(t, 2, c.Results[0].Allocs(), 0.05)
	require.InDelta(t, 128, c.Results[0].Bytes(), 5)
}

func TestARivalThatCannotRunIsLeftOut(t *testing.T) {
	skip := fmt.Errorf("%w: no room", measure.ErrSkip)
	c, err := compare(t.Context(),
		rival("a", answering(0)),
		measure.Rival{Name: "b", Setup: func(int) (measure.Trial, error) { return measure.Trial{}, skip }},
		rival("c", measure.Trial{Run: func() (int, uint64) { panic(measure.Abort{Err: skip}) }}))

	require.NoError(t, err)
	require.Len(t, c.Results, 1)
	require.Equal(t, []string{"b is left out: no room", "c is left out: no room"}, c.Skipped)
}

func TestCancelingEndsALongSample(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	w := measure.Workload{Rivals: []measure.Rival{rival("a", measure.Trial{Run: func() (int, uint64) { cancel(); return 1, 0 }})}}

	_, err := measure.Compare(ctx, w, 1, measure.Options{Count: 1, Time: time.Hour})

	require.ErrorIs(t, err, context.Canceled)
}

func TestASpentBudgetLeavesOneSample(t *testing.T) {
	slow := measure.Trial{Gauge: func() (float64, uint64) { time.Sleep(20 * time.Millisecond); return 4, 0 }}
	w := measure.Workload{Rivals: []measure.Rival{rival("a", slow)}}

	c, err := measure.Compare(t.Context(), w, 1, measure.Options{Count: 5, Budget: time.Millisecond})

	require.NoError(t, err)
	require.Len(t, c.Results[0].Samples, 1)
}

func result(figures ...float64) (r measure.Result) {
	for _, f := range figures {
		r.Samples = append(r.Samples, measure.Sample{Figure: f})
	}
	return r
}

func TestAnOutlierMovesNeitherMedianNorSpread(t *testing.T) {
	r := result(11, 9, 500, 10, 8)
	require.Equal(t, 10.0, r.Median())
	require.InDelta(t, 0.1, r.Spread(), 1e-9)
	require.Equal(t, 2.5, result(1, 2, 3, 4).Median())
}

func TestNoiseIsMarked(t *testing.T) {
	for _, c := range []struct {
		mine, theirs measure.Result
		ratio        float64
		noise        bool
	}{
		{result(10, 10, 10), result(12, 12, 12), 1.2, false},
		{result(8, 10, 12), result(10, 12, 14), 1.2, true},
		{result(100), result(101), 1.01, true},
		{result(0), result(5), 0, false},
	} {
		ratio, noise := c.mine.Against(c.theirs)
		require.InDelta(t, c.ratio, ratio, 1e-9)
		require.Equal(t, c.noise, noise)
	}
}
