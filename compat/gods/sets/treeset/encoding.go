package treeset

import "github.com/containers/containers/compat/gods/internal/format"

var form = format.Array{Title: "TreeSet", Name: "treeset.Set"}

// String returns "TreeSet", a newline, and the values in order between commas.
func (s Set) String() string { return form.String(s.tree, s.Values()) }

// ToJSON returns the values, in order, as a JSON array.
func (s *Set) ToJSON() ([]byte, error) { return s.MarshalJSON() }

// FromJSON replaces the values with those of a JSON array; null empties s. Numbers
// are float64s or, for one of gods' numeric comparators, of its type.
//
// On an error s stays as it was. A value that the comparator cannot take is one,
// and so is an allocator without room for the old and the new values together.
func (s *Set) FromJSON(data []byte) error { return s.tree.DecodeArray(format.JSON(data)) }

// MarshalJSON is [Set.ToJSON].
func (s Set) MarshalJSON() ([]byte, error) { return form.JSON(s.tree, s.Values()) }

// UnmarshalJSON is [Set.FromJSON].
func (s *Set) UnmarshalJSON(data []byte) error { return s.FromJSON(data) }

// MarshalYAML returns what a YAML encoder writes as a sequence of the values, in order.
func (s Set) MarshalYAML() (any, error) { return form.YAML(s.tree, s.Values()) }

// UnmarshalYAML is [Set.FromJSON] for a YAML decoder.
func (s *Set) UnmarshalYAML(unmarshal func(any) error) error { return s.tree.DecodeArray(unmarshal) }

// IsZero reports whether s is the zero value, which no constructor has made. Encoders ask.
func (s Set) IsZero() bool { return s.tree == nil }
