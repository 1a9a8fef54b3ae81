package rbtree

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/ordered"
)

// fmt and the encoders see only the value methods of a container that is a field of a struct
// passed by value. So each form has a view, which holds all of it but the marker that makes
// go vet flag a copy, and which has the methods that write it out. The sets' is keyTree.
// Inlined, each of those methods would be compiled into seven wrappers.
type (
	mapView[K, V any]      struct{ tree[K, V] }
	multiMapView[K, V any] struct{ tree[K, numbered[V]] }
)

var (
	mapFormat      = &codec.Format{Name: "rbtree.Map", Shape: codec.Map}
	setFormat      = &codec.Format{Name: "rbtree.Set", Shape: codec.Set}
	multiMapFormat = &codec.Format{Name: "rbtree.MultiMap", Shape: codec.MultiMap}
	multiSetFormat = &codec.Format{Name: "rbtree.MultiSet", Shape: codec.Set}
)

// contents lists the entries of the tree under root.
func contents[K, V any](f *codec.Format, root *Node[K, V], n int) *codec.Contents {
	c := codec.NewContents(f, (*K)(nil), n)
	for n := root.edge(left); n != nil; n = n.step(right) {
		c.Add(&n.key, &n.value)
	}
	return c
}

// keysOf is contents for either kind of set.
func keysOf[K, V any](t *tree[K, V]) *codec.Contents {
	if t.serial != nil {
		return contents(multiSetFormat, t.root, t.len)
	}
	return contents(setFormat, t.root, t.len)
}

// groupsOf is contents for a multimap.
func groupsOf[K, V any](t *tree[K, numbered[V]]) *codec.Contents {
	c := codec.NewContents(multiMapFormat, (*K)(nil), t.len)
	var oldest *MultiNode[K, V]
	for n := t.root.edge(left); n != nil; n = n.step(right) {
		if oldest != nil && ordered.Compare(&t.order, oldest.key, n.key) == 0 {
			c.Join(&n.value.value)
		} else {
			c.Add(&n.key, &n.value.value)
			oldest = n
		}
	}
	return c
}

// decode replaces the contents of t with those of doc.
func decode[K, V any](t *tree[K, V], f *codec.Format, doc codec.Document) error {
	return codec.Decode(f, doc, func(entries []codec.Pair[K, V]) error { return load(t, entries) })
}

// decodeMulti is decode for a multi form.
func decodeMulti[K, V any](t *tree[K, numbered[V]], s *serials[K, V], f *codec.Format, doc codec.Document) error {
	return codec.Decode(f, doc, func(pairs []codec.Pair[K, V]) error { return load(t, s.numberAll(t, pairs)) })
}

// load is assign for entries in any order.
func load[K, V any](t *tree[K, V], entries []codec.Pair[K, V]) error {
	if err := ready(t); err != nil {
		return err
	}
	return assign(t, ordered.Sort(&t.order, entries, t.serial != nil))
}

// IsZero reports whether m is a zero value that has never been written. The options omitzero
// in JSON and omitempty in YAML ask it; without it, YAML would omit every map.
//
//go:noinline
func (m mapView[K, V]) IsZero() bool { return !ordered.IsSet(m.order) }

// IsZero is like [Map.IsZero].
//
//go:noinline
func (t keyTree[K, V]) IsZero() bool { return !ordered.IsSet(t.order) }

// IsZero is like [Map.IsZero].
//
//go:noinline
func (m multiMapView[K, V]) IsZero() bool { return !ordered.IsSet(m.order) }

// String returns the entries in order, as fmt prints a map: "map[a:1 b:2]".
//
//go:noinline
func (m mapView[K, V]) String() string { return contents(mapFormat, m.root, m.len).String() }

// MarshalJSON returns the entries as a JSON object, in key order. Keys have to be strings,
// integers or text marshalers.
//
//go:noinline
func (m mapView[K, V]) MarshalJSON() ([]byte, error) {
	return contents(mapFormat, m.root, m.len).JSON()
}

// MarshalYAML returns what a YAML encoder writes in the shape of the map's JSON.
//
//go:noinline
func (m mapView[K, V]) MarshalYAML() (any, error) { return contents(mapFormat, m.root, m.len).YAML() }

// UnmarshalJSON replaces m's contents with the members of a JSON object; null
// changes nothing. On any error, an exhausted allocator included, m stays as it was.
func (m *Map[K, V]) UnmarshalJSON(data []byte) error {
	return decode(&m.tree, mapFormat, codec.JSON(data))
}

// UnmarshalYAML is [Map.UnmarshalJSON] for a YAML decoder.
func (m *Map[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(&m.tree, mapFormat, codec.YAML(unmarshal))
}

// String returns the keys in order, as fmt prints a slice: "[1 2 3]".
//
//go:noinline
func (t keyTree[K, V]) String() string { return keysOf(&t.tree).String() }

// MarshalJSON returns the keys as a JSON array, in order.
//
//go:noinline
func (t keyTree[K, V]) MarshalJSON() ([]byte, error) { return keysOf(&t.tree).JSON() }

// MarshalYAML returns what a YAML encoder writes as a sequence of the keys, in order.
//
//go:noinline
func (t keyTree[K, V]) MarshalYAML() (any, error) { return keysOf(&t.tree).YAML() }

// UnmarshalJSON replaces the set's contents with the keys in a JSON array; null
// changes nothing. On any error, an exhausted allocator included, s stays as it was.
func (s *Set[K]) UnmarshalJSON(data []byte) error {
	return decode(&s.tree, setFormat, codec.JSON(data))
}

// UnmarshalYAML is [Set.UnmarshalJSON] for a YAML decoder.
func (s *Set[K]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(&s.tree, setFormat, codec.YAML(unmarshal))
}

// UnmarshalJSON is like [Set.UnmarshalJSON], but keeps repeated keys.
func (s *MultiSet[K]) UnmarshalJSON(data []byte) error {
	return decodeMulti(&s.tree, &s.serials, multiSetFormat, codec.JSON(data))
}

// UnmarshalYAML is [MultiSet.UnmarshalJSON] for a YAML decoder.
func (s *MultiSet[K]) UnmarshalYAML(unmarshal func(any) error) error {
	return decodeMulti(&s.tree, &s.serials, multiSetFormat, codec.YAML(unmarshal))
}

// String returns the entries in order, as fmt prints a map of slices:
// "map[a:[1 2] b:[3]]".
//
//go:noinline
func (m multiMapView[K, V]) String() string { return groupsOf(&m.tree).String() }

// MarshalJSON returns a JSON object that holds an array of values for each key, in
// order. Keys that are equal but not identical are written as the oldest of them.
//
//go:noinline
func (m multiMapView[K, V]) MarshalJSON() ([]byte, error) { return groupsOf(&m.tree).JSON() }

// MarshalYAML returns what a YAML encoder writes in the shape of the multimap's JSON.
//
//go:noinline
func (m multiMapView[K, V]) MarshalYAML() (any, error) { return groupsOf(&m.tree).YAML() }

// UnmarshalJSON is like [Map.UnmarshalJSON], for an object of arrays.
func (m *MultiMap[K, V]) UnmarshalJSON(data []byte) error {
	return decodeMulti(&m.tree, &m.serials, multiMapFormat, codec.JSON(data))
}

// UnmarshalYAML is [MultiMap.UnmarshalJSON] for a YAML decoder.
func (m *MultiMap[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decodeMulti(&m.tree, &m.serials, multiMapFormat, codec.YAML(unmarshal))
}
