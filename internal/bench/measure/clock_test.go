package measure_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/measure"
)

const windowsTick = 15625 * time.Microsecond

// A fakeTime passes only by work and by being read, and shows whole ticks.
type fakeTime struct{ exact time.Duration }

func (f *fakeTime) now() time.Time {
	f.exact += time.Microsecond
	return time.Unix(0, int64(f.exact.Truncate(windowsTick)))
}

// costing returns a trial whose operations take 10 ns each.
func (f *fakeTime) costing() measure.Trial {
	return measure.Trial{Run: func() (int, uint64) { f.exact += 200 * time.Microsecond; return 20_000, 0 }}
}

// compare starts each sample at the given point within a tick.
func (f *fakeTime) compare(t *testing.T, phase time.Duration, trial measure.Trial) measure.Comparison {
	w := measure.Workload{Rivals: []measure.Rival{{Name: "a", Setup: func(int) (measure.Trial, error) {
		f.exact = f.exact.Truncate(windowsTick) + windowsTick + phase
		return trial, nil
	}}}}
	c, err := measure.Compare(t.Context(), w, 1, measure.Options{Count: 1, Time: 10 * time.Millisecond, Clock: measure.NewClock(f.now)})
	require.NoError(t, err)
	return c
}

func TestTheTickIsMeasured(t *testing.T) {
	f, readings := new(fakeTime), 0
	stalling := func() time.Time {
		if readings++; readings == 2 {
			f.exact += time.Second
		}
		return f.now()
	}
	require.Equal(t, windowsTick, measure.NewClock(stalling).Tick)
}

func TestACoarseClockStillGivesTheRightFigure(t *testing.T) {
	f := new(fakeTime)
	slow := measure.Trial{Slow: func() { f.exact += 2 * time.Millisecond }, Digest: func() uint64 { return 0 }}
	prepared := f.costing()
	prepared.Prepare = func() { f.exact += 137 * time.Microsecond }

	for _, phase := range []time.Duration{0, windowsTick / 2, windowsTick - 300*time.Microsecond} {
		require.InEpsilon(t, 10, f.compare(t, phase, f.costing()).Results[0].Median(), 0.09, phase)
		require.InEpsilon(t, 2, f.compare(t, phase, slow).Results[0].Median(), 0.09, phase)
		// A tick may fall into the untimed part, which adds chance.
		require.InEpsilon(t, 10, f.compare(t, phase, prepared).Results[0].Median(), 0.25, phase)
	}
}

func TestRoundsThatEndWithinATickAreLeftOut(t *testing.T) {
	f := new(fakeTime)
	trial := f.costing()
	trial.MaxRounds = 32

	c := f.compare(t, 0, trial)

	require.Empty(t, c.Results)
	require.Equal(t, []string{"a is left out: its 32 rounds are too short for a clock that ticks every 15.625ms"}, c.Skipped)
}
