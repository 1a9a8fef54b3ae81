// Package workload defines the work that poolbench and the comparative
// benchmarks measure.
//
// The timed loops are in the gen_ files, one copy for each implementation and
// key type; directory gen has their templates and declares the implementations.
// The other files arrange those loops into rounds, and reach them through an
// interface once a batch, never once an operation.
//
// To add a peer, declare it in gen and run go generate. To add a workload, add
// a line to everydayWorkloads, listWorkloads, tableWorkloads or
// allocatorWorkloads.
package workload

//go:generate go run ./gen

import (
	"slices"

	"github.com/containers/containers/internal/bench/measure"
)

// BytesPerElement is a generous estimate of the memory that any workload needs
// for each element of its size, inputs and the collector's headroom included.
const BytesPerElement = 400

// All returns every workload that needs no file.
func All() []measure.Workload {
	return slices.Concat(everydayWorkloads(), listWorkloads(), tableWorkloads(), allocatorWorkloads())
}

// Named returns the workloads of the given names, in that order. It panics if
// one does not exist.
func Named(names ...string) []measure.Workload {
	all := All()
	picked := make([]measure.Workload, len(names))
	for i, name := range names {
		at := slices.IndexFunc(all, func(w measure.Workload) bool { return w.Name == name })
		if at < 0 {
			panic("workload: none is named " + name)
		}
		picked[i] = all[at]
	}
	return picked
}

// A task is a workload that is not yet tied to implementations. C is the
// interface of its loops.
type task[C any] struct {
	name, about string
	unit        string
	size        int
	baseline    string // a source to compare with, beside the peers
	trial       func(src source[C], n int) (measure.Trial, error)

	// steady says that the task frees and allocates without ever emptying the
	// container, which would make an arena grow without bound.
	steady bool
}

// on returns the task as a workload with the given name.
func (t task[C]) on(name string, sources []source[C]) measure.Workload {
	w := measure.Workload{Name: name, About: t.about, Unit: t.unit, Size: t.size}
	for _, src := range sources {
		if t.steady && src.resets {
			continue
		}
		w.Rivals = append(w.Rivals, measure.Rival{
			Name:     src.name,
			Baseline: src.baseline || src.name == t.baseline,
			Setup:    func(n int) (measure.Trial, error) { return t.trial(src, n) },
		})
	}
	return w
}

// An implementation is one container with one key type, on each allocator that
// can serve it.
type implementation[C any] struct {
	groups  []string
	key     string
	sources []source[C]
}

// sourcesOf returns the sources that take part in a group with a key type.
func sourcesOf[C any](all []implementation[C], group, key string) []source[C] {
	var sources []source[C]
	for _, impl := range all {
		if impl.key == key && slices.Contains(impl.groups, group) {
			sources = append(sources, impl.sources...)
		}
	}
	return sources
}

// family returns the tasks as workloads of a group, named group-task and then,
// unless the keys are ints, -string or -struct.
func family[C any](all []implementation[C], group, key string, tasks ...task[C]) []measure.Workload {
	var ws []measure.Workload
	for _, t := range tasks {
		ws = append(ws, t.on(group+"-"+t.name+suffix(key), sourcesOf(all, group, key)))
	}
	return ws
}

func suffix(key string) string {
	if key == "int" {
		return ""
	}
	return "-" + key
}

// opened adapts a trial that needs one subject with room for n elements, and
// closes the subject afterwards.
func opened[C any](trial func(s *subject[C], n int) measure.Trial) func(source[C], int) (measure.Trial, error) {
	return func(src source[C], n int) (measure.Trial, error) {
		s, err := src.open(n)
		if err != nil {
			return measure.Trial{}, err
		}
		t := trial(s, n)
		t.Close = s.close
		return t, nil
	}
}

// cold returns a trial whose every round drops the last subject, opens a new
// one with room for n elements, and does round on it.
func cold[C any](src source[C], n int, round func(*subject[C]) (int, uint64), digest func(C) uint64) (measure.Trial, error) {
	s, err := src.open(n)
	if err != nil {
		return measure.Trial{}, err
	}
	t := measure.Trial{
		Run: func() (int, uint64) {
			s.close()
			s = nil // for the collector
			if s, err = src.open(n); err != nil {
				// What worked a moment ago is out of address space.
				panic(measure.Abort{Err: err})
			}
			return round(s)
		},
		Close: func() {
			if s != nil {
				s.close()
			}
		},
	}
	if digest != nil {
		t.Digest = func() uint64 { return digest(s.loops) }
	}
	if src.offHeap {
		// A closed pool keeps its addresses reserved.
		t.MaxRounds = 32
	}
	return t, nil
}
