package lists

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"
)

// A mention is a place that names List, Element or a constructor.
type mention struct {
	inspector.Cursor
	types.Object
	node node
}

// A site is the node of a mention. It has the type that the mention carries.
type site struct {
	types.Object
	pos token.Pos
}

// followSource joins each place that names a list's type to what it declares or makes.
func (p *Package) followSource() []mention {
	var mentions []mention
	for cur := range p.Root.Preorder((*ast.Ident)(nil)) {
		obj := p.TypesInfo.Uses[cur.Node().(*ast.Ident)]
		if obj == nil || obj.Pkg() == nil || obj.Parent() == nil || !holds(obj) {
			continue
		}
		if cur.ParentEdgeKind() == edge.SelectorExpr_Sel {
			cur = cur.Parent()
		}
		here := site{obj, cur.Node().Pos()}
		if _, isType := obj.(*types.TypeName); isListPackage(obj.Pkg()) {
			mentions = append(mentions, mention{cur, obj, here})
		} else if !isType {
			continue
		} else if p.join(here, obj); obj.Pkg() != p.Pkg {
			p.pin(here, here.pos, "it is shared with package "+obj.Pkg().Name())
		}
		if !p.attach(here, cur) {
			p.pin(here, here.pos, "its type is used in a way that cannot be followed")
		}
		if ast.IsGenerated(FileOf(cur)) {
			p.pin(here, here.pos, "it is in a generated file, or one that uses cgo")
		}
	}
	return mentions
}

// attach joins n to the declaration or the value that the type at cur is part of, and
// reports whether there is one.
func (p *Package) attach(n node, cur inspector.Cursor) (found bool) {
	link := func(other node) {
		if holds(other) {
			p.join(n, other)
			found = true
		}
	}
	declare := func(names ...*ast.Ident) {
		for _, name := range names {
			link(p.TypesInfo.Defs[name])
		}
	}
	for cur := range cur.Parent().Enclosing() {
		switch syntax := cur.Node().(type) {
		case *ast.Field:
			declare(syntax.Names...)
			link(p.TypesInfo.Implicits[syntax])
			declare(embeddedName(syntax)...)
		case *ast.InterfaceType:
			return false
		case *ast.ValueSpec:
			declare(syntax.Names...)
			return found
		case *ast.TypeSpec:
			declare(syntax.Name)
			return found
		case *ast.CallExpr:
			link(p.at[syntax.Lparen])
			link(p.refs[syntax])
			return found
		case *ast.TypeAssertExpr:
			link(p.at[syntax.Lparen])
			return found
		case *ast.CompositeLit:
			link(p.at[syntax.Lbrace])
			link(p.refs[syntax])
			if target := p.assignee(cur); target != nil {
				link(target)
			}
			return found
		case *ast.FuncLit, *ast.FuncDecl, ast.Stmt:
			return found
		}
	}
	return found
}

// embeddedName returns the names in the type of a field without one. If it is embedded, one of them declares it.
func embeddedName(field *ast.Field) (names []*ast.Ident) {
	for n := range ast.Preorder(field) {
		if name, ok := n.(*ast.Ident); ok && field.Names == nil {
			names = append(names, name)
		}
	}
	return names
}

// assignee returns the variable or field that the expression at cur is assigned to, or nil.
func (p *Package) assignee(cur inspector.Cursor) *types.Var {
	var target ast.Expr
	switch kind, i := cur.ParentEdge(); kind {
	case edge.AssignStmt_Rhs:
		target = cur.Parent().Node().(*ast.AssignStmt).Lhs[i]
	case edge.ValueSpec_Values:
		target = cur.Parent().Node().(*ast.ValueSpec).Names[i]
	case edge.KeyValueExpr_Value:
		target = cur.Parent().Node().(*ast.KeyValueExpr).Key
	}
	if sel, ok := target.(*ast.SelectorExpr); ok {
		target = sel.Sel
	}
	if name, ok := target.(*ast.Ident); ok {
		if v, ok := p.TypesInfo.ObjectOf(name).(*types.Var); ok {
			return v.Origin()
		}
	}
	return nil
}

// Named returns what a mention names: List, Element, New or NewIn.
func Named(mention inspector.Cursor) string {
	if sel, ok := mention.Node().(*ast.SelectorExpr); ok {
		return sel.Sel.Name
	}
	return mention.Node().(*ast.Ident).Name
}

// Maker returns the expression around a mention that makes a list and gives a pointer to it:
// list.New(), new(list.List) or &list.List{}.
func (p *Package) Maker(mention inspector.Cursor) (inspector.Cursor, bool) {
	cur := mention.Parent()
	switch syntax := cur.Node().(type) {
	case *ast.CallExpr:
		return cur, IsList(p.TypesInfo.TypeOf(syntax))
	case *ast.CompositeLit:
		return cur.Parent(), Named(mention) == "List" && cur.ParentEdgeKind() == edge.UnaryExpr_X
	}
	return cur, false
}

// decls returns the fields and package variables that hold l. If there are none it returns
// the local variables or other places that make it, or else the first that names its type.
func (p *Package) decls(l *List) []Decl {
	var lasting, made, nameless, other []Decl
	for _, m := range l.Mentions {
		if Named(m) == "Element" {
			continue
		}
		decl := Decl{Pos: m.Node().Pos(), Mention: m}
		maker, makes := p.Maker(m)
		var holders []*types.Var
		if !makes {
			holders = p.declared(m)
		} else if v := p.assignee(maker); v != nil {
			holders = append(holders, v)
		}
		for _, v := range holders {
			switch {
			case v.Pkg() == p.Pkg && (v.IsField() || v.Parent() == p.Pkg.Scope()):
				lasting = append(lasting, Decl{v.Name(), v.Pos(), m})
			case makes || v.Kind() == types.LocalVar && !IsList(v.Type()):
				made = append(made, Decl{v.Name(), v.Pos(), m})
			default:
				decl.Name = v.Name()
			}
		}
		if makes && holders == nil {
			nameless = append(nameless, decl)
		}
		other = append(other, decl)
	}
	for _, decls := range [][]Decl{lasting, made, nameless, other[:min(1, len(other))]} {
		if len(decls) > 0 {
			slices.SortStableFunc(decls, func(a, b Decl) int { return p.Compare(a.Pos, b.Pos) })
			return slices.CompactFunc(decls, func(a, b Decl) bool { return a.Pos == b.Pos })
		}
	}
	return nil
}

// declared returns the variables or fields whose type a mention is part of.
func (p *Package) declared(mention inspector.Cursor) (vars []*types.Var) {
	for cur := range mention.Enclosing() {
		var names []*ast.Ident
		switch syntax := cur.Node().(type) {
		case *ast.Field:
			names = append(embeddedName(syntax), syntax.Names...)
		case *ast.ValueSpec:
			names = syntax.Names
		case *ast.CompositeLit, *ast.CallExpr:
			if v := p.assignee(cur); v != nil {
				return []*types.Var{v}
			}
		case ast.Expr:
			continue
		}
		for _, name := range names {
			if v, ok := p.TypesInfo.Defs[name].(*types.Var); ok {
				vars = append(vars, v)
			}
		}
		break
	}
	return vars
}

// FileOf returns the file that cur is in.
func FileOf(cur inspector.Cursor) *ast.File {
	for file := range cur.Enclosing((*ast.File)(nil)) {
		return file.Node().(*ast.File)
	}
	return nil
}
