package ordered

import (
	"github.com/containers/containers/btree"
	"github.com/containers/containers/internal/leaves"
)

// A bStore is the default store of all but tiny trees. It searches by keys of type K, so with gods'
// own comparators it opens no box but the one that it is given.
type bStore[K any] struct {
	tree    *Tree
	unbox   func(key any) K
	entries btree.Map[K, *Entry]
}

// newBStore returns a store for t that has the entries, which are in order.
func newBStore(t *Tree, entries []*Entry) store {
	id := identity(t.comparator)
	if id == stringComparator {
		return (&bStore[string]{tree: t, unbox: func(key any) string { return key.(string) }}).with(entries)
	}
	if unbox := numbers[id].unbox; unbox != nil {
		return (&bStore[int64]{tree: t, unbox: unbox}).with(entries)
	}
	// The comparator is not asked again: one that is no true order might drop or swap entries.
	last := func(_, _ any) int { return 1 }
	s := (&bStore[any]{t, func(key any) any { return key }, *btree.NewFunc[any, *Entry](last, nil)}).with(entries)
	leaves.Reorder(&s.entries, (func(a, b any) int)(t.comparator))
	return s
}

func (s *bStore[K]) with(entries []*Entry) *bStore[K] {
	for _, e := range entries {
		s.entries.Set(s.unbox(e.Key), e)
	}
	return s
}

func (s *bStore[K]) get(key any) (any, bool) {
	if e, found := s.entries.Get(s.unbox(key)); found {
		return e.Value, true
	}
	return nil, false
}

func (s *bStore[K]) index(key any) (int, bool)  { return s.entries.Index(s.unbox(key)) }
func (s *bStore[K]) contains(key any) bool      { return s.entries.Contains(s.unbox(key)) }
func (s *bStore[K]) min() (any, any)            { return opened(s.entries.Min()) }
func (s *bStore[K]) max() (any, any)            { return opened(s.entries.Max()) }
func (s *bStore[K]) floor(key any) (any, any)   { return opened(s.entries.Floor(s.unbox(key))) }
func (s *bStore[K]) ceiling(key any) (any, any) { return opened(s.entries.Ceiling(s.unbox(key))) }

func opened[K any](_ K, e *Entry, found bool) (key, value any) {
	if !found {
		return nil, nil
	}
	return e.Key, e.Value
}

func (s *bStore[K]) all(yield func(key, value any) bool) {
	for _, e := range s.entries.All() {
		if !yield(e.Key, e.Value) {
			return
		}
	}
}

func (s *bStore[K]) read(r *run, index, _, _ int) {
	r.first = leaves.Values(&s.entries, index, &r.entries)
}

func (s *bStore[K]) put(key, value any) (added bool, old *Entry) {
	t := s.tree
	e := t.supply.peek(t.size)
	old, added = s.entries.Replace(s.unbox(key), e)
	t.supply.take(e, key, value)
	return added, old
}

func (s *bStore[K]) remove(key any) (removed bool, old *Entry) {
	old, removed = s.entries.Delete(s.unbox(key))
	return removed, old
}

func (s *bStore[K]) clear() { s.entries.Clear() }
