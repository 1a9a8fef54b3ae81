package format

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/internal/codec"
)

// An Object is how a map is written. Its methods take the keys and their values side by side.
type Object struct {
	Title string // the first line of its text
	Name  string // its type, for messages
	Order codec.Order
}

// String returns the title on a line of its own, and the entries as fmt prints a map. Unless
// they are hashed, they keep their order and lose any spaces that end the last value.
func (o Object) String(id any, keys, values []any) string {
	return codec.GuardText(watched(id, keys, values), "map[...]", func() string {
		if o.Order == codec.Hashed {
			entries := make(map[any]any, len(keys))
			for i, k := range keys {
				entries[k] = values[i]
			}
			return fmt.Sprintf("%s\n%v", o.Title, entries)
		}
		text := []byte(o.Title + "\nmap[")
		for i, k := range keys {
			text = fmt.Appendf(text, "%v:%v ", k, values[i])
		}
		return string(append(bytes.TrimRight(text, " "), ']'))
	})
}

// JSON returns the entries as a JSON object. Unless they are linked, they are sorted by the
// text of their keys, and of keys with the same text the last wins.
func (o Object) JSON(id any, keys, values []any) ([]byte, error) {
	return codec.GuardJSON(watched(id, keys, values), o.Name, func() ([]byte, error) {
		if o.Order == codec.Linked {
			return o.linkedJSON(keys, values)
		}
		members := make(map[string]any, len(keys))
		for i, k := range keys {
			members[utils.ToString(k)] = values[i]
		}
		return json.Marshal(members)
	})
}

func (o Object) linkedJSON(keys, values []any) ([]byte, error) {
	data := []byte{'{'}
	for i, k := range keys {
		name, err := linkedName(k)
		if err != nil {
			return nil, err
		}
		value, err := json.Marshal(values[i])
		if err != nil {
			return nil, err
		}
		data = fmt.Appendf(data, "%s:%s,", name, value)
	}
	return append(bytes.TrimSuffix(data, []byte{','}), '}'), nil
}

// linkedName returns the JSON of a linked key, quoted if it is not a string already.
func linkedName(key any) ([]byte, error) {
	data, err := json.Marshal(key)
	if err != nil || data[0] == '"' {
		return data, err
	}
	return json.Marshal(string(data))
}

// YAML returns what a YAML encoder writes in the shape of the entries' JSON. Two keys with the
// same text are an error.
func (o Object) YAML(id any, keys, values []any) (any, error) {
	c := codec.NewContents(o.format(), (*string)(nil), len(keys))
	for i, k := range keys {
		name, err := o.name(k)
		if err != nil {
			return nil, err
		}
		c.Add(&name, &values[i])
	}
	return c.YAMLOfCopies(watched(id, values))
}

// name returns the name that key has in JSON.
func (o Object) name(key any) (name string, err error) {
	if o.Order != codec.Linked {
		return utils.ToString(key), nil
	}
	data, err := linkedName(key)
	if err == nil {
		err = json.Unmarshal(data, &name)
	}
	return name, err
}

func (o Object) format() *codec.Format {
	return &codec.Format{Name: o.Name, Shape: codec.Map, Order: o.Order}
}
