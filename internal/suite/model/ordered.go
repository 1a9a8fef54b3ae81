package model

import "iter"

// An answer is what an ordered query returns.
type answer[K any] struct {
	pair[K]
	ok bool
}

// at returns the answer that names entry i, if there is one.
func (s *keyedSide[K]) at(i int) answer[K] {
	if i < 0 || i >= len(s.entries) {
		return answer[K]{}
	}
	return answer[K]{s.entries[i].pair, true}
}

type orderedPairs[K any] interface {
	Min() (K, int, bool)
	Max() (K, int, bool)
	PopMin() (K, int, bool)
	PopMax() (K, int, bool)
	Floor(K) (K, int, bool)
	Ceiling(K) (K, int, bool)
	Lower(K) (K, int, bool)
	Higher(K) (K, int, bool)
	Nth(int) (K, int, bool)
	Backward() iter.Seq2[K, int]
	From(K) iter.Seq2[K, int]
	BackwardFrom(K) iter.Seq2[K, int]
	Range(lo, hi K) iter.Seq2[K, int]
}

type orderedKeys[K any] interface {
	Min() (K, bool)
	Max() (K, bool)
	PopMin() (K, bool)
	PopMax() (K, bool)
	Floor(K) (K, bool)
	Ceiling(K) (K, bool)
	Lower(K) (K, bool)
	Higher(K) (K, bool)
	Nth(int) (K, bool)
	Backward() iter.Seq[K]
	From(K) iter.Seq[K]
	BackwardFrom(K) iter.Seq[K]
	Range(lo, hi K) iter.Seq[K]
}

func pairAnswer[K any](key K, value int, ok bool) answer[K] {
	return answer[K]{pair[K]{key, value}, ok}
}
func keyAnswer[K any](key K, ok bool) answer[K] { return pairAnswer(key, 0, ok) }

func (m *keyed[K]) query(s *keyedSide[K]) {
	key, i := m.key(s), m.below(len(s.entries)+4)-2
	first, end := m.span(s.entries, key)
	var got []answer[K]
	if c, ok := s.Whole.(orderedPairs[K]); ok {
		got = append(got, pairAnswer(c.Min()), pairAnswer(c.Max()), pairAnswer(c.Nth(i)),
			pairAnswer(c.Lower(key)), pairAnswer(c.Floor(key)), pairAnswer(c.Ceiling(key)), pairAnswer(c.Higher(key)))
	} else {
		c := s.Whole.(orderedKeys[K])
		got = append(got, keyAnswer(c.Min()), keyAnswer(c.Max()), keyAnswer(c.Nth(i)),
			keyAnswer(c.Lower(key)), keyAnswer(c.Floor(key)), keyAnswer(c.Ceiling(key)), keyAnswer(c.Higher(key)))
	}
	expectAll(m.run, "Min, Max, Nth, Lower, Floor, Ceiling, Higher", got,
		[]answer[K]{s.at(0), s.at(len(s.entries) - 1), s.at(i), s.at(first - 1), s.at(end - 1), s.at(first), s.at(end)})

	index, present := s.Whole.(interface{ Index(K) (int, bool) }).Index(key)
	expect(m.run, "Index", index, first)
	expect(m.run, "whether Index found the key", present, first < end)
}

func (m *keyed[K]) pop(s *keyedSide[K]) {
	side := m.below(2)
	var got answer[K]
	if c, ok := s.Whole.(orderedPairs[K]); ok {
		got = pairAnswer([]func() (K, int, bool){c.PopMin, c.PopMax}[side]())
	} else {
		c := s.Whole.(orderedKeys[K])
		got = keyAnswer([]func() (K, bool){c.PopMin, c.PopMax}[side]())
	}
	i := side * (len(s.entries) - 1)
	expect(m.run, "the popped entry", got, s.at(i))
	if got.ok {
		s.cut(i, i+1)
	}
}

func (m *keyed[K]) deleteRange(s *keyedSide[K]) {
	lo, hi := m.key(s), m.key(s)
	first, _ := m.span(s.entries, lo)
	end, _ := m.span(s.entries, hi)
	end = max(first, end)
	expect(m.run, "DeleteRange", s.Whole.(interface{ DeleteRange(lo, hi K) int }).DeleteRange(lo, hi), end-first)
	s.cut(first, end)
}

// after returns the index of the entry that now follows e, or precedes it if
// backward, whether or not e is still there. It may be out of range.
func (m *keyed[K]) after(s *keyedSide[K], e entry[K], backward bool) int {
	first, end := m.spanOf(s.entries, e)
	if backward {
		return first - 1
	}
	return end
}

// A Cursor has the methods that the four cursor types share.
type Cursor[K any] interface {
	First() bool
	Last() bool
	Seek(K) bool
	Next() bool
	Prev() bool
	Key() K
}

// A cursorModel is a cursor and where it should be. It lives through any changes.
type cursorModel[K any] struct {
	Cursor[K]
	moved bool
	on    *entry[K] // nil if the cursor is new or off an end
}

func (m *keyed[K]) moveCursor(s *keyedSide[K]) {
	if s.cursor == nil || m.oneIn(12) {
		s.cursor = &cursorModel[K]{Cursor: s.Cursor()}
	}
	c := s.cursor
	m.expectCursor(s)
	i, ok := -1, false
	switch move := m.below(9); move {
	case 0:
		i, ok = 0, c.First()
	case 1:
		i, ok = len(s.entries)-1, c.Last()
	case 2:
		key := m.key(s)
		i, _ = m.span(s.entries, key)
		ok = c.Seek(key)
	default:
		backward := move % 2
		if ok = []func() bool{c.Next, c.Prev}[backward](); !c.moved {
			i = backward * (len(s.entries) - 1)
		} else if c.on != nil {
			i = m.after(s, *c.on, backward == 1)
		}
	}
	expect(m.run, "whether the cursor is on an entry", ok, s.at(i).ok)
	if c.moved, c.on = true, nil; ok {
		c.on = new(s.entries[i])
	}
	m.expectCursor(s)
	if ok && m.oneIn(4) {
		m.deleteKey(s, c.Key())
	}
}

func (m *keyed[K]) expectCursor(s *keyedSide[K]) {
	var want pair[K]
	if on := s.cursor.on; on != nil {
		want.key = on.key
		if first, end := m.spanOf(s.entries, *on); first < end {
			want.value = s.entries[first].value
		}
	}
	expect(m.run, "the cursor's key", s.cursor.Key(), want.key)
	if m.Has(Valued) {
		expect(m.run, "the cursor's value", s.cursor.Cursor.(interface{ Value() int }).Value(), want.value)
	}
}
