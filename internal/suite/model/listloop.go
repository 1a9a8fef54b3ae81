package model

import (
	"slices"
	"strings"
)

// A prospect is where a loop over a list may go after a step. A nil item stands
// for the end.
type prospect[E any] struct {
	next    []*item[E]
	mayLose bool // it may panic that it has lost its place
}

// follower returns the item after index i, or nil.
func (s *listSide[E, L]) follower(i, direction int) *item[E] {
	if i += direction; i >= 0 && i < len(s.items) {
		return s.items[i]
	}
	return nil
}

func (m *lists[E, L]) loop(s *listSide[E, L]) {
	direction, start, changes := 1, -1, 0
	walk := func(visit func(*E, int)) {
		for e := range s.list.Elements() {
			visit(e, m.value(e))
		}
	}
	if m.oneIn(2) {
		seq := s.list.All()
		if m.backward != nil && m.oneIn(2) {
			seq, direction, start = m.backward(s.list), -1, len(s.items)
		}
		walk = func(visit func(*E, int)) {
			for v := range seq {
				visit(nil, v)
			}
		}
	}
	if m.depth < 2 {
		changes = m.below(8 - 5*m.depth)
	}
	every := 1 + len(s.items)/8
	p := prospect[E]{next: []*item[E]{s.follower(start, direction)}}
	inBody := false
	lost := Catch(func() {
		walk(func(e *E, value int) {
			i := slices.IndexFunc(s.items, func(it *item[E]) bool {
				return it.value == value && (e == nil || e == it.element) && slices.Contains(p.next, it)
			})
			if i < 0 {
				m.fail("the loop yields %d, want one of %v", value, p.values())
			}
			if changes == 0 || !m.oneIn(every) {
				p = prospect[E]{next: []*item[E]{s.follower(i, direction)}}
				return
			}
			changes--
			inBody = true
			// Copies have equal values, so only an element tells two prospects apart.
			p = m.body(s, i, direction, e != nil)
			inBody = false
		})
	}, func(v any) bool {
		text, _ := v.(string)
		return !inBody && strings.Contains(text, "list: loop lost its place")
	})
	if lost && !p.mayLose || !lost && !slices.Contains(p.next, nil) {
		m.fail("the loop is over (by a panic: %v), want one of %v", lost, p.values())
	}
}

func (p prospect[E]) values() []int {
	return itemValues(slices.DeleteFunc(slices.Clone(p.next), func(it *item[E]) bool { return it == nil }))
}

// body changes the lists while a loop is on item i of s. Unless wild, it keeps to
// the changes after which the documentation names the next element.
func (m *lists[E, L]) body(s *listSide[E, L], i, direction int, wild bool) prospect[E] {
	current, next, outer := s.items[i], s.follower(i, direction), m.focus
	m.focus = current
	m.depth++
	defer func() { m.focus, m.depth = outer, m.depth-1 }()
	repeat := func(n int, ops []operation[*listSide[E, L]]) {
		for range n {
			m.step(ops, s)
		}
	}

	current.moved = false
	wild = wild && m.oneIn(3)
	switch {
	case wild:
		for range 1 + m.below(3) {
			m.step(m.ops, Pick(m.Choices, s, s, m.other(s)))
		}
	case m.oneIn(3):
		repeat(2+m.below(3), m.removals)
	default:
		repeat(m.below(2), m.inserts)
		repeat(min(m.below(4), 1), slices.Concat(m.removals, m.moves))
		repeat(m.below(3), m.inserts)
	}

	p := prospect[E]{mayLose: wild}
	i = slices.Index(s.items, current)
	stayed := i >= 0 && !current.moved
	if stayed || i >= 0 && wild {
		p.next = append(p.next, s.follower(i, direction))
	}
	switch {
	case len(s.items) == 0:
		p.next = append(p.next, nil)
	case stayed && !wild:
	case next == nil || slices.Contains(s.items, next):
		p.next = append(p.next, next)
	default:
		p.mayLose = true
	}
	return p
}
