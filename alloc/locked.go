package alloc

import (
	"iter"
	"slices"
	"sync"

	"github.com/containers/containers/internal/slab"
)

// Locked makes any allocator safe for concurrent use, by holding one mutex
// around each call. Goroutines that allocate often do better with [Shared].
//
// The package documentation says, under Wrappers, what each method does when
// the wrapped allocator lacks it.
type Locked[T any] struct {
	relay
	mu    sync.Mutex
	inner wrapped[T]
}

// NewLocked wraps a, which must from then on be used only through the result.
// It panics if a is nil.
func NewLocked[T any](a Allocator[T]) *Locked[T] {
	l := &Locked[T]{inner: wrap("NewLocked: a", a)}
	l.relay = slab.RelayOf(l.inner.epoch)
	return l
}

func (l *Locked[T]) traits() traits { return l.inner.traits }

// Alloc returns a zeroed T, or nil if the wrapped allocator is exhausted.
func (l *Locked[T]) Alloc() *T {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.inner.Alloc()
}

// Free gives back p, which any goroutine may have allocated.
func (l *Locked[T]) Free(p *T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.inner.Free(p)
}

// Stats returns the wrapped allocator's counts.
func (l *Locked[T]) Stats() Stats {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.inner.Stats()
}

// Owns reports whether p may be one of the wrapped allocator's slots.
func (l *Locked[T]) Owns(p *T) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.inner.Owns(p)
}

// Grow makes room for n more live slots.
func (l *Locked[T]) Grow(n int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.inner.Grow(n)
}

// Trim releases spare memory and returns the bytes released.
func (l *Locked[T]) Trim() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.inner.Trim()
}

// Reset frees every slot. No goroutine may still be using one.
func (l *Locked[T]) Reset() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.inner.Reset()
}

// All yields the slots that were live when the loop began. The loop runs without
// the lock, so it may call l, and other goroutines may free slots meanwhile.
func (l *Locked[T]) All() iter.Seq[*T] {
	l.inner.require("All", l.inner.walks)
	return func(yield func(*T) bool) { slices.Values(l.snapshot())(yield) }
}

func (l *Locked[T]) snapshot() []*T {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Collect(l.inner.All())
}

// Verify panics with [ErrUseAfterFree] if the wrapped allocator knows that p has
// been freed.
func (l *Locked[T]) Verify(p *T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.inner.Verify(p)
}
