// Package proof decides whether a list can have a pool: whether no element of it is used
// after the pool may have reused it.
//
// It runs the package's code on symbols instead of values, along every path, starting from
// each function that can be entered from elsewhere. A [state] is what is known at one point
// of one path. States are never merged, only forgotten in part, so a loop ends when its state
// has been seen before. Forgetting is always safe, because the rules only ask for knowledge:
//
//  1. An element may be used if it is live, or if it may have been removed but the list has
//     not changed since (element.go).
//  2. An element is kept only in variables, and in the list's one map (keep.go).
//  3. Removing an element incurs a debt, which deleting its entry from that map pays (index.go).
//  4. Other code can run at an unknown call, and when goroutines meet. There, and on return
//     to it, no debt may be open, and every element goes stale (call.go).
package proof

import (
	"go/token"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// A Result is what has been shown of a list.
type Result struct {
	Refusal *lists.Reason  // why it cannot have a pool, or nil if it can
	Stale   []lists.Reason // uses of an element that a pool would certainly have taken back
	Indexed bool           // its elements are kept in a map
}

// A Prover holds what the lists of a package have in common.
type Prover struct {
	*lists.Package
	memory    *memory
	summaries map[*ssa.Function]*summary
	calls     map[token.Pos]ssa.Instruction // by opening parenthesis; receives too
	lifetimes map[ssa.Value]*lifetime
	awaited   []home // the atomic variables that may be locks
}

// New returns a Prover for the lists of p.
func New(p *lists.Package) *Prover {
	pr := &Prover{Package: p, memory: newMemory(p), lifetimes: make(map[ssa.Value]*lifetime)}
	pr.summarize()
	return pr
}

// A proof is the work on one list.
type proof struct {
	*Prover
	Result
	list    *lists.List
	own     map[ssa.Instruction]bool // the list's instructions
	direct  map[*ssa.Function]bool   // the functions that have any
	touches map[*ssa.Function]bool   // those, and all that call them
	homes   homes
	keys    keyPaths

	constants map[string]symbol
	entered   map[*ssa.Function]bool
	seen      map[string]bool
	pending   []*state
}

// maxStates bounds the work on one list.
const maxStates = 50_000

// Prove judges a list.
func (pr *Prover) Prove(l *lists.List) Result {
	p := &proof{
		Prover:    pr,
		list:      l,
		own:       make(map[ssa.Instruction]bool),
		direct:    make(map[*ssa.Function]bool),
		touches:   make(map[*ssa.Function]bool),
		constants: make(map[string]symbol),
		entered:   make(map[*ssa.Function]bool),
		seen:      make(map[string]bool),
	}
	for _, instr := range l.Instrs {
		p.own[instr], p.direct[instr.Parent()] = true, true
		p.addCallers(p.touches, instr.Parent())
	}
	p.findHomes()
	// Where an element is kept explains more than what later happens to it, so it comes first.
	p.checkKeeping()
	kept := p.Refusal

	for _, fn := range p.Funcs {
		if p.touches[fn] && p.summaries[fn].open {
			p.enter(fn)
			p.runPending()
		}
	}
	p.checkKeys()
	p.checkPairing()
	p.checkOrder()
	if kept != nil {
		p.Refusal = kept
	}
	return p.Result
}

func (p *proof) runPending() {
	for len(p.pending) > 0 {
		if len(p.seen) > maxStates {
			p.refuse(p.list.Decls[0].Pos, "there are too many paths through the code that uses it")
			return
		}
		s := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		p.run(s)
	}
}

// addCallers adds to a set fn and all that call it, directly or not.
func (pr *Prover) addCallers(set map[*ssa.Function]bool, fn *ssa.Function) {
	if !set[fn] {
		set[fn] = true
		for _, caller := range pr.summaries[fn].callers {
			pr.addCallers(set, caller)
		}
	}
}

// refuse records a reason against a pool. The first in the source is the one given.
func (p *proof) refuse(pos token.Pos, why string) {
	if p.Refusal == nil || p.Compare(pos, p.Refusal.Pos) < 0 {
		p.Refusal = lists.Because(pos, why)
	}
}
