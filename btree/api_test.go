package btree_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/btree"
	"github.com/containers/containers/rbtree"
)

// A program switches between the two trees by changing the package's name.
func TestMethodsMatchRbtree(t *testing.T) {
	for ours, theirs := range map[reflect.Type]reflect.Type{
		reflect.TypeFor[btree.Map[int, int]]():    reflect.TypeFor[rbtree.Map[int, int]](),
		reflect.TypeFor[btree.Set[int]]():         reflect.TypeFor[rbtree.Set[int]](),
		reflect.TypeFor[btree.Cursor[int, int]](): reflect.TypeFor[rbtree.Cursor[int, int]](),
		reflect.TypeFor[btree.SetCursor[int]]():   reflect.TypeFor[rbtree.SetCursor[int]](),
	} {
		require.NotEmpty(t, methodsOf(reflect.PointerTo(ours)))
		require.Equal(t, methodsOf(reflect.PointerTo(theirs)), methodsOf(reflect.PointerTo(ours)))
		require.Equal(t, methodsOf(theirs), methodsOf(ours), "the methods of a value")
	}
}

func methodsOf(t reflect.Type) (methods []string) {
	for m := range t.Methods() {
		methods = append(methods, m.Name+" "+strings.ReplaceAll(m.Type.String(), "rbtree.", "btree."))
	}
	return methods
}

func TestFunctionsMatchRbtree(t *testing.T) {
	theirs := slices.DeleteFunc(functionsIn(t, "../rbtree"), func(f string) bool { return strings.Contains(f, "Multi") })
	require.Contains(t, theirs, "New[K cmp.Ordered][V any] func(a alloc.Allocator[Node[K, V]]) *Map[K, V]")
	require.Equal(t, theirs, functionsIn(t, "."))
}

// functionsIn returns the signatures of a package's exported functions, sorted.
func functionsIn(t *testing.T, dir string) (functions []string) {
	names, err := filepath.Glob(filepath.Join(dir, "*.go"))
	require.NoError(t, err)
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return strings.HasSuffix(name, "_test.go") }) {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		require.NoError(t, err)
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok || f.Recv != nil || !f.Name.IsExported() {
				continue
			}
			text := f.Name.Name
			for _, group := range f.Type.TypeParams.List {
				for _, param := range group.Names {
					text += "[" + param.Name + " " + types.ExprString(group.Type) + "]"
				}
			}
			functions = append(functions, text+" "+types.ExprString(f.Type))
		}
	}
	slices.Sort(functions)
	return functions
}
