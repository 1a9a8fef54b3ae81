package flist

import (
	"slices"

	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

// String returns the values as fmt prints a slice: "[1 2 3]".
func (l *List[T]) String() string { return codec.FormatArray(l.All()) }

// MarshalJSON returns the values as a JSON array.
func (l *List[T]) MarshalJSON() ([]byte, error) { return codec.MarshalArray(l.All()) }

// UnmarshalJSON replaces l's contents with the values of a JSON array; null
// changes nothing. On any error, an exhausted allocator included, l stays as it
// was.
func (l *List[T]) UnmarshalJSON(data []byte) error {
	return codec.UnmarshalArray("flist", data, l.assign)
}

// assign replaces l's contents. On a pool it reuses l's elements, so that values
// which fit the pool always decode.
func (l *List[T]) assign(values []T) error {
	if l.source.IsHeap() {
		l.Clear()
	}
	l.release()
	held, err := nodes.Resize(&l.source, slices.Collect(l.Elements()), len(values))
	if err != nil {
		return err
	}
	l.edits.Add(l.len+len(held), nil) // as if all were removed and then moved
	l.front, l.back, l.len = nil, nil, len(held)
	for i, e := range held {
		e.Value = values[i]
		l.link(e, e, l.back)
	}
	return nil
}
