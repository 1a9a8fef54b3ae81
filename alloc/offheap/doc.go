// Package offheap provides a pool whose slots lie outside the Go heap, where the
// garbage collector neither scans nor counts them. It is for tens of millions of
// pointer-free values, or of container nodes with pointer-free keys and values.
//
// A [Pool] reserves address space for all its slots at once, commits memory as
// they are used, and gives it back on Trim, Reset and Close. An inaccessible page
// follows the last slot.
//
// # Rules
//
// The collector cannot see a pointer that is stored in a slot. So [New] accepts a
// type T only if all its pointers are of type *T, and the program must point
// those only at slots of off-heap pools, never at a T on the heap or the stack.
// The containers keep to that. Running tests with GOEXPERIMENT=cgocheck2 catches
// code that does not.
//
// The memory is not collected: call [Pool.Close]. It does not count toward
// GOMEMLIMIT or show in heap profiles, and the race detector does not watch it.
//
// Using a stale pointer after Close is a fatal fault, not a panic that can be
// recovered. So may be using one into memory that Trim or Reset gave back.
//
// # Systems
//
// Linux, macOS and Windows are supported. The tests have been run on Linux; the
// code for the other two is compiled and vetted, but has not been run. On other
// systems New returns an error that wraps [errors.ErrUnsupported].
//
// Linux by default refuses no commit, so Alloc does not return nil when memory is
// short: the kernel kills a process instead. Choose a capacity that fits. Under
// ulimit -d or strict overcommit it does refuse, and memory that the pool gives
// back stops counting against those.
//
// On Linux, slots beyond the first 2 MiB get transparent huge pages if the kernel
// offers them. A huge page is 2 MiB, the size of a chunk, only where pages are
// 4 KiB. With larger pages it is larger than a chunk, and a pool may get none.
package offheap
