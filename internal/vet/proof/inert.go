package proof

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// inertPackages run no code of a program's but what they are handed, and wait for no goroutine of it.
var inertPackages = []string{
	"bytes", "cmp", "errors", "fmt", "maps", "math", "math/bits", "path", "slices", "sort",
	"strconv", "strings", "testing", "time", "unicode", "unicode/utf8", lists.AllocPath,
}

func isInertPackage(pkg *types.Package) bool {
	return pkg != nil && slices.Contains(inertPackages, pkg.Path())
}

// isInert reports whether a call into another package cannot come back to this one.
func (pr *Prover) isInert(instr *ssa.Call) bool {
	call := &instr.Call
	if isAtomic(call) {
		return pr.onlyCounts(instr)
	}
	target := lists.Target(call)
	if target == nil || !isInertPackage(target.Pkg()) || target.Name() == "Parallel" || target.Name() == "Run" {
		return false
	}
	return !slices.ContainsFunc(call.Args, pr.hasCode)
}

// hasCode reports whether v may lead to a function or a method of the program's.
func (pr *Prover) hasCode(v ssa.Value) bool {
	if c, ok := v.(*ssa.Const); ok && c.IsNil() && types.NewMethodSet(c.Type()).Len() == 0 {
		return false
	}
	if unboxed := lists.Unboxed(v); unboxed != v {
		return pr.hasCode(unboxed)
	}
	if l := pr.Source(v); l != nil && l.Elem != nil {
		return typeHasCode(l.Elem, nil)
	}
	if args, ok := variadic(v); ok {
		return slices.ContainsFunc(args, pr.hasCode)
	}
	return typeHasCode(v.Type(), nil)
}

// variadic returns the arguments that the compiler has gathered in v, if it has.
func variadic(v ssa.Value) (args []ssa.Value, ok bool) {
	slice, ok := v.(*ssa.Slice)
	if !ok {
		return nil, false
	}
	array, ok := slice.X.(*ssa.Alloc)
	if !ok || array.Comment != "varargs" {
		return nil, false
	}
	for _, user := range lists.Users(array) {
		if item, ok := user.(*ssa.IndexAddr); ok {
			args = append(args, lists.Users(item)[0].(*ssa.Store).Val)
		}
	}
	return args, true
}

func typeHasCode(t types.Type, within []types.Type) bool {
	if slices.Contains(within, t) {
		return false
	}
	switch t.Underlying().(type) {
	case *types.Interface, *types.Signature, *types.Chan:
		return true
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		if isInertPackage(named.Obj().Pkg()) {
			return false
		}
		return slices.ContainsFunc(slices.Collect(named.Methods()), (*types.Func).Exported) ||
			typeHasCode(named.Underlying(), append(within, t))
	}
	return slices.ContainsFunc(lists.Parts(t), func(part types.Type) bool { return typeHasCode(part, within) })
}
