// Package vet is the analyzer behind poolvet. Package lists finds the lists of a package, proof
// decides which may have a pool, and rewrite edits them. This one reports what they found.
package vet

import (
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/containers/containers/internal/vet/lists"
	"github.com/containers/containers/internal/vet/proof"
	"github.com/containers/containers/internal/vet/rewrite"
)

// The categories of diagnostics.
const (
	Safe    = "safe"    // the verdict on a list that may have a pool
	Refused = "refused" // the verdict on one that may not
	Kept    = "kept"    // the verdict on one that has to keep its type, and so gets none
	Stale   = "stale"   // a stale use in a list that has a pool
)

// Analyzer gives a verdict on each list. The edits of a package depend on one another, so
// they are one fix, which comes with the first verdict on a list that it changes.
var Analyzer = &analysis.Analyzer{
	Name: "poolvet",
	Doc: `move lists to typed, pooled ones where that is proven safe

For each list of container/list or compat/list, poolvet gives the element
type, and either "safe to pool" or the line that prevents it. Its fix turns

	queue := list.New()
	queue.PushBack(job{})
	run(queue.Remove(queue.Front()).(job))

into

	queue := list.New(alloc.NewFreeList[list.Element[job]]())
	queue.PushBack(job{})
	run(queue.Remove(queue.Front()))

For a list that has a pool already, it reports uses of stale elements.`,
	URL: "https://" + lists.Module + "/blob/main/docs/poolvet.md",
	Run: run,
}

func run(pass *analysis.Pass) (any, error) {
	p := lists.Find(pass)
	if p == nil {
		return nil, nil
	}
	prover := proof.New(p)
	var reports []analysis.Diagnostic
	var verdicts []*verdict
	var changes []*rewrite.Change
	for _, l := range p.Lists {
		v := &verdict{Package: p, Change: rewrite.Change{List: l}}
		if l.Pooled || !l.Typed && l.Pinned == nil {
			v.Result = prover.Prove(l)
		}
		if l.Pooled {
			for _, use := range v.Stale {
				reports = append(reports, analysis.Diagnostic{Pos: use.Pos, Category: Stale, Message: "stale element: " + use.Text})
			}
		}
		if !l.Typed {
			verdicts = append(verdicts, v)
		}
		if !l.Typed && !l.Pooled && l.Pinned == nil {
			v.Pool = v.Refusal == nil
			changes = append(changes, &v.Change)
		}
	}

	edits := rewrite.Plan(p, changes)
	for _, v := range verdicts {
		for _, decl := range v.List.Decls {
			d := v.diagnostic(decl)
			if edits != nil && v.Changes() {
				d.SuggestedFixes = []analysis.SuggestedFix{{Message: "Rewrite the lists of this package", TextEdits: edits}}
				edits = nil
			}
			reports = append(reports, d)
		}
	}
	slices.SortStableFunc(reports, func(a, b analysis.Diagnostic) int { return p.Compare(a.Pos, b.Pos) })
	for _, d := range reports {
		pass.Report(d)
	}
	return nil, nil
}
