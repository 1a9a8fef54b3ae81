package model

import (
	"cmp"
	"fmt"
	"slices"
)

func (m *lists[E, L]) add(to *[]operation[*listSide[E, L]], name string, weight int, do func(*listSide[E, L])) {
	*to = append(*to, operation[*listSide[E, L]]{name, weight, do})
}

// addCommonOperations adds what can be done to either list.
func (m *lists[E, L]) addCommonOperations() {
	m.add(&m.inserts, "PushBack", 8, func(s *listSide[E, L]) { m.push(s, len(s.items), s.list.PushBack, s.list.TryPushBack) })
	m.add(&m.inserts, "PushFront", 6, func(s *listSide[E, L]) { m.push(s, 0, s.list.PushFront, s.list.TryPushFront) })
	m.add(&m.inserts, "InsertAfter", 6, func(s *listSide[E, L]) {
		if i := m.index(s); i >= 0 {
			m.insert(s, i+1, func(v int) *E { return s.list.InsertAfter(v, s.element(i)) })
		}
	})
	m.add(&m.removals, "PopFront", 5, func(s *listSide[E, L]) { m.remove(s, 0, s.list.PopFront) })
	m.add(&m.ops, "PushBackAll", 2, m.pushAll)
	m.add(&m.ops, "push a list", 2, m.pushList)
	m.add(&m.ops, "splice", 3, m.spliceAll)
	m.add(&m.ops, "MergeFunc", 2, m.merge)
	m.add(&m.ops, "SortFunc", 2, m.sort)
	m.add(&m.ops, "Reverse", 1, func(s *listSide[E, L]) { s.list.Reverse(); slices.Reverse(s.items) })
	m.add(&m.ops, "DeleteFunc", 2, m.deleteFunc)
	m.add(&m.ops, "CompactFunc", 2, m.compactFunc)
	m.add(&m.ops, "Clear", 1, func(s *listSide[E, L]) { s.list.Clear(); s.items, s.removed = nil, nil })
	m.add(&m.ops, "Clone", 2, func(s *listSide[E, L]) { m.derive(s, itemValues(s.items), s.list.Clone) })
	m.add(&m.ops, "Collect", 1, func(s *listSide[E, L]) {
		values := m.values()
		m.derive(s, values, func() L { return m.collect(slices.Values(values), s.allocator) })
	})
	m.add(&m.ops, "Trim", 1, func(s *listSide[E, L]) { s.pool.Trim() })
	m.add(&m.ops, "encode", 1, func(s *listSide[E, L]) {
		m.expectText(s.list, fmt.Sprint(itemValues(s.items)), jsonArray(itemValues(s.items)))
	})
	m.add(&m.ops, "decode", 2, m.decode)
	m.add(&m.ops, "loop", 8, m.loop)
}

// insert expects insert to add an element at index i.
func (m *lists[E, L]) insert(s *listSide[E, L], i int, insert func(int) *E) {
	it := &item[E]{value: m.fresh()}
	if m.needs(s, 1, func() { it.element = insert(it.value) }) {
		expect(m.run, "whether the new element is nil", it.element == nil, false)
		s.items = slices.Insert(s.items, i, it)
	}
}

func (m *lists[E, L]) push(s *listSide[E, L], i int, push func(int) *E, try func(int) (*E, error)) {
	if m.oneIn(2) {
		push = func(v int) (e *E) {
			m.raise(func() (err error) { e, err = try(v); return err })
			return e
		}
	}
	m.insert(s, i, push)
}

// remove expects remove to take the element at index i, if there is one.
func (m *lists[E, L]) remove(s *listSide[E, L], i int, remove func() (int, bool)) {
	value, ok := remove()
	expect(m.run, "whether it removed", ok, s.element(i) != nil)
	want := 0
	if ok {
		s.removed = s.take(i, i+1)[0]
		want = s.removed.value
	}
	expect(m.run, "the removed value", value, want)
}

// longList is the length above which the model stops doubling a list.
const longList = 100

func (m *lists[E, L]) pushAll(s *listSide[E, L]) {
	values := m.values()
	seq := slices.Values(values)
	if m.oneIn(3) && len(s.items) < longList {
		values, seq = itemValues(s.items), s.list.All()
	}
	if m.needs(s, len(values), func() { s.list.PushBackAll(seq) }) {
		s.items = append(s.items, newItems[E](values)...)
	}
}

func (m *lists[E, L]) pushList(s *listSide[E, L]) {
	from, at, push := Pick(m.Choices, m.other(s), s), 0, s.list.PushFrontList
	if m.oneIn(2) {
		at, push = len(s.items), s.list.PushBackList
	}
	if len(from.items) < longList && m.needs(s, len(from.items), func() { push(from.list) }) {
		s.items = slices.Insert(s.items, at, newItems[E](itemValues(from.items))...)
	}
}

// splice expects splice to move from's elements in [first, end) to index at of s,
// which is outside that range. It reports whether it could.
func (m *lists[E, L]) splice(s *listSide[E, L], at int, from *listSide[E, L], first, end int, splice func()) bool {
	relinks, need := m.relinks(s, from), 0
	if !relinks {
		need = end - first
	}
	from.removed = nil
	if !m.needs(s, need, splice) {
		return false
	}
	if s == from && (at == first || at == end) {
		return true
	}
	items := from.take(first, end)
	if s == from && at > first {
		at -= len(items)
	}
	if !relinks {
		items = newItems[E](itemValues(items))
	}
	s.items = slices.Insert(s.items, at, items...)
	return true
}

func (m *lists[E, L]) spliceAll(s *listSide[E, L]) {
	from, at, splice := Pick(m.Choices, m.other(s), m.other(s), s), 0, s.list.SpliceFront
	if m.oneIn(2) {
		at, splice = len(s.items), s.list.SpliceBack
	}
	m.splice(s, at, from, 0, len(from.items), func() { splice(from.list) })
}

// ordering chooses an order with many ties, so that stability shows.
func (m *lists[E, L]) ordering() func(a, b int) int {
	classes := Pick(m.Choices, 2, 7, 1000)
	return func(a, b int) int { return cmp.Compare(a*37%classes, b*37%classes) }
}

func (s *listSide[E, L]) sortItems(order func(a, b int) int) {
	slices.SortStableFunc(s.items, func(a, b *item[E]) int { return order(a.value, b.value) })
}

func (m *lists[E, L]) sort(s *listSide[E, L]) {
	order := m.ordering()
	s.list.SortFunc(order)
	s.sortItems(order)
}

func (m *lists[E, L]) merge(s *listSide[E, L]) {
	from, order := Pick(m.Choices, m.other(s), m.other(s), s), m.ordering()
	for _, s := range m.sides {
		s.list.SortFunc(order)
		s.sortItems(order)
	}
	if m.splice(s, len(s.items), from, 0, len(from.items), func() { s.list.MergeFunc(from.list, order) }) {
		s.sortItems(order)
	}
}

func (m *lists[E, L]) deleteFunc(s *listSide[E, L]) {
	divisor := 1 + m.below(4)
	var asked []int
	s.list.DeleteFunc(func(v int) bool { asked = append(asked, v); return v%divisor == 0 })
	expectAll(m.run, "what DeleteFunc asked about", asked, itemValues(s.items))
	s.items, s.removed = slices.DeleteFunc(s.items, func(it *item[E]) bool { return it.value%divisor == 0 }), nil
}

func (m *lists[E, L]) compactFunc(s *listSide[E, L]) {
	order := m.ordering()
	s.list.CompactFunc(func(a, b int) bool { return order(a, b) == 0 })
	s.items, s.removed = slices.CompactFunc(s.items, func(a, b *item[E]) bool { return order(a.value, b.value) == 0 }), nil
}

// derive checks a new list on the allocator of s. It may then take the place of the
// other one, so that it is tested further.
func (m *lists[E, L]) derive(s *listSide[E, L], values []int, build func() L) {
	var l L
	used, others := m.used(s)
	if !m.attempt(s.pool, used, len(values), others+1, func() { l = build() }) {
		return
	}
	items, other := newItems[E](values), m.other(s)
	m.verify(l, items)
	if m.depth > 0 || other.pool != s.pool {
		l.Clear()
		return
	}
	other.list.Clear()
	other.list, other.items, other.removed = l, items, nil
}

func (m *lists[E, L]) decode(s *listSide[E, L]) {
	values := m.values()
	doc := jsonArray(values)
	decode := func() { m.raise(func() error { return s.list.UnmarshalJSON([]byte(doc)) }) }
	if !m.spoil(s.list, doc) && m.needs(s, len(values)-len(s.items), decode) {
		s.items = newItems[E](values)
	}
}
