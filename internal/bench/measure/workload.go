// Package measure times rival implementations of a piece of work.
//
// Every sample of every rival starts from nothing: its data is built, warmed
// by one untimed round, timed, and dropped. So no rival's live memory is there
// for the collector to scan while another is being timed. Rivals take turns,
// which spreads the machine's drift over all of them, and their answers must
// agree round by round.
package measure

import "errors"

// A Workload is a piece of work and the rivals that can do it.
type Workload struct {
	Name   string
	About  string // what is done, and what counts as one operation
	Unit   string // of the figure; empty means [TimeUnit]
	Size   int    // if not zero, the only size that makes sense
	Sizes  []int  // if set, replaces the usual sizes
	Series string // if set, names the workloads whose ratios are averaged
	Rivals []Rival
}

// TimeUnit is the unit of a timed trial.
const TimeUnit = "ns/op"

// A Rival is one implementation of a workload.
type Rival struct {
	Name     string
	Baseline bool // every rival's figure is compared with this one's

	// Setup builds a trial of the given size. It returns an error that wraps
	// [ErrSkip] if the rival cannot serve that size on this system.
	Setup func(size int) (Trial, error)
}

// ErrSkip leaves a rival out of a comparison.
var ErrSkip = errors.New("left out")

// An Abort is the panic value by which a trial that is under way gives up. Its
// error counts as if Setup had returned it.
type Abort struct{ Err error }

// A Trial is a rival that is ready to be measured. It sets Run, Slow or Gauge.
type Trial struct {
	// Run does one round. It returns the number of operations, and an answer
	// that must be the same for every rival's round of that number.
	Run func() (ops int, answer uint64)

	// Slow does one long operation, whose figure is in milliseconds. Digest
	// gives the answer.
	Slow func()

	// Gauge takes a figure that is not a time per operation.
	Gauge func() (figure float64, answer uint64)

	Prepare func()        // if set, runs untimed before each round
	Digest  func() uint64 // if set, sums up the state after the warm-up round
	Close   func()        // if set, releases what the collector cannot

	// Cold says that each round starts from nothing, so that a warm-up round
	// would only waste time.
	Cold bool

	// MaxRounds, if not zero, ends a sample early. It is for rounds that use
	// something up, such as address space.
	MaxRounds int
}
