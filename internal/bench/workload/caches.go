package workload

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/containers/containers/internal/bench/keyfile"
	"github.com/containers/containers/internal/bench/measure"
)

// A cache is the loop over a ready-made LRU cache.
type cache interface {
	// serve gets each of f's keys that is requested, and adds it if it is missing.
	// It counts the hits that have the right value, and those that do not.
	serve(f *keyfile.File, requests [][]uint32) (hits, wrong int)
	len() int
}

func cacheSource(name string, baseline bool, open func(capacity int) (cache, error)) []source[cache] {
	return []source[cache]{{name: name, baseline: baseline, open: func(capacity int) (*subject[cache], error) {
		c, err := open(capacity)
		return &subject[cache]{loops: c, close: func() {}}, err
	}}}
}

// A demand gives the requests and the capacity for a workload's size.
type demand func(size int) (f *keyfile.File, capacity int)

// cacheWorkloads returns the three ways of using a cache, each from empty.
func cacheWorkloads(name, key string, d demand) []measure.Workload {
	const serve = "serve a request from an LRU cache"
	alone := task[cache]{about: serve + " that has no lock", trial: d.trial(serveAlone)}.on(name, sourcesOf(caches, "plain", key))
	alone.Rivals = append(alone.Rivals,
		d.assembled("pooled", false, jobs.cachePooled),
		d.assembled("heap", false, jobs.cacheHeap),
		d.assembled("container/list", true, jobs.cacheStd),
		d.assembled("gods", true, jobs.cacheGods))
	slices.SortStableFunc(alone.Rivals, oursFirst)

	locked := sourcesOf(caches, "locked", key)
	return []measure.Workload{
		alone,
		task[cache]{about: serve + " that has a lock", trial: d.trial(serveAlone)}.on(name+"-locked", locked),
		task[cache]{about: serve + " that two goroutines share", trial: d.trial(serveInPairs)}.on(name+"-parallel", locked),
	}
}

func oursFirst(a, b measure.Rival) int {
	switch {
	case a.Baseline == b.Baseline:
		return 0
	case b.Baseline:
		return -1
	}
	return 1
}

func (d demand) trial(serve func(cache, *keyfile.File) uint64) func(source[cache], int) (measure.Trial, error) {
	return func(src source[cache], size int) (measure.Trial, error) {
		f, capacity := d(size)
		return wholeJob(f.Count, func() uint64 {
			s, err := src.open(capacity)
			if err != nil {
				panic(measure.Abort{Err: err})
			}
			return serve(s.loops, f)
		}), nil
	}
}

// assembled returns a cache that is made of a list or a tree, and a hash map.
func (d demand) assembled(name string, baseline bool, job func(jobs, int) int) measure.Rival {
	return measure.Rival{Name: name, Baseline: baseline, Setup: func(size int) (measure.Trial, error) {
		f, capacity := d(size)
		j := jobsOf(f, f.Count)
		return wholeJob(f.Count, func() uint64 { return uint64(job(j, capacity)) }), nil
	}}
}

func serveAlone(c cache, f *keyfile.File) uint64 {
	hits, _ := c.serve(f, f.Requests)
	return uint64(hits)
}

// serveInPairs gives each of two goroutines half the requests. The hits then
// depend on timing, so the answer is made of what does not.
func serveInPairs(c cache, f *keyfile.File) uint64 {
	var halves [2][][]uint32
	for _, block := range f.Requests {
		halves[0], halves[1] = append(halves[0], block[:len(block)/2]), append(halves[1], block[len(block)/2:])
	}
	var wrong [2]int
	var wg sync.WaitGroup
	for i, half := range halves {
		wg.Go(func() { _, wrong[i] = c.serve(f, half) })
	}
	wg.Wait()
	return uint64(wrong[0]+wrong[1])<<32 | uint64(c.len())
}

// everydayCaches returns the cache workloads on made-up requests. Their size is
// the capacity.
func everydayCaches(key string) []measure.Workload {
	d := demand(everydaySpaces[key].popular)
	ws := append(cacheWorkloads("everyday-lru", key, d), task[cache]{
		about: "memory held by a full LRU cache", unit: "B/element",
		trial: func(src source[cache], n int) (measure.Trial, error) {
			f, _ := d(n)
			once := [][]uint32{upTo(2 * n)}
			return weighing(src, n, func(c cache) { c.serve(f, once) }, func(c cache) uint64 { return uint64(c.len()) }), nil
		},
	}.on("everyday-lru-memory", sourcesOf(caches, "plain", key)))
	for i := range ws {
		ws[i].Name += suffix(key)
		ws[i].Sizes = []int{100, 1000, 10_000}
	}
	return ws
}

// popular requests five times as many keys as the cache holds, by Zipf's law.
// About three in five requests are hits, as in a web shop's logs.
func (space keyspace) popular(capacity int) (*keyfile.File, int) {
	k := space.at(upTo(5 * capacity))
	f := &keyfile.File{Ints: k.ints, Count: max(unlearnable/4, 8*capacity)}
	for i := range len(k.bounds) - 1 {
		f.Texts = append(f.Texts, k.text[k.bounds[i]:k.bounds[i+1]])
	}
	zipf, requests := rand.NewZipf(seeded(4), 1.1, 1+float64(capacity)/20, uint64(k.len()-1)), make([]uint32, f.Count)
	for i := range requests {
		requests[i] = uint32(zipf.Uint64())
	}
	f.Requests = [][]uint32{requests}
	return f, capacity
}
