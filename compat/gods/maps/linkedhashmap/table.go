package linkedhashmap

import (
	"iter"

	"github.com/containers/containers/compat/gods/internal/guard"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/rings"
)

// A table is what the copies of a Map share. Its entries are all in one typed map, which the first
// key picks, and move to others when a key of another type comes.
type table struct {
	ints    *hashmap.LinkedMap[int, any]
	strings *hashmap.LinkedMap[string, any]
	others  *hashmap.LinkedMap[any, any]
	ring    ring // the one that is not nil, if any

	writes  uint64 // lets an iterator trust what it has read
	chosen  bool   // others is on the user's allocator
	writing guard.Flag
}

type ring interface {
	Len() int
	Clear()
	Values() iter.Seq[any]
}

func (t *table) size() int {
	if t.ring == nil {
		return 0
	}
	return t.ring.Len()
}

func (t *table) get(key any) (value any, found bool) {
	if k, ok := key.(int); ok && t.ints != nil {
		return t.ints.Get(k)
	}
	if k, ok := key.(string); ok && t.strings != nil {
		return t.strings.Get(k)
	}
	if t.others != nil {
		return t.others.Get(key)
	}
	requireHashable(key)
	return nil, false
}

func requireHashable(key any) { _ = map[any]bool(nil)[key] }

func (t *table) put(key, value any) {
	t.writing.Raise("linkedhashmap")
	defer t.writing.Lower()
	t.writes++
	for {
		if k, ok := key.(int); ok && t.ints != nil {
			t.ints.Set(k, value)
		} else if k, ok := key.(string); ok && t.strings != nil {
			t.strings.Set(k, value)
		} else if t.others != nil {
			t.others.Set(key, value)
		} else {
			t.widen(key)
			continue
		}
		return
	}
}

// firstEntries is the room that a map of wide nodes starts with. Left alone it would need a second
// chunk for its fourth entry.
const firstEntries = 4

// widen gives t a typed map that takes key. Entries keep their ranks, by which iterators find their
// places.
func (t *table) widen(key any) {
	old := t.ring
	if old == nil {
		switch key.(type) {
		case int:
			t.ints = new(hashmap.LinkedMap[int, any])
			t.ring = t.ints
			return
		case string:
			t.strings = new(hashmap.LinkedMap[string, any])
			t.strings.Grow(firstEntries)
			t.ring = t.strings
			return
		}
	}
	requireHashable(key)
	others := new(hashmap.LinkedMap[any, any])
	others.Grow(firstEntries)
	if old != nil {
		clock := rings.Clock(others)
		for it := (&Map{table: t}).Iterator(); it.Next(); {
			*clock = it.place.Rank - 1
			others.Set(it.Key(), it.value)
		}
		*clock = *rings.Clock(old)
	}
	t.ints, t.strings, t.others, t.ring = nil, nil, others, others
}

func (t *table) remove(key any) {
	t.writing.Raise("linkedhashmap")
	defer t.writing.Lower()
	t.writes++
	if k, ok := key.(int); ok && t.ints != nil {
		t.ints.Delete(k)
	} else if k, ok := key.(string); ok && t.strings != nil {
		t.strings.Delete(k)
	} else if t.others != nil {
		t.others.Delete(key)
	} else {
		requireHashable(key)
	}
}

func (t *table) clear() {
	t.writing.Raise("linkedhashmap")
	defer t.writing.Lower()
	if t.writes++; t.ring != nil {
		t.ring.Clear()
	}
}
