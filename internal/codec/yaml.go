package codec

// The YAML packages call MarshalYAML() (any, error) and UnmarshalYAML(func(any) error) error,
// so this file imports none of them. It trades in slices and built-in maps.

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
)

// YAML returns a slice or a map that a YAML encoder writes in the shape of the contents' JSON.
func (c *Contents) YAML() (any, error) { return c.YAMLOfCopies(c.identity()) }

// YAMLOfCopies is [Contents.YAML] where the entries are copies, and so cannot identify their
// container. The identity is as for [GuardText].
func (c *Contents) YAMLOfCopies(identity any) (any, error) {
	doc, err := c.yaml()
	if err == nil {
		err = scoutYAML(identity, c.format.Name, doc)
	}
	if err != nil {
		return nil, err
	}
	return doc, nil
}

func (c *Contents) yaml() (any, error) {
	err := c.arrange()
	if c.format.Shape.isArray() {
		return c.keys(), nil // keys that have no JSON to be sorted by may still have YAML
	}
	if err != nil {
		return nil, err
	}
	numbers := isNumber(c.keyType)
	doc, named := make(map[any]any, len(c.entries)), make(map[string]bool, len(c.entries))
	for i, e := range c.entries {
		if named[e.text] {
			return nil, fmt.Errorf("encoding YAML: two keys of a %s have the name %q", c.format.Name, e.text)
		}
		named[e.text] = true

		var key any = e.text
		switch {
		case c.format.Order == Linked && numbers:
			key = placedNumber(place(i, e.text))
		case c.format.Order == Linked:
			key = placedName(place(i, e.text))
		case numbers:
			key = number(e.text)
		}
		if c.format.Shape == Map {
			doc[key] = c.values[e.from]
		} else {
			doc[key] = c.valuesOf(e)
		}
	}
	return doc, nil
}

// number returns the integer that is written as name.
func number(name string) any {
	if n, err := strconv.ParseInt(name, 10, 64); err == nil {
		return n
	}
	n, _ := strconv.ParseUint(name, 10, 64)
	return n
}

// An encoder sorts a map by its keys, and only then asks each how it is written. So these
// keys begin with their place, and are written without it.
type (
	placedName   string
	placedNumber string
)

func place(i int, name string) string { return fmt.Sprintf("%012d:%s", i, name) }

func unplace(key string) string {
	_, name, _ := strings.Cut(key, ":")
	return name
}

func (k placedName) MarshalYAML() (any, error)   { return unplace(string(k)), nil }
func (k placedNumber) MarshalYAML() (any, error) { return number(unplace(string(k))), nil }

// YAML is the argument of an UnmarshalYAML method, as a [Document].
type YAML func(any) error

func (YAML) notation() string { return "YAML" }

func (doc YAML) array(elem reflect.Type) (reflect.Value, error) {
	values := reflect.New(reflect.SliceOf(elem))
	return values.Elem(), doc(values.Interface())
}

func (doc YAML) object(keyType, valueType reflect.Type, grouped bool, add func(key, value reflect.Value)) (bool, error) {
	if !canParse(keyType) {
		return false, fmt.Errorf("a key of type %v is not a string, an integer or a text unmarshaler", keyType)
	}
	if grouped {
		valueType = reflect.SliceOf(valueType)
	}
	nameType := reflect.TypeFor[string]()
	if isNumber(keyType) {
		nameType = keyType // YAML has more ways than decimal to write one
	}
	members := reflect.New(reflect.MapOf(nameType, valueType))
	if err := doc(members.Interface()); err != nil || members.Elem().IsNil() {
		return false, err
	}
	for _, name := range doc.inOrder(members.Elem().MapKeys(), nameType) {
		key := name
		if !isNumber(keyType) {
			key = reflect.New(keyType).Elem()
			if err := parseKey(key, name.String()); err != nil {
				return false, fmt.Errorf("key %q: %w", name.String(), err)
			}
		}
		add(key, members.Elem().MapIndex(name))
	}
	return true, nil
}

// inOrder returns the names of a mapping in the order of the document, which it decodes
// again to see when each is met. Any that the decoder does not show come last, sorted.
func (doc YAML) inOrder(names []reflect.Value, nameType reflect.Type) []reflect.Value {
	var met map[*sighting]skipped
	_ = doc(&met) // the first decoding has reported what is wrong with the document
	times := make(map[any]uint64, len(names))
	for _, name := range names {
		times[name.Interface()] = math.MaxUint64
	}
	for s := range met {
		if name := reflect.New(nameType); s != nil && s.decode != nil && s.decode(name.Interface()) == nil {
			times[name.Elem().Interface()] = min(s.time, times[name.Elem().Interface()])
		}
	}
	slices.SortFunc(names, func(a, b reflect.Value) int {
		if c := cmp.Compare(times[a.Interface()], times[b.Interface()]); c != 0 {
			return c
		}
		return strings.Compare(fmt.Sprint(a), fmt.Sprint(b))
	})
	return names
}

// A sighting is a key that notes when it is decoded.
type sighting struct {
	time   uint64
	decode func(any) error
}

var clock atomic.Uint64

func (s *sighting) UnmarshalYAML(decode func(any) error) error {
	s.time, s.decode = clock.Add(1), decode
	return nil
}

// A skipped is a value that is not decoded.
type skipped struct{}

func (*skipped) UnmarshalYAML(func(any) error) error { return nil }
