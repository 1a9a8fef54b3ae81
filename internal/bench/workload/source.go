package workload

import (
	"fmt"
	"slices"
	"sync"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/alloc/offheap"
	"github.com/containers/containers/internal/bench/measure"
)

// A source makes subjects of one implementation on one allocator. It becomes a
// row of the report.
type source[C any] struct {
	name       string
	baseline   bool
	resets     bool // reuses memory only when reset
	offHeap    bool
	concurrent bool // safe for many goroutines
	open       func(capacity int) (*subject[C], error)
}

// A subject is a container or an allocator that is being measured.
type subject[C any] struct {
	loops C
	pool  alloc.Reporter // nil unless it is one of the pool strategies
	close func()

	// reset is set if the source resets. It frees every slot and replaces loops.
	reset func()
}

// plain returns a source whose subjects need no closing and cannot fail.
func plain[C any](name string, open func(capacity int) (C, alloc.Reporter)) source[C] {
	return source[C]{name: name, open: func(capacity int) (*subject[C], error) {
		loops, pool := open(capacity)
		return &subject[C]{loops: loops, pool: pool, close: func() {}}, nil
	}}
}

// unpooled returns a source whose subjects see to their own memory.
func unpooled[C any](name string, open func() C) source[C] {
	return plain(name, func(int) (C, alloc.Reporter) { return open(), nil })
}

// untuned returns one of ours that is given no allocator.
func untuned[C any](name string, open func() C) []source[C] {
	return []source[C]{unpooled(name, open)}
}

func peer[C any](name string, open func() C) []source[C] {
	src := unpooled(name, open)
	src.baseline = true
	return []source[C]{src}
}

// onGoHeap returns a container on each strategy that suits any node.
func onGoHeap[N, C any](build func(alloc.Allocator[N]) C) []source[C] {
	return []source[C]{
		unpooled("heap", func() C { return build(alloc.Heap[N]{}) }),
		onArrayStack(func(a *alloc.ArrayStack[N]) C { return build(a) }),
		onFreeList(func(a *alloc.FreeList[N]) C { return build(a) }),
		onBitmap(func(a *alloc.Bitmap[N]) C { return build(a) }),
		onArena(func(a *alloc.Arena[N]) C { return build(a) }),
	}
}

// anywhere is for nodes that hold no pointers but their links, and so can live
// off the heap too. It is apart from onGoHeap to spare the compiler the rest.
func anywhere[N, C any](build func(alloc.Allocator[N]) C) []source[C] {
	return append(onGoHeap(build), onOffHeap(func(a *offheap.Pool[N]) C { return build(a) }))
}

// withDefault puts the private pool that a map gets from nil before the others.
func withDefault[N, C any](others func(func(alloc.Allocator[N]) C) []source[C], build func(alloc.Allocator[N]) C) []source[C] {
	private := unpooled("default", func() C { return build(nil) })
	return append([]source[C]{private}, others(build)...)
}

// packing sizes the bounded pools for nodes that hold at least so many entries,
// but for the last.
func packing[C any](entries int, sources []source[C]) []source[C] {
	for i, src := range sources {
		sources[i].open = func(capacity int) (*subject[C], error) { return src.open(capacity/entries + 1) }
	}
	return sources
}

func freeListOnly[N, C any](build func(alloc.Allocator[N]) C) []source[C] {
	return []source[C]{onFreeList(func(a *alloc.FreeList[N]) C { return build(a) })}
}

func onArrayStack[T, C any](wrap func(*alloc.ArrayStack[T]) C) source[C] {
	return plain("arraystack", func(capacity int) (C, alloc.Reporter) {
		a := alloc.NewArrayStack[T](capacity)
		return wrap(a), a
	})
}

func onFreeList[T, C any](wrap func(*alloc.FreeList[T]) C) source[C] {
	return plain("freelist", func(int) (C, alloc.Reporter) {
		a := alloc.NewFreeList[T]()
		return wrap(a), a
	})
}

func onBitmap[T, C any](wrap func(*alloc.Bitmap[T]) C) source[C] {
	return plain("bitmap", func(int) (C, alloc.Reporter) {
		a := alloc.NewBitmap[T]()
		return wrap(a), a
	})
}

func onArena[T, C any](wrap func(*alloc.Arena[T]) C) source[C] {
	return source[C]{name: "arena", resets: true, open: func(int) (*subject[C], error) {
		a := alloc.NewArena[T]()
		s := &subject[C]{loops: wrap(a), pool: a, close: func() {}}
		s.reset = func() {
			a.Reset()
			s.loops = wrap(a)
		}
		return s, nil
	}}
}

func onOffHeap[T, C any](wrap func(*offheap.Pool[T]) C) source[C] {
	return source[C]{name: "offheap", offHeap: true, open: func(capacity int) (*subject[C], error) {
		a, err := offheap.New[T](capacity)
		if err != nil {
			return nil, fmt.Errorf("%w: %w", measure.ErrSkip, err)
		}
		// If Close fails the pages stay mapped, which spoils no measurement.
		return &subject[C]{loops: wrap(a), pool: a, close: func() { _ = a.Close() }}, nil
	}}
}

func onChecked[T, C any](wrap func(*alloc.Checked[T]) C) source[C] {
	return unpooled("checked", func() C { return wrap(alloc.NewChecked[T](alloc.NewFreeList[T]())) })
}

func onLocked[T, C any](wrap func(*alloc.Locked[T]) C) source[C] {
	return forGoroutines("locked", false, func() C { return wrap(alloc.NewLocked[T](alloc.NewFreeList[T]())) })
}

func onShared[T, C any](wrap func(*alloc.Shared[T]) C) source[C] {
	return forGoroutines("shared", false, func() C { return wrap(alloc.NewShared[T]()) })
}

func onNew[_, C any](wrap func(struct{}) C) source[C] {
	return forGoroutines("new", true, func() C { return wrap(struct{}{}) })
}

func onSyncPool[T, C any](wrap func(*sync.Pool) C) source[C] {
	return forGoroutines("sync.Pool", true, func() C { return wrap(&sync.Pool{New: func() any { return new(T) }}) })
}

func forGoroutines[C any](name string, baseline bool, open func() C) source[C] {
	src := unpooled(name, open)
	src.baseline, src.concurrent = baseline, true
	return src
}

func sourceNamed[C any](sources []source[C], name string) source[C] {
	return sources[slices.IndexFunc(sources, func(s source[C]) bool { return s.name == name })]
}

type walker interface {
	walk() uint64 // sums up the contents
}

// A container is what lists and tables have in common.
type container interface {
	walker
	clear()
}

// empty readies a container for refilling, in the way that suits its allocator.
func empty[C container](s *subject[C]) {
	if s.reset != nil {
		s.reset()
	} else {
		s.loops.clear()
	}
}
