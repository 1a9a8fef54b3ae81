package cli

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/containers/containers/internal/vet/lists"
)

func (o options) config(mode packages.LoadMode) *packages.Config {
	config := &packages.Config{Mode: mode, Dir: o.dir}
	if o.tags != "" {
		config.BuildFlags = []string{"-tags=" + o.tags}
	}
	return config
}

// load returns each package that imports a list package once, with its tests. It fails if any
// that the patterns match does not compile.
func (o options) load() ([]*packages.Package, error) {
	// The go command compiles them all, and caches that. Only those with lists are parsed here.
	pkgs, err := o.loadWithTests(packages.NeedImports|packages.NeedDeps|packages.NeedExportFile, o.patterns)
	if err != nil {
		return nil, err
	}
	var users []string
	for _, pkg := range pkgs {
		if slices.ContainsFunc(slices.Collect(maps.Keys(pkg.Imports)), lists.IsListPath) {
			users = append(users, cmp.Or(pkg.ForTest, pkg.PkgPath))
		}
	}
	if users == nil {
		return nil, nil
	}
	if o.namesFiles() {
		users = o.patterns
	}
	if pkgs, err = o.loadWithTests(packages.LoadSyntax|packages.NeedModule, users); err != nil {
		return nil, err
	}

	tested := make(map[string]bool)
	for _, pkg := range pkgs {
		if pkg.ForTest == pkg.PkgPath {
			tested[pkg.PkgPath] = true
		}
	}
	pkgs = slices.DeleteFunc(pkgs, func(pkg *packages.Package) bool { return pkg.ForTest == "" && tested[pkg.PkgPath] })
	slices.SortFunc(pkgs, func(a, b *packages.Package) int { return strings.Compare(a.PkgPath, b.PkgPath) })
	return pkgs, nil
}

func (o options) loadWithTests(mode packages.LoadMode, patterns []string) ([]*packages.Package, error) {
	config := o.config(mode | packages.NeedName | packages.NeedForTest)
	config.Tests = true
	pkgs, err := packages.Load(config, patterns...)
	if err != nil {
		return nil, err
	}
	if len(pkgs) == 0 {
		return nil, fmt.Errorf("%s matches no packages", strings.Join(patterns, " "))
	}
	return pkgs, compileErrors(pkgs)
}

func (o options) namesFiles() bool {
	return slices.ContainsFunc(o.patterns, func(p string) bool { return strings.HasSuffix(p, ".go") })
}

// compileErrors returns the errors of the packages, each once, as the go command words them.
func compileErrors(pkgs []*packages.Package) error {
	var lines []string
	for pkg := range packages.Postorder(pkgs) {
		fromGo := slices.ContainsFunc(pkg.Errors, func(e packages.Error) bool { return e.Kind == packages.ListError })
		for _, e := range pkg.Errors {
			if fromGo && e.Kind != packages.ListError {
				continue
			}
			for line := range strings.Lines(strings.TrimPrefix(e.Error(), "-: ")) {
				if line = strings.TrimSuffix(line, "\n"); !strings.HasPrefix(line, "# ") && !slices.Contains(lines, line) {
					lines = append(lines, line)
				}
			}
		}
	}
	if lines == nil {
		return nil
	}
	return errors.New("the packages do not compile; no file was changed\n" + strings.Join(lines, "\n"))
}

// relative returns a file's name as the go command would show it.
func (o options) relative(name string) string {
	dir, err := filepath.Abs(o.dir)
	if err != nil {
		return name
	}
	if rel, err := filepath.Rel(dir, name); err == nil && filepath.IsLocal(rel) {
		return rel
	}
	return name
}
