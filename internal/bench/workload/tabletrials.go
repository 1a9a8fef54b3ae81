package workload

import (
	"slices"

	"github.com/containers/containers/internal/bench/measure"
)

func filler(space keyspace) func(n int) func(table) {
	return func(n int) func(table) {
		keys := space.first(n)
		return func(t table) { t.insert(keys) }
	}
}

// insert times the clearing too: it is where a pool pays for what the peers
// leave to the collector.
func (space keyspace) insert(s *subject[table], n int) measure.Trial {
	next := space.refills(n)
	return measure.Trial{
		Run: func() (int, uint64) {
			empty(s)
			s.loops.insert(next())
			return n, 0
		},
		Digest: func() uint64 { return s.loops.walk() },
	}
}

func (space keyspace) insertCold(src source[table], n int) (measure.Trial, error) {
	next := space.refills(n)
	return cold(src, n, func(s *subject[table]) (int, uint64) {
		s.loops.insert(next())
		return n, 0
	}, table.walk)
}

func (space keyspace) delete(s *subject[table], n int) measure.Trial {
	next := space.refills(n)
	return measure.Trial{
		Prepare: func() {
			empty(s)
			s.loops.insert(next())
		},
		Run: func() (int, uint64) {
			s.loops.remove(next())
			return n, 0
		},
		Digest: func() uint64 { return s.loops.walk() },
	}
}

func (space keyspace) walk(s *subject[table], n int) measure.Trial {
	s.loops.insert(space.first(n))
	return measure.Trial{Run: func() (int, uint64) { return n, s.loops.walk() }}
}

// lookups describes a trial of random lookups. Peers ignore compact and batch.
type lookups struct {
	space                keyspace
	miss, compact, batch bool
}

// getManyKeys is the number of keys passed to one GetMany.
const getManyKeys = 256

func (l lookups) trial(s *subject[table], n int) measure.Trial {
	s.loops.insert(l.space.first(n))
	lookup := s.loops.lookup
	if b, ok := s.loops.(batcher); ok {
		if l.compact {
			b.compact()
		}
		if l.batch {
			values, found := make([]int, getManyKeys), make([]bool, getManyKeys)
			lookup = func(k keys) uint64 { return b.getMany(k.ints, values, found) }
		}
	}
	next := l.space.probes(n, l.miss)
	return measure.Trial{Run: func() (int, uint64) {
		k, _ := next()
		return k.len(), lookup(k)
	}}
}

// churn replaces random keys by new ones, then plays that backwards, which
// restores the first keys and so can be repeated.
func (space keyspace) churn(s *subject[table], n int) measure.Trial {
	s.loops.insert(space.first(n))

	live, steps := upTo(n), max(unlearnable/2, n)
	script := make([]uint32, 0, 4*steps)
	for i, at := range picks(0, n, steps) {
		script = append(script, live[at], uint32(n+i))
		live[at] = uint32(n + i)
	}
	script = append(script, script...)
	slices.Reverse(script[2*steps:])

	alternate := make([]bool, stride)
	for i := range alternate {
		alternate[i] = i%2 == 1
	}
	next := space.at(script).cycle(stride)
	return measure.Trial{
		Run: func() (int, uint64) {
			k, _ := next()
			s.loops.mix(k, alternate)
			return k.len() / 2, 0
		},
		Digest: s.loops.walk,
	}
}

// randomEdits draws from 2n keys, so that about n stay present.
func randomEdits(src source[table], n int) (measure.Trial, error) {
	return opened(func(s *subject[table], universe int) measure.Trial {
		s.loops.insert(randomInts.first(n))
		r, inserts := seeded(3), make([]bool, max(unlearnable, 2*universe))
		for i := range inserts {
			inserts[i] = r.IntN(2) == 0
		}
		next := randomInts.at(picks(0, universe, len(inserts))).cycle(stride)
		return measure.Trial{
			Run: func() (int, uint64) {
				k, at := next()
				s.loops.mix(k, inserts[at:])
				return k.len(), 0
			},
			Digest: s.loops.walk,
		}
	})(src, 2*n)
}

// topK keeps the largest n of 8n numbers.
func topK(s *subject[table], n int) measure.Trial {
	next := randomInts.refills(8 * n)
	return measure.Trial{
		Run: func() (int, uint64) {
			numbers := next()
			empty(s)
			s.loops.insert(numbers.slice(0, n))
			s.loops.(leaderboard).offer(numbers.ints[n:])
			return numbers.len(), 0
		},
		Digest: func() uint64 { return s.loops.walk() },
	}
}
