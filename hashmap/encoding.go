package hashmap

import "github.com/containers/containers/internal/codec"

// fmt and the encoders see only the value methods of a container that is a field of a struct
// passed by value. So each form has a view, which holds its table but not the marker that makes
// go vet flag a copy, and which has the methods that write it out. A Map's and a FuncMap's is
// the table itself: one more layer would keep their methods from inlining.
type (
	setView[K comparable]             struct{ table[K, struct{}] }
	multiMapView[K comparable, V any] struct{ multiTable[K, V] }
	multiSetView[K comparable]        struct{ multiTable[K, struct{}] }
)

// contents lists the entries of a table, which is the form f unless it knows better.
func contents[K, V any](t *table[K, V], f form) *codec.Contents {
	c := codec.NewContents(&formats[max(f, t.form)], (*K)(nil), t.len)
	each(&t.chains, func(l *link) bool {
		n := nodeOf[K, V](l)
		c.Add(&n.key, &n.value)
		return true
	})
	return c
}

// multiContents is contents for the multi forms.
func multiContents[K comparable, V any](m *multiTable[K, V], f form) *codec.Contents {
	c := codec.NewContents(&formats[f], (*K)(nil), m.total)
	for n := range members(m) {
		if n.tag == 0 && f == asMultiMap {
			c.Join(&n.value.value)
		} else {
			c.Add(&n.key, &n.value.value)
		}
	}
	return c
}

// decode replaces the contents of a Map or a Set with those of doc.
func decode[K comparable, V any](t *table[K, V], f form, doc codec.Document) error {
	return codec.Decode(&formats[f], doc, func(pairs []codec.Pair[K, V]) error { return load(t, f, pairs) })
}

// decodeMulti is decode for the multi forms.
func decodeMulti[K comparable, V any](m *multiTable[K, V], f form, doc codec.Document) error {
	return codec.Decode(&formats[f], doc, func(pairs []codec.Pair[K, V]) error { return loadMulti(m, f, pairs) })
}

// decodeFunc is decode for a FuncMap.
func decodeFunc[K, V any](m *FuncMap[K, V], doc codec.Document) error {
	if m.hasher == nil {
		return errNoHasher
	}
	return codec.Decode(&formats[asFuncMap], doc, func(pairs []codec.Pair[K, V]) error {
		draft := FuncMap[K, V]{hasher: m.hasher, seed: m.seed}
		ready(&draft.table, asFuncMap)
		for i := range pairs {
			draft.Set(pairs[i].Key, pairs[i].Value)
		}
		return replacePlain(&m.table, &draft.table)
	})
}

// IsZero reports whether the container is a zero value that has never been written. The
// options omitzero in JSON and omitempty in YAML ask it; without it, YAML would omit them all.
func (t table[K, V]) IsZero() bool { return t.form == unwritten }

// String returns the entries as fmt prints a map, sorted by key: "map[a:1 b:2]".
//
//go:noinline
func (t table[K, V]) String() string { return contents(&t, asMap).String() }

// MarshalJSON returns the entries as a JSON object, as encoding/json does for a map: keys
// are strings, integers or text marshalers, and are sorted as text.
//
//go:noinline
func (t table[K, V]) MarshalJSON() ([]byte, error) { return contents(&t, asMap).JSON() }

// MarshalYAML returns what a YAML encoder writes in the shape of the map's JSON.
//
//go:noinline
func (t table[K, V]) MarshalYAML() (any, error) { return contents(&t, asMap).YAML() }

// UnmarshalJSON replaces m's contents with the members of a JSON object; null changes
// nothing. On any error, an exhausted allocator included, m stays as it was.
//
//go:noinline
func (m *Map[K, V]) UnmarshalJSON(data []byte) error {
	return decode(&m.table, asMap, codec.JSON(data))
}

// UnmarshalYAML is [Map.UnmarshalJSON] for a YAML decoder.
//
//go:noinline
func (m *Map[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(&m.table, asMap, codec.YAML(unmarshal))
}

// UnmarshalJSON is like [Map.UnmarshalJSON]. It returns an error for a zero FuncMap.
func (m *FuncMap[K, V]) UnmarshalJSON(data []byte) error { return decodeFunc(m, codec.JSON(data)) }

// UnmarshalYAML is [FuncMap.UnmarshalJSON] for a YAML decoder.
func (m *FuncMap[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decodeFunc(m, codec.YAML(unmarshal))
}

// String returns the keys as fmt prints a slice, sorted: "[1 2 3]".
func (s setView[K]) String() string { return contents(&s.table, asSet).String() }

// MarshalJSON returns the keys as a JSON array, sorted so that equal sets encode alike.
func (s setView[K]) MarshalJSON() ([]byte, error) { return contents(&s.table, asSet).JSON() }

// MarshalYAML returns what a YAML encoder writes as a sequence of the keys, sorted.
func (s setView[K]) MarshalYAML() (any, error) { return contents(&s.table, asSet).YAML() }

// UnmarshalJSON replaces the set's contents with the keys in a JSON array; null changes
// nothing. On any error, an exhausted allocator included, s stays as it was.
func (s *Set[K]) UnmarshalJSON(data []byte) error { return decode(&s.table, asSet, codec.JSON(data)) }

// UnmarshalYAML is [Set.UnmarshalJSON] for a YAML decoder.
func (s *Set[K]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(&s.table, asSet, codec.YAML(unmarshal))
}

// String is like [Set.String], with each key as many times as it is present.
func (s multiSetView[K]) String() string { return multiContents(&s.multiTable, asMultiSet).String() }

// MarshalJSON is like [Set.MarshalJSON], with each key as many times as it is present.
func (s multiSetView[K]) MarshalJSON() ([]byte, error) {
	return multiContents(&s.multiTable, asMultiSet).JSON()
}

// MarshalYAML is like [Set.MarshalYAML], with each key as many times as it is present.
func (s multiSetView[K]) MarshalYAML() (any, error) {
	return multiContents(&s.multiTable, asMultiSet).YAML()
}

// UnmarshalJSON is like [Set.UnmarshalJSON], but keeps repeated keys.
func (s *MultiSet[K]) UnmarshalJSON(data []byte) error {
	return decodeMulti(&s.multiTable, asMultiSet, codec.JSON(data))
}

// UnmarshalYAML is [MultiSet.UnmarshalJSON] for a YAML decoder.
func (s *MultiSet[K]) UnmarshalYAML(unmarshal func(any) error) error {
	return decodeMulti(&s.multiTable, asMultiSet, codec.YAML(unmarshal))
}

// String returns the entries as fmt prints a map of slices: "map[a:[1 2] b:[3]]".
func (m multiMapView[K, V]) String() string { return multiContents(&m.multiTable, asMultiMap).String() }

// MarshalJSON is like [Map.MarshalJSON], with an array of values for each key.
func (m multiMapView[K, V]) MarshalJSON() ([]byte, error) {
	return multiContents(&m.multiTable, asMultiMap).JSON()
}

// MarshalYAML returns what a YAML encoder writes in the shape of the multimap's JSON.
func (m multiMapView[K, V]) MarshalYAML() (any, error) {
	return multiContents(&m.multiTable, asMultiMap).YAML()
}

// UnmarshalJSON is like [Map.UnmarshalJSON], for an object of arrays.
func (m *MultiMap[K, V]) UnmarshalJSON(data []byte) error {
	return decodeMulti(&m.multiTable, asMultiMap, codec.JSON(data))
}

// UnmarshalYAML is [MultiMap.UnmarshalJSON] for a YAML decoder.
func (m *MultiMap[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decodeMulti(&m.multiTable, asMultiMap, codec.YAML(unmarshal))
}
