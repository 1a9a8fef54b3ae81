package workload

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/containers/containers/btree"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/rbtree"
)

// A table is the loops over a map, set, multimap or multiset.
type table interface {
	container
	insert(keys)
	lookup(keys) uint64
	remove(keys)
	mix(k keys, inserts []bool) // inserts or deletes each key, as told
}

// A batcher is a table with Compact and GetMany.
type batcher interface {
	compact()
	getMany(keys, values []int, found []bool) uint64
}

// A leaderboard is an ordered set of integers.
type leaderboard interface {
	offer(numbers []int) // swaps the minimum for each number that beats it
}

func tableWorkloads() []measure.Workload {
	return slices.Concat(
		formWorkloads("rbtree"),
		[]measure.Workload{
			task[table]{
				about: "offer a random number to a bounded ordered set, which evicts its minimum if beaten",
				trial: opened(topK),
			}.on("top-k", sourcesOf(tables, "rbtree-set", "int")),
			zeroValue("rbtree", func() int { var m rbtree.Map[int, int]; v, _ := m.Get(1); return v }),
		},
		btreeWorkloads(),
		formWorkloads("hashmap"),
		keyWorkloads("hashmap"),
		[]measure.Workload{
			zeroValue("hashmap", func() int { var m hashmap.Map[int, int]; v, _ := m.Get(1); return v }),
			zeroValue("linkedmap", func() int { var m hashmap.LinkedMap[int, int]; v, _ := m.Get(1); return v }),
		},
		mapWorkloads("linkedmap"))
}

// mapWorkloads returns the workloads of the map that is a group of tables.
func mapWorkloads(group string) []measure.Workload {
	return slices.Concat(
		family(tables, group, "int", slices.Concat(basicTasks(randomInts), []task[table]{churnTask(randomInts)}, mapTasks())...),
		family(tables, group, "string", append(basicTasks(randomTexts), churnTask(randomTexts))...))
}

func btreeWorkloads() []measure.Workload {
	return slices.Concat(
		mapWorkloads("btree"),
		family(tables, "btree-set", "int", append(basicTasks(randomInts), memoryTask(filler(randomInts)))...),
		[]measure.Workload{zeroValue("btree", func() int { var m btree.Map[int, int]; v, _ := m.Get(1); return v })})
}

// formWorkloads returns the workloads of the four forms in package pkg.
func formWorkloads(pkg string) []measure.Workload {
	const valuesPerKey = 4
	ints, texts := randomInts, randomTexts
	ws := mapWorkloads(pkg)
	for _, form := range []string{"-set", "-multimap", "-multiset"} {
		if form == "-multimap" {
			ints, texts = ints.repeated(valuesPerKey), texts.repeated(valuesPerKey)
		}
		ws = slices.Concat(ws,
			family(tables, pkg+form, "int", append(basicTasks(ints), memoryTask(filler(ints)))...),
			family(tables, pkg+form, "string", basicTasks(texts)...))
	}
	oneKey := churnTask(randomInts.repeated(math.MaxUint32))
	oneKey.name, oneKey.about = "one-key", "delete the oldest value and insert one, with every value under one key"
	return append(ws, family(tables, pkg+"-multimap", "int", oneKey)...)
}

// basicTasks returns what every form does with every key type.
func basicTasks(space keyspace) []task[table] {
	return []task[table]{
		{name: "insert", about: "insert a random key, refilling a cleared container on a warm pool", trial: opened(space.insert)},
		{name: "insert-cold", about: "insert a random key, with a new container and pool each time", trial: space.insertCold},
		{name: "lookup", about: "look up a random key that is present", trial: opened(lookups{space: space}.trial)},
		{name: "miss", about: "look up a random key that is absent", trial: opened(lookups{space: space, miss: true}.trial)},
		{name: "delete", about: "delete a random key, until none is left", trial: opened(space.delete)},
		{name: "walk", about: "visit an entry", trial: opened(space.walk)},
	}
}

func churnTask(space keyspace) task[table] {
	return task[table]{name: "churn", about: "delete a random key and insert a new one, at steady size", trial: opened(space.churn), steady: true}
}

// mapTasks returns what only maps of int to int do.
func mapTasks() []task[table] {
	oneEntry := memoryTask(filler(randomInts))
	oneEntry.name, oneEntry.about, oneEntry.size = "one-entry", "memory held by a map of one entry", 1
	emptied := memoryTask(func(n int) func(table) {
		keys := randomInts.first(n)
		return func(t table) { t.insert(keys); t.remove(keys) }
	})
	emptied.name, emptied.about = "emptied", "memory still held after deleting every entry, per entry deleted"

	return []task[table]{
		{name: "insert-ascending", about: "insert the next larger key, refilling a cleared map on a warm pool", trial: opened(ascending.insert)},
		{name: "lookup-compact", about: "look up a random key; ours after Compact", trial: opened(lookups{space: randomInts, compact: true}.trial)},
		{name: "getmany", about: "look up a random key; ours by GetMany, peers key by key", trial: opened(lookups{space: randomInts, batch: true}.trial)},
		{name: "getmany-compact", about: "look up a random key; ours by GetMany after Compact, peers key by key", trial: opened(lookups{space: randomInts, compact: true, batch: true}.trial)},
		{name: "simple-map", about: "fill a new map with consecutive keys, then drop it; per entry", trial: ascending.insertCold},
		{name: "random", about: "insert or delete, at the toss of a coin, a key that may be present", trial: randomEdits, steady: true},
		memoryTask(filler(randomInts)),
		oneEntry,
		emptied,
		collectTask(filler(randomInts)),
	}
}

// A keyKind is a row of a workload that compares kinds of key.
type keyKind struct {
	name, keyType string
	space         keyspace
	width         int // a table holds at most 1<<width such keys
}

// keyWorkloads returns the workloads whose rows are kinds of key on a FreeList.
func keyWorkloads(pkg string) []measure.Workload {
	shifted := func(by int) keyspace { return keyspace{key: func(i uint32) uint64 { return uint64(i) << by }} }
	kinds := map[string][]keyKind{
		"types": {
			{"int", "int", randomInts, bits.UintSize},
			{"named-int64", "userID", randomInts, bits.UintSize},
			{"int32", "int32", randomBits(32), 32},
			{"uint16", "uint16", randomBits(16), 16},
		},
		"patterns": {
			{"random", "int", randomInts, bits.UintSize},
			{"multiples-of-4096", "int", shifted(12), bits.UintSize - 12},
			{"high-bits", "int", keyspace{key: func(i uint32) uint64 { return uint64(bits.Reverse(uint(i))) }}, 32},
			{"ascending", "int", shifted(0), 32},
		},
	}
	var ws []measure.Workload
	for _, what := range []string{"types", "patterns"} {
		insert := measure.Workload{Name: pkg + "-insert-key-" + what, About: "insert on a warm freelist, with keys of several " + what}
		lookup := measure.Workload{Name: pkg + "-lookup-key-" + what, About: "look up on a freelist, with keys of several " + what}
		for _, kind := range kinds[what] {
			insert.Rivals = append(insert.Rivals, kind.rival(pkg, kind.space.insert))
			lookup.Rivals = append(lookup.Rivals, kind.rival(pkg, lookups{space: kind.space}.trial))
		}
		insert.Rivals[0].Baseline, lookup.Rivals[0].Baseline = true, true
		ws = append(ws, insert, lookup)
	}
	return ws
}

func (k keyKind) rival(pkg string, trial func(*subject[table], int) measure.Trial) measure.Rival {
	src := sourceNamed(sourcesOf(tables, pkg, k.keyType), "freelist")
	return measure.Rival{Name: k.name, Setup: func(n int) (measure.Trial, error) {
		if bits.Len(uint(n-1)) > k.width {
			return measure.Trial{}, fmt.Errorf("%w: there are only %d such keys", measure.ErrSkip, uint64(1)<<k.width)
		}
		var loops table
		t, err := opened(func(s *subject[table], n int) measure.Trial {
			loops = s.loops
			return trial(s, n)
		})(src, n)
		// The rows have different keys, so only the values can agree.
		t.Digest = func() uint64 { return loops.lookup(k.space.first(n)) }
		return t, err
	}}
}
