package proof

import (
	"fmt"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// isDerived reports whether v is a function of its operands alone. Such a value is not kept
// in a frame, but worked out when it is needed.
func (pr *Prover) isDerived(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.FieldAddr, *ssa.Field, *ssa.Extract, *ssa.MakeClosure, *ssa.MakeInterface, *ssa.ChangeInterface:
		return true
	case *ssa.ChangeType:
		// As keys of a map[any], an int and a myInt differ.
		return types.IsInterface(v.Type()) && !isTypeParam(v.Type()) || lists.Carries(v.Type())
	case *ssa.TypeAssert:
		return !v.CommaOk
	case *ssa.UnOp:
		addr := lists.Loaded(v)
		return addr != nil && !lists.Carries(v.Type()) && pr.memory.isConstant(addr)
	}
	return false
}

func isTypeParam(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.TypeParam)
	return ok
}

// eval returns the symbol of a value of the current function.
func (p *proof) eval(s *state, v ssa.Value) symbol {
	switch v := v.(type) {
	case *ssa.Const:
		if v.IsNil() && lists.Carries(v.Type()) {
			return p.null()
		}
		if v.Value == nil || isTypeParam(v.Type()) {
			return s.newSymbol()
		}
		return p.constant(v.Value.ExactString() + " " + v.Type().String())
	case *ssa.Global:
		return p.constant(v.String())
	}
	if !p.isDerived(v) {
		vars := s.top().vars
		if vars[v] == 0 {
			vars[v] = s.newSymbol()
		}
		return vars[v]
	}
	switch v := v.(type) {
	case *ssa.FieldAddr:
		return s.need(p.eval(s, v.X), "&"+lists.FieldOf(v).Name())
	case *ssa.Field:
		return s.need(p.eval(s, v.X), "."+lists.FieldOf(v).Name())
	case *ssa.Extract:
		return s.need(p.eval(s, v.Tuple), part(v.Index))
	case *ssa.UnOp:
		return s.need(p.place(s, v.X))
	case *ssa.MakeClosure:
		return s.newSymbol()
	}
	return p.eval(s, lists.Operands(v.(ssa.Instruction))[0])
}

// place returns the link that holds what is at an address. Only the constant fields of what it
// leads to may be looked at.
func (p *proof) place(s *state, addr ssa.Value) (symbol, string) {
	if field, ok := addr.(*ssa.FieldAddr); ok {
		return s.need(p.place(s, field.X)), "." + lists.FieldOf(field).Name()
	}
	return p.eval(s, addr), pointee
}

// loadStruct returns a copy of the constant fields of a struct that has others too.
func (p *proof) loadStruct(s *state, addr ssa.Value, t *types.Struct) symbol {
	from, to := s.need(p.place(s, addr)), s.newSymbol()
	for field := range t.Fields() {
		if p.memory.isConstantField(field.Origin()) {
			s.set(to, "."+field.Name(), s.need(from, "."+field.Name()))
		}
	}
	return to
}

func part(i int) string { return fmt.Sprint("#", i) }

func (p *proof) null() symbol { return p.constant("nil") }

func (p *proof) constant(text string) symbol {
	if p.constants[text] == 0 {
		p.constants[text] = world - 1 - symbol(len(p.constants))
	}
	return p.constants[text]
}

// matters reports whether a value of type t is worth passing on: it could be a list, an
// element, a key or a holder of one. Following others would only multiply the states.
func (p *proof) matters(t types.Type) bool {
	if lists.Carries(t) || lists.Pointee(t) != nil {
		return true
	}
	if p.homes.key == nil {
		return false
	}
	_, isBasic := t.Underlying().(*types.Basic)
	return !isBasic || types.IsInterface(p.homes.key) || types.Identical(t, p.homes.key)
}

// initialize records what a new variable, or a field of one, is set to.
func (p *proof) initialize(s *state, addr ssa.Value, x symbol) {
	field, ok := addr.(*ssa.FieldAddr)
	if !ok {
		s.set(p.eval(s, addr), pointee, x)
		return
	}
	// The struct gets a new symbol, since its old one may stand for a copy too.
	old, changed := s.get(p.place(s, field.X)), s.newSymbol()
	for l, to := range s.links {
		if l.from == old {
			s.set(changed, l.label, to)
		}
	}
	s.set(changed, "."+lists.FieldOf(field).Name(), x)
	p.initialize(s, field.X, changed)
}
