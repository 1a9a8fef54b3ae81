// Package ordered is the tree behind treemap and treeset: by default a short array and then a
// btree.Map, and on the user's allocator an rbtree.Map.
package ordered

import (
	"iter"

	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/compat/gods/internal/guard"
)

// A Tree is a map in the order of a gods comparator. As in gods, an empty one does not look at
// the key that it is asked for.
type Tree struct {
	store      store
	size       int
	comparator utils.Comparator
	pkg        string // for messages

	writes  uint64 // how many there have been
	shifts  uint64 // how many of those have outdated the runs that cursors hold
	writing guard.Flag
	supply  supply
}

// A store holds a tree's entries. Where it finds none, it returns nils.
type store interface {
	get(key any) (value any, found bool)
	index(key any) (index int, found bool)
	contains(key any) bool
	min() (key, value any)
	max() (key, value any)
	floor(key any) (foundKey, value any)
	ceiling(key any) (foundKey, value any)
	all(yield func(key, value any) bool)

	// read sets r's entries to some around index. If it has to copy them, it takes those from
	// first up to end.
	read(r *run, index, first, end int)

	// put and remove return the entry that has left the store, if it came from the tree's supply.
	put(key, value any) (added bool, old *Entry)
	remove(key any) (removed bool, old *Entry)
	clear()
}

// Sibling returns an empty tree in t's order, on the default store.
func (t *Tree) Sibling() *Tree { return New(t.pkg, t.comparator) }

// SameOrder reports whether the two comparators are the same function.
func (t *Tree) SameOrder(other *Tree) bool {
	return identity(t.comparator) == identity(other.comparator)
}

// Size returns the number of keys.
func (t *Tree) Size() int { return t.size }

// Get returns the value stored under key, and whether there is one.
func (t *Tree) Get(key any) (value any, found bool) {
	if t.size == 0 {
		return nil, false
	}
	return t.store.get(key)
}

// Contains reports whether key is present.
func (t *Tree) Contains(key any) bool { return t.size > 0 && t.store.contains(key) }

// Min returns the first entry, or nils.
func (t *Tree) Min() (key, value any) { return t.store.min() }

// Max returns the last entry, or nils.
func (t *Tree) Max() (key, value any) { return t.store.max() }

// Floor returns the last entry whose key is at most key, or nils.
func (t *Tree) Floor(key any) (foundKey, value any) {
	if t.size == 0 {
		return nil, nil
	}
	return t.store.floor(key)
}

// Ceiling returns the first entry whose key is at least key, or nils.
func (t *Tree) Ceiling(key any) (foundKey, value any) {
	if t.size == 0 {
		return nil, nil
	}
	return t.store.ceiling(key)
}

// reread returns an entry as it is now or, if it has been removed, as it is given.
func (t *Tree) reread(key, value any) (any, any) {
	if t.Contains(key) {
		return t.store.ceiling(key)
	}
	return key, value
}

// Put stores key and value, in place of an equal key and its value.
func (t *Tree) Put(key, value any) {
	t.writing.Raise(t.pkg)
	defer t.writing.Lower()
	if t.size == 0 {
		// A first key meets no other, and a bad one would make every later call panic.
		orNothing(t.comparator)(key, key)
	}
	added, old := t.store.put(key, value)
	t.writes++
	if added {
		t.size++
	}
	if old == nil {
		t.shifts++
	} else {
		t.release(old) // a run has the new entry in its place
	}
}

// Remove deletes key, if it is present.
func (t *Tree) Remove(key any) {
	t.writing.Raise(t.pkg)
	defer t.writing.Lower()
	if t.size == 0 {
		return
	}
	removed, old := t.store.remove(key)
	if removed {
		t.resized(t.size - 1)
	}
	if old != nil {
		t.release(old)
	}
}

// Clear deletes every key.
func (t *Tree) Clear() {
	t.writing.Raise(t.pkg)
	defer t.writing.Lower()
	t.store.clear()
	t.supply = supply{}
	t.resized(0)
}

func (t *Tree) resized(size int) {
	t.size = size
	t.writes++
	t.shifts++
}

// All yields the entries in order, to a loop that may change t.
func (t *Tree) All(yield func(key, value any) bool) { t.store.all(yield) }

// Matches yields the entries for which f reports true, as f has left them.
func (t *Tree) Matches(f func(key, value any) bool) iter.Seq2[any, any] {
	return func(yield func(key, value any) bool) {
		t.store.all(func(key, value any) bool {
			writes := t.writes
			if !f(key, value) {
				return true
			}
			if writes != t.writes {
				key, value = t.reread(key, value)
			}
			return yield(key, value)
		})
	}
}

// Ranked yields each key with the number of keys before it, to a loop that may change t.
func (t *Tree) Ranked(yield func(index int, key any) bool) {
	index, shifts := -1, t.shifts
	t.store.all(func(key, _ any) bool {
		if index++; shifts != t.shifts {
			index, _ = t.store.index(key)
			shifts = t.shifts
		}
		return yield(index, key)
	})
}

// Keys returns the keys in order. A nil tree has none, and the slice is never nil.
func (t *Tree) Keys() []any { return t.list(true) }

// Values is like Keys, for the values.
func (t *Tree) Values() []any { return t.list(false) }

func (t *Tree) list(keys bool) []any {
	if t == nil {
		return []any{}
	}
	list := make([]any, 0, t.size)
	for key, value := range t.All {
		if keys {
			value = key
		}
		list = append(list, value)
	}
	return list
}
