package workload

import (
	"fmt"
	"reflect"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/tracefile"
)

// A padded stands in for a trace's slot type, of which only the size is known.
// Like a container's node, it points to its own type.
type padded[P any] struct {
	_  P
	id uint64
	_  *padded[P]
}

// A player is the loop that replays calls on an allocator. It hands those that
// are neither Alloc nor Free to other.
type player[P any] interface {
	play(held []*padded[P], calls []tracefile.Call, other func(tracefile.Call)) uint64
}

// A Replay is a trace made ready to run on each strategy.
type Replay struct {
	Workload measure.Workload

	// StandIn is the size of the type that is replayed in place of the trace's.
	StandIn int

	// Held is the most memory that each rival held, scaled to the trace's slot
	// size. It is filled in as the rivals are set up. For the heap it is the
	// live slots alone, since garbage comes and goes.
	Held map[string]int64
}

// NewReplay prepares t for replay. It fails if the slots would not fit in the
// given bytes of memory.
func NewReplay(t *tracefile.Trace, memory int64) (*Replay, error) {
	// A type's size is fixed at compile time, so the nearest of these serves.
	switch size := t.SlotSize; {
	case size < 32:
		return newReplay[[0]byte](t, memory)
	case size < 96:
		return newReplay[[32]byte](t, memory)
	case size < 448:
		return newReplay[[176]byte](t, memory)
	default:
		return newReplay[[1008]byte](t, memory)
	}
}

func newReplay[P any](t *tracefile.Trace, memory int64) (*Replay, error) {
	r := &Replay{StandIn: int(reflect.TypeFor[padded[P]]().Size()), Held: map[string]int64{}}
	// The collector lets the heap reach twice what is live.
	fits := func(slots int) bool { return int64(slots) <= memory/2/int64(r.StandIn+16) }
	if !fits(t.Reserved) {
		return nil, fmt.Errorf("%d slots at once do not fit in this machine's %d MiB of memory", t.Reserved, memory>>20)
	}

	sources := paddedSources[P]()
	for i := range sources {
		if sources[i].name == "new" {
			sources[i].name = "heap"
		}
	}
	r.Workload = task[player[P]]{
		size:  t.Count,
		about: "replay a call, on a new pool each time through the trace",
		trial: func(src source[player[P]], _ int) (measure.Trial, error) {
			if src.resets && !fits(t.Span+t.Reserved) {
				return measure.Trial{}, fmt.Errorf("%w: without reuse, %d slots do not fit in memory", measure.ErrSkip, t.Span)
			}
			held := make([]*padded[P], t.Peak)
			if _, known := r.Held[src.name]; !known {
				s, err := src.open(t.Peak)
				if err != nil {
					return measure.Trial{}, err
				}
				most := t.Peak * r.StandIn
				replay(s, t, held, func(s alloc.Stats) { most = max(most, s.Bytes) })
				s.close()
				r.Held[src.name] = int64(float64(most) * (float64(t.SlotSize) / float64(r.StandIn)))
			}
			return cold(src, t.Peak, func(s *subject[player[P]]) (int, uint64) {
				return t.Count, replay(s, t, held, func(alloc.Stats) {})
			}, nil)
		},
	}.on("replay", sources)
	return r, nil
}

// replay plays t on s. It shows observe the pool whenever it may be at its
// largest: before a Trim, and at the end.
func replay[P any](s *subject[player[P]], t *tracefile.Trace, held []*padded[P], observe func(alloc.Stats)) (sum uint64) {
	other := func(call tracefile.Call) {
		switch call.Kind() {
		case tracefile.Reset:
			clear(held[:call.Arg()])
			if pool, ok := s.pool.(alloc.Resetter); ok {
				pool.Reset()
			}
		case tracefile.Grow:
			if pool, ok := s.pool.(alloc.Grower); ok {
				pool.Grow(call.Arg())
			}
		case tracefile.Trim:
			if pool, ok := s.pool.(alloc.Trimmer); ok {
				observe(s.pool.Stats())
				pool.Trim()
			}
		}
	}
	for _, calls := range t.Calls {
		sum += s.loops.play(held, calls, other)
	}
	if s.pool != nil {
		observe(s.pool.Stats())
	}
	clear(held)
	return sum
}
