package workload

import (
	"slices"

	"github.com/containers/containers/flist"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/list"
)

// A sequence is the loops over a list. Their sums depend on the values' order.
type sequence interface {
	container
	fill(from, n int)         // pushes n values at the back
	drain(n int) uint64       // pops n values from the front
	churn(from, n int) uint64 // pops one and pushes one, n times
}

// A filter is a sequence of integers.
type filter interface {
	removeIf(salt int)
}

func listWorkloads() []measure.Workload {
	everyKey := []task[sequence]{
		{name: "churn", about: "remove the front element and push one at the back, at steady length", trial: opened(listChurn), steady: true},
		{name: "fill-drain", about: "push an element and later remove it, filling and draining on a warm pool", trial: opened(listFillDrain)},
		{name: "fill-drain-cold", about: "push an element and later remove it, with a new list and pool each time", trial: listFillDrainCold},
		{name: "fill", about: "push an element, refilling a cleared list on a warm pool", trial: opened(listFill)},
		{name: "drain", about: "remove the front element, until none is left", trial: opened(listDrain)},
		{name: "walk", about: "visit an element, front to back", trial: opened(listWalk)},
	}
	fill := func(n int) func(sequence) { return func(s sequence) { s.fill(firstValue, n) } }
	intsOnly := []task[sequence]{
		{name: "remove-if", about: "fill, three times delete a random quarter, walk the rest; per element filled", trial: opened(listRemoveIf)},
		memoryTask(fill),
		collectTask(fill),
	}

	var ws []measure.Workload
	for _, group := range []string{"list", "flist"} {
		ws = slices.Concat(ws,
			family(sequences, group, "int", slices.Concat(everyKey, intsOnly)...),
			family(sequences, group, "string", everyKey...))
	}
	return append(ws,
		zeroValue("list", func() int { var l list.List[int]; return l.Len() }),
		zeroValue("flist", func() int { var l flist.List[int]; return l.Len() }))
}

func listChurn(s *subject[sequence], n int) measure.Trial {
	s.loops.fill(firstValue, n)
	return measure.Trial{
		Run:    func() (int, uint64) { return stride, s.loops.churn(firstValue, stride) },
		Digest: s.loops.walk,
	}
}

func listFillDrain(s *subject[sequence], n int) measure.Trial {
	return measure.Trial{Run: func() (int, uint64) {
		if s.reset != nil {
			s.reset()
		}
		s.loops.fill(firstValue, n)
		return n, s.loops.drain(n)
	}}
}

func listFillDrainCold(src source[sequence], n int) (measure.Trial, error) {
	return cold(src, n, func(s *subject[sequence]) (int, uint64) {
		s.loops.fill(firstValue, n)
		return n, s.loops.drain(n)
	}, nil)
}

func listFill(s *subject[sequence], n int) measure.Trial {
	return measure.Trial{
		Run: func() (int, uint64) {
			empty(s)
			s.loops.fill(firstValue, n)
			return n, 0
		},
		Digest: func() uint64 { return s.loops.walk() },
	}
}

func listDrain(s *subject[sequence], n int) measure.Trial {
	return measure.Trial{
		Prepare: func() {
			empty(s)
			s.loops.fill(firstValue, n)
		},
		Run: func() (int, uint64) { return n, s.loops.drain(n) },
	}
}

func listWalk(s *subject[sequence], n int) measure.Trial {
	s.loops.fill(firstValue, n)
	return measure.Trial{Run: func() (int, uint64) { return n, s.loops.walk() }}
}

func listRemoveIf(s *subject[sequence], n int) measure.Trial {
	salt := 0
	return measure.Trial{Run: func() (int, uint64) {
		empty(s)
		s.loops.fill(firstValue, n)
		for range 3 {
			salt++
			s.loops.(filter).removeIf(salt)
		}
		return n, s.loops.walk()
	}}
}

// doomed picks a quarter of all values, another for each salt.
func doomed(v, salt int) bool {
	x := (uint64(v) + uint64(salt)<<32) * 0x9e3779b97f4a7c15
	return (x^x>>32)*0x9e3779b97f4a7c15>>62 == 0
}

// word returns a short string that depends on i, without allocating.
func word(i int) string { return "abcdefghijklmnop"[:i&15+1] }
