package codec

// The names that keys have in a JSON object or a YAML mapping are a stored format, so these
// rules hold whatever encoding/json comes to do for its maps.
//
// A key is written by the first of these that its type allows:
//
//  1. A string is itself.
//  2. A TextMarshaler is its text, or "" if it is nil.
//  3. An integer is in decimal.
//
// But where rule 1 or 3 gives a name that would not be read back as the key, and the key's
// MarshalText gives one that would, that is written.
//
// A name is read by the first of these that the key's type allows:
//
//  1. A TextUnmarshaler is given the name. If it refuses and has UnmarshalJSON too, that is
//     given the name as a JSON string.
//  2. A string is the name.
//  3. An integer is parsed in decimal, and must fit.

import (
	"encoding"
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"
)

var (
	textMarshaler   = reflect.TypeFor[encoding.TextMarshaler]()
	textUnmarshaler = reflect.TypeFor[encoding.TextUnmarshaler]()
)

func isInteger(t reflect.Type) bool { return reflect.Int <= t.Kind() && t.Kind() <= reflect.Uintptr }

// isNumber reports whether keys of type t are integers with no text of their own.
func isNumber(t reflect.Type) bool {
	p := reflect.PointerTo(t)
	return isInteger(t) && !p.Implements(textMarshaler) && !p.Implements(textUnmarshaler)
}

func canName(t reflect.Type) bool {
	return t.Kind() == reflect.String || isInteger(t) || t.Implements(textMarshaler)
}

func canParse(t reflect.Type) bool {
	return t.Kind() == reflect.String || isInteger(t) || reflect.PointerTo(t).Implements(textUnmarshaler)
}

// nameKeys sets the text of each entry to the name of its key.
func (c *Contents) nameKeys() error {
	if !canName(c.keyType) {
		return &json.UnsupportedTypeError{Type: c.keyType}
	}
	isText := c.keyType.Kind() != reflect.String && c.keyType.Implements(textMarshaler)
	for i := range c.entries {
		e := &c.entries[i]
		if !isText {
			e.text = plainName(e.key)
			continue
		}
		var err error
		if e.text, err = textName(pointee(e.key)); err != nil {
			return fmt.Errorf("encoding a key of type %v: %w", c.keyType, err)
		}
	}
	return nil
}

func textName(key reflect.Value) (string, error) {
	if key.Kind() == reflect.Interface {
		key = key.Elem()
	}
	if !key.IsValid() || key.Kind() == reflect.Pointer && key.IsNil() {
		return "", nil
	}
	text, err := key.Interface().(encoding.TextMarshaler).MarshalText()
	return string(text), err
}

// plainName names *p, which is a string or an integer.
func plainName(p any) (name string) {
	key := pointee(p)
	switch {
	case key.CanInt():
		name = strconv.FormatInt(key.Int(), 10)
	case key.CanUint():
		name = strconv.FormatUint(key.Uint(), 10)
	default:
		name = key.String()
	}
	if m, ok := p.(encoding.TextMarshaler); ok && !readsBack(name, key) {
		if text, err := m.MarshalText(); err == nil && readsBack(string(text), key) {
			return string(text)
		}
	}
	return name
}

func readsBack(name string, key reflect.Value) bool {
	read := reflect.New(key.Type()).Elem()
	return parseKey(read, name) == nil && read.Equal(key)
}

// parseKey sets key, which is zero and of a type that canParse, from its name.
func parseKey(key reflect.Value, name string) error {
	if u, ok := key.Addr().Interface().(encoding.TextUnmarshaler); ok {
		err := u.UnmarshalText([]byte(name))
		if u, ok := u.(json.Unmarshaler); ok && err != nil {
			key.SetZero()
			if quoted, _ := json.Marshal(name); u.UnmarshalJSON(quoted) == nil {
				return nil
			}
		}
		return err
	}
	var err error
	switch {
	case key.CanInt():
		var n int64
		n, err = strconv.ParseInt(name, 10, key.Type().Bits())
		key.SetInt(n)
	case key.CanUint():
		var n uint64
		n, err = strconv.ParseUint(name, 10, key.Type().Bits())
		key.SetUint(n)
	default:
		key.SetString(name)
	}
	if err != nil {
		return &json.UnmarshalTypeError{Value: "number " + name, Type: key.Type()}
	}
	return nil
}
