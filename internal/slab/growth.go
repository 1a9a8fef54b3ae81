package slab

import (
	"fmt"
	"math"
	"math/bits"
	"reflect"
)

const (
	// ceilingBytes is where exponential growth stops doubling. One live slot
	// pins its chunk, and the last chunk is on average half unused, so larger
	// chunks cost memory and gain no speed.
	ceilingBytes = 256 << 10

	// firstBytes is the default size of a first chunk. A Pool that was given no policy
	// starts smaller: with starterMost slots, or as many as fit starterBytes.
	firstBytes   = 512
	starterBytes = 256
	starterMost  = 4

	// MaxAlign is the runtime's page size: the strictest alignment that the Go
	// heap can give.
	MaxAlign = 8 << 10

	// The runtime starts an object of more than smallBytes on a page. A smaller
	// one may sit behind an 8-byte header, which spoils any larger alignment.
	smallBytes = 32 << 10

	// maxBytes is more than the address space of any supported system can hold.
	maxBytes = min(math.MaxInt, 1<<47)
)

// Growth says how large a pool's chunks are. The zero value is exponential
// growth from a small first chunk, without a limit.
type Growth struct {
	Slots   int    // slots in the first chunk, or in every chunk if Linear
	Limit   int    // most slots in all chunks together, if Limited
	Align   uint16 // boundary on which every slot starts; 0 for T's own
	Linear  bool
	Limited bool
}

// Validate panics if chunks of t cannot be made as g asks.
func (g Growth) Validate(t reflect.Type) {
	name := "Exponential: first"
	if g.Linear {
		name = "Linear: n"
	}
	checkCount(t, name, g.Slots)
	if size, align := int(t.Size()), int(g.Align); align > 0 && size%align != 0 {
		panic(fmt.Sprintf("alloc: Aligned: bytes is %d, but %v is %d bytes long; pad it with a field `_ [%d]byte`",
			align, t, size, align-size%align))
	}
}

// CheckCount panics, naming the argument, unless n slots of T could exist.
func CheckCount[T any](argument string, n int) {
	checkCount(reflect.TypeOf((*T)(nil)).Elem(), argument, n)
}

func checkCount(t reflect.Type, argument string, n int) {
	if n < 0 {
		panic(fmt.Sprintf("alloc: %s is %d; it must not be negative", argument, n))
	}
	if hi, lo := bits.Mul64(uint64(n), uint64(max(t.Size(), 1))); hi != 0 || lo >= maxBytes {
		panic(fmt.Sprintf("alloc: %s is %d; that many slots of %v overflow the address space", argument, n, t))
	}
}

// starterSlots returns the length of a zero Pool's first chunk.
func starterSlots[T any]() int { return max(min(starterBytes/max(SizeOf[T](), 1), starterMost), 1) }

// next plans the chunk of t that follows held slots: how many slots to reserve, and the
// most of them to use, which is not positive at the limit. Within the policy, the chunk
// is large enough for want slots.
func (g Growth) next(t reflect.Type, held, want int) (reserve, most int) {
	most = math.MaxInt - held
	if g.Limited {
		most = g.Limit - held
	}
	size, n := max(int(t.Size()), 1), g.Slots
	if g.Linear {
		most = min(most, n)
	} else {
		if n == 0 {
			n = max(firstBytes/size, 1)
		}
		n = max(n, min(max(held+n, want), ceilingBytes/size))
	}
	if reserve = min(n, most); int(g.Align) > t.Align() {
		reserve = max(reserve, smallBytes/size+1)
	}
	return reserve, most
}

// requireAligned panics unless a chunk may start at addr.
func (g Growth) requireAligned(addr uintptr) {
	if g.Align > 0 && addr%uintptr(g.Align) != 0 {
		panic(fmt.Sprintf("alloc: Aligned: the runtime did not start a chunk on a %d-byte boundary", g.Align))
	}
}
