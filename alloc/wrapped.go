package alloc

import (
	"errors"
	"fmt"
	"iter"
	"reflect"

	"github.com/containers/containers/internal/slab"
)

// traits says what an allocator can really do. A wrapper has every optional
// method whatever it wraps, so its method set does not tell.
type traits struct {
	owns, resets, walks bool
	offHeap             bool
}

// A wrapper is an allocator that reports the traits of what it wraps.
type wrapper interface{ traits() traits }

// wrapped is the allocator inside a wrapper. It has every optional ability, and
// is the one place that decides what to do about those the allocator lacks.
type wrapped[T any] struct {
	Allocator[T]
	traits
	live, peak int        // stand in for the allocator's Stats
	ownEpoch   slab.Epoch // and for its epoch
}

// wrap panics, naming the argument, if a is nil.
func wrap[T any](argument string, a Allocator[T]) wrapped[T] {
	if isNil(a) {
		panic(fmt.Sprintf("alloc: %s is nil; pass an allocator, such as alloc.Heap[%v]{}", argument, reflect.TypeFor[T]()))
	}
	w := wrapped[T]{Allocator: a}
	switch inner := a.(type) {
	case wrapper:
		w.traits = inner.traits()
	case Heap[T], *Heap[T]:
		w.resets = true // by leaving the slots to the collector
	default:
		_, w.owns = a.(Owner[T])
		_, w.resets = a.(Resetter)
		_, w.walks = a.(Walker[T])
		_, w.offHeap = a.(slab.OffHeaper)
	}
	return w
}

// isNil reports whether the interface value v is nil or holds a nil pointer or
// function.
func isNil[I any](v I) bool {
	r := reflect.ValueOf(v)
	return !r.IsValid() || (r.Kind() == reflect.Pointer || r.Kind() == reflect.Func) && r.IsNil()
}

func (w *wrapped[T]) Alloc() *T {
	p := w.Allocator.Alloc()
	if p != nil {
		w.live++
		w.peak = max(w.peak, w.live)
	}
	return p
}

func (w *wrapped[T]) Free(p *T) {
	if p != nil {
		w.Allocator.Free(p)
		w.live--
	}
}

func (w *wrapped[T]) Stats() Stats {
	if r, ok := w.Allocator.(Reporter); ok {
		return r.Stats()
	}
	return Stats{Live: w.live, Capacity: w.live, Peak: w.peak, Bytes: w.live * slab.SizeOf[T]()}
}

func (w *wrapped[T]) Owns(p *T) bool {
	if o, ok := w.Allocator.(Owner[T]); ok {
		return o.Owns(p)
	}
	return p != nil
}

func (w *wrapped[T]) Grow(n int) {
	slab.CheckCount[T]("Grow: n", n)
	if g, ok := w.Allocator.(Grower); ok {
		g.Grow(n)
	}
}

func (w *wrapped[T]) Trim() int {
	if t, ok := w.Allocator.(Trimmer); ok {
		return t.Trim()
	}
	return 0
}

func (w *wrapped[T]) Reset() {
	w.require("Reset", w.resets)
	if r, ok := w.Allocator.(Resetter); ok {
		r.Reset()
	}
	w.live = 0
	w.ownEpoch++
}

func (w *wrapped[T]) epoch() slab.Epoch { return w.ownEpoch + slab.EpochOf(w.Allocator) }

func (w *wrapped[T]) All() iter.Seq[*T] {
	w.require("All", w.walks)
	return w.Allocator.(Walker[T]).All()
}

func (w *wrapped[T]) Verify(p *T) {
	if v, ok := w.Allocator.(Verifier[T]); ok {
		v.Verify(p)
	}
}

// require panics unless the allocator has the method.
func (w *wrapped[T]) require(method string, has bool) {
	if !has {
		panic(fmt.Errorf("alloc: %w: %T, or an allocator inside it, has no %s method", errors.ErrUnsupported, w.Allocator, method))
	}
}
