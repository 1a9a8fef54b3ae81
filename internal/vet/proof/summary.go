package proof

import (
	"go/token"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// A summary is what is known of a function, whatever the list.
type summary struct {
	callers      []*ssa.Function
	open         bool   // it can be entered from elsewhere than those
	varies       bool   // another build may have another function of this name
	panics       bool   // it has a panic statement, or calls a function that has
	interruption string // how it lets other code run, if it does
}

func (pr *Prover) summarize() {
	pr.summaries, pr.calls = make(map[*ssa.Function]*summary), make(map[token.Pos]ssa.Instruction)
	for _, fn := range pr.Funcs {
		pr.summaries[fn] = new(summary)
	}
	indirect := make(map[string]bool) // the names that are called other than directly
	for instr := range pr.Instrs() {
		pr.noteCalls(instr, indirect)
	}
	pr.awaited = pr.findAwaited()
	for fn, sum := range pr.summaries {
		if obj := fn.Object(); obj != nil {
			// The like of String can be called on a value in a list, which does not make it public.
			exported := pr.Public(obj) || obj.Exported() && !lists.Carries(fn.Signature)
			sum.varies = pr.Hidden.Mentions(obj)
			sum.open = sum.open || exported || indirect[obj.Name()] || obj.Name() == "main" || obj.Name() == "init"
		}
		sum.open = sum.open || len(sum.callers) == 0
	}
	for _, fn := range pr.Funcs {
		if pr.summaries[fn].varies || pr.interrupts(fn) {
			pr.spread(fn)
		}
		for _, block := range fn.Blocks {
			if _, ok := block.Instrs[len(block.Instrs)-1].(*ssa.Panic); ok {
				pr.spreadPanic(fn)
			}
		}
	}
}

func (pr *Prover) spreadPanic(fn *ssa.Function) {
	if sum := pr.summaries[fn]; !sum.panics {
		sum.panics = true
		for _, caller := range sum.callers {
			pr.spreadPanic(caller)
		}
	}
}

func (pr *Prover) noteCalls(instr ssa.Instruction, indirect map[string]bool) {
	switch instr := instr.(type) {
	case *ssa.DebugRef:
		return
	case *ssa.UnOp:
		if instr.Op == token.ARROW {
			pr.calls[instr.Pos()] = instr
		}
	case *ssa.MakeClosure:
		if fn := instr.Fn.(*ssa.Function); fn.Syntax() != nil && lists.OnlyCalled(instr) {
			return
		}
	case ssa.CallInstruction:
		call := instr.Common()
		pr.calls[call.Pos()] = instr
		if fn := pr.Callee(call); fn != nil {
			sum := pr.summaries[fn]
			sum.callers = append(sum.callers, instr.Parent())
			sum.open = sum.open || instr.Value() == nil // go or defer
		} else if call.IsInvoke() {
			indirect[call.Method.Name()] = true
		} else if fn := call.StaticCallee(); fn != nil && fn.Object() != nil && fn.Object().Pkg() == pr.Pkg {
			indirect[fn.Object().Name()] = true
		}
	}
	for _, v := range lists.Operands(instr) {
		if fn, ok := v.(*ssa.Function); ok && fn.Object() != nil {
			indirect[fn.Object().Name()] = true
		} else if ok && pr.summaries[fn] != nil {
			pr.summaries[fn].open = true
		}
	}
}

func (pr *Prover) interrupts(fn *ssa.Function) bool {
	return slices.ContainsFunc(fn.Blocks, func(block *ssa.BasicBlock) bool {
		return slices.ContainsFunc(block.Instrs, func(instr ssa.Instruction) bool {
			_, defers := instr.(*ssa.Defer) // it runs even if the function ends by a panic
			return defers || pr.interruption(instr) != ""
		})
	})
}

// spread notes that other code can run during fn, and so during its callers.
func (pr *Prover) spread(fn *ssa.Function) {
	if sum := pr.summaries[fn]; sum.interruption == "" {
		sum.interruption = "a call of " + fn.Name() + ", during which other code can change the list"
		for _, caller := range sum.callers {
			pr.spread(caller)
		}
	}
}

// interruption says how instr lets other code run, or returns "" if it does not. Replacing a
// struct that holds a list counts as well.
func (pr *Prover) interruption(instr ssa.Instruction) string {
	const (
		channel  = "a channel operation, during which another goroutine can change the list"
		replaced = "an assignment that may replace the list"
	)
	switch instr := instr.(type) {
	case *ssa.Go:
		return "a go statement, from which on another goroutine can change the list"
	case *ssa.Send, *ssa.Select:
		return channel
	case *ssa.UnOp:
		if instr.Op == token.ARROW {
			return channel
		}
	case *ssa.Store:
		if !pr.memory.initial[instr] && pr.memory.holdsList(instr.Val.Type()) {
			return replaced
		}
	case *ssa.RunDefers:
		return "a deferred call, which can let other code change the list"
	case *ssa.Call:
		if t := overwrittenBy(instr); t != nil && pr.memory.holdsList(t) {
			return replaced
		}
		return pr.callInterruption(instr)
	}
	return ""
}

func (pr *Prover) callInterruption(instr *ssa.Call) string {
	call := &instr.Call
	if fn := pr.Callee(call); fn != nil {
		return pr.summaries[fn].interruption
	}
	if builtin, ok := call.Value.(*ssa.Builtin); ok {
		if builtin.Name() == "close" {
			return "a channel operation, after which another goroutine can change the list"
		}
		return ""
	}
	if op := lists.OpOf(instr); op != lists.None && op != lists.Further || pr.isInert(instr) {
		return ""
	}
	name := "a function value"
	if target := lists.Target(call); target != nil {
		name = target.Name()
	} else if call.IsInvoke() {
		name = call.Method.Name()
	} else if field := lists.FieldOf(lists.Loaded(call.Value)); field != nil {
		name = field.Name()
	} else if param, ok := call.Value.(*ssa.Parameter); ok {
		name = param.Name()
	}
	if isSync(call) {
		return "a call of " + name + ", around which another goroutine can change the list"
	}
	return "a call of " + name + ", which can run code that changes the list"
}

func isSync(call *ssa.CallCommon) bool {
	target := lists.Target(call)
	return target != nil && target.Pkg().Path() == "sync"
}
