// Package rbtree implements ordered maps and sets on one red-black tree, whose
// nodes come from an allocator: [Map], [Set], [MultiMap] and [MultiSet].
//
// Lookups, insertions, deletions and queries by rank take O(log n). A step of a
// loop takes constant time on average. Inserting keys in ascending order does too.
//
// Package btree has the same Map and Set, smaller and faster on all but few entries, for
// programs that can let entries move.
//
// # Order
//
// New and a zero value order keys as [cmp.Compare] does, so NaN is one key, below
// all others. A zero value whose keys are not of an ordered type uses their method
// Compare(K) int; if they have none, its first write panics. A Compare method on an
// ordered type, such as a named string, is ignored: pass it to a Func constructor.
// Those take any ordering, and are slower by the cost of calling it. If an ordering
// panics, the container stays as it was.
//
// # Allocators
//
// With a nil allocator, or as a zero value, a container has a private pool, which
// gives memory back after mass deletion. When an allocator is exhausted, a method
// that needs a node panics with an error that wraps [alloc.ErrExhausted], and the
// container stays as it was. The Try methods return that error. Clear a container
// before dropping it if its allocator lives on.
//
// # Changing a container in a loop
//
// A loop may change its container in any way. Each step yields the entry that now
// follows the last one yielded, whether or not that one is still there. Cursors do
// the same.
//
// A container is for one goroutine at a time, or for any number that only read it.
// Clone and the set algebra take nodes from the allocator, so they count as reads only
// if that is the default or is safe for concurrent use. Writes that overlap nearly
// always panic, as they do in a built-in map.
//
// Clone and Get copy a value shallowly. So to keep a container, or a struct that has one,
// inside another container or a built-in map, keep a pointer to it.
package rbtree
