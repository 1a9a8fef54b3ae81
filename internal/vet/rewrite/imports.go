package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/inspector"

	"github.com/containers/containers/internal/vet/lists"
)

// A fileEditor keeps the imports of a file in step with its edits.
type fileEditor struct {
	*editor
	syntax *ast.File
	uses   map[string]int    // of each package that the file imports, by path
	names  map[string]bool   // every identifier in it that could hide an import
	added  map[string]string // the name of each new import, by path
}

func (e *editor) file(cur inspector.Cursor) *fileEditor {
	syntax := lists.FileOf(cur)
	if e.files[syntax] == nil {
		f := &fileEditor{e, syntax, make(map[string]int), make(map[string]bool), make(map[string]string)}
		f.count(syntax, 1)
		for n := range ast.Preorder(syntax) {
			if name, ok := n.(*ast.Ident); ok {
				if obj := e.TypesInfo.ObjectOf(name); obj == nil || obj.Parent() != nil {
					f.names[name.Name] = true
				}
			}
		}
		e.files[syntax] = f
	}
	return e.files[syntax]
}

// count adds by to the uses of each package that n names.
func (f *fileEditor) count(n ast.Node, by int) {
	for n := range ast.Preorder(n) {
		if name, ok := n.(*ast.Ident); ok {
			if obj := f.TypesInfo.Uses[name]; obj != nil && obj.Pkg() != nil && obj.Parent() == obj.Pkg().Scope() {
				f.uses[obj.Pkg().Path()] += by
			}
		}
	}
}

// release notes that the text of n goes.
func (f *fileEditor) release(n ast.Node) { f.count(n, -1) }

// importOf returns the import by which a file can name a package, or nil.
func importOf(p *lists.Package, file *ast.File, path string) *types.PkgName {
	for _, spec := range file.Imports {
		if name := p.TypesInfo.PkgNameOf(spec); name != nil && name.Imported().Path() == path && name.Name() != "_" {
			return name
		}
	}
	return nil
}

// prefix returns the qualifier of a package, with its dot. If the file lacks it, it is imported
// under the name given or, if that is taken, one like it.
func (f *fileEditor) prefix(path, name string) string {
	f.uses[path]++
	if old := importOf(f.Package, f.syntax, path); old != nil {
		return strings.TrimPrefix(old.Name()+".", "..")
	}
	for i := 1; f.added[path] == ""; i++ {
		free := name
		if i > 1 {
			free = fmt.Sprint(name, i)
		}
		if !f.names[free] && f.Pkg.Scope().Lookup(free) == nil && !f.Hidden.Declares(free) {
			f.added[path], f.names[free] = free, true
		}
	}
	return f.added[path] + "."
}

// listPrefix returns the qualifier of the typed package for a mention. It takes over the name
// of the old one if the file has no more use for that.
func (f *fileEditor) listPrefix(m inspector.Cursor) string {
	sel, ok := m.Node().(*ast.SelectorExpr)
	if ok && f.added[lists.TypedPath] == "" && importOf(f.Package, f.syntax, lists.TypedPath) == nil {
		if old := f.TypesInfo.Uses[sel.X.(*ast.Ident)].(*types.PkgName); f.uses[old.Imported().Path()] == 0 {
			f.added[lists.TypedPath] = old.Name()
		}
	}
	return f.prefix(lists.TypedPath, "typedlist")
}

// editImports drops the imports that have lost their last use, and adds the new ones.
func (f *fileEditor) editImports() {
	var decls []*ast.GenDecl
	for _, decl := range f.syntax.Decls {
		if decl, ok := decl.(*ast.GenDecl); ok && decl.Tok == token.IMPORT {
			decls = append(decls, decl)
			f.replaceCommented(decl)
		}
	}
	var std, others []string
	for _, path := range slices.Sorted(maps.Keys(f.added)) {
		if isStandard(path) {
			std = append(std, f.importLine(path))
		} else {
			others = append(others, f.importLine(path))
		}
	}
	for _, decl := range slices.Backward(decls) {
		f.editImportDecl(decl, std, others)
		std, others = nil, nil
	}
}

// replaceCommented puts the typed package in the place of the old one, if that has a comment
// which would otherwise be left to its neighbor.
func (f *fileEditor) replaceCommented(decl *ast.GenDecl) {
	for _, spec := range decl.Specs {
		spec := spec.(*ast.ImportSpec)
		old := f.TypesInfo.PkgNameOf(spec).Imported().Path()
		commented := decl.Lparen.IsValid() && (spec.Doc != nil || spec.Comment != nil)
		if commented && lists.IsListPath(old) && f.isUnused(old) && f.added[lists.TypedPath] != "" {
			f.replace(spec.Pos(), spec.End(), f.importLine(lists.TypedPath))
			delete(f.added, lists.TypedPath)
			delete(f.uses, old)
		}
	}
}

func (f *fileEditor) isUnused(path string) bool {
	n, counted := f.uses[path]
	return counted && n == 0
}

func (f *fileEditor) importLine(added string) string {
	if f.added[added] == path.Base(added) {
		return strconv.Quote(added)
	}
	return f.added[added] + " " + strconv.Quote(added)
}

func isStandard(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return !strings.Contains(first, ".")
}

// editImportDecl edits one declaration. It adds the standard packages at the top, and the
// others in a group at the end.
func (f *fileEditor) editImportDecl(decl *ast.GenDecl, std, others []string) {
	var unused []*ast.ImportSpec
	endsInStd := len(std) > 0
	for _, spec := range decl.Specs {
		spec := spec.(*ast.ImportSpec)
		imported := f.TypesInfo.PkgNameOf(spec).Imported().Path()
		if f.isUnused(imported) {
			unused = append(unused, spec)
		} else {
			endsInStd = isStandard(imported)
		}
	}
	top, end := strings.Join(append([]string{""}, std...), "\n"), strings.Join(append(others, ""), "\n")
	if end != "" && endsInStd {
		end = "\n" + end
	}
	switch {
	case top+end == "" && len(unused) == 0:
	case top+end == "" && len(unused) == len(decl.Specs) && !hasComment(f.syntax, decl.Pos(), decl.End()):
		f.replace(decl.Pos(), decl.End(), "")
	case !decl.Lparen.IsValid() && len(unused) == 0:
		f.insert(decl.Specs[0].Pos(), "("+top+"\n")
		f.insert(decl.End(), "\n"+end+")")
	case !decl.Lparen.IsValid() && len(std)+len(others) == 1:
		f.replace(unused[0].Pos(), unused[0].End(), strings.TrimSpace(top+end))
	case !decl.Lparen.IsValid():
		f.replace(unused[0].Pos(), unused[0].End(), "("+top+"\n"+end+")")
	default:
		if file := f.Fset.File(decl.Pos()); len(decl.Specs) > 0 && line(file, decl.Specs[len(decl.Specs)-1].End()) == line(file, decl.Rparen) {
			end = "\n" + end
		}
		f.insert(decl.Lparen+1, top)
		for _, spec := range unused {
			f.deleteSpec(decl, spec)
		}
		f.insert(decl.Rparen, end)
	}
}

// deleteSpec deletes an import from a group, with its line if it has that to itself.
func (f *fileEditor) deleteSpec(decl *ast.GenDecl, spec *ast.ImportSpec) {
	file, i := f.Fset.File(decl.Pos()), slices.Index(decl.Specs, ast.Spec(spec))
	before, after := decl.Lparen, decl.Rparen
	if i > 0 {
		before = decl.Specs[i-1].End()
	}
	if i+1 < len(decl.Specs) {
		after = decl.Specs[i+1].Pos()
	}
	switch n := line(file, spec.Pos()); {
	case line(file, after) == n:
		f.replace(spec.Pos(), after, "")
	case line(file, before) < n && spec.Comment == nil:
		f.replace(file.LineStart(n), file.LineStart(n+1), "")
	default:
		f.replace(spec.Pos(), spec.End(), "")
	}
}

func line(file *token.File, pos token.Pos) int { return file.PositionFor(pos, false).Line }
