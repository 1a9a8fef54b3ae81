package model

import (
	"iter"
	"slices"

	"github.com/containers/containers/alloc"
)

// listMethods is what the two lists have in common. L is the list and E its element.
type listMethods[E, L any] interface {
	queueMethods[int, E]
	Front() *E
	Back() *E
	PushFront(int) *E
	TryPushFront(int) (*E, error)
	InsertAfter(int, *E) *E
	Elements() iter.Seq[*E]
	PushBackList(L)
	PushFrontList(L)
	SpliceBack(L)
	SpliceFront(L)
	MergeFunc(L, func(a, b int) int)
	SortFunc(func(a, b int) int)
	CompactFunc(func(a, b int) bool)
	Reverse()
	Clone() L
}

// A listKind is what the model must be told about one of the lists.
type listKind[E any, L listMethods[E, L]] struct {
	zero    func() L
	new     func(alloc.Allocator[E]) L
	collect func(iter.Seq[int], alloc.Allocator[E]) L
	check   func(L) error
	value   func(*E) int
	next    func(*E) *E

	// own adds the operations that only this list has.
	own func(*lists[E, L])
}

// An item is the model of an element.
type item[E any] struct {
	value   int
	element *E   // nil until the model has seen it
	moved   bool // it has left its place since a loop last asked
}

// A listSide is a list and its model.
type listSide[E, L any] struct {
	list      L
	allocator alloc.Allocator[E]
	pool      *Pool
	items     []*item[E]
	removed   *item[E] // one that must still be readable
}

// lists is a run on two lists.
type lists[E any, L listMethods[E, L]] struct {
	*run
	listKind[E, L]
	sides [2]*listSide[E, L]
	focus *item[E] // what the innermost loop is on

	// The operations that add, remove or move one element, and all of them.
	inserts, removals, moves, ops []operation[*listSide[E, L]]

	backward func(L) iter.Seq[int] // nil for a forward list
}

func listSubject[E any, L listMethods[E, L]](name string, kind listKind[E, L]) Subject {
	return Subject{name, func(t TB, a Allocator, c *Choices) {
		m := &lists[E, L]{run: &run{TB: t, Choices: c}, listKind: kind}
		first := m.openSide(a)
		second := &listSide[E, L]{allocator: first.allocator, pool: first.pool}
		if a, apart := m.secondAllocator(first.pool.Kind); apart {
			second = m.openSide(a)
		}
		m.sides = [2]*listSide[E, L]{first, second}
		pools := []*Pool{first.pool, second.pool}
		for _, s := range m.sides {
			if s.list = m.zero(); s.pool.Kind != ZeroValue {
				s.list = m.new(s.allocator)
			}
		}
		m.addCommonOperations()
		m.own(m)
		m.ops = slices.Concat(m.inserts, m.removals, m.moves, m.ops)
		for m.more() {
			m.step(m.ops, Pick(c, first, first, second))
		}
		first.list.Clear()
		second.list.Clear()
		for _, p := range pools {
			m.finish(p)
		}
	}}
}

func (m *lists[E, L]) openSide(kind Allocator) *listSide[E, L] {
	a, pool := open[E](m.TB, kind)
	if pool == nil {
		a, pool = open[E](m.TB, SmallArray) // this system has no off-heap pools
	}
	return &listSide[E, L]{allocator: a, pool: pool}
}

// step does one of ops to s, and checks everything.
func (m *lists[E, L]) step(ops []operation[*listSide[E, L]], s *listSide[E, L]) {
	perform(m.run, ops, s)
	for _, s := range m.sides {
		m.verify(s.list, s.items)
		used, others := m.used(s)
		if live, ok := s.pool.Live(); ok && (live < used || live > used+others+1) {
			m.fail("%d slots are live for the %d elements of %d lists", live, used, others+1)
		}
		if r := s.removed; r != nil {
			expect(m.run, "the value of the element last removed", m.value(r.element), r.value)
			expect(m.run, "its Next", m.next(r.element), nil)
		}
	}
}

func (m *lists[E, L]) verify(l L, items []*item[E]) {
	expect(m.run, "the broken invariant", m.check(l), nil)
	expect(m.run, "Len", l.Len(), len(items))
	expectSeq(m.run, "All", l.All(), itemValues(items))
	var last *E
	e := l.Front()
	for _, it := range items {
		if it.element == nil {
			it.element = e
		}
		expect(m.run, "whether a value is still in its element", e == it.element, true)
		last, e = e, m.next(e)
	}
	expect(m.run, "what follows the back", e, nil)
	expect(m.run, "Back", l.Back(), last)
}

func itemValues[E any](items []*item[E]) []int {
	values := make([]int, len(items))
	for i, it := range items {
		values[i] = it.value
	}
	return values
}

func newItems[E any](values []int) []*item[E] {
	items := make([]*item[E], len(values))
	for i, v := range values {
		items[i] = &item[E]{value: v}
	}
	return items
}

func (m *lists[E, L]) other(s *listSide[E, L]) *listSide[E, L] {
	if s == m.sides[0] {
		return m.sides[1]
	}
	return m.sides[0]
}

// used returns the number of elements on the allocator of s, and of other lists
// there, each of which may hold one more slot.
func (m *lists[E, L]) used(s *listSide[E, L]) (elements, others int) {
	if other := m.other(s); other.pool == s.pool {
		return len(s.items) + len(other.items), 1
	}
	return len(s.items), 0
}

// needs calls f, which adds n elements to s, and reports whether it could.
func (m *lists[E, L]) needs(s *listSide[E, L], n int, f func()) bool {
	s.removed = nil
	used, others := m.used(s)
	return m.attempt(s.pool, used, n, others, f)
}

// relinks reports whether a splice between the lists moves the elements themselves.
func (m *lists[E, L]) relinks(a, b *listSide[E, L]) bool {
	onHeap := func(p *Pool) bool { return p.Kind == ZeroValue || p.Kind == Default || p.Kind == Heap }
	return a == b || a.pool == b.pool && a.pool.Kind != Funcs || onHeap(a.pool) && onHeap(b.pool)
}

// index chooses an element of s, often at or beside a loop's. It returns -1 if s
// is empty.
func (m *lists[E, L]) index(s *listSide[E, L]) int {
	if len(s.items) == 0 {
		return -1
	}
	if i := slices.Index(s.items, m.focus); i >= 0 && !m.oneIn(3) {
		return min(max(i+Pick(m.Choices, 0, 0, 1, -1), 0), len(s.items)-1)
	}
	return m.below(len(s.items))
}

// element returns element i of s, or nil if there is none.
func (s *listSide[E, L]) element(i int) *E {
	if i < 0 || i >= len(s.items) {
		return nil
	}
	return s.items[i].element
}

// take removes items from the model of s, and returns them.
func (s *listSide[E, L]) take(first, end int) []*item[E] {
	taken := slices.Clone(s.items[first:end])
	for _, it := range taken {
		it.moved = true
	}
	s.items = slices.Delete(s.items, first, end)
	return taken
}

// values chooses some new values.
func (m *lists[E, L]) values() []int {
	values := make([]int, m.below(Pick(m.Choices, 4, 12, 40)))
	for i := range values {
		values[i] = m.fresh()
	}
	return values
}
