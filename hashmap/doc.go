// Package hashmap implements maps and sets on one chained hash table, whose nodes
// come from an allocator: [Map], [Set], [MultiMap], [MultiSet], [FuncMap] for keys
// that == cannot compare, and [LinkedMap], which keeps an order.
//
// Lookups, insertions and deletions take constant time on average. Unlike the
// built-in map, the table moves no entry when it grows, so pointers from [Map.Ref]
// stay good, and it shrinks after mass deletion.
//
// Except in a LinkedMap, the order of a loop differs from container to container, and after a
// change. But unlike the built-in map's, it is the same for every loop over an unchanged
// container. So Keys and Values line up, and the first few entries are no random sample.
//
// Keys behave as in the built-in map: NaN equals nothing, so only DeleteFunc and
// Clear remove it, and an interface value that cannot be hashed panics. Each
// container has its own random seed. It defeats accidental patterns and keys chosen
// in advance, but the hash is not cryptographic.
//
// # Allocators
//
// With a nil allocator, or as a zero value, a container has a private pool, which
// makes loops fastest and gives memory back after mass deletion. If Ref has been called,
// the survivors stay where they are and may keep much of the pool; call Compact then.
//
// When an allocator is exhausted, a method that needs a node panics with an error that
// wraps [alloc.ErrExhausted], and the container stays as it was. The Try methods return
// that error. The array of buckets is always on the Go heap. Clear a container before
// dropping it if its allocator lives on.
//
// # Changing a container in a loop
//
// A loop may change its container in any way, by the built-in map's rules:
//
//  1. An entry that is present throughout is yielded exactly once.
//  2. An entry that is deleted before it is reached is not yielded.
//  3. An entry that is added may or may not be yielded.
//
// A LinkedMap yields no entry that has been added or moved since the loop began.
//
// A container is for one goroutine at a time, or for any number that only read it.
// Clone and the set algebra take nodes from the allocator, so they count as reads only
// if that is the default or is safe for concurrent use. Writes that overlap nearly
// always panic, as they do in a built-in map.
//
// Clone and Get copy a value shallowly. So to keep a container, or a struct that has one,
// inside another container or a built-in map, keep a pointer to it.
package hashmap
