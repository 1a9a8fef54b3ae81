package model

import (
	"iter"
	"slices"
)

// A route is a loop over some of a container's entries.
type route[K any] struct {
	seq      iter.Seq2[K, int]
	backward bool
	covers   func(K) bool
	keyless  bool // it yields only values
	valued   bool
	from     int // in a Linked form, the place at which it starts, or 0 for an end
}

// route chooses one of the container's iterators.
func (m *keyed[K]) route(s *keyedSide[K]) route[K] {
	lo, hi := m.key(s), m.key(s)
	all := func(K) bool { return true }
	routes := []route[K]{{seq: s.All, covers: all, valued: true}}
	if m.Has(Valued) {
		routes = append(routes, route[K]{seq: withoutValues[K, int](s.Whole.(projections[K]).Keys()), covers: all})
	}
	if m.Has(Valued | Multi) {
		values := s.Whole.(multiGetter[K]).Get(lo)
		routes = append(routes, route[K]{
			seq:    func(yield func(K, int) bool) { values(func(v int) bool { return yield(lo, v) }) },
			covers: func(k K) bool { return m.order(k, lo) == 0 }, keyless: true, valued: true,
		})
	}
	if m.Has(Sorted) {
		var seqs []iter.Seq2[K, int]
		if c, ok := s.Whole.(orderedPairs[K]); ok {
			seqs = append(seqs, c.Backward(), c.From(lo), c.BackwardFrom(hi), c.Range(lo, hi))
		} else {
			c := s.Whole.(orderedKeys[K])
			for _, keys := range []iter.Seq[K]{c.Backward(), c.From(lo), c.BackwardFrom(hi), c.Range(lo, hi)} {
				seqs = append(seqs, withoutValues[K, int](keys))
			}
		}
		routes = append(routes,
			route[K]{seq: seqs[0], valued: true, backward: true, covers: all},
			route[K]{seq: seqs[1], valued: true, covers: func(k K) bool { return m.order(k, lo) >= 0 }},
			route[K]{seq: seqs[2], valued: true, backward: true, covers: func(k K) bool { return m.order(k, hi) <= 0 }},
			route[K]{seq: seqs[3], valued: true, covers: func(k K) bool { return m.order(k, lo) >= 0 && m.order(k, hi) < 0 }})
	}
	if m.Has(Linked) {
		routes = append(routes, m.linkedRoutes(s, lo)...)
	}
	return Pick(m.Choices, routes...)
}

// A tour follows a loop, and knows what it may and must yield.
type tour[K any] struct {
	route[K]
	last    *entry[K]
	seen    map[int]bool // by serial number
	newest  int          // no entry that was there at the start has a larger serial
	changes int          // operations that the body may yet do
	every   int          // it does some once in this many steps
}

func (m *keyed[K]) newTour(s *keyedSide[K], r route[K]) *tour[K] {
	t := &tour[K]{route: r, seen: map[int]bool{}, newest: m.latest, every: 1 + len(s.entries)/8}
	if m.depth < 2 {
		t.changes = m.below(10 - 6*m.depth)
	}
	return t
}

// due returns the entry that a tree or a Linked form must yield next, or nil.
func (m *keyed[K]) due(s *keyedSide[K], t *tour[K]) *entry[K] {
	if m.Has(Linked) {
		return m.dueByPlace(s, t)
	}
	i := slices.IndexFunc(s.entries, func(e entry[K]) bool { return t.last != nil || t.covers(e.key) })
	if t.last != nil {
		i = m.after(s, *t.last, t.backward)
	} else if t.backward {
		for i >= 0 && i+1 < len(s.entries) && t.covers(s.entries[i+1].key) {
			i++
		}
	}
	if !s.at(i).ok || !t.covers(s.entries[i].key) {
		return nil
	}
	return &s.entries[i]
}

// unseen returns the entry that a hash table must mean by yielding key, or nil.
func (m *keyed[K]) unseen(s *keyedSide[K], t *tour[K], key K) *entry[K] {
	for i, end := m.span(s.entries, key); i < end; i++ {
		if !t.seen[s.entries[i].serial] {
			return &s.entries[i]
		}
	}
	return nil
}

// visit checks one step of a loop, and then acts as its body.
func (m *keyed[K]) visit(s *keyedSide[K], t *tour[K], key K, value int) {
	var e *entry[K]
	if m.Has(Sorted) || m.Has(Linked) {
		e = m.due(s, t)
	} else {
		e = m.unseen(s, t, key)
	}
	if e == nil || !t.keyless && e.key != key || t.valued && e.value != value {
		m.fail("the loop yields %v:%v after %v, want %v", key, value, t.last, e)
	}
	t.last, t.seen[e.serial] = new(*e), true
	if t.changes == 0 || !m.oneIn(t.every) {
		return
	}
	outer := m.focus
	m.focus = &key
	m.depth++
	for n := 1 + m.below(3); n > 0 && t.changes > 0; n, t.changes = n-1, t.changes-1 {
		m.step(s)
	}
	m.depth--
	m.focus = outer
}

// arrive checks that a loop which has ended missed nothing.
func (m *keyed[K]) arrive(s *keyedSide[K], t *tour[K]) {
	if m.Has(Sorted) || m.Has(Linked) {
		if e := m.due(s, t); e != nil {
			m.fail("the loop ends after %v, before %v", t.last, e)
		}
		return
	}
	for _, e := range s.entries {
		if e.serial <= t.newest && t.covers(e.key) && !t.seen[e.serial] {
			m.fail("the loop missed %v, which was present throughout", e)
		}
	}
}

func (m *keyed[K]) loop(s *keyedSide[K]) {
	t := m.newTour(s, m.route(s))
	stop, drain := m.below(4*len(s.entries)+1), m.oneIn(8)
	for key, value := range t.seq {
		m.visit(s, t, key, value)
		if drain {
			m.deleteKey(s, key)
		}
		if len(t.seen) == stop {
			return
		}
	}
	m.arrive(s, t)
}

// deleteFunc treats the callback as a loop's body.
func (m *keyed[K]) deleteFunc(s *keyedSide[K]) {
	t := m.newTour(s, route[K]{covers: func(K) bool { return true }, valued: true})
	random, tenths := m.fork(), Pick(m.Choices, 1, 5, 9, 10)
	s.DeleteFunc(func(key K, value int) bool {
		m.visit(s, t, key, value)
		drop := random.IntN(10) < tenths
		if drop {
			s.cut(m.spanOf(s.entries, *t.last))
		}
		return drop
	})
	m.arrive(s, t)
}
