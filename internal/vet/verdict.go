package vet

import (
	"cmp"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
	"github.com/containers/containers/internal/vet/proof"
	"github.com/containers/containers/internal/vet/rewrite"
)

// A verdict is all that is known of one list.
type verdict struct {
	*lists.Package
	proof.Result
	rewrite.Change
}

func (v *verdict) diagnostic(decl lists.Decl) analysis.Diagnostic {
	d := analysis.Diagnostic{Pos: decl.Pos}
	because := func(r *lists.Reason) string {
		if !r.Pos.IsValid() {
			return r.Text
		}
		return v.Line(r.Pos) + ": " + r.Text
	}

	var parts []string
	switch kept := cmp.Or(v.List.Pinned, v.Failure); {
	case kept != nil:
		d.Category, parts = Kept, append(parts, "keeps its type: "+because(kept))
	case v.Refusal != nil:
		d.Category, parts = Refused, append(parts, "cannot be pooled: "+because(v.Refusal))
	case v.List.Pooled:
		d.Category, parts = Safe, append(parts, "safe to pool, as it is")
	case !v.Pools(v.Package, decl):
		d.Category, parts = Safe, append(parts, "safe to pool, but it stays on the heap, since only a constructor takes a pool: "+
			"make it a *list.List from list.New() before -fix")
	default:
		d.Category, parts = Safe, append(parts, "safe to pool")
	}
	if v.Untyped != nil && d.Category != Kept {
		parts = append(parts, "its values stay any: "+because(v.Untyped))
	}
	if hint := v.hint(); hint != "" {
		parts = append(parts, hint)
	}

	elem := "any"
	if v.List.Elem != nil && v.Untyped == nil {
		elem = lists.TypeName(v.Pkg, v.List.Elem)
	}
	d.Message = strings.TrimSpace(decl.Name+" (list of "+elem+")") + ": " + strings.Join(parts, "; ")
	return d
}

// hint names a container that does the work of both the list and its map, if there is one.
func (v *verdict) hint() string {
	calls := make(map[string]bool)
	for _, instr := range v.List.Instrs {
		if lists.OpOf(instr) != lists.None {
			calls[lists.Target(instr.(ssa.CallInstruction).Common()).Name()] = true
		}
	}
	switch {
	case !v.Indexed || calls["InsertBefore"] || calls["InsertAfter"] || calls["MoveBefore"] || calls["MoveAfter"]:
		return ""
	case calls["Remove"] && (calls["MoveToFront"] && calls["Back"] || calls["MoveToBack"] && calls["Front"]):
		return "it looks like an LRU cache, which compat/lru does faster"
	}
	return "it looks like an ordered map, which hashmap.LinkedMap does faster"
}
