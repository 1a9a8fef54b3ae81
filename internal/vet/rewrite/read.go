package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/edge"
	"golang.org/x/tools/go/ast/inspector"

	"github.com/containers/containers/internal/vet/lists"
)

// A read is an expression of type any that will have the element type instead: e.Value, a call
// of Remove, or a variable that only ever holds one of those.
type read struct {
	inspector.Cursor      // with its parentheses
	racesWrite       bool // a call in its statement may assign Value, before or after it
}

func findReads(p *lists.Package) map[*lists.List][]read {
	reads, assigned := make(map[*lists.List][]read), make(map[*lists.List]bool)
	var add func(l *lists.List, cur inspector.Cursor)
	add = func(l *lists.List, cur inspector.Cursor) {
		cur = withParens(cur)
		if uses, ok := soleHolder(p, cur); ok {
			for _, use := range uses {
				add(l, use)
			}
		} else if cur.ParentEdgeKind() == edge.AssignStmt_Lhs {
			assigned[l] = true
		} else {
			reads[l] = append(reads[l], read{Cursor: cur})
		}
	}
	for cur := range p.Root.Preorder((*ast.SelectorExpr)(nil), (*ast.CallExpr)(nil)) {
		_, isCall := cur.Node().(*ast.CallExpr)
		if l, name := p.Member(cur.Node()); l != nil && (name == "Value" || name == "Remove" && isCall) {
			add(l, cur)
		}
	}
	for l := range assigned {
		for i, r := range reads[l] {
			if _, isValue := ast.Unparen(r.Node().(ast.Expr)).(*ast.SelectorExpr); isValue {
				reads[l][i].racesWrite = len(p.CallsAfter(r.Cursor)) > 0
			}
		}
	}
	return reads
}

func withParens(cur inspector.Cursor) inspector.Cursor {
	for cur.ParentEdgeKind() == edge.ParenExpr_X {
		cur = cur.Parent()
	}
	return cur
}

// soleHolder returns the uses of v if cur is in "v := cur", and nothing else sets v.
func soleHolder(p *lists.Package, cur inspector.Cursor) ([]inspector.Cursor, bool) {
	kind, i := cur.ParentEdge()
	if kind != edge.AssignStmt_Rhs {
		return nil, false
	}
	assign := cur.Parent().Node().(*ast.AssignStmt)
	name, ok := assign.Lhs[i].(*ast.Ident)
	if !ok || p.TypesInfo.Defs[name] == nil || len(p.CallsAfter(cur)) > 0 {
		return nil, false
	}
	uses := usesOf(p, cur, p.TypesInfo.Defs[name])
	return uses, !slices.ContainsFunc(uses, func(use inspector.Cursor) bool {
		switch withParens(use).ParentEdgeKind() {
		case edge.AssignStmt_Lhs, edge.UnaryExpr_X, edge.RangeStmt_Key, edge.RangeStmt_Value:
			return true
		}
		return false
	})
}

// assertion returns the type that r is asserted to, or nil, and whether ", ok" follows.
func (r read) assertion(p *lists.Package) (t types.Type, commaOk bool) {
	assert, ok := r.Parent().Node().(*ast.TypeAssertExpr)
	if !ok || assert.Type == nil {
		return nil, false
	}
	_, commaOk = p.TypesInfo.TypeOf(assert).(*types.Tuple)
	return p.TypesInfo.TypeOf(assert.Type), commaOk
}

// disagreement returns an assertion that could only panic if the list had its element type.
func disagreement(p *lists.Package, l *lists.List, reads []read) *lists.Reason {
	for _, r := range reads {
		t, commaOk := r.assertion(p)
		if t != nil && !commaOk && !types.IsInterface(t) && !types.IsInterface(l.Elem) && !lists.Same(t, l.Elem) {
			return lists.Because(r.Node().Pos(), "a value is asserted to be "+lists.TypeName(p.Pkg, t)+", but "+lists.TypeName(p.Pkg, l.Elem)+" is put in")
		}
	}
	return nil
}

// editRead drops an assertion that cannot fail. Any other read is converted back to any, unless
// that happens by itself.
func (e *editor) editRead(c *Change, r read) {
	f := e.file(r.Cursor)
	if t, commaOk := r.assertion(e.Package); t != nil && lists.Same(t, c.Elem) && !mayBeInterface(t) && !r.racesWrite {
		assert := r.Parent().Node().(*ast.TypeAssertExpr)
		if !hasComment(f.syntax, assert.X.End(), assert.End()) && (!commaOk || e.editCommaOk(r.Parent())) {
			e.replace(assert.X.End(), assert.End(), "")
			f.release(assert.Type)
			return
		}
	}
	if r.racesWrite || !e.convertsItself(c, r.Cursor) {
		e.insert(r.Node().Pos(), f.typeText(nil, r.Node().Pos())+"(")
		e.insert(r.Node().End(), ")")
	}
}

// mayBeInterface reports whether a value of type t can be nil as an any, which fails every assertion.
func mayBeInterface(t types.Type) bool {
	iface, ok := t.Underlying().(*types.Interface)
	if !ok {
		return false
	}
	_, isParam := types.Unalias(t).(*types.TypeParam)
	return !isParam || iface.IsMethodSet() || iface.IsComparable() && !hasTerms(iface)
}

func hasTerms(iface *types.Interface) bool {
	for t := range iface.EmbeddedTypes() {
		if union, ok := t.(*types.Union); ok {
			return !slices.ContainsFunc(slices.Collect(union.Terms()), func(term *types.Term) bool { return types.IsInterface(term.Type()) })
		}
		if inner, ok := t.Underlying().(*types.Interface); !ok || hasTerms(inner) {
			return true
		}
	}
	return false
}

// editCommaOk makes "v, ok := x.(T)" ready for the assertion to go, and reports whether it could.
func (e *editor) editCommaOk(assert inspector.Cursor) bool {
	assign, ok := assert.Parent().Node().(*ast.AssignStmt)
	if !ok {
		return false
	}
	name, ok := assign.Lhs[1].(*ast.Ident)
	if ok && name.Name == "_" && !hasComment(lists.FileOf(assert), assign.Lhs[0].End(), name.End()) {
		e.replace(assign.Lhs[0].End(), name.End(), "")
		return true
	}
	if !isUniversal(e.Package, "true", assign.Pos()) {
		return false
	}
	e.insert(assign.End(), ", true")
	return true
}

// convertsItself reports whether the read at cur is unused, or is assigned to a variable whose
// type does not depend on it.
func (e *editor) convertsItself(c *Change, cur inspector.Cursor) bool {
	kind, _ := cur.ParentEdge()
	switch parent := cur.Parent().Node().(type) {
	case *ast.ExprStmt, *ast.GoStmt, *ast.DeferStmt, *ast.ReturnStmt:
		return true
	case *ast.SendStmt, *ast.CompositeLit:
		return true
	case *ast.KeyValueExpr:
		return kind == edge.KeyValueExpr_Value
	case *ast.AssignStmt:
		if l, name := e.Member(parent.Lhs[0]); name == "Value" {
			return e.sameElem(c, l)
		}
		return parent.Tok == token.ASSIGN
	case *ast.CallExpr:
		if l, name := e.Member(parent); name != "" {
			return e.sameElem(c, l)
		}
		fun := ast.Unparen(parent.Fun)
		if sel, ok := fun.(*ast.SelectorExpr); ok {
			fun = sel.Sel
		}
		name, ok := fun.(*ast.Ident)
		if !ok {
			return false
		}
		_, isGeneric := e.TypesInfo.Instances[name]
		return !isGeneric && (!e.TypesInfo.Types[name].IsBuiltin() || name.Name == "append")
	}
	return false
}

func (e *editor) sameElem(c *Change, l *lists.List) bool {
	other := e.changes[l]
	return other != nil && other.Elem != nil && lists.Same(other.Elem, c.Elem)
}
