package workload

import (
	"github.com/containers/containers/internal/bench/keyfile"
	"github.com/containers/containers/internal/bench/measure"
)

// jobs is the loops over a key file. Each does a whole job from nothing.
type jobs interface {
	cachePooled(capacity int) (hits int)
	cacheHeap(capacity int) (hits int)
	cacheStd(capacity int) (hits int)
	cacheGods(capacity int) (hits int)

	countPooled() uint64
	countBuiltin() uint64
	countGods() uint64

	indexPooled() uint64
	indexBTree() uint64
	indexGods() uint64
	indexTidwall() uint64
}

func jobsOf(f *keyfile.File, requests int) jobs {
	if f.Ints != nil {
		return intJobs{f.Ints, f.First(requests)}
	}
	return stringJobs{f.Texts, f.First(requests)}
}

// Hits returns how many of f's requests an LRU cache of the given capacity
// would serve.
func Hits(f *keyfile.File, capacity int) int {
	return jobsOf(f, f.Count).cachePooled(min(capacity, f.Distinct()))
}

// KeyJobs returns the workloads that run on f's keys. The sorted index takes
// only the first indexed requests.
func KeyJobs(f *keyfile.File, capacity, indexed int) []measure.Workload {
	j, index := jobsOf(f, f.Count), jobsOf(f, indexed)
	capacity = min(capacity, f.Distinct())
	rival := func(name string, baseline bool, job func() uint64) measure.Rival {
		return measure.Rival{Name: name, Baseline: baseline, Setup: func(requests int) (measure.Trial, error) {
			return wholeJob(requests, job), nil
		}}
	}
	key := "int"
	if f.Ints == nil {
		key = "string"
	}
	cached := cacheWorkloads("lru-cache", key, func(int) (*keyfile.File, int) { return f, capacity })
	for i := range cached {
		cached[i].Size = f.Count
	}
	return append(cached, []measure.Workload{
		{Name: "frequency-count", Size: f.Count, About: "count a request in a hash map", Rivals: []measure.Rival{
			rival("pooled", false, j.countPooled),
			rival("builtin", true, j.countBuiltin),
			rival("gods", true, j.countGods),
		}},
		{Name: "sorted-index", Size: indexed, About: "note a request's position in an ordered map, which is read in order at the end", Rivals: []measure.Rival{
			rival("btree", false, index.indexBTree),
			rival("pooled", false, index.indexPooled),
			rival("gods", true, index.indexGods),
			rival("tidwall", true, index.indexTidwall),
		}},
	}...)
}

// wholeJob returns a trial whose every round starts from nothing.
func wholeJob(requests int, job func() uint64) measure.Trial {
	return measure.Trial{Cold: true, Run: func() (int, uint64) { return requests, job() }}
}

// weighText stands for a key of a file, which is never empty, in a checksum.
func weighText(s string) uint64 { return uint64(len(s))<<8 | uint64(s[len(s)-1]) }
