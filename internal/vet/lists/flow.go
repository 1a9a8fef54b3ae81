package lists

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A node is a value or a declared object whose type carries a list or an element.
type node interface {
	Type() types.Type
	Pos() token.Pos
}

// A pin is a reason why a node's list must be left as it is.
type pin struct {
	node node
	*Reason
}

func holds(n node) bool {
	if iter, ok := n.(*ssa.Range); ok {
		n = iter.X
	}
	return n != nil && Carries(n.Type())
}

func (p *Package) find(n node) node {
	parent, ok := p.parent[n]
	if !ok || parent == n {
		p.parent[n] = n
		return n
	}
	p.parent[n] = p.find(parent)
	return p.parent[n]
}

// join makes one list of those of the nodes that hold any.
func (p *Package) join(nodes ...node) {
	var first node
	for _, n := range nodes {
		if !holds(n) {
			continue
		}
		if first == nil {
			first = p.find(n)
		}
		p.parent[p.find(n)] = first
	}
}

func (p *Package) joinValues(values []ssa.Value) {
	nodes := make([]node, len(values))
	for i, v := range values {
		nodes[i] = v
	}
	p.join(nodes...)
}

func (p *Package) pin(n node, pos token.Pos, why string) {
	if holds(n) {
		p.pins = append(p.pins, pin{n, Because(pos, why)})
	}
}

// pass joins a value to the variable that it goes into or comes out of.
func (p *Package) pass(v ssa.Value, variable node, pos token.Pos) {
	p.join(v, variable)
	if !holds(variable) {
		p.pin(v, pos, "it passes through generic code")
	}
}

// follow joins the values that meet in instr. Unless instr is known to keep them apart,
// that is all of them.
func (p *Package) follow(instr ssa.Instruction) {
	if ref, ok := instr.(*ssa.DebugRef); ok {
		if holds(ref.X) {
			p.refs[ref.Expr] = ref.X
			if v, ok := ref.Object().(*types.Var); ok {
				p.join(ref.X, v.Origin())
			}
		}
		return
	}
	pos := PosOf(instr)
	values := valuesOf(instr)
	for _, v := range values {
		p.followOrigin(v, instr, pos)
	}
	if v, ok := instr.(ssa.Value); ok && holds(v) {
		p.at[instr.Pos()] = v
	}

	switch instr := instr.(type) {
	case ssa.CallInstruction:
		p.followCall(instr, pos)
	case *ssa.Return:
		for i, v := range instr.Results {
			p.join(v, instr.Parent().Signature.Results().At(i))
		}
	case *ssa.Extract:
		if call, ok := instr.Tuple.(*ssa.Call); ok && p.Callee(&call.Call) != nil {
			p.pass(instr, p.Callee(&call.Call).Signature.Results().At(instr.Index), pos)
		} else if holds(instr) {
			p.join(instr, instr.Tuple)
		}
	case *ssa.MakeClosure:
		fn := instr.Fn.(*ssa.Function)
		for i, v := range instr.Bindings {
			p.join(v, fn.FreeVars[i])
			if fn.Syntax() == nil {
				p.pin(v, pos, "one of its methods is used as a value")
			}
		}
		if !OnlyCalled(instr) {
			p.join(instr, fn)
		}
	case *ssa.FieldAddr:
		p.followField(instr, instr.X, pos)
	case *ssa.Field:
		p.followField(instr, instr.X, pos)
	default:
		p.joinValues(values)
	}
}

// followOrigin joins v to what declares it.
func (p *Package) followOrigin(v ssa.Value, user ssa.Instruction, pos token.Pos) {
	if !holds(v) {
		return
	}
	p.find(v)
	switch v := v.(type) {
	case *ssa.Parameter:
		p.join(v, v.Object())
	case *ssa.Global:
		p.join(v, v.Object())
		if v.Object().Pkg() != p.Pkg {
			p.pin(v, pos, "it is shared with package "+v.Object().Pkg().Name())
		}
	case *ssa.Function:
		if closure, ok := user.(*ssa.MakeClosure); ok && OnlyCalled(closure) && v.Syntax() != nil {
			return
		}
		if p.Callee(&ssa.CallCommon{Value: v}) != v {
			p.pin(v, pos, "it goes through a function value that cannot be followed")
		}
		for _, variable := range variablesOf(v.Signature) {
			p.join(v, variable)
		}
	}
}

func variablesOf(sig *types.Signature) []*types.Var {
	return slices.AppendSeq(slices.Collect(sig.Params().Variables()), sig.Results().Variables())
}

func (p *Package) followField(v, base ssa.Value, pos token.Pos) {
	field := FieldOf(v)
	switch {
	case IsElement(base.Type()):
		p.at[v.Pos()] = base
		p.pin(v, pos, "it is a value in another list")
	case holds(v):
		p.pass(v, field, pos)
		p.join(v, base) // for a struct without a name, or with a list for a type argument
		if field.Pkg() != p.Pkg {
			p.pin(v, pos, "it is shared with package "+field.Pkg().Name())
		}
	}
}

func (p *Package) followCall(instr ssa.CallInstruction, pos token.Pos) {
	call, values := instr.Common(), valuesOf(instr)
	if fn := p.Callee(call); fn != nil {
		for i, arg := range call.Args {
			p.pass(arg, fn.Params[i].Object(), pos)
		}
		if result := instr.Value(); result != nil && fn.Signature.Results().Len() == 1 {
			p.pass(result, fn.Signature.Results().At(0), pos)
		}
		return
	}
	if OpOf(instr) == New {
		return // lists that share an allocator are still apart
	}
	if closure, ok := call.Value.(*ssa.MakeClosure); ok {
		values = append(values, closure.Fn)
	}
	p.joinValues(values)

	why := ""
	switch target := Target(call); {
	case OpOf(instr) == Further:
		why = "it uses " + target.Name() + ", which container/list does not have"
	case OpOf(instr) != None:
		p.at[call.Pos()] = call.Args[0]
	case call.IsInvoke():
		why = "it goes through a method of an interface"
	case target != nil && (target.Pkg().Path() == "maps" || target.Pkg().Path() == "slices"):
		// These only move values about, whatever their type.
	case target != nil:
		why = "it is shared with " + target.Pkg().Name() + "." + target.Name()
	case call.StaticCallee() != nil:
		why = "it goes through a function value that cannot be followed"
	}
	if why != "" {
		for _, v := range values {
			p.pin(v, pos, why)
		}
	}
}

// PosOf returns the position of instr or, if the source does not spell it out, of what follows.
func PosOf(instr ssa.Instruction) token.Pos {
	if instr.Pos().IsValid() {
		return instr.Pos()
	}
	instrs := instr.Block().Instrs
	for _, next := range instrs[slices.Index(instrs, instr)+1:] {
		if next.Pos().IsValid() {
			return next.Pos()
		}
	}
	if syntax := instr.Parent().Syntax(); syntax != nil {
		return syntax.End() - 1
	}
	return token.NoPos
}
