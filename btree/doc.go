// Package btree implements an ordered [Map] and [Set] on a B+ tree, whose leaves come from
// an allocator.
//
// It has the constructors and methods of package rbtree's Map and Set, and the same rules, so
// a program switches by changing the package's name. Unless it is tiny, it takes half the
// memory. It is faster from about a thousand entries up, most of all in loops. What differs:
//
//   - A [Node] is a leaf with room for 32 entries, so even a map of one entry takes that
//     room. Branches are on the Go heap, and are about a tenth of the memory.
//   - Entries move. A pointer from [Map.Ref] is good only until the next insertion or deletion.
//   - An insertion or deletion copies a dozen values or so. Store pointers to values of more than
//     about 100 bytes, and to any that must stay where they are.
//   - There are no multi forms.
//
// Lookups, insertions, deletions and queries by rank take O(log n). A step of a loop takes
// constant time. Keys that are inserted in ascending order need no search, and leave the
// leaves full.
//
// # Order
//
// New and a zero value order keys as [cmp.Compare] does, so NaN is one key, below
// all others. A zero value whose keys are not of an ordered type uses their method
// Compare(K) int; if they have none, its first write panics. The Func constructors
// take any ordering, and are slower by the cost of calling it. If an ordering
// panics, the container stays as it was.
//
// # Allocators
//
// With a nil allocator, or as a zero value, a container has a private pool, which
// gives memory back after mass deletion. Of any other allocator, n entries need at most
// n/12+1 leaves. When it is exhausted, a method that needs a leaf panics with an error that
// wraps [alloc.ErrExhausted], and the container stays as it was. The Try methods return that
// error. Clear a container before dropping it if its allocator lives on.
//
// # Changing a container in a loop
//
// A loop may change its container in any way. Each step yields the entry that now
// follows the last one yielded, whether or not that one is still there. Cursors do
// the same.
//
// A container is for one goroutine at a time, or for any number that only read it.
// Clone and the set algebra take leaves from the allocator, so they count as reads only
// if that is the default or is safe for concurrent use. Goroutines that write at once
// most likely cause a panic that says so.
//
// A Clone is shallow. So to keep a container, or a struct that has one, inside another
// container or a built-in map, keep a pointer to it.
package btree
