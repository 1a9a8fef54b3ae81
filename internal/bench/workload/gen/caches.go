package main

// caches declares the ready-made LRU caches. New makes one of a given capacity
// and returns it with an error; all have the same Get, Add and Len.
var caches = []container{
	{
		ID: "simpleLRU", Groups: []string{"plain"}, Row: "simplelru",
		Type: "*simplelru.LRU[KEY, int]", New: "simplelru.NewLRU[KEY, int](capacity, nil)",
	},
	{
		ID: "hashicorpLRU", Groups: []string{"plain"}, Peer: "golang-lru",
		Type: "*hashicorpsimple.LRU[KEY, int]", New: "hashicorpsimple.NewLRU[KEY, int](capacity, nil)",
	},
	{
		ID: "freeLRU", Groups: []string{"plain"}, Peer: "freelru",
		Type: "*freelru.LRU[KEY, int]", New: "freelru.NewWithSize[KEY, int](uint32(capacity), powerOfTwo(capacity), KEYHash)",
	},

	{
		ID: "lockedLRU", Groups: []string{"locked"}, Row: "lru",
		Type: "*lru.Cache[KEY, int]", New: "lru.New[KEY, int](capacity)",
	},
	{
		ID: "hashicorpCache", Groups: []string{"locked"}, Peer: "golang-lru",
		Type: "*hashicorp.Cache[KEY, int]", New: "hashicorp.New[KEY, int](capacity)",
	},
	{
		ID: "syncedLRU", Groups: []string{"locked"}, Peer: "freelru",
		Type: "*freelru.SyncedLRU[KEY, int]", New: "freelru.NewSyncedWithSize[KEY, int](uint32(capacity), powerOfTwo(capacity), KEYHash)",
	},
	{
		ID: "lockedList", Groups: []string{"locked"}, Peer: "container/list",
		Type: "*listCache[KEY]", New: "newListCache[KEY](capacity), error(nil)",
	},
}
