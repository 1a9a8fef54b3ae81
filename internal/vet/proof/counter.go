package proof

import (
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

func isAtomic(call *ssa.CallCommon) bool {
	target := lists.Target(call)
	return target != nil && target.Pkg() != nil && target.Pkg().Path() == "sync/atomic" && len(call.Args) > 0
}

// onlyCounts reports whether an atomic call is an addition by which goroutines cannot take turns.
// If its result is used it may be taking a lock, and if others wait on its variable, releasing one.
func (pr *Prover) onlyCounts(add *ssa.Call) bool {
	if !strings.HasPrefix(lists.Target(&add.Call).Name(), "Add") || len(lists.Users(add)) > 0 {
		return false
	}
	counter := homeOf(add.Call.Args[0])
	return !slices.ContainsFunc(pr.awaited, func(h home) bool { return h == counter || h == nil || counter == nil })
}

// findAwaited returns the atomic variables that a goroutine may wait on before it removes an
// element: those that are swapped, or read by a function that also removes. An unknown one is nil.
func (pr *Prover) findAwaited() (awaited []home) {
	removers := make(map[*ssa.Function]bool)
	for instr := range pr.Instrs() {
		if op := lists.OpOf(instr); op == lists.Remove || op == lists.Init {
			pr.addCallers(removers, instr.Parent())
		}
	}
	for instr := range pr.Instrs() {
		call, ok := instr.(*ssa.Call)
		if !ok || !isAtomic(&call.Call) || len(lists.Users(call)) == 0 {
			continue
		}
		readers := make(map[*ssa.Function]bool)
		pr.addCallers(readers, call.Parent())
		waits := strings.Contains(lists.Target(&call.Call).Name(), "Swap")
		for fn := range readers {
			// A test removes and then looks at the counts, but is not waiting for its turn.
			waits = waits || removers[fn] && !strings.HasSuffix(pr.Fset.Position(fn.Pos()).Filename, "_test.go")
		}
		if waits {
			awaited = append(awaited, homeOf(call.Call.Args[0]))
		}
	}
	return awaited
}
