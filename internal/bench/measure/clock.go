package measure

import "time"

// A Clock tells the time in steps. The zero Clock is the system's, taken to be
// exact.
type Clock struct {
	Tick time.Duration // the step: nanoseconds on Linux, up to 15.6 ms on Windows

	now func() time.Time
}

// NewClock returns the clock that now reads, and watches it to find its tick.
func NewClock(now func() time.Time) Clock {
	c := Clock{now: now}
	// The least of several steps, since the program may be kept waiting in one.
	for range 4 {
		start, step := now(), time.Duration(0)
		for step <= 0 {
			step = c.Since(start)
		}
		if c.Tick == 0 || step < c.Tick {
			c.Tick = step
		}
	}
	return c
}

// Now returns the time.
func (c Clock) Now() time.Time {
	if c.now == nil {
		return time.Now()
	}
	return c.now()
}

// Since returns the time that has passed since t.
func (c Clock) Since(t time.Time) time.Duration { return c.Now().Sub(t) }

// Shortest returns the length of a sample that is off by 6% at most, since each
// may be off by a tick.
func (c Clock) Shortest() time.Duration { return 16 * c.Tick }
