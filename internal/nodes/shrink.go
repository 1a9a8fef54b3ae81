package nodes

// This file is the whole policy for giving memory back. A container looks at its memory when
// its Watermark says so, and then calls Shrink.

import (
	"iter"
	"reflect"
	"sort"
	"strings"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/slab"
)

const (
	// A container looks when its length has fallen to 1/fall of the highest since it last did,
	// so work in proportion to its length is constant for each removal. It also looks when one
	// call has left less than 1/bulkFall of it.
	fall     = 4
	bulkFall = 2

	// keptBytes is what a private pool or an array of buckets may keep however empty it is,
	// so that a small container that fills and drains does not allocate.
	keptBytes = 16 << 10
	keyBytes  = 16 // what buckets take for each key that they have room for

	// Entries that may move get a new private pool once they fill at most 1/sparse of theirs.
	// Otherwise the pool drops its idle chunks, if they are at least 1/idle of it.
	sparse = 3
	idle   = 4

	// Buckets shrink to room for slack times the keys.
	slack = 2

	// The room that Grow made in a private pool is kept until 1/awaited of it has been used.
	awaited = 4

	// What Clear has let go of is taken back once the container needs 1/refill of it.
	refill = 16
)

// A Watermark tells a container when it has shrunk enough to give memory back.
//
// It is generic only so that it inlines: a program that instantiates a container
// does not get the bodies of plain functions from packages that it does not import.
type Watermark[N any] struct{ high int }

// Falls notes the length n, and reports whether it is time to look after one more removal.
func (w *Watermark[N]) Falls(n int) bool {
	w.high = max(w.high, n)
	return fall*(n-1) <= w.high
}

// Fell is called after a removal with the new length. It reports what Falls would have
// before, and if that is true starts afresh.
func (w *Watermark[N]) Fell(n int) bool {
	if !w.Falls(n + 1) {
		return false
	}
	w.high = n
	return true
}

// Dwindled is Fell for the end of a call that has taken the length from had to n.
func Dwindled[N any](w *Watermark[N], had, n int) bool {
	w.high = max(w.high, had)
	return n < had && (w.Fell(n) || n < had/bulkFall)
}

// Shrink makes a private pool release what it can, given all its live nodes. It leaves a
// user's allocator alone.
//
// Unless the entries are pinned, because a pointer to one may be in use, it may call compact,
// which moves them to the nodes that [Repack] gives.
func Shrink[N any](s *Source[N], pinned bool, live iter.Seq[*N], compact func()) {
	switch {
	case !Sparse(s, 0): // the user's, or too small to matter
	case !pinned && Sparse(s, s.Pool.Live()):
		compact()
	default:
		slots, _, _ := slab.Size(s.Pool)
		slab.Shed(s.Pool, live, slots/idle)
	}
}

// Sparse reports whether s is a private pool that is worth trading for one of so many nodes.
func Sparse[N any](s *Source[N], needed int) bool {
	if !s.IsPrivate() {
		return false
	}
	slots, _, bytes := slab.Size(s.Pool)
	return bytes > keptBytes && needed <= slots/sparse
}

// KeptKeys returns how many keys the buckets of a table of n keep room for.
func KeptKeys(n int) int { return max(slack*n, keptBytes/keyBytes) }

// Awaits reports whether a container should go on keeping the room that Grow made in its private
// pool.
func Awaits[N any](s *Source[N], room int) bool { return slab.Carved(s.Pool) < room/awaited }

// Keeps reports whether a table that is cleared keeps its private pool and its room for so many keys.
func Keeps[N any](s *Source[N], keys int) bool {
	_, _, bytes := slab.Size(s.Pool)
	return max(bytes, keys*keyBytes) <= keptBytes
}

// Refills reports whether a table that needs so many buckets should use the spare ones.
func Refills(needed, spare int) bool { return spare/refill <= needed && needed <= spare }

// Repack trades all of a container's nodes for as many that lie as close together as it can
// arrange, in memory order and with arbitrary contents. It cannot fail: where it cannot be sure
// of new nodes, it reorders the old ones. The old nodes of a private pool are left as they are.
func Repack[N any](s *Source[N], held []*N) []*N {
	switch {
	case s.IsPrivate():
		*s = Private[N]()
		slab.Grow(s.Pool, len(held))
	case FreeAll(s, len(held)):
	case packs(reflect.TypeOf(s.user)):
		for _, n := range held {
			Free(s, n)
		}
	default:
		sort.Slice(held, func(i, j int) bool { return slab.Address(held[i]) < slab.Address(held[j]) })
		return held
	}
	for i := range held {
		held[i] = Alloc(s)
	}
	return held
}

// Drain is [FreeAll] on every built-in pool, for Clear. An Arena does not hand the slots out
// again.
func Drain[N any](s *Source[N], n int) bool {
	if done := FreeAll(s, n); done || s.Pool != nil {
		return done
	}
	if t := reflect.TypeOf(s.user); !packs(t) {
		return isBuiltIn(t) && slab.Swept(s.user, n)
	}
	stats := s.user.(alloc.Reporter).Stats()
	if stats.Live != n || !slab.WorthSweeping(stats.Capacity, n) {
		return false
	}
	s.user.(alloc.Resetter).Reset()
	return true
}

// packs reports whether the allocator is a Bitmap.
func packs(allocator reflect.Type) bool {
	return isBuiltIn(allocator) && allocator.Implements(reflect.TypeFor[slab.Packer]())
}

// isBuiltIn reports whether the allocator is one of ours. A user's type that embeds one has its
// methods, but must see every Free.
func isBuiltIn(allocator reflect.Type) bool {
	if allocator.Kind() != reflect.Pointer {
		return false
	}
	pkg := strings.TrimSuffix(allocator.Elem().PkgPath(), "/offheap")
	return pkg == reflect.TypeFor[alloc.Stats]().PkgPath()
}
