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

// editMention edits a place that names List, Element or New.
func (e *editor) editMention(c *Change, m inspector.Cursor) {
	f, name := e.file(m), lists.Named(m)
	pkg, elem := f.listPrefix(m), f.typeText(c.Elem, m.Node().Pos())
	if c.Pool {
		if site, ok := poolSite(e.Package, m); ok {
			pool := f.prefix(lists.AllocPath, "alloc") + "NewFreeList[" + pkg + "Element[" + elem + "]]()"
			e.replace(site.from, site.to, site.lead+pkg+"New("+pool+")")
			for _, addr := range site.addresses {
				e.replace(addr.OpPos, addr.OpPos+1, "")
			}
			return
		}
	}
	if call, ok := m.Parent().Node().(*ast.CallExpr); ok && name == "New" {
		e.insert(call.Rparen, "nil")
	} else if name == "NewIn" {
		name = "New"
	}
	e.replace(m.Node().Pos(), m.Node().End(), pkg+name+"["+elem+"]")
}

// A site is a piece of source that a pooled constructor can replace.
type site struct {
	from, to  token.Pos
	lead      string           // what has to come before the constructor
	addresses []*ast.UnaryExpr // each &v of a variable that becomes a pointer
}

func canPool(p *lists.Package, l *lists.List) bool {
	return slices.ContainsFunc(l.Mentions, func(m inspector.Cursor) bool {
		_, ok := poolSite(p, m)
		return ok
	})
}

// Pools reports whether the change gives a pool to the list at decl. One that is held by value may
// get none, though others that it meets do.
func (c *Change) Pools(p *lists.Package, decl lists.Decl) bool {
	_, isSite := poolSite(p, decl.Mention)
	return c.Pool && (isSite || decl.Mention.ParentEdgeKind() == edge.StarExpr_X)
}

// poolSite returns the site of a mention that makes a list: a constructor, or a local variable
// that holds one by value and could as well point to it.
func poolSite(p *lists.Package, m inspector.Cursor) (s site, ok bool) {
	if maker, makes := p.Maker(m); makes {
		s.from, s.to, ok = maker.Node().Pos(), maker.Node().End(), true
	} else if lists.Named(m) == "List" {
		s, ok = variableSite(p, m)
	}
	return s, ok && !hasComment(lists.FileOf(m), s.from, s.to)
}

// variableSite is poolSite for "var v list.List" and "v := list.List{}".
func variableSite(p *lists.Package, m inspector.Cursor) (s site, ok bool) {
	if m.ParentEdgeKind() == edge.CompositeLit_Type {
		m = m.Parent()
	}
	var v types.Object
	switch kind, i := m.ParentEdge(); kind {
	case edge.ValueSpec_Type:
		if spec := m.Parent().Node().(*ast.ValueSpec); len(spec.Names) == 1 && spec.Values == nil {
			v, s.lead = p.TypesInfo.Defs[spec.Names[0]], "= "
		}
	case edge.ValueSpec_Values:
		if spec := m.Parent().Node().(*ast.ValueSpec); spec.Type == nil {
			v = p.TypesInfo.Defs[spec.Names[i]]
		}
	case edge.AssignStmt_Rhs:
		if name, ok := m.Parent().Node().(*ast.AssignStmt).Lhs[i].(*ast.Ident); ok && m.Parent().ParentEdgeKind() != edge.ForStmt_Init {
			v = p.TypesInfo.Defs[name]
		}
	}
	// An initializer for a package variable could change the order in which others are set.
	if v == nil || v.Parent() == nil || v.Parent() == p.Pkg.Scope() {
		return s, false
	}
	s.from, s.to = m.Node().Pos(), m.Node().End()
	for _, use := range usesOf(p, m, v) {
		if addr, ok := use.Parent().Node().(*ast.UnaryExpr); ok {
			s.addresses = append(s.addresses, addr)
		} else if use.ParentEdgeKind() != edge.SelectorExpr_X {
			return s, false
		}
	}
	return s, true
}

// usesOf returns the uses of a local variable that is declared near cur.
func usesOf(p *lists.Package, cur inspector.Cursor, v types.Object) (uses []inspector.Cursor) {
	for block := range cur.Enclosing((*ast.BlockStmt)(nil)) {
		for name := range block.Preorder((*ast.Ident)(nil)) {
			if p.TypesInfo.Uses[name.Node().(*ast.Ident)] == v {
				uses = append(uses, name)
			}
		}
		break
	}
	return uses
}
