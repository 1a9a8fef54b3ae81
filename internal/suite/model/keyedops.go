package model

import (
	"iter"
	"slices"
)

// operations returns what can be done to this form of container.
func (m *keyed[K]) operations() []operation[*keyedSide[K]] {
	var ops []operation[*keyedSide[K]]
	add := func(applies bool, name string, weight int, do func(*keyedSide[K])) {
		if applies {
			ops = append(ops, operation[*keyedSide[K]]{name, weight, do})
		}
	}
	isMap, isSet := m.Has(Valued) && !m.Has(Multi), !m.Has(Valued) && !m.Has(Multi)
	add(true, "put", 24, m.put)
	add(true, "delete", 14, m.delete)
	add(true, "look up", 6, m.lookUp)
	add(true, "put all", 4, m.putAll)
	add(true, "delete most", 1, m.deleteMost)
	add(true, "Clear", 1, func(s *keyedSide[K]) { s.Clear(); s.entries = nil })
	add(true, "Clone", 2, m.clone)
	add(true, "Compact", 2, m.compact)
	add(true, "Trim", 1, func(s *keyedSide[K]) { s.supply.Trim() })
	add(true, "encode", 1, m.encode)
	add(true, "decode", 2, m.decode)
	add(true, "loop", 6, m.loop)
	add(true, "DeleteFunc", 2, m.deleteFunc)
	add(!m.Has(Custom), "Collect", 1, m.collect)
	add(m.Has(Valued), "Keys and Values", 1, m.keysAndValues)
	add(m.Has(Multi), "DeleteAll", 3, m.deleteAll)
	add(isMap, "Replace", 3, m.replace)
	add(isMap, "Ref", 5, m.ref)
	add(isMap, "GetMany", 2, m.getMany)
	add(isSet, "set algebra", 5, m.algebra)
	add(!m.Has(Sorted), "Grow", 1, func(s *keyedSide[K]) { s.Whole.(interface{ Grow(int) }).Grow(m.below(2 * m.keys)) })
	add(m.Has(Sorted), "query", 6, m.query)
	add(m.Has(Sorted), "pop", 4, m.pop)
	add(m.Has(Sorted), "DeleteRange", 2, m.deleteRange)
	add(m.Has(Sorted), "move cursor", 12, m.moveCursor)
	add(m.Has(Linked), "move", 14, m.move)
	add(m.Has(Linked), "Push", 10, m.push)
	add(m.Has(Linked), "pop an end", 4, m.popEnd)
	return ops
}

// present returns the value that putting key would overwrite, and the nodes it needs.
func (m *keyed[K]) present(s *keyedSide[K], key K) (value, need int) {
	if e := m.find(s.entries, key); e != nil {
		return e.value, 0
	}
	return 0, 1
}

func (m *keyed[K]) put(s *keyedSide[K]) {
	p := pair[K]{m.key(s), m.value()}
	wantOld, need := m.present(s, p.key)
	var old int
	var added bool
	put := func() { old, added = s.Put(p.key, p.value) }
	if m.oneIn(2) {
		put = func() { m.raise(func() (err error) { old, added, err = s.TryPut(p.key, p.value); return err }) }
	}
	done := m.needs(s, need, put)
	if done {
		s.entries = m.with(s.entries, p)
	}
	expect(m.run, "the old value", old, wantOld)
	expect(m.run, "added", added, done && need == 1)
}

func (m *keyed[K]) putAll(s *keyedSide[K]) { m.putEach(s, m.batch()) }

// putEach expects the pairs before the first that does not fit to stand.
func (m *keyed[K]) putEach(s *keyedSide[K], pairs []pair[K]) {
	exhausted := Exhausts(func() { s.PutAll(seqOf(pairs)) })
	live, _ := s.supply.Live()
	fits := true
	for _, p := range pairs {
		room := m.used(s) < s.supply.Limit
		if m.Has(Leafy) {
			room = len(s.entries) < s.Len() || live < s.supply.Limit
		}
		if fits = room || m.find(s.entries, p.key) != nil; !fits {
			break
		}
		s.entries = m.with(s.entries, p)
	}
	expect(m.run, "exhausted", exhausted, !fits)
}

func (m *keyed[K]) replace(s *keyedSide[K]) {
	p := pair[K]{m.key(s), m.value()}
	wantOld, need := m.present(s, p.key)
	var old int
	var added bool
	if m.needs(s, need, func() { old, added = s.Whole.(interface{ Replace(K, int) (int, bool) }).Replace(p.key, p.value) }) {
		expect(m.run, "the old value", old, wantOld)
		expect(m.run, "added", added, need == 1)
		s.entries = m.with(s.entries, p)
		m.find(s.entries, p.key).key = p.key
	}
}

func (m *keyed[K]) ref(s *keyedSide[K]) {
	key := m.key(s)
	want, need := m.present(s, key)
	var ref *int
	if m.needs(s, need, func() { ref = s.Whole.(interface{ Ref(K) *int }).Ref(key) }) {
		expect(m.run, "the value behind Ref", *ref, want)
		*ref = m.value()
		s.entries = m.with(s.entries, pair[K]{key, *ref})
		if !m.Has(Leafy) {
			s.refs[m.find(s.entries, key).serial] = ref
		}
	}
}

func (m *keyed[K]) delete(s *keyedSide[K]) { m.deleteKey(s, m.key(s)) }

func (m *keyed[K]) deleteKey(s *keyedSide[K], key K) {
	first, end := m.span(s.entries, key)
	value, ok := s.Delete(key)
	expect(m.run, "whether it deleted", ok, first < end)
	want := 0
	if ok {
		want = s.entries[first].value
		s.cut(first, first+1)
	}
	expect(m.run, "the deleted value", value, want)
}

// deleteMost deletes enough that a private pool and the buckets shrink.
func (m *keyed[K]) deleteMost(s *keyedSide[K]) {
	random := m.fork()
	for keep := len(s.entries) / Pick(m.Choices, 5, 50); len(s.entries) > keep; {
		m.deleteKey(s, s.entries[random.IntN(len(s.entries))].key)
	}
}

func (m *keyed[K]) deleteAll(s *keyedSide[K]) {
	key := m.key(s)
	first, end := m.span(s.entries, key)
	expect(m.run, "DeleteAll", s.Whole.(interface{ DeleteAll(K) int }).DeleteAll(key), end-first)
	s.cut(first, end)
}

type multiGetter[K any] interface{ Get(K) iter.Seq[int] }

func (m *keyed[K]) lookUp(s *keyedSide[K]) {
	key := m.key(s)
	first, end := m.span(s.entries, key)
	values := slices.Collect(valuesOf(seqOf(pairsOf(s.entries[first:end]))))
	expect(m.run, "Contains", s.Whole.(interface{ Contains(K) bool }).Contains(key), first < end)
	if m.Has(Multi) {
		expect(m.run, "Count", s.Whole.(interface{ Count(K) int }).Count(key), end-first)
	}
	if m.Has(Multi | Valued) {
		expectSeq(m.run, "Get", s.Whole.(multiGetter[K]).Get(key), values)
	} else if m.Has(Valued) {
		value, ok := s.Whole.(interface{ Get(K) (int, bool) }).Get(key)
		m.expectFound(s, key, value, ok)
	}
}

func (m *keyed[K]) expectFound(s *keyedSide[K], key K, value int, found bool) {
	want, e := 0, m.find(s.entries, key)
	if e != nil {
		want = e.value
	}
	expect(m.run, "found", found, e != nil)
	expect(m.run, "the value found", value, want)
}

func (m *keyed[K]) getMany(s *keyedSide[K]) {
	keys, random := make([]K, m.below(100)), m.fork()
	for i := range keys {
		keys[i] = m.keyOf(random.IntN(m.keys))
	}
	// Every result must be overwritten.
	values, found := slices.Repeat([]int{-1}, len(keys)), slices.Repeat([]bool{m.oneIn(2)}, len(keys))
	s.Whole.(interface{ GetMany([]K, []int, []bool) }).GetMany(keys, values, found)
	for i, key := range keys {
		m.expectFound(s, key, values[i], found[i])
	}
}

type projections[K any] interface {
	Keys() iter.Seq[K]
	Values() iter.Seq[int]
}

func (m *keyed[K]) keysAndValues(s *keyedSide[K]) {
	c := s.Whole.(projections[K])
	expectSeq(m.run, "Keys", c.Keys(), slices.Collect(keysOf(s.All)))
	expectSeq(m.run, "Values", c.Values(), slices.Collect(valuesOf(s.All)))
}

func (m *keyed[K]) compact(s *keyedSide[K]) {
	s.Whole.(interface{ Compact() }).Compact()
	clear(s.refs)
}

// derive checks a new container on the allocator of s. It may then take the place
// of the other one, so that it is tested further.
func (m *keyed[K]) derive(s *keyedSide[K], want []entry[K], build func() *Container[K, int]) {
	var c *Container[K, int]
	if !m.needs(s, len(want), func() { c = build() }) {
		return
	}
	m.verify(c, want)
	other := m.other(s)
	if m.depth > 0 || other.supply != s.supply && len(other.entries) > 0 {
		c.Clear()
		return
	}
	other.Clear()
	*other = keyedSide[K]{Container: c, supply: s.supply, entries: want, refs: map[int]*int{}}
}

func (m *keyed[K]) clone(s *keyedSide[K]) { m.derive(s, slices.Clone(s.entries), s.Clone) }

func (m *keyed[K]) collect(s *keyedSide[K]) {
	pairs := m.batch()
	m.derive(s, m.with(nil, pairs...), func() *Container[K, int] { return s.supply.Collect(seqOf(pairs)) })
}

func (m *keyed[K]) algebra(s *keyedSide[K]) {
	other, i := Pick(m.Choices, m.other(s), m.other(s), s), m.below(len(Regions))
	var want []entry[K]
	shared := 0
	for _, e := range s.entries {
		inBoth := m.find(other.entries, e.key) != nil
		if inBoth {
			shared++
		}
		if inBoth && Regions[i].Both || !inBoth && Regions[i].OnlyFirst {
			want = m.with(want, e.pair)
		}
	}
	for _, e := range other.entries {
		if Regions[i].OnlySecond && m.find(s.entries, e.key) == nil {
			want = m.with(want, e.pair)
		}
	}
	subset, equal := s.Relate(other.Container)
	expect(m.run, "IsSubset", subset, shared == len(s.entries))
	expect(m.run, "Equal", equal, shared == len(s.entries) && shared == len(other.entries))
	m.derive(s, want, func() *Container[K, int] { return s.Combine(i, other.Container) })
}
