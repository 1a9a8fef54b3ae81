// Package keys lets code that is generic over any key type treat the common
// ones, named types included, as machine words, floats and strings.
package keys

import (
	"cmp"
	"reflect"
	"strings"
)

// A Kind says what a key type is underneath.
type Kind uint8

// The kinds. All up to String have a natural order.
const (
	Other Kind = iota
	Signed
	Unsigned
	Float64
	Float32
	String
	Pointer // also channels: equal exactly when their bits are
)

// KindOf returns the kind of K.
func KindOf[K any]() Kind { return kindOf((*K)(nil)) }

// kindOf takes a pointer to a key. It stays out of line so as to be compiled only once.
//
//go:noinline
func kindOf(p any) Kind {
	switch reflect.TypeOf(p).Elem().Kind() {
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		return Signed
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64, reflect.Uintptr:
		return Unsigned
	case reflect.Float64:
		return Float64
	case reflect.Float32:
		return Float32
	case reflect.String:
		return String
	case reflect.Pointer, reflect.Chan:
		return Pointer
	}
	return Other
}

// Ordered reports whether keys of this kind satisfy [cmp.Ordered].
func (k Kind) Ordered() bool { return k != Other && k != Pointer }

// Compare is [cmp.Compare] for a K of the given kind, which must be Ordered.
func Compare[K any](kind Kind, a, b *K) int {
	switch kind {
	case Signed:
		return cmp.Compare(Number[int64](a), Number[int64](b))
	case Unsigned:
		return cmp.Compare(Number[uint64](a), Number[uint64](b))
	case Float64:
		return cmp.Compare(as[float64](a), as[float64](b))
	case Float32:
		return cmp.Compare(as[float32](a), as[float32](b))
	}
	return strings.Compare(Text(a), Text(b))
}

// CompareMethod returns K's method Compare(K) int as a function, or nil if K has
// none.
func CompareMethod[K any]() func(a, b K) int {
	switch method := compareMethod((*K)(nil), (*comparer[K])(nil)).(type) {
	case func(a, b K) int:
		return method
	case bool:
		return func(a, b K) int { return any(a).(comparer[K]).Compare(b) }
	}
	return nil
}

type comparer[K any] interface{ Compare(K) int }

// compareMethod takes pointers to a key and to its comparer. It returns the key's method as
// a function, since calling through comparer would copy each key to the heap; or true if the
// key is an interface, which has no such function; or nil.
func compareMethod(key, comparer any) any {
	t := reflect.TypeOf(key).Elem()
	if !t.Implements(reflect.TypeOf(comparer).Elem()) {
		return nil
	}
	if t.Kind() == reflect.Interface {
		return true
	}
	method, _ := t.MethodByName("Compare")
	return method.Func.Interface()
}
