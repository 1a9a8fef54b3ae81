package ordered

import (
	"errors"
	"fmt"
	"runtime"

	"github.com/containers/containers/compat/gods/internal/format"
)

var errNoOrder = errors.New("gods: cannot decode into a container without a comparator; make it with NewWith")

// DecodeObject replaces the contents of t, which may be nil, with the members of an object. On an
// error t stays as it was.
func (t *Tree) DecodeObject(decode format.Decoder) error {
	var members map[string]any
	if err := decode(&members); err != nil {
		return err
	}
	return t.load(func(parse func(string) (any, error), into *Tree) (err error) {
		for name, value := range members {
			var key any = name
			if parse != nil {
				if key, err = parse(name); err != nil {
					return err
				}
			}
			into.Put(key, value)
		}
		return nil
	})
}

// DecodeArray is [Tree.DecodeObject] for a set and an array.
func (t *Tree) DecodeArray(decode format.Decoder) error {
	return t.load(func(parse func(string) (any, error), into *Tree) error {
		keys, err := decodeKeys(decode, parse)
		if err != nil {
			return err
		}
		for _, key := range keys {
			into.Put(key, nil)
		}
		return nil
	})
}

// A literal is a scalar as its document spells it.
type literal string

func (l *literal) UnmarshalJSON(data []byte) error {
	*l = literal(data)
	return nil
}

func decodeKeys(decode format.Decoder, parse func(string) (any, error)) (keys []any, err error) {
	if parse == nil {
		err = decode(&keys)
		return keys, err
	}
	var texts []literal
	if err := decode(&texts); err != nil {
		return nil, err
	}
	keys = make([]any, len(texts))
	for i, text := range texts {
		if keys[i], err = parse(string(text)); err != nil {
			return nil, err
		}
	}
	return keys, nil
}

// A preparer is a store that may run out of room.
type preparer interface {
	// prepare leaves no key that from lacks, and room for all that it has. If there is no such
	// room, it changes nothing. It tells its tree t how many keys are left.
	prepare(t, from *Tree) error
}

// load has fill put a document into a tree apart, and then takes its contents.
// The parser is nil unless the comparator is a numeric one of gods.
func (t *Tree) load(fill func(parse func(string) (any, error), into *Tree) error) error {
	if t == nil {
		return errNoOrder
	}
	decoded := t.Sibling()
	if err := catchAssertion(func() error { return fill(numbers[identity(t.comparator)].parse, decoded) }); err != nil {
		return err
	}
	if chosen, ok := t.store.(preparer); ok {
		if err := chosen.prepare(t, decoded); err != nil {
			return err
		}
	} else {
		t.Clear()
	}
	for key, value := range decoded.All {
		t.Put(key, value)
	}
	return nil
}

// catchAssertion returns f's error, or an error for a failed type assertion, which
// is how a comparator refuses a key. Other panics pass.
func catchAssertion(f func() error) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *runtime.TypeAssertionError:
			err = fmt.Errorf("gods: the comparator cannot take a decoded key: %w", r)
		default:
			panic(r)
		}
	}()
	return f()
}
