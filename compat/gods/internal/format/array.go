package format

import (
	"encoding/json"
	"fmt"

	"github.com/containers/containers/internal/codec"
)

// An Array is how a list or a set is written.
type Array struct {
	Title string // the first line of its text
	Name  string // its type, for messages
}

// String returns the title on a line of its own, and the values between commas.
func (a Array) String(id any, values []any) string {
	return codec.GuardText(watched(id, values), "[...]", func() string {
		text, separator := []byte(a.Title+"\n"), ""
		for _, v := range values {
			text, separator = fmt.Append(append(text, separator...), v), ", "
		}
		return string(text)
	})
}

// JSON returns the values as a JSON array.
func (a Array) JSON(id any, values []any) ([]byte, error) {
	return codec.GuardJSON(watched(id, values), a.Name, func() ([]byte, error) { return json.Marshal(values) })
}

// YAML returns what a YAML encoder writes as a sequence of the values.
func (a Array) YAML(id any, values []any) (any, error) {
	c := codec.NewContents(&codec.Format{Name: a.Name, Shape: codec.List}, (*any)(nil), len(values))
	for i := range values {
		c.Add(&values[i], nil)
	}
	return c.YAMLOfCopies(watched(id, values))
}
