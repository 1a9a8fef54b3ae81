package codec

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
)

// JSON returns the contents as a JSON array or object.
func (c *Contents) JSON() ([]byte, error) {
	return GuardJSON(c.identity(), c.format.Name, func() ([]byte, error) {
		if err := c.arrange(); err != nil {
			return nil, err
		}
		w := newWriter()
		if c.format.Shape.isArray() {
			w.array(c.keys())
			return w.result()
		}
		w.buf.WriteByte('{')
		for _, e := range c.entries {
			w.value(e.text, ':')
			if c.format.Shape == Map {
				w.value(c.values[e.from], ',')
			} else {
				w.array(c.valuesOf(e))
				w.buf.WriteByte(',')
			}
		}
		w.close('}')
		return w.result()
	})
}

// arrange puts the entries in the order that JSON has them in, and names an object's keys.
// The keys of a set that have no natural order are sorted by their JSON.
func (c *Contents) arrange() error {
	switch {
	case !c.format.Shape.isArray():
		if err := c.nameKeys(); err != nil || c.format.Order != Hashed {
			return err
		}
	case c.format.Order != Hashed || c.sortByValue():
		return nil
	default:
		for i, e := range c.entries {
			data, err := json.Marshal(e.key)
			if err != nil {
				return err
			}
			c.entries[i].text = string(data)
		}
	}
	slices.SortFunc(c.entries, byText)
	return nil
}

func (c *Contents) keys() []any {
	keys := make([]any, len(c.entries))
	for i, e := range c.entries {
		keys[i] = e.key
	}
	return keys
}

// A writer builds JSON. After an error it encodes nothing more.
type writer struct {
	buf bytes.Buffer
	enc *json.Encoder
	err error
}

func newWriter() *writer {
	w := new(writer)
	w.enc = json.NewEncoder(&w.buf)
	w.enc.SetEscapeHTML(false) // the encoder that called us escapes, if it is set to
	return w
}

// value adds v and a separator, which replaces the encoder's newline. Entries come by
// pointer, as a slice's elements do, so that a value whose methods need one is encoded the
// way it will be decoded.
func (w *writer) value(v any, separator byte) {
	if w.err != nil {
		return
	}
	if w.err = w.enc.Encode(v); w.err == nil {
		w.buf.Bytes()[w.buf.Len()-1] = separator
	}
}

func (w *writer) array(values []any) {
	w.buf.WriteByte('[')
	for _, v := range values {
		w.value(v, ',')
	}
	w.close(']')
}

func (w *writer) close(end byte) {
	w.buf.Truncate(len(bytes.TrimSuffix(w.buf.Bytes(), []byte{','})))
	w.buf.WriteByte(end)
}

func (w *writer) result() ([]byte, error) {
	if w.err != nil {
		return nil, w.err
	}
	return w.buf.Bytes(), nil
}

// JSON is the argument of an UnmarshalJSON method, as a [Document].
type JSON []byte

func (JSON) notation() string { return "JSON" }

// first returns the byte that says what kind of value a valid document holds.
func (doc JSON) first() byte { return bytes.TrimSpace(doc)[0] }

func (doc JSON) array(elem reflect.Type) (reflect.Value, error) {
	values := reflect.New(reflect.SliceOf(elem))
	err := json.Unmarshal(doc, values.Interface())
	if err == nil && doc.first() == '"' { // taken for base64, as elem is byte
		err = &json.UnmarshalTypeError{Value: "string", Type: values.Type().Elem()}
	}
	return values.Elem(), err
}

// An object accepts any JSON object and keeps none of it. Error messages show its name.
type object struct{}

func (doc JSON) object(keyType, valueType reflect.Type, grouped bool, add func(key, value reflect.Value)) (bool, error) {
	// This finds bad syntax anywhere in doc, and anything but an object or null.
	if err := json.Unmarshal(doc, &object{}); err != nil || doc.first() == 'n' {
		return false, err
	}
	if !canParse(keyType) {
		return false, &json.UnmarshalTypeError{Value: "object key", Type: keyType}
	}
	dec := json.NewDecoder(bytes.NewReader(doc))
	if _, err := dec.Token(); err != nil {
		return false, err
	}
	for dec.More() {
		token, err := dec.Token()
		if err != nil {
			return false, err
		}
		name, _ := token.(string)
		key, value := reflect.New(keyType).Elem(), reflect.Value{}
		if err = parseKey(key, name); err == nil {
			value, err = nextValue(dec, valueType, grouped)
		}
		if err != nil {
			return false, fmt.Errorf("key %q: %w", name, err)
		}
		add(key, value)
	}
	return true, nil
}

// nextValue decodes a value of type t or, if grouped, an array of them.
func nextValue(dec *json.Decoder, t reflect.Type, grouped bool) (reflect.Value, error) {
	if !grouped {
		value := reflect.New(t)
		return value.Elem(), dec.Decode(value.Interface())
	}
	var group json.RawMessage
	if err := dec.Decode(&group); err != nil {
		return reflect.Value{}, err
	}
	return JSON(group).array(t)
}
