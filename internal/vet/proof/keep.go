package proof

import (
	"go/token"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// checkKeeping refuses each instruction that takes an element, or the map of them, to a place
// where the paths do not follow it.
func (p *proof) checkKeeping() {
	for _, instr := range p.list.Instrs {
		if _, now := instr.(*ssa.Call); !now && lists.OpOf(instr) != lists.None {
			p.refuse(instr.Pos(), "one of its methods is called by go or defer")
		}
		for _, v := range lists.Operands(instr) {
			if _, isNil := v.(*ssa.Const); isNil {
				continue
			}
			why := ""
			if p.isElement(v) {
				why = p.keepsElement(instr, v)
			} else if p.isIndex(v) && !p.followsIndex(instr) {
				why = "the map of its elements goes where it cannot be followed"
			}
			if why != "" {
				p.refuse(lists.PosOf(instr), why)
			}
		}
	}
}

// keepsElement says where instr keeps the element e, or returns "" if that is followed.
func (p *proof) keepsElement(instr ssa.Instruction, e ssa.Value) string {
	switch instr := instr.(type) {
	case *ssa.Phi, *ssa.Return, *ssa.BinOp, *ssa.ChangeType:
		return ""
	case *ssa.FieldAddr:
		if !p.list.Typed && slices.ContainsFunc(lists.Users(instr), func(user ssa.Instruction) bool { return !isAccess(user, instr) }) {
			return "the address of an element's Value is taken"
		}
		return ""
	case *ssa.Call:
		if p.Callee(&instr.Call) != nil || lists.OpOf(instr) != lists.None {
			return ""
		}
		return "an element is passed to a function that cannot be followed"
	case *ssa.MapUpdate:
		if p.isIndex(instr.Map) && instr.Key != e {
			return ""
		}
		return "an element is kept as a key of a map"
	case *ssa.Store:
		return "an element is kept in " + describe(instr.Addr) + ", where it may outlive its removal"
	case *ssa.Send, *ssa.Select:
		return "an element is sent on a channel"
	case *ssa.Go:
		return "an element is passed to a goroutine"
	case *ssa.Defer:
		return "an element is passed to a deferred call"
	}
	return "an element goes where it cannot be followed"
}

func (p *proof) followsIndex(instr ssa.Instruction) bool {
	switch instr := instr.(type) {
	case *ssa.Phi, *ssa.Return, *ssa.BinOp, *ssa.ChangeType, *ssa.Lookup, *ssa.Range, *ssa.Store:
		return true
	case *ssa.MapUpdate:
		return p.isIndex(instr.Map)
	case *ssa.Call:
		_, isBuiltin := instr.Call.Value.(*ssa.Builtin)
		return isBuiltin || p.Callee(&instr.Call) != nil
	}
	return false
}

func describe(addr ssa.Value) string {
	switch addr := variable(addr).(type) {
	case *ssa.FieldAddr:
		return "the field " + lists.FieldOf(addr).Name()
	case *ssa.Global:
		return "the package variable " + addr.Name()
	case *ssa.IndexAddr:
		return "a slice or an array"
	case *ssa.Alloc:
		if token.IsIdentifier(addr.Comment) && addr.Heap {
			return "the variable " + addr.Comment + ", which a closure or a pointer shares"
		}
		return "a result of a function that defers a call"
	}
	return "a variable behind a pointer"
}
