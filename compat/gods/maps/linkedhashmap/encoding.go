package linkedhashmap

import (
	"encoding/json"
	"slices"

	"github.com/containers/containers/compat/gods/internal/format"
	"github.com/containers/containers/internal/codec"
)

var form = format.Object{Title: "LinkedHashMap", Name: "linkedhashmap.Map", Order: codec.Linked}

// String returns "LinkedHashMap", a newline, and the entries in order: "map[b:1 a:2]".
func (m Map) String() string { return form.String(m.table, m.Keys(), m.Values()) }

// ToJSON returns the entries as a JSON object, in order. A key whose JSON is not a string is quoted.
func (m *Map) ToJSON() ([]byte, error) { return m.MarshalJSON() }

// FromJSON replaces the entries with the members of a JSON object, in its order and with strings as
// keys; null empties m. On an error m stays as it was. An allocator without room for the old and the
// new keys together is one.
func (m *Map) FromJSON(data []byte) error {
	// This gives the errors that gods does.
	if err := json.Unmarshal(data, new(map[string]any)); err != nil {
		return err
	}
	return m.decode(codec.JSON(data))
}

// MarshalJSON is [Map.ToJSON].
func (m Map) MarshalJSON() ([]byte, error) { return form.JSON(m.table, m.Keys(), m.Values()) }

// UnmarshalJSON is [Map.FromJSON].
func (m *Map) UnmarshalJSON(data []byte) error { return m.FromJSON(data) }

// MarshalYAML returns what a YAML encoder writes in the shape of the map's JSON.
func (m Map) MarshalYAML() (any, error) { return form.YAML(m.table, m.Keys(), m.Values()) }

// UnmarshalYAML is [Map.FromJSON] for a YAML decoder.
func (m *Map) UnmarshalYAML(unmarshal func(any) error) error { return m.decode(codec.YAML(unmarshal)) }

// IsZero reports whether m is a zero value that has never been written. Encoders ask.
func (m Map) IsZero() bool { return m.table == nil }

func (m *Map) decode(doc codec.Document) error {
	members, err := form.Members(doc)
	if err != nil {
		return err
	}
	if t := m.read(); t.chosen {
		// If the nodes are there now, they are once Clear has given them back.
		names := make([]string, len(members))
		for i, member := range members {
			names[i] = member.Key
		}
		t.writes++
		if err := format.Admit(t.others, slices.Values(names)); err != nil {
			return err
		}
	}
	m.Clear()
	for _, member := range members {
		m.Put(member.Key, member.Value)
	}
	return nil
}
