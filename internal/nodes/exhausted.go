package nodes

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/containers/containers/alloc"
)

// Exhausted returns the error for an Alloc that has just returned nil.
func Exhausted[N any](s *Source[N]) error {
	return exhausted(reflect.ValueOf(s.user), reflect.TypeOf((*N)(nil)))
}

// Fail stores Exhausted in *err, or panics with it if err is nil. It lets a
// method and its Try form share one body and both inline down to it.
func Fail[N any](s *Source[N], err *error) {
	if err == nil {
		panic(Exhausted(s))
	}
	*err = Exhausted(s)
}

func exhausted(a reflect.Value, node reflect.Type) error {
	cause := nameOf(a.Type()) + " has no slot to give"
	if r, ok := reflect.TypeAssert[alloc.Reporter](a); ok {
		if stats := r.Stats(); stats.Live > 0 && stats.Free == 0 {
			cause = fmt.Sprintf("all %d slots of %s are in use", stats.Live, nameOf(a.Type()))
		}
	}
	if _, isElement := node.Elem().FieldByName("Value"); isElement {
		cause += "; each list holds its last removed element, so allow one more slot a list"
	}
	return fmt.Errorf("%w: %s", alloc.ErrExhausted, cause)
}

// nameOf returns the name of an allocator's type without import paths, such as
// "ArrayStack[list.Element[int]]".
func nameOf(t reflect.Type) string {
	name := strings.TrimPrefix(strings.TrimPrefix(t.String(), "*"), "alloc.")
	for {
		slash := strings.LastIndexByte(name, '/')
		if slash < 0 {
			return name
		}
		name = name[:strings.LastIndexAny(name[:slash], "[]*,( ")+1] + name[slash+1:]
	}
}
