package btree

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/ordered"
)

// fmt and the encoders see only the value methods of a container that is a field of a struct
// passed by value. So each form has a view, which holds all of it but the marker that makes
// go vet flag a copy, and which has the methods that write it out.
type (
	mapView[K, V any] struct{ t tree[K, V] }
	setView[K any]    struct{ t tree[K, struct{}] }
)

var (
	mapFormat = &codec.Format{Name: "btree.Map", Shape: codec.Map}
	setFormat = &codec.Format{Name: "btree.Set", Shape: codec.Set}
)

// contents lists count entries, from the leaf n on.
//
//go:noinline
func contents[K, V any](f *codec.Format, n *Node[K, V], count int) *codec.Contents {
	c := codec.NewContents(f, (*K)(nil), count)
	for i := 0; count > 0; count-- {
		c.Add(&n.keys[i], &n.values[i])
		n, i = settle(n, i+1)
	}
	return c
}

// decode replaces the contents of t with those of doc.
//
//go:noinline
func decode[K, V any](t *tree[K, V], f *codec.Format, doc codec.Document) error {
	return codec.Decode(f, doc, func(entries []codec.Pair[K, V]) error {
		if err := ready(t); err != nil {
			return err
		}
		return assign(t, ordered.Sort(&t.order, entries, false))
	})
}

// IsZero reports whether the map is a zero value that has never been written. The options
// omitzero in JSON and omitempty in YAML ask it.
//
//go:noinline
func (m mapView[K, V]) IsZero() bool { return !ordered.IsSet(m.t.order) }

// String returns the entries in order, as fmt prints a map: "map[a:1 b:2]".
//
//go:noinline
func (m mapView[K, V]) String() string { return contents(mapFormat, m.t.first, m.t.len).String() }

// MarshalJSON returns the entries as a JSON object, in key order. Keys have to be strings,
// integers or text marshalers.
//
//go:noinline
func (m mapView[K, V]) MarshalJSON() ([]byte, error) {
	return contents(mapFormat, m.t.first, m.t.len).JSON()
}

// MarshalYAML returns what a YAML encoder writes in the shape of the map's JSON.
//
//go:noinline
func (m mapView[K, V]) MarshalYAML() (any, error) {
	return contents(mapFormat, m.t.first, m.t.len).YAML()
}

// UnmarshalJSON replaces m's contents with the members of a JSON object; null
// changes nothing. On any error, an exhausted allocator included, m stays as it was.
func (m *Map[K, V]) UnmarshalJSON(data []byte) error {
	return decode(&m.t, mapFormat, codec.JSON(data))
}

// UnmarshalYAML is [Map.UnmarshalJSON] for a YAML decoder.
func (m *Map[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(&m.t, mapFormat, codec.YAML(unmarshal))
}

// IsZero reports whether the set is a zero value that has never been written. The options
// omitzero in JSON and omitempty in YAML ask it.
//
//go:noinline
func (s setView[K]) IsZero() bool { return !ordered.IsSet(s.t.order) }

// String returns the keys in order, as fmt prints a slice: "[1 2 3]".
//
//go:noinline
func (s setView[K]) String() string { return contents(setFormat, s.t.first, s.t.len).String() }

// MarshalJSON returns the keys as a JSON array, in order.
//
//go:noinline
func (s setView[K]) MarshalJSON() ([]byte, error) {
	return contents(setFormat, s.t.first, s.t.len).JSON()
}

// MarshalYAML returns what a YAML encoder writes as a sequence of the keys, in order.
//
//go:noinline
func (s setView[K]) MarshalYAML() (any, error) { return contents(setFormat, s.t.first, s.t.len).YAML() }

// UnmarshalJSON replaces the set's contents with the keys in a JSON array; null
// changes nothing. On any error, an exhausted allocator included, s stays as it was.
func (s *Set[K]) UnmarshalJSON(data []byte) error { return decode(&s.t, setFormat, codec.JSON(data)) }

// UnmarshalYAML is [Set.UnmarshalJSON] for a YAML decoder.
func (s *Set[K]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(&s.t, setFormat, codec.YAML(unmarshal))
}
