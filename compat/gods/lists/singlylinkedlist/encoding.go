package singlylinkedlist

import "github.com/containers/containers/compat/gods/internal/format"

var form = format.Array{Title: "SinglyLinkedList", Name: "singlylinkedlist.List"}

// String returns "SinglyLinkedList", a newline, and the values between commas.
func (l view) String() string { return form.String(l.list, l.list.Values()) }

// ToJSON returns the values as a JSON array.
func (l *List) ToJSON() ([]byte, error) { return l.MarshalJSON() }

// FromJSON replaces the values with those of a JSON array; null empties l. On an
// error, an exhausted allocator included, l stays as it was.
func (l *List) FromJSON(data []byte) error { return l.write().Decode(format.JSON(data)) }

// MarshalJSON is [List.ToJSON].
func (l view) MarshalJSON() ([]byte, error) { return form.JSON(l.list, l.list.Values()) }

// UnmarshalJSON is [List.FromJSON].
func (l *List) UnmarshalJSON(data []byte) error { return l.FromJSON(data) }

// MarshalYAML returns what a YAML encoder writes as a sequence of the values.
func (l view) MarshalYAML() (any, error) { return form.YAML(l.list, l.list.Values()) }

// UnmarshalYAML is [List.FromJSON] for a YAML decoder.
func (l *List) UnmarshalYAML(unmarshal func(any) error) error { return l.write().Decode(unmarshal) }

// IsZero reports whether the list is a zero value that has never been written. Encoders ask.
func (l view) IsZero() bool { return l.list == nil }
