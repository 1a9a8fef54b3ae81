package codec

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// A visit is the writing of one container in one notation. A value's MarshalJSON may well
// print the container that it is in, and that is no cycle.
type visit struct {
	container any
	notation  string
}

// GuardText returns what print does, unless the calling goroutine is already printing the
// container with that identity: then it returns short. From there on it also returns short
// for each container that was printed before, or a graph would take exponential space.
//
// An identity is a pointer that belongs to one container. Nil turns the guard off.
func GuardText(identity any, short string, print func() string) (text string) {
	if identity == nil {
		return print()
	}
	onTrail(func(t *trail) {
		v := visit{identity, "text"}
		if open, seen := t.open[v]; open || seen && t.cyclic {
			t.cyclic, text = true, short
			return
		}
		t.during(v, func() { text = print() })
	})
	return text
}

// GuardJSON is like [GuardText], but a container inside itself is an error, which has the
// container's name.
func GuardJSON(identity any, name string, marshal func() ([]byte, error)) (data []byte, err error) {
	if !guard(visit{identity, "JSON"}, func() { data, err = marshal() }) {
		return nil, &json.UnsupportedValueError{Value: reflect.ValueOf(identity), Str: "encountered a cycle via " + name}
	}
	return data, err
}

// guard calls write, or reports false if the calling goroutine is in the middle of v.
func guard(v visit, write func()) (ok bool) {
	if v.container == nil {
		write()
		return true
	}
	onTrail(func(t *trail) {
		if ok = !t.open[v]; ok {
			t.during(v, write)
		}
	})
	return ok
}

// A yamlScout looks for a cycle through a container. A YAML encoder goes into a container's
// values only after MarshalYAML has returned, when no guard is left to stop it, so the
// scout goes the same way first.
type yamlScout struct {
	trail *trail
	seen  map[reference]bool
}

// A reference is what a pointer, map or slice leads to.
type reference struct {
	typ     reflect.Type
	address uintptr
	len     int
}

// scoutYAML returns an error if encoding doc, which stands for the container with that
// identity and name, would never end.
func scoutYAML(identity any, name string, doc any) (err error) {
	if identity == nil {
		return nil
	}
	onTrail(func(t *trail) {
		v := visit{identity, "YAML"}
		if t.visits++; t.open[v] {
			err = fmt.Errorf("encoding YAML: encountered a cycle via %s", name)
			return
		}
		t.during(v, func() { err = yamlScout{t, map[reference]bool{}}.walk(reflect.ValueOf(doc)) })
	})
	return err
}

func (s yamlScout) walk(v reflect.Value) error {
	switch v.Kind() {
	case reflect.Invalid:
		return nil
	case reflect.Interface:
		return s.walk(v.Elem())
	case reflect.Pointer, reflect.Map, reflect.Slice:
		r := reference{typ: v.Type(), address: v.Pointer()}
		if v.Kind() == reflect.Slice {
			r.len = v.Len()
		}
		if v.IsNil() || s.seen[r] {
			return nil
		}
		s.seen[r] = true
	}
	if !v.CanInterface() {
		return s.walkInside(v) // an embedded struct of an unexported type
	}
	switch m := v.Interface().(type) {
	case interface{ MarshalYAML() (any, error) }:
		visits := s.trail.visits
		doc, err := m.MarshalYAML()
		if err != nil || s.trail.visits != visits { // a container has scouted its own
			return err
		}
		return s.walk(reflect.ValueOf(doc))
	case interface{ MarshalText() ([]byte, error) }:
		return nil
	}
	return s.walkInside(v)
}

func (s yamlScout) walkInside(v reflect.Value) (err error) {
	switch v.Kind() {
	case reflect.Pointer:
		return s.walk(v.Elem())
	case reflect.Slice, reflect.Array:
		for i := 0; i < v.Len() && err == nil; i++ {
			err = s.walk(v.Index(i))
		}
	case reflect.Map:
		for it := v.MapRange(); err == nil && it.Next(); {
			err = s.walk(it.Value())
		}
	case reflect.Struct:
		for i := 0; i < v.NumField() && err == nil; i++ {
			if f := v.Type().Field(i); (f.IsExported() || f.Anonymous) && f.Tag.Get("yaml") != "-" {
				err = s.walk(v.Field(i))
			}
		}
	}
	return err
}
