package lists

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// The import paths that matter.
const (
	Module     = "github.com/containers/containers"
	TypedPath  = Module + "/list"
	AllocPath  = Module + "/alloc"
	compatPath = Module + "/compat/list"
	stdPath    = "container/list"
)

// IsListPath reports whether path is that of container/list or of one of our list packages.
func IsListPath(path string) bool { return path == stdPath || path == compatPath || path == TypedPath }

func isListPackage(pkg *types.Package) bool { return pkg != nil && IsListPath(pkg.Path()) }

func isNamed(t types.Type, name string) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == name && isListPackage(named.Obj().Pkg())
}

// Pointee returns what t points to, or nil if it is no pointer.
func Pointee(t types.Type) types.Type {
	if ptr, ok := t.Underlying().(*types.Pointer); ok {
		return ptr.Elem()
	}
	return nil
}

// IsList reports whether t is a pointer to a list.
func IsList(t types.Type) bool { return isNamed(Pointee(t), "List") }

// IsElement reports whether t is a pointer to an element.
func IsElement(t types.Type) bool { return isNamed(Pointee(t), "Element") }

// IsIndex reports whether t is a map whose values are elements.
func IsIndex(t types.Type) bool {
	m, ok := t.Underlying().(*types.Map)
	return ok && IsElement(m.Elem())
}

// Parts returns the types that t is written with. Those of a named type are its arguments.
func Parts(t types.Type) []types.Type {
	var parts []types.Type
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return slices.Collect(t.TypeArgs().Types())
	case *types.Map:
		return []types.Type{t.Key(), t.Elem()}
	case interface{ Elem() types.Type }:
		return []types.Type{t.Elem()}
	case *types.Signature:
		return append(Parts(t.Params()), Parts(t.Results())...)
	case *types.Tuple:
		for v := range t.Variables() {
			parts = append(parts, v.Type())
		}
	case *types.Struct:
		for field := range t.Fields() {
			parts = append(parts, field.Type())
		}
	}
	return parts
}

// Carries reports whether t is made with a list or an element. A named struct does not
// count: each of its fields is followed by itself.
func Carries(t types.Type) bool { return carries(t, nil) }

func carries(t types.Type, within []*types.Named) bool {
	if named, ok := types.Unalias(t).(*types.Named); ok {
		if isNamed(t, "List") || isNamed(t, "Element") {
			return true
		}
		if slices.Contains(within, named.Origin()) {
			return false
		}
		_, isStruct := named.Underlying().(*types.Struct)
		if !isStruct && carries(named.Origin().Underlying(), append(within, named.Origin())) {
			return true
		}
	}
	return slices.ContainsFunc(Parts(t), func(part types.Type) bool { return carries(part, within) })
}

// Fields returns the fields that lie within a value of type t, at any depth.
func Fields(t types.Type) []*types.Var {
	var fields []*types.Var
	switch t := t.Underlying().(type) {
	case *types.Array:
		return Fields(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			fields = append(append(fields, field.Origin()), Fields(field.Type())...)
		}
	}
	return fields
}

// FieldOf returns the field that v selects, as it was declared, or nil if v is no selection.
func FieldOf(v ssa.Value) *types.Var {
	switch v := v.(type) {
	case *ssa.FieldAddr:
		return structOf(v.X.Type()).Field(v.Field).Origin()
	case *ssa.Field:
		return structOf(v.X.Type()).Field(v.Field).Origin()
	}
	return nil
}

// structOf returns the struct that t is, points to or is constrained to be, or nil.
func structOf(t types.Type) *types.Struct {
	switch t := t.Underlying().(type) {
	case *types.Struct:
		return t
	case *types.Pointer:
		return structOf(t.Elem())
	case *types.Union:
		return structOf(t.Term(0).Type())
	case *types.Interface:
		for embedded := range t.EmbeddedTypes() {
			if s := structOf(embedded); s != nil {
				return s
			}
		}
	}
	return nil
}

// TypeName returns t as a message in pkg shows it.
func TypeName(pkg *types.Package, t types.Type) string {
	return types.TypeString(t, func(other *types.Package) string {
		if other == pkg {
			return ""
		}
		return other.Name()
	})
}
