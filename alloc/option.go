package alloc

import (
	"fmt"
	"reflect"

	"github.com/containers/containers/internal/slab"
)

// An Option configures an allocator that grows in chunks. Where two options set
// the same thing, the later one wins. The zero Option changes nothing.
type Option struct {
	apply func(*slab.Growth)
}

// Exponential gives the first chunk at least first slots, and doubles each later
// one until chunks reach 256 KiB. It is the default, with a first chunk of about
// 512 bytes, or of at most four slots in a [FreeList] without options. Exponential
// panics unless first is positive.
func Exponential(first int) Option {
	requireAtLeast("Exponential: first", first, 1)
	return Option{func(g *slab.Growth) { g.Slots, g.Linear = first, false }}
}

// Linear gives every chunk n slots. It panics unless n is positive.
func Linear(n int) Option {
	requireAtLeast("Linear: n", n, 1)
	return Option{func(g *slab.Growth) { g.Slots, g.Linear = n, true }}
}

// Limit allows at most n live slots; beyond them Alloc returns nil. It panics if
// n is negative.
func Limit(n int) Option {
	requireAtLeast("Limit: n", n, 0)
	return Option{func(g *slab.Growth) { g.Limit, g.Limited = n, true }}
}

// Aligned starts every slot on a multiple of bytes, such as 64 for a cache line.
// It panics unless bytes is a power of two no larger than 8192. The allocator's
// constructor panics, saying how to pad T, unless T's size is a multiple of it.
//
// Only large objects are aligned on the Go heap, so each chunk then takes more
// than 32 KiB, however few slots [Linear] or [Limit] leave it.
func Aligned(bytes int) Option {
	if bytes < 1 || bytes > slab.MaxAlign || bytes&(bytes-1) != 0 {
		panic(fmt.Sprintf("alloc: Aligned: bytes is %d; it must be a power of two from 1 to %d", bytes, slab.MaxAlign))
	}
	return Option{func(g *slab.Growth) { g.Align = uint16(bytes) }}
}

func requireAtLeast(argument string, n, least int) {
	if n < least {
		panic(fmt.Sprintf("alloc: %s is %d; it must be at least %d", argument, n, least))
	}
}

// growthOf combines opts, and panics if they cannot be met for T.
func growthOf[T any](opts []Option) slab.Growth {
	var g slab.Growth
	for _, opt := range opts {
		if opt.apply != nil {
			opt.apply(&g)
		}
	}
	g.Validate(reflect.TypeFor[T]())
	return g
}

// chunksFor returns no chunks yet, which will grow as opts say.
func chunksFor[T any](opts []Option) slab.Chunks[T] {
	return slab.Chunks[T]{Table: slab.Table{Growth: growthOf[T](opts)}}
}
