package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A member is a key and its values, as they stand in a text.
type member[K any] struct {
	key    K
	values []int
}

// members gathers runs of equal keys if the form is a multimap.
func (m *keyed[K]) members(pairs []pair[K]) (members []member[K]) {
	for i, p := range pairs {
		if i == 0 || !m.Has(Multi|Valued) || m.order(pairs[i-1].key, p.key) != 0 {
			members = append(members, member[K]{key: p.key})
		}
		last := &members[len(members)-1]
		last.values = append(last.values, p.value)
	}
	return members
}

// text returns what String should.
func (m *keyed[K]) text(members []member[K]) string {
	parts := make([]string, len(members))
	for i, e := range members {
		switch {
		case !m.Has(Valued):
			parts[i] = fmt.Sprint(e.key)
		case m.Has(Multi):
			parts[i] = fmt.Sprintf("%v:%v", e.key, e.values)
		default:
			parts[i] = fmt.Sprintf("%v:%v", e.key, e.values[0])
		}
	}
	if m.Has(Valued) {
		return "map[" + strings.Join(parts, " ") + "]"
	}
	return "[" + strings.Join(parts, " ") + "]"
}

// document returns members as JSON.
func (m *keyed[K]) document(members []member[K]) string {
	parts := make([]string, len(members))
	for i, e := range members {
		switch {
		case !m.Has(Valued):
			parts[i] = fmt.Sprint(e.key)
		case m.Has(Multi):
			parts[i] = fmt.Sprintf(`"%v":%s`, e.key, jsonArray(e.values))
		default:
			parts[i] = fmt.Sprintf(`"%v":%d`, e.key, e.values[0])
		}
	}
	if m.Has(Valued) {
		return "{" + strings.Join(parts, ",") + "}"
	}
	return "[" + strings.Join(parts, ",") + "]"
}

func jsonArray(values []int) string { return strings.ReplaceAll(fmt.Sprint(values), " ", ",") }

func (m *keyed[K]) encode(s *keyedSide[K]) {
	if m.Has(Linked) {
		members := m.members(pairsOf(byPlace(s.entries)))
		m.expectText(s.Whole, m.text(members), m.document(members))
		return
	}
	members := m.members(pairsOf(s.entries))
	if !m.Has(Sorted) {
		slices.SortFunc(members, func(a, b member[K]) int { return cmp.Compare(a.key, b.key) })
	}
	text := m.text(members)
	if !m.Has(Sorted) && m.Has(Valued) {
		slices.SortFunc(members, func(a, b member[K]) int { return cmp.Compare(fmt.Sprint(a.key), fmt.Sprint(b.key)) })
	}
	m.expectText(s.Whole, text, m.document(members))
}

// decode reads a document whose keys may repeat and come in any order.
func (m *keyed[K]) decode(s *keyedSide[K]) {
	members := m.members(m.batch())
	doc := m.document(members)
	if m.spoil(s.Whole, doc) {
		return
	}
	var want []entry[K]
	for _, e := range members {
		for _, v := range e.values {
			want = m.with(want, pair[K]{e.key, v})
		}
	}
	if m.needs(s, len(want)-len(s.entries), func() { m.raise(func() error { return s.UnmarshalJSON([]byte(doc)) }) }) {
		s.entries = want
	}
}
