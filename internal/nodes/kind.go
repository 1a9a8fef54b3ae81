package nodes

import (
	"reflect"
	"strings"

	"github.com/containers/containers/alloc"
)

// A kind says how far a container may see into an allocator.
type kind int

const (
	foreign kind = iota // not at all, even if it embeds one of ours
	builtIn             // to its pool, if it has one
	heap
)

var allocPath = reflect.TypeFor[alloc.Stats]().PkgPath()

// kindOf returns the kind of the allocator a. It panics if a is a nil pointer.
func kindOf(a reflect.Value) kind {
	t := a.Type()
	if t.Kind() == reflect.Pointer {
		if a.IsNil() {
			panic("alloc: the allocator is a nil *" + nameOf(t) + "; pass a plain nil for the default")
		}
		t = t.Elem()
	}
	switch {
	case t.PkgPath() != allocPath:
		return foreign
	case t.Size() == 0: // every other allocator has something to remember
		return heap
	}
	return builtIn
}

// canCompare reports whether == works on the allocator a, which may be a struct of funcs.
// Asking a value that allocates, so pointers are let through first.
func canCompare(a reflect.Value) bool { return a.Kind() == reflect.Pointer || a.Comparable() }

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
