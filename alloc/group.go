package alloc

import (
	"reflect"
	"sync"

	"github.com/containers/containers/internal/slab"
)

// A member is a pool of any type, as a Group or SizeClasses sees it.
type member interface {
	Reporter
	Trimmer
	Resetter
}

// members is a set of pools that are counted, trimmed and reset together.
type members[M member] []M

func (ms members[M]) stats() (sum Stats) {
	for _, m := range ms {
		sum = sum.plus(m.Stats())
	}
	return sum
}

func (ms members[M]) trim() (bytes int) {
	for _, m := range ms {
		bytes += m.Trim()
	}
	return bytes
}

func (ms members[M]) reset() {
	for _, m := range ms {
		m.Reset()
	}
}

// A Group holds one pool for each type that [From] is asked for, so that values
// of many types, such as those of one request, can be measured and freed
// together.
//
// The zero value is ready to use. It must not be copied after first use.
type Group struct {
	_      slab.NoCopy
	pools  members[member]
	byType map[reflect.Type]member
}

// From returns g's pool of T, making it on first use. It costs a map lookup, so
// keep the result for a hot loop. It panics if g is nil.
func From[T any](g *Group) *FreeList[T] {
	if g == nil {
		panic("alloc: From: g is nil; pass new(alloc.Group)")
	}
	if pool, ok := g.byType[reflect.TypeFor[T]()]; ok {
		return pool.(*FreeList[T])
	}
	if g.byType == nil {
		g.byType = make(map[reflect.Type]member)
	}
	pool := NewFreeList[T]()
	g.byType[reflect.TypeFor[T]()] = pool
	g.pools = append(g.pools, pool)
	return pool
}

// Stats returns the sum of the pools' counts, in time proportional to the number
// of pools. Their peaks need not have come at the same moment.
func (g *Group) Stats() Stats { return g.pools.stats() }

// Trim trims every pool and returns the bytes released.
func (g *Group) Trim() int { return g.pools.trim() }

// Reset frees every slot of every pool. The pools stay usable, but containers
// that were not empty must be dropped.
func (g *Group) Reset() { g.pools.reset() }

// processPools maps the type T to its *Shared[T].
var processPools sync.Map

// For returns the process-wide pool of T, making it on first use. For and the
// pool are safe for concurrent use. It costs a map lookup, so keep the result for
// a hot loop.
//
// Other packages may hold slots of the same pool, so do not Reset it unless T is
// your own.
func For[T any]() *Shared[T] {
	pool, ok := processPools.Load(reflect.TypeFor[T]())
	if !ok {
		pool, _ = processPools.LoadOrStore(reflect.TypeFor[T](), NewShared[T]())
	}
	return pool.(*Shared[T])
}
