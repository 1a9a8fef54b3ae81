package model

import (
	"cmp"
	"hash/maphash"
	"iter"
	"slices"
	"sort"

	"golang.org/x/exp/constraints"

	"github.com/containers/containers/compare"
)

// IntForms is [Forms] of ints. Every container on every allocator is slow to compile, so this
// is done here, once, and is not inlined into the packages of tests.
//
//go:noinline
func IntForms(order func(a, b int) int, hasher compare.Hasher[int]) []Form[int, int] {
	return Forms[int, int](order, hasher)
}

// Subjects returns every kind of container, of ints.
func Subjects() []Subject {
	subjects := listSubjects()
	for _, f := range IntForms(byPairsDescending, pairHasher{}) {
		if f.Has(Custom) {
			subjects = append(subjects, keyedSubject(f, byPairsDescending))
		} else if f.Has(Keyed) {
			subjects = append(subjects, keyedSubject(f, cmp.Compare[int]))
		}
	}
	return subjects
}

// byPairsDescending makes 2n and 2n+1 the same key, so that it shows which of two
// equal keys a container keeps.
func byPairsDescending(a, b int) int { return cmp.Compare(b>>1, a>>1) }

// pairHasher agrees with byPairsDescending, and gives eight keys each hash.
type pairHasher struct{}

func (pairHasher) Hash(h *maphash.Hash, k int) { maphash.WriteComparable(h, k>>4) }
func (pairHasher) Equal(a, b int) bool         { return a>>1 == b>>1 }

// A pair is an entry as the container shows it. In a set its value is 0.
type pair[K any] struct {
	key   K
	value int
}

// An entry has a serial number, which ascends with insertion and identifies it.
type entry[K any] struct {
	pair[K]
	serial int
	place  int // in a Linked form: the serial number, or a later one once it has moved; negated for the front
}

// deep is a number of entries that gives a btree three levels, whichever order it has. Runs that
// start with them split and merge its branches.
const deep = 2600

// keyed is a run on two maps or sets.
type keyed[K constraints.Signed] struct {
	*run
	Traits
	order func(a, b K) int
	keys  int // how many the run chooses among
	sides [2]*keyedSide[K]
	ops   []operation[*keyedSide[K]]
	focus *K // the key that the innermost loop is on
}

// A keyedSide is a container and its model.
type keyedSide[K any] struct {
	*Container[K, int]
	supply  *Supply[K, int]
	entries []entry[K]   // by key, and then by serial number
	refs    map[int]*int // what Ref returned, by serial number
	cursor  *cursorModel[K]
}

func keyedSubject[K constraints.Signed](f Form[K, int], order func(a, b K) int) Subject {
	return Subject{f.Name, func(t TB, a Allocator, c *Choices) {
		m := &keyed[K]{run: &run{TB: t, Choices: c}, Traits: f.Traits, order: order}
		m.keys = Pick(c, 4, 16, 16, 64, 64, 256, 4096)
		if m.Has(Leafy) {
			m.keys = Pick(c, 16, 128, 256, 1024, 1024, 2*deep)
		}
		first := f.Open(t, a)
		if first == nil {
			first = f.Open(t, SmallArray) // this system has no off-heap pools
		}
		second := first
		if kind, apart := m.secondAllocator(first.Kind); apart {
			second = f.Open(t, kind)
		}
		for i, supply := range []*Supply[K, int]{first, second} {
			m.sides[i] = &keyedSide[K]{Container: supply.New(), supply: supply, refs: map[int]*int{}}
		}
		m.ops = m.operations()
		if m.keys == 2*deep {
			m.putEach(m.sides[0], m.pairs(deep, 0, 2))
		}
		for m.more() {
			m.step(m.sides[0])
		}
		m.sides[0].Clear()
		m.sides[1].Clear()
		m.finish(first.Pool)
		m.finish(second.Pool)
	}}
}

// step does one operation, most often to s, and checks everything.
func (m *keyed[K]) step(s *keyedSide[K]) {
	if m.oneIn(4) {
		s = m.other(s)
	}
	perform(m.run, m.ops, s)
	for _, s := range m.sides {
		m.verify(s.Container, s.entries)
		// Each of the two containers may have one node with too few entries.
		fewest, most := m.PerNode()
		if live, ok := s.supply.Live(); ok && (live*most < m.used(s) || live*fewest > m.used(s)+2*(fewest-1)) {
			m.fail("%d slots are live for %d entries", live, m.used(s))
		}
		for _, e := range s.entries {
			if ref := s.refs[e.serial]; ref != nil {
				expect(m.run, "the value behind an earlier Ref", *ref, e.value)
			}
		}
	}
}

func (m *keyed[K]) verify(c *Container[K, int], want []entry[K]) {
	expect(m.run, "the broken invariant", c.Check(), nil)
	expect(m.run, "Len", c.Len(), len(want))
	got := make([]pair[K], 0, len(want))
	for k, v := range c.All {
		got = append(got, pair[K]{k, v})
	}
	if m.Has(Linked) {
		want = byPlace(want)
	} else if !m.Has(Sorted) {
		runs := m.countRuns(got)
		slices.SortStableFunc(got, func(a, b pair[K]) int { return m.order(a.key, b.key) })
		expect(m.run, "the number of runs of equal keys", runs, m.countRuns(got))
	}
	expectAll(m.run, "All", got, pairsOf(want))
}

func (m *keyed[K]) countRuns(pairs []pair[K]) (n int) {
	for i, p := range pairs {
		if i == 0 || m.order(pairs[i-1].key, p.key) != 0 {
			n++
		}
	}
	return n
}

func pairsOf[K any](entries []entry[K]) []pair[K] {
	pairs := make([]pair[K], len(entries))
	for i, e := range entries {
		pairs[i] = e.pair
	}
	return pairs
}

func seqOf[K any](pairs []pair[K]) iter.Seq2[K, int] {
	return func(yield func(K, int) bool) {
		for _, p := range pairs {
			if !yield(p.key, p.value) {
				return
			}
		}
	}
}

func (m *keyed[K]) other(s *keyedSide[K]) *keyedSide[K] {
	if s == m.sides[0] {
		return m.sides[1]
	}
	return m.sides[0]
}

// used returns the number of entries on the allocator of s.
func (m *keyed[K]) used(s *keyedSide[K]) int {
	if other := m.other(s); other.supply == s.supply {
		return len(s.entries) + len(other.entries)
	}
	return len(s.entries)
}

// needs calls f, which needs room for n more entries, and reports whether it got that.
func (m *keyed[K]) needs(s *keyedSide[K], n int, f func()) bool {
	if !m.Has(Leafy) {
		return m.attempt(s.supply.Pool, m.used(s), n, 0, f)
	}
	live, _ := s.supply.Live()
	fewest, _ := m.PerNode()
	exhausted := Exhausts(f)
	if exhausted && (n <= 0 || live+n/fewest+1 <= s.supply.Limit) {
		m.fail("exhausted by %d entries, with %d of %d slots in use", n, live, s.supply.Limit)
	}
	return !exhausted
}

// keyOf returns key number n. A few are negative.
func (m *keyed[K]) keyOf(n int) K { return K(n - 3) }

// key chooses a key: any, one that is present, or one at or beside a loop's.
func (m *keyed[K]) key(s *keyedSide[K]) K {
	switch {
	case m.focus != nil && m.oneIn(2):
		first, _ := m.span(s.entries, *m.focus)
		if i := first + Pick(m.Choices, 0, 0, 1, -1); i >= 0 && i < len(s.entries) && m.oneIn(2) {
			return s.entries[i].key
		}
		return *m.focus
	case len(s.entries) > 0 && m.oneIn(3):
		return s.entries[m.below(len(s.entries))].key
	}
	return m.keyOf(m.below(m.keys))
}

// value returns a value that no entry has, or 0 in a set.
func (m *keyed[K]) value() int {
	if m.Has(Valued) {
		return m.fresh()
	}
	return 0
}

// batch chooses pairs whose keys are random, ascending or descending.
func (m *keyed[K]) batch() []pair[K] {
	return m.pairs(m.below(m.keys/2+8), m.below(m.keys), Pick(m.Choices, 0, 0, 1, -1))
}

// pairs returns count pairs whose keys go from number start by stride, or are random if that is 0.
func (m *keyed[K]) pairs(count, start, stride int) []pair[K] {
	pairs, random := make([]pair[K], count), m.fork()
	for i := range pairs {
		n := start + i*stride
		if stride == 0 {
			n = random.IntN(m.keys)
		}
		pairs[i] = pair[K]{m.keyOf(n), m.value()}
	}
	return pairs
}

// span returns the bounds of the entries that have key.
func (m *keyed[K]) span(entries []entry[K], key K) (first, end int) {
	return sort.Search(len(entries), func(i int) bool { return m.order(entries[i].key, key) >= 0 }),
		sort.Search(len(entries), func(i int) bool { return m.order(entries[i].key, key) > 0 })
}

// spanOf is span for the entry e, which in a multi form is one among its key's.
func (m *keyed[K]) spanOf(entries []entry[K], e entry[K]) (first, end int) {
	first, end = m.span(entries, e.key)
	if m.Has(Multi) {
		i, found := slices.BinarySearchFunc(entries[first:end], e.serial, func(e entry[K], serial int) int { return e.serial - serial })
		if first, end = first+i, first+i; found {
			end++
		}
	}
	return first, end
}

// find returns the entry that putting key would overwrite, or nil.
func (m *keyed[K]) find(entries []entry[K], key K) *entry[K] {
	if first, end := m.span(entries, key); first < end && !m.Has(Multi) {
		return &entries[first]
	}
	return nil
}

// with returns entries after putting each of pairs. It may change them in place.
func (m *keyed[K]) with(entries []entry[K], pairs ...pair[K]) []entry[K] {
	for _, p := range pairs {
		if e := m.find(entries, p.key); e != nil {
			e.value = p.value
		} else {
			_, end := m.span(entries, p.key)
			serial := m.fresh()
			entries = slices.Insert(entries, end, entry[K]{p, serial, serial})
		}
	}
	return entries
}

func (s *keyedSide[K]) cut(first, end int) { s.entries = slices.Delete(s.entries, first, end) }
