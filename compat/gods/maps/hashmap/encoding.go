package hashmap

import (
	"maps"

	"github.com/containers/containers/compat/gods/internal/format"
	"github.com/containers/containers/internal/codec"
)

var form = format.Object{Title: "HashMap", Name: "hashmap.Map", Order: codec.Hashed}

// contents returns what form writes.
func (m *Map) contents() (id any, keys, values []any) {
	keys, values = make([]any, 0, m.Size()), make([]any, 0, m.Size())
	m.read().each(func(key, value any) { keys, values = append(keys, key), append(values, value) })
	return m.table, keys, values
}

// String returns "HashMap", a newline, and the entries as fmt prints a built-in map.
func (m Map) String() string { return form.String(m.contents()) }

// ToJSON returns the entries as a JSON object, sorted by the text of their keys.
func (m *Map) ToJSON() ([]byte, error) { return m.MarshalJSON() }

// FromJSON replaces the entries with the members of a JSON object, whose keys are
// strings; null empties m. On an error m stays as it was. An allocator without room
// for the old and the new keys together is one.
func (m *Map) FromJSON(data []byte) error { return m.decode(format.JSON(data)) }

// MarshalJSON is [Map.ToJSON].
func (m Map) MarshalJSON() ([]byte, error) { return form.JSON(m.contents()) }

// UnmarshalJSON is [Map.FromJSON].
func (m *Map) UnmarshalJSON(data []byte) error { return m.FromJSON(data) }

// MarshalYAML returns what a YAML encoder writes in the shape of the map's JSON.
func (m Map) MarshalYAML() (any, error) { return form.YAML(m.contents()) }

// UnmarshalYAML is [Map.FromJSON] for a YAML decoder.
func (m *Map) UnmarshalYAML(unmarshal func(any) error) error { return m.decode(unmarshal) }

// IsZero reports whether m is a zero value that has never been written. Encoders ask.
func (m Map) IsZero() bool { return m.table == nil }

func (m *Map) decode(decode format.Decoder) error {
	var members map[string]any
	if err := decode(&members); err != nil {
		return err
	}
	if chosen := m.read().chosen; chosen != nil {
		if err := format.Admit(chosen, maps.Keys(members)); err != nil {
			return err
		}
		chosen.DeleteFunc(func(key, _ any) bool {
			name, isText := key.(string)
			_, kept := members[name]
			return !isText || !kept
		})
	} else {
		m.table = &table{strings: make(map[string]any, len(members))}
	}
	for name, value := range members {
		m.Put(name, value)
	}
	return nil
}
