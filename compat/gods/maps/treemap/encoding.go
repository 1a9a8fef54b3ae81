package treemap

import "github.com/containers/containers/compat/gods/internal/format"

var form = format.Object{Title: "TreeMap", Name: "treemap.Map"}

// String returns "TreeMap", a newline, and the entries in order: "map[1:a 2:b]".
func (m Map) String() string { return form.String(m.tree, m.Keys(), m.Values()) }

// ToJSON returns the entries as a JSON object, sorted by the text of their keys.
func (m *Map) ToJSON() ([]byte, error) { return m.MarshalJSON() }

// FromJSON replaces the entries with the members of a JSON object; null empties m.
// Keys are strings or, for one of gods' numeric comparators, numbers of its type.
//
// On an error m stays as it was. A key that the comparator cannot take is one, and
// so is an allocator without room for the old and the new keys together.
func (m *Map) FromJSON(data []byte) error { return m.tree.DecodeObject(format.JSON(data)) }

// MarshalJSON is [Map.ToJSON].
func (m Map) MarshalJSON() ([]byte, error) { return form.JSON(m.tree, m.Keys(), m.Values()) }

// UnmarshalJSON is [Map.FromJSON].
func (m *Map) UnmarshalJSON(data []byte) error { return m.FromJSON(data) }

// MarshalYAML returns what a YAML encoder writes in the shape of the map's JSON.
func (m Map) MarshalYAML() (any, error) { return form.YAML(m.tree, m.Keys(), m.Values()) }

// UnmarshalYAML is [Map.FromJSON] for a YAML decoder.
func (m *Map) UnmarshalYAML(unmarshal func(any) error) error { return m.tree.DecodeObject(unmarshal) }

// IsZero reports whether m is the zero value, which no constructor has made. Encoders ask.
func (m Map) IsZero() bool { return m.tree == nil }
