package lists

import (
	"go/ast"
	"go/token"

	"golang.org/x/tools/go/ast/inspector"
)

// CallsAfter returns the positions of the calls and receives that are written after a read
// but may run before it. Go orders calls among themselves, but not against the variables
// that the same statement reads.
func (p *Package) CallsAfter(read inspector.Cursor) []token.Pos {
	var calls []token.Pos
	for cur := range p.unordered(read).Preorder((*ast.CallExpr)(nil), (*ast.UnaryExpr)(nil)) {
		if cur.Node().Pos() < read.Node().End() {
			continue
		}
		switch n := cur.Node().(type) {
		case *ast.CallExpr:
			calls = append(calls, n.Lparen)
		case *ast.UnaryExpr:
			if n.Op == token.ARROW {
				calls = append(calls, n.OpPos)
			}
		}
	}
	return calls
}

// unordered returns the largest piece of syntax around cur that may be evaluated in any order.
func (p *Package) unordered(cur inspector.Cursor) inspector.Cursor {
	for {
		switch n := cur.Parent().Node().(type) {
		case *ast.CallExpr:
			if fun := p.TypesInfo.Types[n.Fun]; !fun.IsType() && !fun.IsBuiltin() {
				return cur.Parent()
			}
		case *ast.BinaryExpr:
			if (n.Op == token.LAND || n.Op == token.LOR) && n.X == cur.Node() {
				return cur
			}
		case *ast.AssignStmt, *ast.ReturnStmt, *ast.SendStmt, *ast.ValueSpec:
			return cur.Parent()
		case ast.Expr:
		default:
			return cur
		}
		cur = cur.Parent()
	}
}
