package alloc

import (
	"math/bits"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/containers/containers/internal/slab"
)

const (
	// A shard trades slots with the central pool in batches of at most this many
	// slots and bytes.
	batchSlots = 128
	batchBytes = 16 << 10

	// A shard keeps up to minBatches at first. One that takes back what it gave up
	// earns room for more, because a slot that moves between cores costs a cache
	// miss. One that only frees, as a consumer does, earns none.
	minBatches = 2
	maxBatches = 64

	routeBits = 9

	// minStackBits is log2 of the smallest goroutine stack.
	minStackBits = 11
)

// Shared is a pool that is safe for concurrent use. Goroutines that use it at
// the same time spread over shards, each a small cache of free slots with a lock
// of its own, in front of one central [FreeList].
//
// Any goroutine may free any slot. A shard that gathers too many hands them
// back, so a producer and a consumer reach a steady size. Unlike a [sync.Pool],
// Shared keeps its memory until it is trimmed, and honors a [Limit] exactly.
//
// Shared does not detect a double or foreign free; wrap it in [Checked] for
// that. Make one with [NewShared].
type Shared[T any] struct {
	shards []shard[T] // a power of two of them
	batch  int
	epoch

	// routes maps a hash of the caller's stack address to a shard. Any shard is
	// correct; the same one each time is fast.
	routes [1 << routeBits]atomic.Uint32

	mu      sync.Mutex // taken after the locks of shards, which are taken in order
	central slab.Pool[T]
}

type shard[T any] struct {
	mu   sync.Mutex
	free []*T // zeroed slots, which the central pool counts as live
	lent int  // the central pool's Live after the last trade with it
	peak int  // the highest that lent-len(free) has been

	spilled, earned int // batches given up, and room won by taking them back

	_ [128]byte // keeps neighbors off each other's cache lines
}

// NewShared returns an empty Shared pool. It takes no memory for slots until the
// first Alloc or Grow.
func NewShared[T any](opts ...Option) *Shared[T] {
	s := &Shared[T]{
		shards: make([]shard[T], 1<<bits.Len(uint(2*runtime.GOMAXPROCS(0)-1))),
		batch:  min(batchSlots, batchBytes/max(slab.SizeOf[T](), 1)+1),
	}
	slab.SetGrowth(&s.central, growthOf[T](opts))
	return s
}

// lockShard locks and returns the calling goroutine's shard, and reports whether
// that has just changed. Go gives a goroutine no name, but the address of its
// stack is a cheap one.
func (s *Shared[T]) lockShard() (h *shard[T], moved bool) {
	var onStack byte
	route := &s.routes[uint32(slab.Address(&onStack)>>minStackBits)*0x9E3779B1>>(32-routeBits)]
	if len(s.shards) == 0 {
		panic("alloc: a zero Shared has no shards; make it with NewShared")
	}
	mask := uint32(len(s.shards) - 1)
	if h = &s.shards[route.Load()&mask]; h.mu.TryLock() {
		return h, false
	}
	// Someone else is here, so move on, and stay there.
	h = &s.shards[route.Add(1)&mask]
	h.mu.Lock()
	return h, true
}

// Alloc returns a zeroed T, or nil if the pool is at its [Limit].
func (s *Shared[T]) Alloc() *T {
	h, _ := s.lockShard()
	if len(h.free) == 0 && !s.refill(h) {
		h.mu.Unlock()
		return s.allocScarce()
	}
	n := len(h.free) - 1
	p := h.free[n]
	h.free = h.free[:n]
	h.peak = max(h.peak, h.lent-n)
	h.mu.Unlock()
	return p
}

// refill moves up to a batch of slots to the empty shard h, and reports whether
// it got any. Only the first is worth a new chunk.
func (s *Shared[T]) refill(h *shard[T]) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	for len(h.free) < s.batch {
		p := slab.Alloc(&s.central, len(h.free) == 0)
		if p == nil {
			break
		}
		h.free = append(h.free, p)
	}
	if h.spilled > 0 {
		h.spilled--
		h.earned = min(h.earned+1, maxBatches-minBatches)
	}
	h.lent = s.central.Live()
	h.peak = max(h.peak, h.lent-len(h.free))
	return len(h.free) > 0
}

// allocScarce is Alloc at the limit, where the last free slots may be in other
// shards.
func (s *Shared[T]) allocScarce() *T {
	s.lockAll()
	defer s.unlockAll()
	s.recall()
	p := slab.Alloc(&s.central, true)
	s.shards[0].peak = max(s.shards[0].peak, s.central.Live())
	return p
}

// Free clears the slot p and keeps it for reuse. Free(nil) does nothing.
func (s *Shared[T]) Free(p *T) {
	if p == nil {
		return
	}
	slab.Clear(p)
	h, moved := s.lockShard()
	if moved && (len(h.free) > 0 || s.refill(h)) {
		// p may share a cache line with the slot that the old shard's other user
		// keeps reusing, so bury it.
		p, h.free[0] = h.free[0], p
	}
	if len(h.free) == (minBatches+h.earned)*s.batch {
		h.spilled = min(h.spilled+1, maxBatches)
		s.mu.Lock()
		s.spill(h, len(h.free)-s.batch)
		h.peak = max(h.peak, h.lent-len(h.free))
		s.mu.Unlock()
	}
	h.free = append(h.free, p)
	h.mu.Unlock()
}

// spill hands all but keep of h's slots to the central pool. Both are locked.
func (s *Shared[T]) spill(h *shard[T], keep int) {
	for _, p := range h.free[keep:] {
		slab.Free(&s.central, p)
	}
	h.free, h.lent = h.free[:keep], s.central.Live()
}

// recall empties every shard. Everything is locked.
func (s *Shared[T]) recall() {
	for i := range s.shards {
		s.spill(&s.shards[i], 0)
	}
	s.setLent()
}

// setLent brings every shard's view of the central pool up to date.
func (s *Shared[T]) setLent() {
	for i := range s.shards {
		s.shards[i].lent = s.central.Live()
	}
}

func (s *Shared[T]) lockAll() {
	for i := range s.shards {
		s.shards[i].mu.Lock()
	}
	s.mu.Lock()
}

func (s *Shared[T]) unlockAll() {
	s.mu.Unlock()
	for i := range s.shards {
		s.shards[i].mu.Unlock()
	}
}

// Stats returns the pool's counts, stopping every shard for a moment. Once
// goroutines have contended, Peak may also count free slots that waited in
// other shards.
func (s *Shared[T]) Stats() Stats {
	s.lockAll()
	defer s.unlockAll()
	return s.stats()
}

func (s *Shared[T]) stats() Stats {
	st := poolStats(&s.central)
	st.Peak = 0
	for i := range s.shards {
		h := &s.shards[i]
		st.Live -= len(h.free)
		st.Free += len(h.free)
		st.Peak = max(st.Peak, h.peak)
		st.Bytes += cap(h.free) * slab.SizeOf[*T]()
	}
	return st
}

// Owns reports whether p is one of the pool's slots, live or free. It takes
// O(log chunks), under the central lock.
func (s *Shared[T]) Owns(p *T) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slab.Owns(&s.central, p)
}

// Grow makes room for n more live slots, as far as the [Limit] allows. It panics
// if n is negative or impossibly large.
func (s *Shared[T]) Grow(n int) {
	s.lockAll()
	defer s.unlockAll()
	s.recall()
	slab.Grow(&s.central, n)
}

// Trim releases the chunks that have no live slot and returns the bytes
// released. Other goroutines wait while it visits every free slot.
func (s *Shared[T]) Trim() int {
	s.lockAll()
	defer s.unlockAll()
	before := s.stats().Bytes
	s.recall()
	for i := range s.shards {
		s.shards[i].free = nil // its spare room points into the chunks
	}
	slab.Trim(&s.central)
	return max(before-s.stats().Bytes, 0)
}

// Reset frees every slot and keeps the chunks. No goroutine may still be using a
// slot, and containers that were not empty must be dropped.
func (s *Shared[T]) Reset() {
	s.lockAll()
	defer s.unlockAll()
	s.recall()
	slab.Reset(&s.central)
	s.epoch++
	s.setLent()
}
