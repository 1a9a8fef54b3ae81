package model

import (
	"slices"

	"github.com/containers/containers/flist"
	"github.com/containers/containers/internal/inspect"
	"github.com/containers/containers/list"
)

type (
	double      = list.Element[int]
	doubleSide  = listSide[double, *list.List[int]]
	single      = flist.Element[int]
	singleSide  = listSide[single, *flist.List[int]]
	doubleModel = lists[double, *list.List[int]]
	singleModel = lists[single, *flist.List[int]]
)

func listSubjects() []Subject {
	return []Subject{
		listSubject("list.List", listKind[double, *list.List[int]]{
			zero:    func() *list.List[int] { return new(list.List[int]) },
			new:     list.New[int],
			collect: list.Collect[int],
			check:   func(l *list.List[int]) error { return inspect.List(l) },
			value:   func(e *double) int { return e.Value },
			next:    (*double).Next,
			own:     addDoubleOperations,
		}),
		listSubject("flist.List", listKind[single, *flist.List[int]]{
			zero:    func() *flist.List[int] { return new(flist.List[int]) },
			new:     flist.New[int],
			collect: flist.Collect[int],
			check:   func(l *flist.List[int]) error { return inspect.FList(l) },
			value:   func(e *single) int { return e.Value },
			next:    (*single).Next,
			own:     addSingleOperations,
		}),
	}
}

func addDoubleOperations(m *doubleModel) {
	m.backward = (*list.List[int]).Backward
	m.add(&m.inserts, "InsertBefore", 5, func(s *doubleSide) {
		if i := m.index(s); i >= 0 {
			m.insert(s, i, func(v int) *double { return s.list.InsertBefore(v, s.element(i)) })
		}
	})
	m.add(&m.removals, "PopBack", 3, func(s *doubleSide) { m.remove(s, len(s.items)-1, s.list.PopBack) })
	m.add(&m.removals, "Remove", 10, func(s *doubleSide) {
		if i := m.index(s); i >= 0 {
			m.remove(s, i, func() (int, bool) { return s.list.Remove(s.element(i)), true })
		}
	})
	m.add(&m.moves, "move", 8, func(s *doubleSide) { moveDouble(m, s) })
	m.add(&m.ops, "Init", 1, func(s *doubleSide) {
		expect(m.run, "Init", s.list.Init(), s.list)
		s.items, s.removed = nil, nil
	})
	m.add(&m.ops, "Prev", 1, func(s *doubleSide) {
		for i, it := range s.items {
			expect(m.run, "Prev", it.element.Prev(), s.element(i-1))
		}
	})
	m.add(&m.ops, "SpliceRange", 6, func(s *doubleSide) {
		from := Pick(m.Choices, m.other(s), s)
		at, first, last := m.below(len(s.items)+1), m.index(from), m.index(from)
		splice := func() { s.list.SpliceRange(s.element(at), from.list, from.element(first), from.element(last)) }
		switch {
		case first < 0:
		case first > last || s == from && first <= at && at <= last:
			splice()
		default:
			m.splice(s, at, from, first, last+1, splice)
		}
	})
	m.add(&m.ops, "pass a stranger", 3, func(s *doubleSide) {
		other := m.other(s)
		e := m.stranger(s, other.element(m.index(other)))
		expect(m.run, "Remove", s.list.Remove(e), e.Value)
		expect(m.run, "InsertBefore", s.list.InsertBefore(0, e), nil)
		expect(m.run, "InsertAfter", s.list.InsertAfter(0, e), nil)
		s.list.MoveToFront(e)
		s.list.MoveToBack(e)
		if own := s.element(m.index(s)); own != nil {
			for _, pair := range [][2]*double{{e, own}, {own, e}} {
				s.list.MoveBefore(pair[0], pair[1])
				s.list.MoveAfter(pair[0], pair[1])
				s.list.SpliceRange(nil, s.list, pair[0], pair[1])
			}
			s.list.SpliceRange(e, s.list, own, own)
		}
	})
}

func moveDouble(m *doubleModel, s *doubleSide) {
	i, mark := m.index(s), m.index(s)
	if i < 0 {
		return
	}
	e, at := s.element(i), mark
	switch m.below(4) {
	case 0:
		s.list.MoveBefore(e, s.element(mark))
	case 1:
		s.list.MoveAfter(e, s.element(mark))
		at++
	case 2:
		s.list.MoveToFront(e)
		at = 0
	default:
		s.list.MoveToBack(e)
		at = len(s.items)
	}
	if at > i {
		at--
	}
	if at != i {
		moved := s.take(i, i+1)
		s.items = slices.Insert(s.items, at, moved...)
	}
}

func addSingleOperations(m *singleModel) {
	m.add(&m.removals, "RemoveAfter", 10, func(s *singleSide) {
		if i := m.index(s); i >= 0 {
			m.remove(s, i+1, func() (int, bool) { return s.list.RemoveAfter(s.element(i)) })
		}
	})
	splice := func(s, from *singleSide, before, last int) {
		mark := m.below(len(s.items)+1) - 1
		splice := func() { s.list.SpliceRangeAfter(s.element(mark), from.list, from.element(before), from.element(last)) }
		switch {
		case last < 0:
		case last <= before || s == from && before < mark && mark <= last:
			splice()
		default:
			m.splice(s, mark+1, from, before+1, last+1, splice)
		}
	}
	m.add(&m.moves, "move", 4, func(s *singleSide) {
		i := m.index(s)
		splice(s, s, i-1, i)
	})
	m.add(&m.ops, "SpliceRangeAfter", 6, func(s *singleSide) {
		from := Pick(m.Choices, m.other(s), s)
		splice(s, from, m.index(from)-m.below(2), m.index(from))
	})
	m.add(&m.ops, "pass a stranger", 3, func(s *singleSide) {
		e := m.stranger(s, m.other(s).list.Back())
		expect(m.run, "InsertAfter", s.list.InsertAfter(0, e), nil)
		_, ok := s.list.RemoveAfter(e)
		expect(m.run, "RemoveAfter", ok, false)
		s.list.SpliceRangeAfter(nil, s.list, nil, e)
		if own := s.element(m.index(s)); own != nil {
			s.list.SpliceRangeAfter(e, s.list, nil, own)
			s.list.SpliceRangeAfter(nil, s.list, e, own)
		}
	})
}

// stranger chooses an element that is not in s: one made by hand, the one last
// removed, or foreign, which may be nil.
func (m *lists[E, L]) stranger(s *listSide[E, L], foreign *E) *E {
	options := []*E{new(E)}
	if foreign != nil {
		options = append(options, foreign)
	}
	if s.removed != nil {
		options = append(options, s.removed.element)
	}
	return Pick(m.Choices, options...)
}
