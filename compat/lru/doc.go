// Package lru replaces github.com/hashicorp/golang-lru/v2: caches of a fixed size that any number
// of goroutines may use at once. They are thin layers over [hashmap.LinkedMap].
//
// [Cache] evicts the entry that was used least recently. [TwoQueueCache] also tells entries that
// were used once from those that were used again, so that a scan does not flush it. For one
// goroutine, package simplelru has a Cache without the lock.
//
// # Allocators
//
// A cache takes memory as it fills, from a private pool. Once it is full, new entries take over the
// nodes of those that they evict.
//
// A constructor whose name ends in In takes an allocator instead, or nil for the private pool. The
// cache calls it only under its own lock, so one that has other users must be safe for concurrent
// use. If it has no node to give, a call that needs one panics with an error that wraps
// [alloc.ErrExhausted], and leaves the cache as it was and unlocked. Purge a cache before dropping
// it if its allocator lives on.
package lru
