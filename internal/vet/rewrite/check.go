package rewrite

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/analysis"

	"github.com/containers/containers/internal/vet/lists"
)

// outlines declares as much of our packages as a rewrite uses, for a module that does not have them yet.
var outlines = map[string]string{
	lists.AllocPath: `package alloc
type FreeList[T any] struct{ _ int }
func NewFreeList[T any]() *FreeList[T]
func (*FreeList[T]) Alloc() *T
func (*FreeList[T]) Free(*T)`,

	lists.TypedPath: `package list
type Element[T any] struct{ next *Element[T]; Value T }
func (*Element[T]) Next() *Element[T]
func (*Element[T]) Prev() *Element[T]
type List[T any] struct{ _ func(); front *Element[T] }
func New[T any](interface{ Alloc() *Element[T]; Free(*Element[T]) }) *List[T]
func (*List[T]) Init() *List[T]
func (*List[T]) Clear()
func (*List[T]) Len() int
func (*List[T]) Front() *Element[T]
func (*List[T]) Back() *Element[T]
func (*List[T]) Remove(*Element[T]) T
func (*List[T]) PushFront(T) *Element[T]
func (*List[T]) PushBack(T) *Element[T]
func (*List[T]) InsertBefore(T, *Element[T]) *Element[T]
func (*List[T]) InsertAfter(T, *Element[T]) *Element[T]
func (*List[T]) MoveToFront(*Element[T])
func (*List[T]) MoveToBack(*Element[T])
func (*List[T]) MoveBefore(_, _ *Element[T])
func (*List[T]) MoveAfter(_, _ *Element[T])
func (*List[T]) PushFrontList(*List[T])
func (*List[T]) PushBackList(*List[T])`,
}

// check type-checks the package with the edits made, and returns its first error.
func check(p *lists.Package, edits []analysis.TextEdit) *lists.Reason {
	if len(edits) == 0 {
		return nil
	}
	fail := func(err error) *lists.Reason {
		if typeErr, ok := errors.AsType[types.Error](err); ok {
			err = errors.New(typeErr.Msg)
		}
		return lists.Because(token.NoPos, "the result would not compile: "+err.Error())
	}
	files, imports := slices.Clone(p.Files), make(importer)
	for i, syntax := range files {
		for _, spec := range syntax.Imports {
			if name := p.TypesInfo.PkgNameOf(spec); name != nil {
				path, _ := strconv.Unquote(spec.Path.Value)
				imports[path] = name.Imported()
			}
		}
		if !slices.ContainsFunc(edits, func(e analysis.TextEdit) bool { return syntax.FileStart <= e.Pos && e.Pos <= syntax.FileEnd }) {
			continue
		}
		file := p.Fset.File(syntax.FileStart)
		text, err := p.ReadFile(file.Name())
		if err != nil || len(text) != file.Size() || ast.IsGenerated(syntax) {
			return lists.Because(syntax.Package, "this file is generated, or has just been changed")
		}
		text, _ = Apply(file, text, edits)
		if files[i], err = parser.ParseFile(p.Fset, file.Name(), text, parser.SkipObjectResolution); err != nil {
			return fail(err)
		}
	}
	config := types.Config{Importer: imports, Sizes: p.TypesSizes}
	if _, err := config.Check(p.Pkg.Path(), p.Fset, files, nil); err != nil {
		return fail(err)
	}
	return nil
}

// An importer has the packages that are imported already, and makes ours from their outlines.
type importer map[string]*types.Package

func (m importer) Import(path string) (*types.Package, error) {
	if m[path] != nil {
		return m[path], nil
	}
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, path, outlines[path], parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	// The only errors are that generic functions have no bodies.
	config := types.Config{IgnoreFuncBodies: true, Error: func(error) {}}
	m[path], _ = config.Check(path, fset, []*ast.File{file}, nil)
	return m[path], nil
}
