package ordered

import "github.com/emirpasic/gods/utils"

// New returns an empty tree on the default stores. Its messages begin with pkg.
func New(pkg string, comparator utils.Comparator) *Tree {
	both := new(struct {
		tree  Tree
		store arrayStore
	})
	t := &both.tree
	t.pkg, t.comparator, t.store = pkg, comparator, &both.store
	both.store.tree, both.store.compare = t, quickened(comparator)
	return t
}

// An arrayStore is the default store until it is full, because programs hold many tiny trees and a
// leaf of a B-tree costs more than a few nodes of gods do.
type arrayStore struct {
	tree    *Tree
	compare utils.Comparator
	entries [8]*Entry // the tree's size of them, in order
}

func (s *arrayStore) index(key any) (int, bool) {
	low, high := 0, s.tree.size
	for low < high {
		mid := (low + high) / 2
		switch c := s.compare(key, s.entries[mid].Key); {
		case c == 0:
			return mid, true
		case c < 0:
			high = mid
		default:
			low = mid + 1
		}
	}
	return low, false
}

// at returns the entry at index, or nils.
func (s *arrayStore) at(index int) (key, value any) {
	if uint(index) >= uint(s.tree.size) {
		return nil, nil
	}
	return s.entries[index].Key, s.entries[index].Value
}

func (s *arrayStore) get(key any) (any, bool) {
	if i, found := s.index(key); found {
		return s.entries[i].Value, true
	}
	return nil, false
}

func (s *arrayStore) contains(key any) bool {
	_, found := s.index(key)
	return found
}

func (s *arrayStore) min() (any, any) { return s.at(0) }
func (s *arrayStore) max() (any, any) { return s.at(s.tree.size - 1) }

func (s *arrayStore) floor(key any) (any, any) {
	i, found := s.index(key)
	if !found {
		i--
	}
	return s.at(i)
}

func (s *arrayStore) ceiling(key any) (any, any) {
	i, _ := s.index(key)
	return s.at(i)
}

func (s *arrayStore) all(yield func(key, value any) bool) {
	t := s.tree
	for i, shifts := 0, t.shifts; i < t.size; i++ {
		key, value := s.at(i)
		if !yield(key, value) {
			return
		}
		if shifts != t.shifts { // t may even be on another store, but a cursor can follow it
			for c := (Cursor{t, &run{shifts: shifts}, 0, &Entry{Key: key}}); c.Next(); {
				if !yield(c.entry.Key, c.entry.Value) {
					break
				}
			}
			return
		}
	}
}

func (s *arrayStore) read(r *run, _, _, _ int) { r.first, r.entries = 0, s.entries[:s.tree.size] }

func (s *arrayStore) put(key, value any) (added bool, old *Entry) {
	t := s.tree
	i, found := s.index(key)
	switch {
	case found:
		old = s.entries[i]
	case t.size == len(s.entries):
		t.store = newBStore(t, s.entries[:])
		s.clear()
		t.shifts++
		return t.store.put(key, value)
	default:
		for j := t.size; j > i; j-- {
			s.entries[j] = s.entries[j-1]
		}
	}
	s.entries[i] = t.supply.peek(t.size)
	t.supply.take(s.entries[i], key, value)
	return !found, old
}

func (s *arrayStore) remove(key any) (removed bool, old *Entry) {
	i, found := s.index(key)
	if found {
		old = s.entries[i]
		copy(s.entries[i:], s.entries[i+1:])
		s.entries[len(s.entries)-1] = nil
	}
	return found, old
}

func (s *arrayStore) clear() { clear(s.entries[:]) }
