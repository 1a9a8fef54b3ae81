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

// load returns each package that imports a list package, once, with its tests. It fails if any
// package that the patterns match does not compile, whether it has lists or not.
func (o options) load() ([]*packages.Package, error) {
	all, err := o.list()
	if err != nil {
		return nil, err
	}
	var users []*listed
	var others []string
	for _, path := range slices.Sorted(maps.Keys(all)) {
		// A package and its external test go together, since that sees what the internal tests add.
		l := all[path]
		if tested := cmp.Or(l.ForTest, path); usesLists(all[tested]) || usesLists(all[tested+"_test"]) {
			users = append(users, l)
		} else {
			others = append(others, tested)
		}
	}
	if users == nil || o.fix && !o.diff {
		others = o.patterns // before a file changes, the compiler itself sees them all
	}

	compiled := make(chan error)
	go func() { compiled <- o.compile(others) }()
	pkgs, err := o.read(users)
	return pkgs, cmp.Or(<-compiled, err)
}

// compile returns the compiler's errors in some packages and their tests.
func (o options) compile(patterns []string) error {
	if len(patterns) == 0 {
		return nil
	}
	_, err := o.goList("Export", []string{"-test", "-export"}, patterns)
	return err
}

// read parses and type-checks packages.
//
// Like go vet, it has only their imports compiled. packages.Load would compile the packages
// and their tests too, which takes several times as long as all the rest.
func (o options) read(users []*listed) ([]*packages.Package, error) {
	if users == nil {
		return nil, nil
	}
	imports := make(map[string]bool)
	for _, l := range users {
		for _, path := range l.Imports {
			if path = pathOf(path); path != "C" && path != l.ForTest {
				imports[path] = true
			}
		}
	}
	exports, err := o.goList("Export", []string{"-export"}, append(slices.Sorted(maps.Keys(imports)), "unsafe"))
	if err != nil {
		return nil, err
	}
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
	return l != nil && slices.ContainsFunc(l.Imports, func(path string) bool { return lists.IsListPath(pathOf(path)) })
}
