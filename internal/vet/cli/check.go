package cli

import (
	"cmp"
	"errors"
	"go/ast"
	"go/build"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

// checkAll parses and type-checks packages, given their compiled imports. An external test has
// to come after its package.
func checkAll(users, exports []*listed) ([]*packages.Package, error) {
	fset, files := token.NewFileSet(), make(map[string]string)
	for _, l := range exports {
		files[l.ImportPath] = l.Export
	}
	var pkgs []*packages.Package
	var messages []string
	checked := make(map[string]*importer)
	for _, l := range users {
		imp := checked[l.ForTest]
		if imp == nil {
			imp = &importer{fset: fset, files: files, known: map[string]*types.Package{"unsafe": types.Unsafe}}
		}
		imp.renamed = l.ImportMap
		pkg := check(l, imp, func(err error) { messages = append(messages, err.Error()) })
		pkgs, imp.known[pkg.PkgPath], checked[pkg.PkgPath] = append(pkgs, pkg), pkg.Types, imp
	}
	if messages != nil {
		return nil, broken(strings.Join(messages, "\n"))
	}
	return pkgs, nil
}

func check(l *listed, imp *importer, report func(error)) *packages.Package {
	pkg := &packages.Package{
		ID:           l.ImportPath,
		PkgPath:      pathOf(l.ImportPath),
		Fset:         imp.fset,
		IgnoredFiles: inDir(l.Dir, l.IgnoredGoFiles),
		TypesSizes:   types.SizesFor("gc", build.Default.GOARCH),
		TypesInfo: &types.Info{
			Types:        make(map[ast.Expr]types.TypeAndValue),
			Instances:    make(map[*ast.Ident]types.Instance),
			Defs:         make(map[*ast.Ident]types.Object),
			Uses:         make(map[*ast.Ident]types.Object),
			Implicits:    make(map[ast.Node]types.Object),
			Selections:   make(map[*ast.SelectorExpr]*types.Selection),
			Scopes:       make(map[ast.Node]*types.Scope),
			FileVersions: make(map[*ast.File]string),
		},
	}
	config := types.Config{Importer: imp, Sizes: pkg.TypesSizes, Error: report}
	if m := l.Module; m != nil {
		pkg.Module = &packages.Module{Path: m.Path, Main: m.Main}
		config.GoVersion = "go" + cmp.Or(m.GoVersion, "1.16")
	}
	names := l.GoFiles
	if l.CgoFiles != nil {
		names = l.CompiledGoFiles
	}
	for _, name := range inDir(l.Dir, names) {
		file, err := parser.ParseFile(imp.fset, name, nil, parser.ParseComments|parser.SkipObjectResolution)
		if list, ok := errors.AsType[scanner.ErrorList](err); ok {
			err = list[0]
		}
		if err != nil {
			report(err)
			config.Error = func(error) {} // the rest would follow from that
		} else {
			pkg.Syntax = append(pkg.Syntax, file)
		}
	}
	pkg.Types, _ = config.Check(pkg.PkgPath, imp.fset, pkg.Syntax, pkg.TypesInfo)
	pkg.Name = pkg.Types.Name()
	return pkg
}

func inDir(dir string, names []string) (paths []string) {
	for _, name := range names {
		if !filepath.IsAbs(name) {
			name = filepath.Join(dir, name)
		}
		paths = append(paths, name)
	}
	return paths
}

// An importer reads compiled packages, for one package and its external test.
type importer struct {
	fset    *token.FileSet
	files   map[string]string // of export data, by path
	renamed map[string]string // the paths that differ from what the source says
	known   map[string]*types.Package
}

func (imp *importer) Import(path string) (*types.Package, error) {
	path = pathOf(cmp.Or(imp.renamed[path], path))
	if pkg := imp.known[path]; pkg != nil && pkg.Complete() {
		return pkg, nil
	}
	file, err := os.Open(imp.files[path])
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := gcexportdata.NewReader(file) //nolint:staticcheck // before Go 1.28 the data is in an archive
	if err != nil {
		return nil, err
	}
	return gcexportdata.Read(data, imp.fset, imp.known, path)
}
