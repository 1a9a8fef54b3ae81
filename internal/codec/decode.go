package codec

import (
	"fmt"
	"reflect"
	"strings"
)

// A Pair is a key and its value.
type Pair[K, V any] struct {
	Key   K
	Value V
}

// A Document is what a container is decoded from: [JSON] or [YAML].
type Document interface {
	notation() string

	// array returns a slice of elem, which is nil for null.
	array(elem reflect.Type) (reflect.Value, error)

	// object passes add each member in order, or reports false for null. If grouped, each
	// value is a slice of the type value.
	object(key, value reflect.Type, grouped bool, add func(key, value reflect.Value)) (bool, error)
}

// Decode passes the entries of doc to assign, in the document's order, unless doc is null or
// is in error. E is the type of a value for a List, and otherwise a [Pair]: one for each key
// of a Set, and one for each value of a MultiMap. Errors begin with the container's package.
func Decode[E any](f *Format, doc Document, assign func([]E) error) error {
	var entries []E
	return decode(f, doc, &entries, func() error { return assign(entries) })
}

func decode(f *Format, doc Document, entries any, assign func() error) error {
	found, err := read(f.Shape, doc, pointee(entries))
	if err == nil && found {
		err = assign()
	}
	if err != nil {
		pkg, _, _ := strings.Cut(f.Name, ".")
		return fmt.Errorf("%s: decoding %s: %w", pkg, doc.notation(), err)
	}
	return nil
}

// read fills the empty slice entries from doc, or reports false for null.
func read(shape Shape, doc Document, entries reflect.Value) (found bool, err error) {
	elem := entries.Type().Elem()
	if shape == List {
		values, err := doc.array(elem)
		entries.Set(values)
		return !values.IsNil(), err
	}
	add := func(key reflect.Value) (value reflect.Value) {
		n := entries.Len()
		entries.Grow(1)
		entries.SetLen(n + 1)
		entries.Index(n).Field(0).Set(key)
		return entries.Index(n).Field(1)
	}
	keyType, valueType := elem.Field(0).Type, elem.Field(1).Type
	if shape == Set {
		keys, err := doc.array(keyType)
		for i := range keys.Len() {
			add(keys.Index(i))
		}
		return !keys.IsNil(), err
	}
	return doc.object(keyType, valueType, shape == MultiMap, func(key, value reflect.Value) {
		if shape == Map {
			add(key).Set(value)
			return
		}
		for i := range value.Len() {
			add(key).Set(value.Index(i))
		}
	})
}
