package proof

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// enter starts a path at fn, as if code that is not followed had called it.
func (p *proof) enter(fn *ssa.Function) {
	if !p.entered[fn] {
		p.entered[fn] = true
		p.resume(newState(fn))
	}
}

// resume queues s, unless its like has been run.
func (p *proof) resume(s *state) {
	if text := p.settle(s); !p.seen[text] {
		p.seen[text] = true
		p.pending = append(p.pending, s)
	}
}

// run follows s to the end of its block, or into a call.
func (p *proof) run(s *state) {
	for {
		top := s.top()
		instr := top.block.Instrs[top.next]
		top.next++
		if v, ok := instr.(ssa.Value); ok {
			if _, isPhi := v.(*ssa.Phi); !isPhi {
				delete(top.vars, v) // it is of an earlier turn of a loop
			}
		}
		switch instr := instr.(type) {
		case *ssa.Jump:
			p.jump(s, top.block.Succs[0])
			return
		case *ssa.If:
			p.branch(s, instr.Cond)
			return
		case *ssa.Return:
			p.leave(s, instr)
			return
		case *ssa.Panic:
			p.requirePaid(s, instr.Pos(), "the function panics")
			return
		case *ssa.Call:
			if !p.useList(s, instr) && p.call(s, instr) {
				return
			}
		case *ssa.Defer:
			p.deferCall(s, instr)
		default:
			p.step(s, instr)
		}
	}
}

// step runs an instruction that is no call or jump.
func (p *proof) step(s *state, instr ssa.Instruction) {
	if why := p.interruption(instr); why != "" {
		p.interrupt(s, lists.PosOf(instr), why, true)
	}
	switch instr := instr.(type) {
	case *ssa.Alloc, *ssa.MakeMap:
		if v := instr.(ssa.Value); p.isList(v) || p.isIndex(v) {
			p.create(s, v)
		}
	case *ssa.FieldAddr:
		if p.isElement(instr.X) {
			p.use(s, instr.X, instr)
		} else if p.isList(instr) && p.homes.list == homeOf(instr) {
			s.set(p.eval(s, instr), owner, p.eval(s, instr.X))
		}
	case *ssa.UnOp:
		if addr := lists.Loaded(instr); addr != nil && !p.isDerived(instr) {
			s.top().vars[instr] = p.load(s, instr, addr)
		}
	case *ssa.Store:
		p.store(s, instr)
	case *ssa.TypeAssert:
		if instr.CommaOk && p.mustHold(instr) {
			s.set(p.eval(s, instr), part(0), p.eval(s, instr.X))
		}
	case *ssa.BinOp:
		if p.isElement(instr.X) && p.isElement(instr.Y) && p.eval(s, instr.X) != p.null() && p.eval(s, instr.Y) != p.null() {
			p.use(s, instr.X, instr)
			p.use(s, instr.Y, instr)
		}
	case *ssa.Lookup, *ssa.MapUpdate, *ssa.Range, *ssa.Next:
		if p.own[instr] {
			p.useIndex(s, instr)
		}
	}
}

func (p *proof) load(s *state, v, addr ssa.Value) symbol {
	if e := lists.ElementAt(addr); e != nil && p.isElement(e) {
		return s.need(p.use(s, e, v.(ssa.Instruction)), value)
	}
	if home := homeOf(addr); home != nil && (home == p.homes.list && p.isList(v) || home == p.homes.index) {
		return p.loadHome(s, addr)
	}
	if t, ok := v.Type().Underlying().(*types.Struct); ok && p.Indexed {
		return p.loadStruct(s, addr, t)
	}
	return s.newSymbol()
}

func (p *proof) store(s *state, store *ssa.Store) {
	switch e := lists.ElementAt(store.Addr); {
	case e != nil && p.isElement(e):
		p.setValue(s, p.use(s, e, store), p.eval(s, store.Val), store.Pos())
	case p.isList(store.Addr):
		p.clear(s, p.eval(s, store.Addr), store.Pos())
	case p.isList(store.Val) || p.isIndex(store.Val):
		p.storeHome(s, store)
	case p.memory.initial[store] && p.matters(store.Val.Type()):
		p.initialize(s, store.Addr, p.eval(s, store.Val))
	}
}

// mustHold reports whether an assertion is of a list's value, to the one type that it can have.
func (p *proof) mustHold(assert *ssa.TypeAssert) bool {
	l := p.Source(assert.X)
	return l != nil && l.Elem != nil && !types.IsInterface(l.Elem) && !lists.IsGeneric(l.Elem) && types.Identical(l.Elem, assert.AssertedType)
}

// branch goes both ways, with what each teaches.
func (p *proof) branch(yes *state, cond ssa.Value) {
	no, succs := yes.clone(), yes.top().block.Succs
	switch cond := cond.(type) {
	case *ssa.BinOp:
		if p.isElement(cond.X) && p.isElement(cond.Y) {
			differ := &yes
			if cond.Op == token.EQL {
				differ = &no
			}
			if x, y := p.eval(*differ, cond.X), p.eval(*differ, cond.Y); x == y {
				*differ = nil
			} else {
				(*differ).apart[pair(x, y)] = true
			}
		}
	case *ssa.Extract:
		switch tuple := cond.Tuple.(type) {
		case *ssa.Next:
			if o := no.get(no.get(p.eval(no, tuple), over), owner); o != 0 && cond.Index == 0 {
				no.emptied(o)
			}
		case *ssa.TypeAssert:
			if cond.Index == 1 && p.mustHold(tuple) {
				no = nil
			}
		}
	}
	for i, s := range []*state{yes, no} {
		if s != nil {
			p.jump(s, succs[i])
		}
	}
}

func (p *proof) jump(s *state, to *ssa.BasicBlock) {
	top := s.top()
	from := slices.Index(to.Preds, top.block)
	var values []symbol
	for _, instr := range to.Instrs {
		phi, ok := instr.(*ssa.Phi)
		if !ok {
			break
		}
		values = append(values, p.pass(s, phi.Edges[from]))
	}
	for i, x := range values {
		top.vars[to.Instrs[i].(*ssa.Phi)] = x
	}
	top.block, top.next = to, len(values)
	p.resume(s)
}

// pass returns the symbol for v in the variable that it is assigned to.
func (p *proof) pass(s *state, v ssa.Value) symbol {
	if p.matters(v.Type()) {
		return p.eval(s, v)
	}
	return s.newSymbol()
}

func (p *proof) isList(v ssa.Value) bool    { return lists.IsList(v.Type()) && p.Of(v) == p.list }
func (p *proof) isElement(v ssa.Value) bool { return lists.IsElement(v.Type()) && p.Of(v) == p.list }
func (p *proof) isIndex(v ssa.Value) bool   { return lists.IsIndex(v.Type()) && p.Of(v) == p.list }
