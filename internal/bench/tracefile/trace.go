// Package tracefile reads the traces that [alloc.NewTraced] records.
//
// [alloc.NewTraced]: https://pkg.go.dev/github.com/containers/containers/alloc#NewTraced
package tracefile

// A Trace is a sequence of calls to an allocator, and what they add up to.
type Trace struct {
	SlotSize int64
	Calls    [][]Call // in blocks
	Count    int      // of Calls

	Allocs, Frees, Resets, Trims int
	Refused                      int // Allocs that returned nil; they are not in Calls

	Peak     int // the most slots live at once
	Reserved int // the same, counting the room that Grow asked for
	Span     int // the most Allocs between two Resets
	Leaks    int // slots live at the end
	LeakLine int // where the oldest of those was allocated

	// Warning, if not empty, says that the file stops in mid-line. If that line
	// could not be used, CutOff is set.
	Warning string
	CutOff  bool
}

// A Kind is a method of an allocator.
type Kind uint32

// The kinds of call, and what their argument means. Slots are numbered below
// the trace's Peak, so that a slice can hold the live ones.
const (
	Alloc Kind = iota // the slot's number
	Free              // the slot's number
	Reset             // every live slot's number is below it
	Grow              // the method's argument
	Trim              // nothing
)

// A Call is a Kind and an argument.
type Call uint32

const (
	kindBits = 3
	maxArg   = 1<<(32-kindBits) - 1
)

// Kind returns the method called.
func (c Call) Kind() Kind { return Kind(c & (1<<kindBits - 1)) }

// Arg returns the call's argument.
func (c Call) Arg() int { return int(c >> kindBits) }
