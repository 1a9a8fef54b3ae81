package codec

// A container that holds itself is reached again through fmt, an encoder or a user's own
// method, none of which passes anything along. Nor can the container be marked, since any
// number of goroutines may be writing it out at once. All that the inner call shares with
// the outer one is the stack. So the outer call spells the number of its trail in stack
// frames, one for each bit, and the inner call reads it back with runtime.Callers.

import (
	"reflect"
	"runtime"
	"sync"
)

// A trail records the containers that one goroutine has entered since its outermost call.
type trail struct {
	open   map[visit]bool // false once the visit has ended
	visits int            // to containers that are being scouted for YAML
	cyclic bool           // printing has met a container inside itself
}

// during calls write with v open.
func (t *trail) during(v visit, write func()) {
	t.open[v] = true
	defer func() { t.open[v] = false }() // fmt recovers from a panic, and goes on
	write()
}

// trails holds the trails in use, by their numbers, which start at 1.
var trails struct {
	sync.Mutex
	byNumber map[uint]*trail
	spare    []uint // numbers that have been used, and are free
}

// onTrail calls f with the goroutine's trail, which it starts if there is none.
func onTrail(f func(*trail)) {
	n := numberOnStack()
	trails.Lock()
	t := trails.byNumber[n]
	if t == nil {
		n, t = uint(len(trails.byNumber))+1, &trail{open: map[visit]bool{}}
		if last := len(trails.spare) - 1; last >= 0 {
			n, trails.spare = trails.spare[last], trails.spare[:last]
		} else if trails.byNumber == nil {
			trails.byNumber = map[uint]*trail{}
		}
		trails.byNumber[n] = t
		defer endTrail(n)
	}
	trails.Unlock()
	// An inner call spells the number again, so that the next need not look far for it.
	frameStart(n, func() { f(t) })
}

func endTrail(n uint) {
	trails.Lock()
	defer trails.Unlock()
	delete(trails.byNumber, n)
	trails.spare = append(trails.spare, n)
}

//go:noinline
func frameStart(n uint, f func()) { spell(n, f) }

//go:noinline
func frameZero(n uint, f func()) { spell(n, f) }

//go:noinline
func frameOne(n uint, f func()) { spell(n, f) }

// spell calls f below a frame for each bit of n, lowest first. Inlined, it would count as
// a second frame of its caller.
//
//go:noinline
func spell(n uint, f func()) {
	switch {
	case n == 0:
		f()
	case n&1 == 0:
		frameZero(n>>1, f)
	default:
		frameOne(n>>1, f)
	}
}

var startEntry, zeroEntry, oneEntry = entryOf(frameStart), entryOf(frameZero), entryOf(frameOne)

func entryOf(f func(uint, func())) uintptr {
	return runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Entry()
}

// numberOnStack returns the number that was last spelled on this goroutine's stack, or 0.
func numberOnStack() uint {
	for size := 32; ; size *= 4 {
		pcs := make([]uintptr, size)
		depth, n := runtime.Callers(0, pcs), uint(0)
		for _, pc := range pcs[:depth] {
			f := runtime.FuncForPC(pc - 1)
			if f == nil {
				continue
			}
			switch f.Entry() {
			case startEntry:
				return n
			case zeroEntry:
				n <<= 1
			case oneEntry:
				n = n<<1 | 1
			}
		}
		if depth < size {
			return 0
		}
	}
}
