// Package lists finds the linked lists of a package, and all that belongs to each: the
// variables that hold it or its elements, the instructions that use them, and the places
// in the source that name their types.
//
// Lists that can meet, in one variable or parameter, are one [List] here, since they must
// keep one type.
package lists

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/ssa"
)

// A Package is a package that uses lists.
type Package struct {
	*analysis.Pass
	Root   inspector.Cursor
	Funcs  []*ssa.Function // all that have source, and the initializer
	Lists  []*List         // in the order of the source
	Hidden Hidden

	parent map[node]node          // a union-find forest
	byRoot map[node]*List         // the list of each tree
	at     map[token.Pos]node     // the value that an expression makes or works on
	refs   map[ast.Expr]ssa.Value // the same, for expressions that need no instruction
	pins   []pin
	public map[types.Object]bool // what other packages can reach
}

// A List is a list, or several that meet.
type List struct {
	Decls    []Decl
	Mentions []inspector.Cursor // of List, Element and New, with their qualifiers
	Instrs   []ssa.Instruction  // all that make or use the list, an element or a holder of either

	Elem   types.Type // the type of every value that is put in, or nil if there is not one
	Pinned *Reason    // why its type must stay, and its uses cannot all be seen
	Typed  bool       // it is of the typed package already
	Pooled bool       // it is given an allocator already
}

// A Decl is where a reader would say that a list is.
type Decl struct {
	Name    string
	Pos     token.Pos
	Mention inspector.Cursor // the one that declares or makes it
}

// A Reason is a line that prevents something, and why in plain words.
type Reason struct {
	Pos  token.Pos
	Text string
}

// Because returns a Reason.
func Because(pos token.Pos, text string) *Reason {
	return &Reason{pos, text}
}

// Find returns the lists of a package, or nil if it imports no list package.
func Find(pass *analysis.Pass) *Package {
	if isListPackage(pass.Pkg) || !slices.ContainsFunc(pass.Pkg.Imports(), isListPackage) {
		return nil
	}
	p := &Package{
		Pass:   pass,
		Root:   inspector.New(pass.Files).Root(),
		Funcs:  build(pass),
		Hidden: readHidden(pass),
		parent: make(map[node]node),
		byRoot: make(map[node]*List),
		at:     make(map[token.Pos]node),
		refs:   make(map[ast.Expr]ssa.Value),
		public: make(map[types.Object]bool),
	}
	for instr := range p.Instrs() {
		p.follow(instr)
	}
	mentions := p.followSource()
	p.pinExposed()

	for _, m := range mentions {
		l := p.list(m.node)
		if len(l.Mentions) == 0 {
			p.Lists = append(p.Lists, l)
		}
		l.Mentions = append(l.Mentions, m.Cursor)
		l.Typed = l.Typed || m.Pkg().Path() == TypedPath
	}
	for _, pin := range p.pins {
		if l := p.list(pin.node); l.Pinned == nil {
			l.Pinned = pin.Reason
		}
	}
	p.gatherInstrs()
	p.findElems()
	for _, l := range p.Lists {
		l.Decls = p.decls(l)
	}
	p.Lists = slices.DeleteFunc(p.Lists, func(l *List) bool { return len(l.Decls) == 0 })
	return p
}

// Of returns the list that v is, belongs to or holds, or nil.
func (p *Package) Of(v ssa.Value) *List { return p.lookup(v) }

// Member returns the list whose field or method n selects or calls, and the name of that.
func (p *Package) Member(n ast.Node) (*List, string) {
	pos := token.NoPos
	if call, ok := n.(*ast.CallExpr); ok {
		n, pos = ast.Unparen(call.Fun), call.Lparen
	}
	sel, ok := n.(*ast.SelectorExpr)
	if !ok || p.TypesInfo.Selections[sel] == nil || !isListPackage(p.TypesInfo.Uses[sel.Sel].Pkg()) {
		return nil, ""
	}
	return p.lookup(p.at[cmp.Or(pos, sel.Sel.Pos())]), sel.Sel.Name
}

// Public reports whether code that is not in view can set a field or call a function.
func (p *Package) Public(obj types.Object) bool {
	return p.public[obj] || p.Hidden.Mentions(obj) || obj.Pkg() != p.Pkg && obj.Exported()
}

func (p *Package) lookup(n node) *List {
	if _, ok := p.parent[n]; !ok {
		return nil
	}
	return p.list(n)
}

func (p *Package) list(n node) *List {
	root := p.find(n)
	if p.byRoot[root] == nil {
		p.byRoot[root] = new(List)
	}
	return p.byRoot[root]
}

// gatherInstrs gives each list its instructions.
func (p *Package) gatherInstrs() {
	for instr := range p.Instrs() {
		if _, ok := instr.(*ssa.DebugRef); ok {
			continue
		}
		for _, v := range valuesOf(instr) {
			l := p.Of(v)
			if l != nil && (len(l.Instrs) == 0 || l.Instrs[len(l.Instrs)-1] != instr) {
				l.Instrs = append(l.Instrs, instr)
			}
		}
		if call, ok := instr.(*ssa.Call); ok && OpOf(call) == New && len(call.Call.Args) == 1 {
			if c, ok := call.Call.Args[0].(*ssa.Const); !ok || !c.IsNil() {
				p.Of(call).Pooled = true
			}
		}
	}
}

// Line returns the file name and line of pos, for a message.
func (p *Package) Line(pos token.Pos) string {
	at := p.Fset.Position(pos)
	return fmt.Sprintf("%s:%d", filepath.Base(at.Filename), at.Line)
}

// Compare orders positions by file name, with tests last. Their numbers depend on which file
// happened to be parsed first.
func (p *Package) Compare(a, b token.Pos) int {
	rank := func(pos token.Pos) string {
		name := p.Fset.PositionFor(pos, false).Filename
		if name == "" || strings.HasSuffix(name, "_test.go") {
			return "1" + name
		}
		return "0" + name
	}
	return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a, b))
}
