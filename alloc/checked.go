package alloc

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"reflect"
	"slices"
	"sync"

	"github.com/containers/containers/internal/slab"
)

// The most slots, and bytes of slots, that a Checked holds back. It remembers at
// least historyFactor times as many after it lets them go.
const (
	quarantineSlots = 1024
	quarantineBytes = 4 << 20
	historyFactor   = 16
)

// Checked catches misuse of any allocator, and names the lines of the calling
// program that allocated and freed the slot. It is for tests and debugging: each
// call walks the stack. It is safe for concurrent use.
//
//   - A double free panics with [ErrDoubleFree], and the free of a pointer that
//     it did not supply with [ErrForeign]. Neither reaches the wrapped allocator.
//   - A stale element passed to a list panics with [ErrUseAfterFree].
//   - A write to a freed slot is reported by [Checked.Check], or panics with
//     [ErrUseAfterFree] when the slot comes up for reuse. A freed slot is zero, so
//     reads, and writes of zero, go unseen.
//   - A leak is reported by [Checked.Check].
//
// Once a slot is reused, a stale pointer to it looks like a good one. So Checked
// holds back the last 1024 freed slots, or 4 MiB of them if that is fewer, and
// lets them go early only to avoid exhaustion. If the wrapped allocator has no
// Owns method, a slot freed very long ago is forgotten, and counts as foreign.
//
// Checked knows every live slot, so all its methods work whichever of them the
// wrapped allocator has.
type Checked[T any] struct {
	relay
	mu    sync.Mutex
	inner wrapped[T]
	sites siteFinder

	live ledger[T, site]
	peak int

	// freed and freedEarlier remember the last Free of each slot. They keep the
	// slots reachable, so that no other object can take over their addresses.
	freed, freedEarlier map[*T]history

	held  []*T  // freed slots that inner has not got back yet, oldest first
	swept []*T  // slots that Reset left zero, until inner next touches them
	fault error // the first write after free that caused a panic
}

// NewChecked wraps a, which must from then on be used only through the result.
// It panics if a is nil.
func NewChecked[T any](a Allocator[T]) *Checked[T] {
	c := &Checked[T]{inner: wrap("NewChecked: a", a), sites: siteFinder{}, freed: map[*T]history{}}
	c.relay = slab.RelayOf(c.inner.epoch)
	return c
}

func (c *Checked[T]) traits() traits {
	t := c.inner.traits
	t.resets, t.walks = true, true
	return t
}

// Alloc returns a zeroed T, or nil if the wrapped allocator is exhausted even
// with every freed slot returned to it. It panics if that allocator breaks its
// contract.
func (c *Checked[T]) Alloc() *T {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.swept = nil
	p := c.inner.Alloc()
	for ; p == nil; p = c.inner.Alloc() {
		if len(c.held) == 0 {
			return nil
		}
		c.release(len(c.held) - 1)
	}
	if slab.SizeOf[T]() > 0 && c.live.has(p) {
		panic(fmt.Sprintf("alloc: %T handed out %p, which is still live", c.inner.Allocator, p))
	}
	if !isZero(p) {
		if _, ok := c.historyOf(p); !ok {
			panic(fmt.Sprintf("alloc: %T handed out %p, which is not zeroed", c.inner.Allocator, p))
		}
		c.rejectWritten(p)
	}
	c.live.add(p, c.sites.caller())
	c.peak = max(c.peak, c.live.len)
	return p
}

// Free clears the slot p and holds it back for a while. Free(nil) does nothing.
// It panics with [ErrDoubleFree] or [ErrForeign] unless p is live.
func (c *Checked[T]) Free(p *T) {
	if p == nil {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.requireOpen()
	here := c.sites.caller()
	allocated, ok := c.live.remove(p)
	if !ok {
		if h, ok := c.historyOf(p); ok {
			panic(fmt.Errorf("%w: the %v %v was freed again at %v", ErrDoubleFree, reflect.TypeFor[T](), h, here))
		}
		panic(fmt.Errorf("%w: the %v freed at %v did not come from this allocator", ErrForeign, reflect.TypeFor[T](), here))
	}
	c.hold(p, history{allocated: allocated, freed: here})
}

// requireOpen has an off-heap pool that is closed panic with its own message,
// where touching one of its slots would fault.
func (c *Checked[T]) requireOpen() {
	if c.inner.offHeap {
		c.inner.Owns(nil)
	}
}

// hold retires p and keeps it from inner for a while.
func (c *Checked[T]) hold(p *T, h history) {
	c.retire(p, h)
	c.held = append(c.held, p)
	c.release(mostHeld[T]())
}

// retire clears the slot p, which is no longer live, and remembers its history.
func (c *Checked[T]) retire(p *T, h history) {
	// A pool reuses its slots, which bounds the history. Heap does not.
	if !c.inner.owns && len(c.freed) >= mostHeld[T]()*historyFactor {
		c.freed, c.freedEarlier = map[*T]history{}, c.freed
	}
	slab.Clear(p)
	c.freed[p] = h
}

func mostHeld[T any]() int { return min(quarantineSlots, quarantineBytes/max(slab.SizeOf[T](), 1)+1) }

// release gives the oldest held slots to inner, until at most keep are left.
func (c *Checked[T]) release(keep int) {
	for len(c.held) > keep {
		p := c.held[0]
		c.held[0], c.held = nil, c.held[1:]
		if !isZero(p) {
			c.rejectWritten(p)
		}
		c.inner.Free(p)
	}
}

// rejectWritten returns p, which was written to while it was free, to inner in
// good order, and panics.
func (c *Checked[T]) rejectWritten(p *T) {
	err := c.writeError(p)
	c.fault = cmp.Or(c.fault, err)
	slab.Clear(p)
	c.inner.Free(p)
	panic(err)
}

func (c *Checked[T]) historyOf(p *T) (history, bool) {
	h, ok := c.freed[p]
	if !ok {
		h, ok = c.freedEarlier[p]
	}
	return h, ok
}

// Verify panics with [ErrUseAfterFree] if p is a slot that has been freed and
// not yet reused. It accepts any other pointer.
func (c *Checked[T]) Verify(p *T) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if h, ok := c.historyOf(p); ok && !c.live.has(p) {
		panic(fmt.Errorf("%w: the %v %v was used at %v", ErrUseAfterFree, reflect.TypeFor[T](), h, c.sites.caller()))
	}
}

// Stats returns the wrapped allocator's counts, with the slots that are held
// back counted as free. Bytes leaves out Checked's own records.
func (c *Checked[T]) Stats() Stats {
	c.mu.Lock()
	defer c.mu.Unlock()
	s := c.inner.Stats()
	s.Live, s.Free, s.Peak = c.live.len, s.Capacity-c.live.len, c.peak
	return s
}

// Owns reports whether p is live, or is remembered as freed.
func (c *Checked[T]) Owns(p *T) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	_, freed := c.historyOf(p)
	return freed || c.live.has(p)
}

// Grow makes room for n more live slots, if the wrapped allocator has Grow.
func (c *Checked[T]) Grow(n int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.inner.Grow(n)
}

// Trim lets go of the slots that are held back, trims the wrapped allocator if
// it has Trim, and returns the bytes released.
func (c *Checked[T]) Trim() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.requireOpen()
	before := c.inner.Stats().Bytes
	c.release(0)
	if c.inner.Trim() > 0 {
		// Remembering a slot would keep its released chunk alive.
		maps.DeleteFunc(c.freed, func(p *T, _ history) bool { return !c.inner.owns || !c.inner.Owns(p) })
		c.freedEarlier, c.swept = nil, nil
	}
	return max(before-c.inner.Stats().Bytes, 0)
}

// Reset frees every slot: by the wrapped allocator's Reset if it has one, and
// otherwise one at a time. The former leaves nothing held back, so a pointer from
// before the Reset is caught only until its slot is reused.
func (c *Checked[T]) Reset() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.requireOpen()
	c.release(0)
	c.inner.ownEpoch++
	live, here := c.live, c.sites.caller()
	c.live = ledger[T, site]{}
	if _, ok := c.inner.Allocator.(Resetter); !ok || !c.inner.resets {
		for p, allocated := range live.all() {
			c.hold(p, history{allocated, here, true})
		}
		return
	}
	for p, allocated := range live.all() {
		c.retire(p, history{allocated, here, true})
	}
	c.inner.Reset()
	for p := range live.all() {
		// Off the heap the slot's page may be gone, and inner may keep a link in it.
		if !c.inner.offHeap && isZero(p) {
			c.swept = append(c.swept, p)
		}
	}
}

// All yields the live slots, in the wrapped allocator's order if it has All and
// otherwise by address. The loop may call c: it sees the slots that were live
// when it began, and still are when it reaches them.
func (c *Checked[T]) All() iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, p := range c.snapshot() {
			c.mu.Lock()
			live := c.live.has(p)
			c.mu.Unlock()
			if live && !yield(p) {
				return
			}
		}
	}
}

// snapshot lists, in order, the live slots and perhaps some that are held back.
func (c *Checked[T]) snapshot() []*T {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.inner.walks && slab.SizeOf[T]() > 0 {
		return slices.Collect(c.inner.All())
	}
	slots := make([]*T, 0, c.live.len)
	for p := range c.live.all() {
		slots = append(slots, p)
	}
	slices.SortFunc(slots, func(p, q *T) int { return cmp.Compare(slab.Address(p), slab.Address(q)) })
	return slots
}
