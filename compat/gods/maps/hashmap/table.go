package hashmap

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/containers/containers/compat/gods/internal/borrow"
	"github.com/containers/containers/compat/gods/internal/guard"
	"github.com/containers/containers/hashmap"
)

// A table is what the copies of a Map share. Its entries are all in chosen, if that is not nil,
// and otherwise in the built-in map for their key's type.
type table struct {
	ints    map[int]any
	strings map[string]any
	others  map[any]any
	chosen  *hashmap.Map[any, any] // on the user's allocator

	high    int // the highest size since the built-in maps were made
	writing guard.Flag
}

// A built-in map never shrinks. So a table that has held more than keptEntries is copied once it
// is down to one part in sparseness of that, which is constant work for each removal.
const (
	keptEntries = 256
	sparseness  = 8
)

func (t *table) size() int {
	if t.chosen != nil {
		return t.chosen.Len()
	}
	return len(t.ints) + len(t.strings) + len(t.others)
}

func (t *table) put(key, value any) {
	if t.chosen != nil {
		t.chosen.Replace(key, value)
		return
	}
	t.writing.Raise("hashmap")
	defer t.writing.Lower()
	switch k := key.(type) {
	case int:
		store(&t.ints, k, value)
	case string:
		store(&t.strings, k, value)
	default:
		store(&t.others, key, value)
	}
}

func store[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

func (t *table) remove(key any) {
	if t.chosen != nil {
		t.chosen.Delete(borrow.Key(key))
		return
	}
	t.writing.Raise("hashmap")
	defer t.writing.Lower()
	switch k := key.(type) {
	case int:
		delete(t.ints, k)
	case string:
		delete(t.strings, k)
	default:
		delete(t.others, key)
	}
	size := t.size()
	if t.high = max(t.high, size); t.high > keptEntries && size <= t.high/sparseness {
		t.ints, t.strings, t.others, t.high = tight(t.ints), tight(t.strings), tight(t.others), size
	}
}

// tight is maps.Clone without the spare room.
func tight[K comparable, V any](m map[K]V) map[K]V {
	c := make(map[K]V, len(m))
	maps.Copy(c, m)
	return c
}

// each calls f, which must not change t, with every entry.
func (t *table) each(f func(key, value any)) {
	if t.chosen != nil {
		for key, value := range t.chosen.All() {
			f(key, value)
		}
	}
	for key, value := range t.ints {
		f(key, value)
	}
	for key, value := range t.strings {
		f(key, value)
	}
	for key, value := range t.others {
		f(key, value)
	}
}

// values lists them without boxing the keys, as each would.
func (t *table) values() []any {
	values := make([]any, 0, t.size())
	if t.chosen != nil {
		return slices.AppendSeq(values, t.chosen.Values())
	}
	values = slices.AppendSeq(values, maps.Values(t.ints))
	values = slices.AppendSeq(values, maps.Values(t.strings))
	return slices.AppendSeq(values, maps.Values(t.others))
}

// vary makes a list of keys or values start at a random place, as a loop over a built-in map does.
// Programs take Keys()[0] to pick any key.
func (t *table) vary(all []any) []any {
	if n := len(all); n > max(len(t.ints), len(t.strings), len(t.others)) {
		start := rand.IntN(n)
		slices.Reverse(all[:start])
		slices.Reverse(all[start:])
	}
	return all
}
