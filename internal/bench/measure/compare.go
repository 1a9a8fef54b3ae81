package measure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"
)

// Options say how thoroughly to measure.
type Options struct {
	Count int           // samples of each rival
	Time  time.Duration // least length of a sample, if Clock needs no more
	Clock Clock

	// Budget, if not zero, stops sampling short of Count when another sample
	// of every rival would take the comparison past it.
	Budget time.Duration

	// Progress, if set, is told which share of the comparison is done.
	Progress func(share float64)
}

// A Comparison is the outcome of one workload at one size.
type Comparison struct {
	Workload string
	About    string
	Unit     string
	Series   string
	Size     int
	Results  []Result
	Skipped  []string // a sentence for each rival that was left out
}

// Row returns the result of the named rival, or nil.
func (c Comparison) Row(name string) *Result {
	for i := range c.Results {
		if c.Results[i].Name == name {
			return &c.Results[i]
		}
	}
	return nil
}

// Compare measures w's rivals in turn at one size. It fails if their answers
// differ or ctx ends.
func Compare(ctx context.Context, w Workload, size int, opt Options) (Comparison, error) {
	c := Comparison{Workload: w.Name, About: w.About, Unit: cmp.Or(w.Unit, TimeUnit), Series: w.Series, Size: size}
	samples := make([][]Sample, len(w.Rivals))
	skipped := make([]bool, len(w.Rivals))
	var judge referee

	start := opt.Clock.Now()
	for pass := range opt.Count {
		if opt.Budget > 0 && pass > 0 && opt.Clock.Since(start)/time.Duration(pass)*time.Duration(pass+1) > opt.Budget {
			break
		}
		for turn := range w.Rivals {
			// Rotate, so that no rival always goes first.
			i := (pass + turn) % len(w.Rivals)
			if skipped[i] {
				continue
			}
			if opt.Progress != nil {
				opt.Progress(float64(pass*len(w.Rivals)+turn) / float64(opt.Count) / float64(len(w.Rivals)))
			}
			rival := w.Rivals[i]
			s, err := sampleRival(ctx, rival, size, opt)
			if errors.Is(err, ErrSkip) {
				skipped[i], samples[i] = true, nil
				c.Skipped = append(c.Skipped, fmt.Sprintf("%s is %v", rival.Name, err))
				continue
			}
			if err == nil {
				err = judge.check(rival.Name, s.answers)
			}
			if err != nil {
				return Comparison{}, fmt.Errorf("%s at size %d: %w", w.Name, size, err)
			}
			samples[i] = append(samples[i], s)
		}
	}

	for i, rival := range w.Rivals {
		if len(samples[i]) > 0 {
			c.Results = append(c.Results, Result{Name: rival.Name, Baseline: rival.Baseline, Samples: samples[i]})
		}
	}
	return c, nil
}

func sampleRival(ctx context.Context, r Rival, size int, opt Options) (s Sample, err error) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case Abort:
			err = p.Err
		default:
			panic(p)
		}
	}()

	// With the last rival's data gone, this one is not built into its gaps.
	runtime.GC()
	t, err := r.Setup(size)
	if err != nil {
		return Sample{}, err
	}
	s = takeFor(ctx, t, opt.Clock, opt.Time)
	if t.MaxRounds > 0 && s.elapsed < opt.Clock.Shortest() && ctx.Err() == nil {
		return Sample{}, fmt.Errorf("%w: its %d rounds are too short for a clock that ticks every %v", ErrSkip, t.MaxRounds, opt.Clock.Tick)
	}
	return s, ctx.Err()
}

// A referee remembers the first answer given in each round, and by whom.
type referee struct {
	answers []uint64
	givenBy []string
}

func (r *referee) check(name string, answers []uint64) error {
	for i, answer := range answers {
		if i == len(r.answers) {
			r.answers = append(r.answers, answer)
			r.givenBy = append(r.givenBy, name)
		}
		if answer != r.answers[i] {
			return fmt.Errorf("answers differ: %s gave %d where %s gave %d", name, answer, r.givenBy[i], r.answers[i])
		}
	}
	return nil
}
