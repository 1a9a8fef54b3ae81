package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
	"github.com/containers/containers/internal/bench/workload"
)

// largestSize keeps every input's numbers within 32 bits.
const largestSize = 250_000_000

func (p Process) largestSize() int { return int(min(p.Memory/workload.BytesPerElement, largestSize)) }

func (p Process) planWorkloads(o *options) (*plan, error) {
	sizes := o.sizes
	if sizes == nil && o.workloads != nil {
		sizes = []int{1000, 100_000, 1_000_000}
	}
	if sizes != nil && slices.Max(sizes) > p.largestSize() {
		return nil, usagef("size %d cannot fit in %s of memory; expected -sizes of at most %d",
			slices.Max(sizes), report.Bytes(p.Memory), p.largestSize())
	}
	if o.workloads == nil {
		return p.planOverview(o), nil
	}

	workloads, err := o.pick(workload.All())
	if err != nil {
		return nil, err
	}
	todo := &plan{report: report.Report{Title: "poolbench"}}
	todo.options = measure.Options{Count: cmp.Or(o.count, defaultCount), Time: cmp.Or(o.time, defaultTime)}
	for _, w := range workloads {
		at := sizes
		if w.Size != 0 {
			at = []int{w.Size}
		} else if w.Sizes != nil && o.sizes == nil {
			at = w.Sizes
		}
		for _, size := range at {
			todo.steps = append(todo.steps, step{w, size})
		}
	}
	return todo, nil
}

// pick returns what -run selects from workloads.
func (o *options) pick(workloads []measure.Workload) ([]measure.Workload, error) {
	if o.workloads == nil {
		return workloads, nil
	}
	var picked []measure.Workload
	var matched *measure.Workload
	for i, w := range workloads {
		if !o.workloads.MatchString(w.Name) {
			continue
		}
		matched = &workloads[i]
		w.Rivals = slices.DeleteFunc(slices.Clone(w.Rivals), func(r measure.Rival) bool { return !o.rows.MatchString(r.Name) })
		if len(w.Rivals) > 0 {
			picked = append(picked, w)
		}
	}
	switch {
	case picked != nil:
		return picked, nil
	case matched != nil:
		return nil, usagef("-run: no row matches %q; %s has %s", o.rows, matched.Name, rowNames(*matched))
	case o.command == "":
		return nil, usagef("-run: no workload matches %q; poolbench -list names them", o.workloads)
	}
	var names []string
	for _, w := range workloads {
		names = append(names, w.Name)
	}
	return nil, usagef("-run: no workload matches %q; %s has %s", o.workloads, o.command, strings.Join(names, ", "))
}

func rowNames(w measure.Workload) string {
	var names []string
	for _, r := range w.Rivals {
		names = append(names, r.Name)
	}
	return strings.Join(names, ", ")
}

func (p Process) list(o *options) error {
	workloads, err := o.pick(workload.All())
	if err != nil {
		return err
	}
	width := 0
	for _, w := range workloads {
		width = max(width, len(w.Name))
	}
	var out strings.Builder
	for _, w := range workloads {
		fmt.Fprintf(&out, "%-*s  %s\n", width, w.Name, w.About)
	}
	return p.print(out.String())
}
