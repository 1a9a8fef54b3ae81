package rewrite

import (
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/token"
	"go/types"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/containers/containers/internal/vet/lists"
)

// unnameable returns a mention of l where its element type cannot be written, if there is one.
func unnameable(p *lists.Package, l *lists.List) *lists.Reason {
	for _, m := range l.Mentions {
		if lists.Carries(l.Elem) || !canName(p, l.Elem, lists.FileOf(m), m.Node().Pos()) {
			return lists.Because(m.Node().Pos(), lists.TypeName(p.Pkg, l.Elem)+" cannot be named here")
		}
	}
	return nil
}

func canName(p *lists.Package, t types.Type, file *ast.File, pos token.Pos) bool {
	ok := true
	switch t := t.(type) {
	case *types.Basic:
		ok = isUniversal(p, t.Name(), pos)
	case *types.TypeParam:
		found := lookUp(p, t.Obj().Name(), pos)
		if ok = found != nil; ok {
			_, ok = found.Type().(*types.TypeParam)
		}
	case interface{ Obj() *types.TypeName }:
		switch obj := t.Obj(); obj.Pkg() {
		case nil:
			ok = isUniversal(p, obj.Name(), pos)
		case p.Pkg:
			ok = lookUp(p, obj.Name(), pos) == obj && inEveryBuild(p, fileAt(p, obj.Pos()), file)
		default:
			ok = obj.Exported() && slices.ContainsFunc(p.Files, func(other *ast.File) bool {
				return importOf(p, other, obj.Pkg().Path()) != nil && inEveryBuild(p, other, file)
			})
		}
	}
	if alias, isAlias := t.(*types.Alias); isAlias && alias.TypeArgs().Len() == 0 {
		return ok
	}
	return ok && !slices.ContainsFunc(lists.Parts(t), func(part types.Type) bool { return !canName(p, part, file, pos) })
}

func lookUp(p *lists.Package, name string, pos token.Pos) types.Object {
	_, obj := p.Pkg.Scope().Innermost(pos).LookupParent(name, pos)
	return obj
}

func isUniversal(p *lists.Package, name string, pos token.Pos) bool {
	obj := lookUp(p, name, pos)
	return obj != nil && obj.Parent() == types.Universe
}

func fileAt(p *lists.Package, pos token.Pos) *ast.File {
	return p.Files[slices.IndexFunc(p.Files, func(f *ast.File) bool { return f.FileStart <= pos && pos <= f.FileEnd })]
}

// inEveryBuild reports whether file is compiled whenever user is.
func inEveryBuild(p *lists.Package, file, user *ast.File) bool {
	name := func(f *ast.File) string { return filepath.Base(p.Fset.File(f.FileStart).Name()) }
	if file == user {
		return true
	}
	if strings.HasSuffix(name(file), "_test.go") && !strings.HasSuffix(name(user), "_test.go") {
		return false
	}
	for _, group := range file.Comments {
		if group.Pos() < file.Package && slices.ContainsFunc(group.List, func(c *ast.Comment) bool { return constraint.IsGoBuild(c.Text) }) {
			return false
		}
	}
	// On a system that does not exist, only a name without a suffix such as _linux matches.
	nowhere := build.Context{OpenFile: func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("package p")), nil }}
	matches, _ := nowhere.MatchFile("", name(file))
	return matches
}

// typeText returns t, or any if t is nil, as it is written at pos.
func (f *fileEditor) typeText(t types.Type, pos token.Pos) string {
	if t == nil && isUniversal(f.Package, "any", pos) {
		return "any"
	} else if t == nil {
		return "interface{}"
	}
	return types.TypeString(t, func(pkg *types.Package) string {
		if pkg == f.Pkg {
			return ""
		}
		return strings.TrimSuffix(f.prefix(pkg.Path(), pkg.Name()), ".")
	})
}
