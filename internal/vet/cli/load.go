package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/containers/containers/internal/vet/lists"
)

// load returns each package that imports a list package, once, with its tests.
//
// Like go vet, it has only their imports compiled. packages.Load would compile the packages
// and their tests too, which takes several times as long as all the rest.
func (o options) load() ([]*packages.Package, error) {
	all, err := o.list()
	if err != nil {
		return nil, err
	}
	var users []*listed
	imports := make(map[string]bool)
	for _, l := range all {
		// An external test needs its package, with what the internal tests add to that.
		if external := all[pathOf(l.ImportPath)+"_test"]; usesLists(l) || external != nil && usesLists(external) {
			users = append(users, l)
			for _, path := range l.Imports {
				if path = pathOf(path); path != "C" && path != l.ForTest {
					imports[path] = true
				}
			}
		}
	}
	if users == nil {
		return nil, nil
	}
	exports, err := o.goList("Export", []string{"-export"}, append(slices.Sorted(maps.Keys(imports)), "unsafe"))
	if err != nil {
		return nil, err
	}
	slices.SortFunc(users, func(a, b *listed) int { return cmp.Compare(pathOf(a.ImportPath), pathOf(b.ImportPath)) })
	return checkAll(users, exports)
}

// list returns the packages that the patterns match, by path, each with its internal tests.
func (o options) list() (map[string]*listed, error) {
	const fields = "ForTest,Dir,GoFiles,CgoFiles,IgnoredGoFiles,Imports,ImportMap,Module"
	pkgs, err := o.goList(fields, []string{"-test"}, o.patterns)
	if slices.ContainsFunc(pkgs, func(l *listed) bool { return l.CgoFiles != nil }) {
		pkgs, err = o.goList(fields+",CompiledGoFiles", []string{"-test", "-compiled"}, o.patterns)
	}
	if err != nil {
		return nil, err
	}
	if len(pkgs) == 0 {
		return nil, fmt.Errorf("%s matches no packages", strings.Join(o.patterns, " "))
	}
	byPath := make(map[string]*listed)
	for _, l := range pkgs {
		if path := pathOf(l.ImportPath); byPath[path] == nil || l.ForTest != "" {
			byPath[path] = l
		}
	}
	for _, l := range pkgs {
		delete(byPath, l.ForTest+".test") // the generated main
	}
	return byPath, nil
}

func usesLists(l *listed) bool {
	return slices.ContainsFunc(l.Imports, func(path string) bool { return lists.IsListPath(pathOf(path)) })
}
