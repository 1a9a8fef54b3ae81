package scoreboard

import (
	"slices"
	"strings"
)

const (
	tiny  = 6
	small = 1000
	large = 100_000

	// huge is the size at which a collection is measured, and collectible the
	// least at which the container adds more to one than the noise does.
	huge        = 500_000
	collectible = 100_000
)

const collection = "garbage collection"

// Entries returns the scoreboard. If sizes are given, each job runs at those in
// place of its own.
func Entries(sizes []int) []Entry {
	all := slices.Concat(queues(), caches(), hashMaps(), linkedMaps(), orderedMaps(), allocators(), collections())
	if sizes == nil {
		return all
	}
	var resized []Entry
	for _, e := range all {
		for _, e.Size = range sizes {
			listed := slices.ContainsFunc(resized, func(r Entry) bool { return r.Workload == e.Workload && r.Ours == e.Ours && r.Size == e.Size })
			if !listed && (e.Job != collection || e.Size >= collectible) {
				resized = append(resized, e)
			}
		}
	}
	return resized
}

func queues() []Entry {
	queue := Entry{Workload: "everyday-queue", Alternatives: []string{"slice"}, Classic: "container/list"}
	return slices.Concat(
		queue.by("list", "list.List[K]{}").job("queue", "", small, "int"),
		queue.by("pooled-flist", "flist.New[K](freeList)").job("queue", "", small, "int", "string"))
}

func caches() []Entry {
	cache := Entry{Workload: "everyday-lru", Alternatives: []string{"golang-lru", "freelru"}, Classic: "container/list"}
	locked := cache.by("lru", "lru.New[K, int](n)")
	return slices.Concat(
		locked.job("LRU cache", "-locked", small, "int", "string"),
		cache.by("simplelru", "simplelru.NewLRU[K, int](n, nil)").job("LRU cache, no lock", "", small, "int", "string"))
}

var (
	hashMap    = Entry{Workload: "everyday-hashmap", Alternatives: []string{"builtin"}, Classic: "gods"}.by("hashmap", "hashmap.Map[K, int]{}")
	orderedMap = Entry{Workload: "everyday-btree", Alternatives: []string{"tidwall"}, Classic: "gods"}.by("btree", "btree.Map[K, int]{}")
)

func hashMaps() []Entry {
	return slices.Concat(
		hashMap.job("hash map: build", "-build", tiny, "string"),
		hashMap.job("hash map: build", "-build", large, "int", "string"),
		hashMap.job("hash map: look up", "-lookup", small, "int", "string"),
		hashMap.job("hash map: look up", "-lookup", large, "int", "string"),
		hashMap.job("hash map: delete, add", "-churn", large, "int", "string"),
		hashMap.job("hash map: walk", "-walk", large, "string"))
}

func linkedMaps() []Entry {
	linked := Entry{Workload: "everyday-linkedmap", Alternatives: []string{"orderedmap"}, Classic: "gods"}
	return linked.by("linkedmap", "hashmap.LinkedMap[K, int]{}").job("linked map: build", "-build", large, "int", "string")
}

func orderedMaps() []Entry {
	return slices.Concat(
		orderedMap.job("ordered map: build", "-build", large, "int", "string"),
		orderedMap.job("ordered map: look up", "-lookup", large, "int", "string"),
		orderedMap.job("ordered map: read 50", "-seek", large, "int", "string"))
}

func allocators() []Entry {
	peers := []string{"new", "sync.Pool"}
	return []Entry{
		{Job: "allocate, free", Code: "alloc.NewFreeList[T]()", Workload: "alloc-churn", Size: small, Ours: "freelist", Alternatives: peers},
		{Job: "the same, 2 goroutines", Code: "alloc.NewShared[T]()", Workload: "alloc-parallel-queue", Size: small, Ours: "shared", Alternatives: peers},
	}
}

func collections() []Entry {
	return slices.Concat(
		hashMap.job(collection, "-collect", huge, "int", "string"),
		orderedMap.job(collection, "-collect", huge, "int"))
}

func (e Entry) by(row, code string) Entry {
	e.Ours, e.Code = row, code
	return e
}

// job returns e with a task added to its workload's name, for each key type.
func (e Entry) job(name, task string, size int, keys ...string) []Entry {
	var entries []Entry
	for _, key := range keys {
		one := e
		one.Job, one.Size, one.Code = name, size, strings.Replace(e.Code, "[K", "["+key, 1)
		if one.Workload += task; key != "int" {
			one.Workload += "-" + key
		}
		entries = append(entries, one)
	}
	return entries
}

// The table below the scoreboard runs each of Containers, at ContainerSize, on
// each of Allocators and on gods.
var (
	Containers = []string{"flist-fill-drain", "list-churn", "rbtree-insert", "hashmap-insert"}
	Allocators = []string{"heap", "arraystack", "freelist"}
)

// ContainerSize is the size of [Containers].
const ContainerSize = 10_000
