// Package codec writes containers as text, JSON and YAML, and reads the last two back,
// much as fmt and the encoders treat slices and maps.
//
// It works by reflection on pointers to keys and values, so that it is compiled once and
// not again for each type of container. To be written, a container lists those pointers
// in a [Contents]. To be read, it passes [Decode] a function that takes its new entries.
package codec

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
)

// A Format says how one type of container is written.
type Format struct {
	Name  string // for messages, such as "rbtree.Map"
	Shape Shape
	Order Order
}

// A Shape is what a container looks like when it is written.
type Shape uint8

// The shapes.
const (
	List     Shape = iota // an array of values
	Set                   // an array of keys
	Map                   // an object
	MultiMap              // an object that has an array of values for each key
)

func (s Shape) isArray() bool { return s == List || s == Set }

// An Order says what the order of a container's entries means.
type Order uint8

// The orders.
const (
	Kept   Order = iota // it is written, except in a YAML mapping, which the encoder sorts
	Hashed              // nothing, so entries are sorted, and equal containers are written alike
	Linked              // it is data, and is kept in a YAML mapping too
)

// Contents lists a container's entries, for one call of String, JSON or YAML.
type Contents struct {
	format  *Format
	keyType reflect.Type
	entries []entry
	values  []any
}

type entry struct {
	key      any
	from, to int    // its part of the values
	text     string // the key's, once it is needed
}

// NewContents returns an empty list with room for n entries. key is a nil pointer to the
// container's type of key or, for a List, of value.
func NewContents(f *Format, key any, n int) *Contents {
	c := &Contents{format: f, keyType: reflect.TypeOf(key).Elem(), entries: make([]entry, 0, n)}
	if !f.Shape.isArray() {
		c.values = make([]any, 0, n)
	}
	return c
}

// Add lists an entry by pointers to its key and its value. An array ignores value: it is
// made of what key points to.
//
// The pointers must lead into the container and not to copies, because the first is what
// identifies a container that holds itself.
func (c *Contents) Add(key, value any) {
	c.entries = append(c.entries, entry{key: key, from: len(c.values)})
	if !c.format.Shape.isArray() {
		c.Join(value)
	}
}

// Join lists one more value under the latest key of a MultiMap.
func (c *Contents) Join(value any) {
	c.values = append(c.values, value)
	c.entries[len(c.entries)-1].to = len(c.values)
}

func (c *Contents) valuesOf(e entry) []any { return c.values[e.from:e.to] }

// identity returns what tells the container from all others, or nil if writing its
// entries cannot lead to another container.
func (c *Contents) identity() any {
	for _, e := range c.entries {
		if mayNest(e.key) || slices.ContainsFunc(c.valuesOf(e), mayNest) {
			return c.entries[0].key
		}
	}
	return nil
}

// mayNest reports whether p points to anything but nil or a boolean, number or string that
// has no methods.
func mayNest(p any) bool {
	v := reflect.ValueOf(p)
	methods := v.NumMethod()
	if v = v.Elem(); v.Kind() == reflect.Interface && !v.IsNil() {
		v = v.Elem()
		methods = v.NumMethod()
	}
	return methods > 0 || v.Kind() > reflect.Complex128 && v.Kind() != reflect.String && v.Kind() != reflect.Interface
}

// sortByValue sorts the entries by their keys, or reports false if those have no natural
// order.
func (c *Contents) sortByValue() bool {
	var compare func(a, b reflect.Value) int
	switch zero := reflect.Zero(c.keyType); {
	case zero.CanInt():
		compare = func(a, b reflect.Value) int { return cmp.Compare(a.Int(), b.Int()) }
	case zero.CanUint():
		compare = func(a, b reflect.Value) int { return cmp.Compare(a.Uint(), b.Uint()) }
	case zero.CanFloat():
		compare = func(a, b reflect.Value) int { return cmp.Compare(a.Float(), b.Float()) }
	case zero.Kind() == reflect.String:
		compare = func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) }
	default:
		return false
	}
	slices.SortFunc(c.entries, func(a, b entry) int { return compare(pointee(a.key), pointee(b.key)) })
	return true
}

func byText(a, b entry) int { return strings.Compare(a.text, b.text) }

func pointee(p any) reflect.Value { return reflect.ValueOf(p).Elem() }
