package list

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

var format = &codec.Format{Name: "list.List", Shape: codec.List}

// contents lists the n values that start at e. It stays out of line, or it would be compiled
// into every wrapper of its callers.
//
//go:noinline
func contents[T any](e *Element[T], n int) *codec.Contents {
	c := codec.NewContents(format, (*T)(nil), n)
	for ; e != nil; e = e.next {
		c.Add(&e.Value, nil)
	}
	return c
}

// String returns the values as fmt prints a slice: "[1 2 3]". Inside itself a list is "[...]".
func (l state[T]) String() string { return contents(l.front, l.len).String() }

// MarshalJSON returns the values as a JSON array, or an error if the list is inside itself.
func (l state[T]) MarshalJSON() ([]byte, error) { return contents(l.front, l.len).JSON() }

// MarshalYAML returns what a YAML encoder writes as a sequence of the values.
func (l state[T]) MarshalYAML() (any, error) { return contents(l.front, l.len).YAML() }

// IsZero reports whether l is an empty list on the Go heap that has never been written. The
// options omitzero in JSON and omitempty in YAML ask it; without it, YAML would omit every list.
func (l state[T]) IsZero() bool { return l.len == 0 && l.edits.Count == 0 && l.source.IsHeap() }

// UnmarshalJSON replaces l's contents with the values of a JSON array; null
// changes nothing. On any error, an exhausted allocator included, l stays as it
// was.
func (l *List[T]) UnmarshalJSON(data []byte) error { return decode(l, codec.JSON(data)) }

// UnmarshalYAML is [List.UnmarshalJSON] for a YAML decoder.
func (l *List[T]) UnmarshalYAML(unmarshal func(any) error) error {
	return decode(l, codec.YAML(unmarshal))
}

//go:noinline
func decode[T any](l *List[T], doc codec.Document) error {
	return codec.Decode(format, doc, func(values []T) error { return assign(l, values) })
}

// assign replaces l's contents. On a pool it reuses l's elements, so that values
// which fit the pool always decode.
func assign[T any](l *List[T], values []T) error {
	var held []*Element[T]
	if l.source.IsHeap() {
		l.Clear()
	}
	for e := l.front; e != nil; e = e.next {
		held = append(held, e)
	}
	l.identify()
	l.release()
	for _, e := range held[min(len(values), len(held)):] {
		e.owner = 0 // about to be freed
	}
	held, err := nodes.Resize(&l.source, held, len(values))
	if err != nil {
		return err
	}
	l.edits.Add(l.len+len(held), nil) // as if all were removed and then moved
	l.front, l.back, l.len = nil, nil, len(held)
	for i, e := range held {
		e.Value, e.owner = values[i], l.id
		l.link(e, e, l.back, nil)
	}
	return nil
}
