package hashmap

import "github.com/containers/containers/internal/codec"

// ringContents is contents for a LinkedMap.
func ringContents[K comparable, V any](r *ring[K, V]) *codec.Contents {
	c := codec.NewContents(&formats[asLinkedMap], (*K)(nil), r.t.len)
	for _, n := range listRing(r) {
		c.Add(&n.key, &n.value.value)
	}
	return c
}

// decodeRing is decode for a LinkedMap.
func decodeRing[K comparable, V any](r *ring[K, V], doc codec.Document) error {
	return codec.Decode(&formats[asLinkedMap], doc, func(pairs []codec.Pair[K, V]) error { return loadRing(r, pairs) })
}

// IsZero is like [Map.IsZero].
func (r ring[K, V]) IsZero() bool { return r.t.form == unwritten }

// String returns the entries as fmt prints a map, but from front to back: "map[b:2 a:1]".
//
//go:noinline
func (r ring[K, V]) String() string { return ringContents(&r).String() }

// MarshalJSON is like [Map.MarshalJSON], but writes the members from front to back.
//
//go:noinline
func (r ring[K, V]) MarshalJSON() ([]byte, error) { return ringContents(&r).JSON() }

// MarshalYAML returns what a YAML encoder writes as a mapping. That is in the map's order with
// go.yaml.in/yaml and gopkg.in/yaml; other encoders may choose their own.
//
//go:noinline
func (r ring[K, V]) MarshalYAML() (any, error) { return ringContents(&r).YAML() }

// UnmarshalJSON is like [Map.UnmarshalJSON], and keeps the members' order. A name that is repeated
// has its first place and its last value.
//
// An object that is decoded into an any becomes a built-in map, and loses its order. To keep that,
// make the values LinkedMaps too, or [encoding/json.RawMessage].
//
//go:noinline
func (m *LinkedMap[K, V]) UnmarshalJSON(data []byte) error {
	return decodeRing(&m.ring, codec.JSON(data))
}

// UnmarshalYAML is [LinkedMap.UnmarshalJSON] for a YAML decoder.
//
//go:noinline
func (m *LinkedMap[K, V]) UnmarshalYAML(unmarshal func(any) error) error {
	return decodeRing(&m.ring, codec.YAML(unmarshal))
}
