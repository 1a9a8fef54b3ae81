package lists

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strconv"
	"strings"

	"golang.org/x/tools/go/analysis"
)

// Hidden is what is known of the package's files that this build leaves out, such as those
// for other systems. They cannot be type-checked, so it is only the names in them.
type Hidden struct {
	names, members, declared map[string]bool
	opaque                   bool // one imports a list package, or cannot be read
}

// Mentions reports whether a hidden file may use or declare obj.
func (h Hidden) Mentions(obj types.Object) bool {
	if obj.Parent() == nil {
		return h.members[obj.Name()]
	}
	return obj.Parent() == obj.Pkg().Scope() && h.names[obj.Name()]
}

// Declares reports whether a hidden file may declare a name in the package's scope.
func (h Hidden) Declares(name string) bool { return h.declared[name] }

func readHidden(pass *analysis.Pass) Hidden {
	h := Hidden{names: make(map[string]bool), members: make(map[string]bool), declared: make(map[string]bool)}
	for _, name := range pass.IgnoredFiles {
		if !strings.HasSuffix(name, ".go") {
			continue
		}
		text, err := pass.ReadFile(name)
		if err != nil {
			h.opaque = true
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
		if file.Name.Name == pass.Pkg.Name() {
			h.opaque = h.opaque || err != nil
			ast.Inspect(file, h.add)
		}
	}
	return h
}

func (h *Hidden) add(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.ImportSpec:
		path, _ := strconv.Unquote(n.Path.Value)
		h.opaque = h.opaque || IsListPath(path)
	case *ast.Ident:
		h.names[n.Name] = true
	case *ast.SelectorExpr:
		h.members[n.Sel.Name] = true
	case *ast.FuncDecl:
		h.members[n.Name.Name], h.declared[n.Name.Name] = true, true
	case *ast.TypeSpec:
		h.declared[n.Name.Name] = true
	case *ast.ValueSpec:
		for _, name := range n.Names {
			h.declared[name.Name] = true
		}
	case *ast.KeyValueExpr:
		if key, ok := n.Key.(*ast.Ident); ok {
			h.members[key.Name] = true
		}
	}
	return true
}
