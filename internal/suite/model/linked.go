package model

// This file has what a Linked form adds to a map: an order by the entries' places.

import (
	"iter"
	"slices"
)

type linkedMethods[K any] interface {
	Push(K, int, int) (K, int, bool)
	MoveToFront(K) (int, bool)
	MoveToBack(K) (int, bool)
	Front() (K, int, bool)
	Back() (K, int, bool)
	PopFront() (K, int, bool)
	PopBack() (K, int, bool)
	Backward() iter.Seq2[K, int]
	From(K) iter.Seq2[K, int]
	BackwardFrom(K) iter.Seq2[K, int]
}

// byPlace returns a copy of entries, from front to back.
func byPlace[K any](entries []entry[K]) []entry[K] {
	return slices.SortedFunc(slices.Values(entries), func(a, b entry[K]) int { return a.place - b.place })
}

func (m *keyed[K]) move(s *keyedSide[K]) {
	c, key := s.Whole.(linkedMethods[K]), m.key(s)
	move, place := c.MoveToBack, m.fresh()
	if m.oneIn(2) {
		move, place = c.MoveToFront, -place
	}
	value, ok := move(key)
	if m.expectFound(s, key, value, ok); ok {
		m.find(s.entries, key).place = place
	}
}

// expectEnd checks what was returned for the front entry, or else the back one.
func (m *keyed[K]) expectEnd(s *keyedSide[K], front bool, key K, value int, ok bool) {
	var want pair[K]
	if all := byPlace(s.entries); len(all) > 0 && front {
		want = all[0].pair
	} else if len(all) > 0 {
		want = all[len(all)-1].pair
	}
	expect(m.run, "whether there is an end", ok, len(s.entries) > 0)
	expect(m.run, "the end", pair[K]{key, value}, want)
}

func (m *keyed[K]) popEnd(s *keyedSide[K]) {
	c, front := s.Whole.(linkedMethods[K]), m.oneIn(2)
	look, pop := c.Back, c.PopBack
	if front {
		look, pop = c.Front, c.PopFront
	}
	key, value, ok := look()
	m.expectEnd(s, front, key, value, ok)
	key, value, ok = pop()
	if m.expectEnd(s, front, key, value, ok); ok {
		s.cut(m.span(s.entries, key))
	}
}

func (m *keyed[K]) push(s *keyedSide[K]) {
	p, limit := pair[K]{m.key(s), m.value()}, max(len(s.entries)+Pick(m.Choices, -2, 0, 0, 1, 9), 1)
	_, need := m.present(s, p.key)
	evicts := need == 1 && len(s.entries) >= limit
	if evicts {
		need = 0
	}
	var old pair[K]
	var evicted bool
	if !m.needs(s, need, func() { old.key, old.value, evicted = s.Whole.(linkedMethods[K]).Push(p.key, p.value, limit) }) {
		return
	}
	if expect(m.run, "evicted", evicted, evicts); evicts {
		m.expectEnd(s, true, old.key, old.value, true)
		s.cut(m.span(s.entries, old.key))
	} else {
		expect(m.run, "what was not evicted", old, pair[K]{})
	}
	s.entries = m.with(s.entries, p)
	m.find(s.entries, p.key).place = m.fresh()
}

// linkedRoutes returns the loops that go backward or start at key.
func (m *keyed[K]) linkedRoutes(s *keyedSide[K], key K) []route[K] {
	c, e, from := s.Whole.(linkedMethods[K]), m.find(s.entries, key), 0
	if e != nil {
		from = e.place
	}
	ifPresent := func(K) bool { return e != nil }
	return []route[K]{
		{seq: c.Backward(), valued: true, backward: true, covers: func(K) bool { return true }},
		{seq: c.From(key), valued: true, covers: ifPresent, from: from},
		{seq: c.BackwardFrom(key), valued: true, backward: true, covers: ifPresent, from: from},
	}
}

// dueByPlace is due for a Linked form: the nearest entry ahead that has had its place since the start.
func (m *keyed[K]) dueByPlace(s *keyedSide[K], t *tour[K]) (due *entry[K]) {
	precedes := func(a, b int) bool { return a != b && a < b != t.backward }
	for i, e := range s.entries {
		switch {
		case max(e.place, -e.place) > t.newest || !t.covers(e.key):
		case t.from != 0 && precedes(e.place, t.from):
		case t.last != nil && !precedes(t.last.place, e.place):
		case due == nil || precedes(e.place, due.place):
			due = &s.entries[i]
		}
	}
	return due
}
