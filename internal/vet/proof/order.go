package proof

import (
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// checkOrder refuses a statement that reads a Value or the map, and also makes a call that can
// change the list. The paths read first, but the compiler is free to read last.
func (p *proof) checkOrder() {
	for _, instr := range p.list.Instrs {
		what := p.reads(instr)
		if what == "" {
			continue
		}
		read, ok := p.Root.FindByPos(instr.Pos(), instr.Pos()+1)
		if !ok {
			continue
		}
		for _, pos := range p.CallsAfter(read) {
			if later := p.calls[pos]; later != nil && p.mayTake(later) {
				p.refuse(instr.Pos(), what+" may be read after a later call in the same statement, which can change the list")
			}
		}
	}
}

// reads names what instr reads, if it is a Value or the map.
func (p *proof) reads(instr ssa.Instruction) string {
	isLoad := func(user ssa.Instruction) bool {
		_, isStore := user.(*ssa.Store)
		return !isStore
	}
	switch instr := instr.(type) {
	case *ssa.FieldAddr:
		if p.isElement(instr.X) && slices.ContainsFunc(lists.Users(instr), isLoad) {
			return "Value"
		}
	case *ssa.Lookup:
		if p.isIndex(instr.X) {
			return "the map"
		}
	}
	return ""
}

// mayTake reports whether instr may make an element stale.
func (p *proof) mayTake(instr ssa.Instruction) bool {
	switch lists.OpOf(instr) {
	case lists.Insert, lists.Copy, lists.Remove, lists.Init:
		return p.own[instr]
	}
	if call, ok := instr.(*ssa.Call); ok && p.touches[p.Callee(&call.Call)] {
		return true
	}
	return p.interruption(instr) != "" && !p.homes.sheltered
}
