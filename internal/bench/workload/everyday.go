package workload

import (
	"cmp"
	"slices"

	"github.com/containers/containers/internal/bench/measure"
)

// An everydayMap is the loops over a map that nobody has tuned. Each call does
// thousands of operations, however small the map.
type everydayMap interface {
	walker
	build(k keys, n int) // makes a new map of each n keys, and keeps the last
	lookup(keys) uint64
	replace(out, in keys) // deletes a key of out and inserts one of in, in turn
	walks(times int) uint64
}

// A counter is an everyday hash map.
type counter interface {
	refill(k keys, n int) // as build, but clears the map that it has
	count(keys)
}

// A seeker is an everyday ordered map.
type seeker interface {
	seek(keys) uint64 // reads seekLength entries from each key on
}

const seekLength = 50

func everydayWorkloads() []measure.Workload {
	var ws []measure.Workload
	for _, key := range []string{"int", "string", "struct"} {
		hashed := series("everyday-hashmap", key, "build", "refill", "lookup", "miss", "count", "walk", "churn")
		for i := range hashed {
			hashed[i].Sizes = []int{6, 1000, 100_000, 1_000_000}
		}
		ws = append(ws, hashed...)
	}
	ordered := []string{"build", "lookup", "walk", "seek", "churn"}
	for _, key := range []string{"int", "string"} {
		ws = slices.Concat(ws,
			family(everydayMaps, "everyday-hashmap", key, everydaySpaces[key].footprints()...),
			linkedWorkloads(key),
			everydayCaches(key),
			series("everyday-btree", key, ordered...),
			family(everydayMaps, "everyday-btree", key, everydaySpaces[key].footprints()...),
			[]measure.Workload{queueWorkload(key)})
	}

	inOrder := ascending.footprints()[0]
	inOrder.name, inOrder.about = "memory-ascending", "memory held after inserting ascending keys"
	return slices.Concat(ws,
		family(everydayMaps, "everyday-btree", "int", inOrder, task[everydayMap]{
			name: "ascending", about: "insert the next larger key, filling a new map", trial: ascending.filling(everydayMap.build),
		}),
		series("everyday-btree-func", "int", ordered...))
}

func linkedWorkloads(key string) []measure.Workload {
	const group = "everyday-linkedmap"
	churn := series(group, key, "churn")
	// Each deletion from gods' map reads all of it.
	churn[0].Rivals = slices.DeleteFunc(churn[0].Rivals, func(r measure.Rival) bool { return r.Name == "gods" })
	return slices.Concat(series(group, key, "build", "lookup", "walk"), churn,
		family(everydayMaps, group, key, everydaySpaces[key].footprints()...))
}

// An item is an entry of tidwall's BTreeG, which has no separate values.
type item struct{ key, value int }

// The orderings of everyday-btree-func.
func lessItem(a, b item) bool  { return a.key < b.key }
func compareInts(a, b int) int { return cmp.Compare(a, b) }

var everydaySpaces = map[string]keyspace{"int": randomInts, "string": randomNames, "struct": randomPoints}

// series returns a group's workloads for the named jobs, to be averaged.
func series(group, key string, jobs ...string) []measure.Workload {
	tasks := slices.DeleteFunc(everydaySpaces[key].everydayTasks(), func(t task[everydayMap]) bool {
		return !slices.Contains(jobs, t.name)
	})
	ws := family(everydayMaps, group, key, tasks...)
	for i := range ws {
		ws[i].Series = group + " with " + key + " keys"
	}
	return ws
}

func (space keyspace) everydayTasks() []task[everydayMap] {
	refill := func(m everydayMap, k keys, n int) { m.(counter).refill(k, n) }
	count := func(m everydayMap, k keys) uint64 { m.(counter).count(k); return 0 }
	seek := func(m everydayMap, k keys) uint64 { return m.(seeker).seek(k) }
	return []task[everydayMap]{
		{name: "build", about: "insert a random key, filling a new map", trial: space.filling(everydayMap.build)},
		{name: "refill", about: "insert a random key, refilling a cleared map", trial: space.filling(refill)},
		{name: "lookup", about: "look up a random key that is present", trial: space.probing(false, everydayMap.lookup)},
		{name: "miss", about: "look up a random key that is absent", trial: space.probing(true, everydayMap.lookup)},
		{name: "count", about: "add one to the value of a random key that is present", trial: space.probing(false, count)},
		{name: "walk", about: "visit an entry", trial: opened(space.walking)},
		{name: "seek", about: "find a random key and read 50 entries from it on", trial: space.probing(false, seek)},
		{name: "churn", about: "delete the oldest key and insert a new one", trial: opened(space.replacing)},
	}
}

func (space keyspace) footprints() []task[everydayMap] {
	fill := func(n int) func(everydayMap) {
		k := space.at(upTo(n))
		return func(m everydayMap) { m.build(k, n) }
	}
	return []task[everydayMap]{memoryTask(fill), collectTask(fill)}
}

type everydayTrial = func(src source[everydayMap], n int) (measure.Trial, error)

// filling gives a small map other keys each time.
func (space keyspace) filling(fill func(m everydayMap, k keys, n int)) everydayTrial {
	return opened(func(s *subject[everydayMap], n int) measure.Trial {
		round := max(1, stride/n) * n
		next := space.at(upTo(max(1, unlearnable/round) * round)).cycle(round)
		return measure.Trial{
			Run: func() (int, uint64) {
				k, _ := next()
				fill(s.loops, k, n)
				return round, 0
			},
			Digest: s.loops.walk,
		}
	})
}

func (space keyspace) probing(absent bool, probe func(everydayMap, keys) uint64) everydayTrial {
	return opened(func(s *subject[everydayMap], n int) measure.Trial {
		s.loops.build(space.at(upTo(n)), n)
		next := space.probes(n, absent)
		return measure.Trial{
			Run: func() (int, uint64) {
				k, _ := next()
				return k.len(), probe(s.loops, k)
			},
			Digest: s.loops.walk,
		}
	})
}

func (space keyspace) walking(s *subject[everydayMap], n int) measure.Trial {
	s.loops.build(space.at(upTo(n)), n)
	times := max(1, stride/n)
	return measure.Trial{Run: func() (int, uint64) { return times * n, s.loops.walks(times) }}
}

// replacing moves a window of n keys round a longer ring.
func (space keyspace) replacing(s *subject[everydayMap], n int) measure.Trial {
	ring := upTo(n + unlearnable)
	s.loops.build(space.at(ring[:n]), n)
	oldest, newest := space.at(ring).cycle(stride), space.at(slices.Concat(ring[n:], ring[:n])).cycle(stride)
	return measure.Trial{
		Run: func() (int, uint64) {
			out, _ := oldest()
			in, _ := newest()
			s.loops.replace(out, in)
			return out.len(), 0
		},
		Digest: s.loops.walk,
	}
}

// queueWorkload sets the lists beside a slice, which is most programs' queue.
func queueWorkload(key string) measure.Workload {
	row := func(name, group, from string) source[sequence] {
		src := sourceNamed(sourcesOf(sequences, group, key), from)
		src.name = name
		return src
	}
	return task[sequence]{
		about: "take the front element of a queue and add one at the back", trial: opened(listChurn),
	}.on("everyday-queue"+suffix(key), []source[sequence]{
		row("list", "list", "heap"),
		row("pooled-list", "list", "freelist"),
		row("pooled-flist", "flist", "freelist"),
		row("slice", "queue", "slice"),
		row("container/list", "list", "container/list"),
	})
}
