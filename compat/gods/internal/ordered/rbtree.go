package ordered

import (
	"slices"

	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/internal/format"
	"github.com/containers/containers/rbtree"
)

// NewIn is like [New], but takes the nodes from a, unless that is nil. V is any for a map, and
// struct{} for a set.
func NewIn[V any](pkg string, comparator utils.Comparator, a alloc.Allocator[rbtree.Node[any, V]]) *Tree {
	if a == nil {
		return New(pkg, comparator)
	}
	return &Tree{store: &rbStore[V]{*rbtree.NewFunc(quickened(comparator), a)}, comparator: comparator, pkg: pkg}
}

// An rbStore is the store on the user's allocator. Each entry is wholly in its node.
type rbStore[V any] struct{ entries rbtree.Map[any, V] }

func (s *rbStore[V]) get(key any) (any, bool)    { return s.entries.Get(key) }
func (s *rbStore[V]) index(key any) (int, bool)  { return s.entries.Index(key) }
func (s *rbStore[V]) contains(key any) bool      { return s.entries.Contains(key) }
func (s *rbStore[V]) min() (any, any)            { return pair(s.entries.Min()) }
func (s *rbStore[V]) max() (any, any)            { return pair(s.entries.Max()) }
func (s *rbStore[V]) floor(key any) (any, any)   { return pair(s.entries.Floor(key)) }
func (s *rbStore[V]) ceiling(key any) (any, any) { return pair(s.entries.Ceiling(key)) }
func (s *rbStore[V]) clear()                     { s.entries.Clear() }

func pair(key, value any, _ bool) (any, any) { return key, value }

func (s *rbStore[V]) nth(index int) Entry {
	key, value, _ := s.entries.Nth(index)
	return Entry{key, value}
}

func (s *rbStore[V]) all(yield func(key, value any) bool) {
	for key, value := range s.entries.All() {
		if !yield(key, value) {
			return
		}
	}
}

func (s *rbStore[V]) read(r *run, _, first, end int) {
	copies := append(make([]Entry, 0, end-first), s.nth(first))
	if end-first > 1 && s.leadsTo(copies[0].Key, first) {
		from := s.entries.From(copies[0].Key)
		copies = copies[:0]
		for key, value := range from {
			if copies = append(copies, Entry{key, value}); len(copies) == end-first {
				break
			}
		}
	}
	for len(copies) < end-first {
		copies = append(copies, s.nth(first+len(copies)))
	}
	r.first, r.entries = first, make([]*Entry, len(copies))
	for i := range copies {
		r.entries[i] = &copies[i]
	}
}

// leadsTo reports whether a search for key ends at index. It may not if the comparator is no true
// order, or if keys have been altered.
func (s *rbStore[V]) leadsTo(key any, index int) bool {
	i, found := s.index(key)
	return found && i == index
}

func (s *rbStore[V]) put(key, value any) (added bool, _ *Entry) {
	v, _ := value.(V)
	_, added = s.entries.Replace(key, v)
	return added, nil
}

func (s *rbStore[V]) remove(key any) (bool, *Entry) {
	_, removed := s.entries.Delete(key)
	return removed, nil
}

func (s *rbStore[V]) prepare(t, from *Tree) error {
	defer func() { t.resized(s.entries.Len()) }() // the comparator or the allocator may panic
	err := format.Admit(&s.entries, slices.Values(from.Keys()))
	if err == nil {
		s.entries.DeleteFunc(func(key any, _ V) bool { return !from.Contains(key) })
	}
	return err
}
