package alloc

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strconv"

	"github.com/containers/containers/internal/slab"
)

// Traced records the calls made to an allocator, so that a program's pattern of
// allocation can be replayed against each strategy. [NewTraced] gives the format.
//
// The package documentation says, under Wrappers, what each method does when
// the wrapped allocator lacks it.
type Traced[T any] struct {
	_ slab.NoCopy
	relay
	inner  wrapped[T]
	out    *bufio.Writer // remembers the first error, and writes nothing after it
	ids    ledger[T, uint64]
	lastID uint64
}

// NewTraced wraps a and writes a trace to w. The trace is buffered: call
// [Traced.Flush] at the end. NewTraced panics if a or w is nil.
//
// A trace is text in which every line ends in "\n". The first line names the
// format's version, and the second gives the size of a slot in bytes:
//
//	pooltrace 1
//	size 48
//
// Each later line is one call:
//
//	a ID    Alloc returned a slot, known from now on as ID
//	x       Alloc returned nil
//	f ID    Free of the slot ID, or of a pointer that is not live if ID is 0
//	r       Reset
//	g N     Grow(N)
//	t       Trim
//
// Numbers are decimal. IDs count up from 1 and are never reused. Free(nil) and
// the methods that only read are left out. A trace holds no address, type name
// or value, so it reveals nothing of the program's data.
func NewTraced[T any](a Allocator[T], w io.Writer) *Traced[T] {
	inner := wrap("NewTraced: a", a)
	if isNil(w) {
		panic("alloc: NewTraced: w is nil; pass the writer that is to receive the trace")
	}
	t := &Traced[T]{inner: inner, out: bufio.NewWriter(w)}
	t.relay = slab.RelayOf(t.inner.epoch)
	t.recordNumber("pooltrace ", 1)
	t.recordNumber("size ", uint64(slab.SizeOf[T]()))
	return t
}

func (t *Traced[T]) traits() traits { return t.inner.traits }

func (t *Traced[T]) record(line string) {
	_, _ = t.out.WriteString(line) // Flush reports the error
}

func (t *Traced[T]) recordNumber(prefix string, n uint64) {
	line := strconv.AppendUint(append(t.out.AvailableBuffer(), prefix...), n, 10)
	_, _ = t.out.Write(append(line, '\n')) // Flush reports the error
}

// Flush writes out the buffered part of the trace. If that or any earlier write
// failed, it returns the first error. A failed write ends the trace, and has no
// effect on allocation.
func (t *Traced[T]) Flush() error {
	if err := t.out.Flush(); err != nil {
		return fmt.Errorf("alloc: writing the trace: %w", err)
	}
	return nil
}

// Alloc returns a zeroed T, or nil if the wrapped allocator is exhausted.
func (t *Traced[T]) Alloc() *T {
	p := t.inner.Alloc()
	if p == nil {
		t.record("x\n")
		return nil
	}
	t.lastID++
	t.ids.add(p, t.lastID)
	t.recordNumber("a ", t.lastID)
	return p
}

// Free gives back p. Free(nil) does nothing.
func (t *Traced[T]) Free(p *T) {
	if p == nil {
		return
	}
	// Record first, so that the trace shows a call that panics.
	id, _ := t.ids.remove(p)
	t.recordNumber("f ", id)
	t.inner.Free(p)
}

// Stats returns the wrapped allocator's counts.
func (t *Traced[T]) Stats() Stats { return t.inner.Stats() }

// Owns reports whether p may be one of the wrapped allocator's slots.
func (t *Traced[T]) Owns(p *T) bool { return t.inner.Owns(p) }

// Grow makes room for n more live slots.
func (t *Traced[T]) Grow(n int) {
	t.inner.Grow(n)
	t.recordNumber("g ", uint64(n))
}

// Trim releases spare memory and returns the bytes released.
func (t *Traced[T]) Trim() int {
	t.record("t\n")
	return t.inner.Trim()
}

// Reset frees every slot. Containers that were not empty must be dropped.
func (t *Traced[T]) Reset() {
	t.inner.Reset()
	t.ids = ledger[T, uint64]{}
	t.record("r\n")
}

// All yields the wrapped allocator's live slots.
func (t *Traced[T]) All() iter.Seq[*T] { return t.inner.All() }

// Verify panics with [ErrUseAfterFree] if the wrapped allocator knows that p has
// been freed.
func (t *Traced[T]) Verify(p *T) { t.inner.Verify(p) }
