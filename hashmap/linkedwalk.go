package hashmap

// This file has a LinkedMap's loops, which leave no mark on it and yet may change it in any way.
// Entries join the order only at its ends, with a rank beyond all earlier ones. So what a loop has
// left to yield is the entries whose ranks lie between the last that it yielded and the clock at
// its start.

import (
	"iter"

	"github.com/containers/containers/internal/nodes"
)

// A bookmark finds an entry again, in whatever node, unless it has been deleted or moved.
type bookmark struct {
	tag  tag
	rank int64
}

// marked returns the node at b, or nil.
func marked[K comparable, V any](r *ring[K, V], b bookmark) *LinkedNode[K, V] {
	if r.t.len > 0 && b.tag != 0 {
		if n := nodeOf[K, placed[K, V]](*seek(&r.t.chains, b.tag)); n != nil && n.value.rank == b.rank {
			return n
		}
	}
	return nil
}

// beside returns the bookmarks of n's neighbors, by direction. The ends have one neighbor each.
func beside[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) (near [2]bookmark) {
	if next := n.value.near[forward]; next != r.front {
		near[forward] = bookmark{next.tag, next.value.rank}
	}
	if prev := n.value.near[backward]; n != r.front {
		near[backward] = bookmark{prev.tag, prev.value.rank}
	}
	return near
}

// changes returns a number that grows whenever r's order changes or a node may have been freed.
func changes[K comparable, V any](r *ring[K, V]) uint64 { return uint64(r.clock) + r.t.version }

// tour yields the nodes in the direction d, from that of key if keyed is set and else from the end.
//
// It inlines into the user's loop, provided that it calls yield in one place. Whatever the inner
// loop changes is saved around each call in the user's body, so that is kept small. If the body
// cannot write, the compiler drops all but the links and the count.
func tour[K comparable, V any](r *ring[K, V], d direction, key K, keyed bool) iter.Seq[*LinkedNode[K, V]] {
	return func(yield func(*LinkedNode[K, V]) bool) {
		var near [2]bookmark
		n := end(r, d)
		if keyed {
			if n, _ = find(&r.t, key); n != nil {
				near = beside(r, n)
			}
		}
		if n == nil {
			return
		}
		sign, limit := int64(1-2*d), r.clock
		whole := !keyed // while the loop covers the whole ring, counting is enough to end it
		for {
			var passed int64
			for left, seen := r.t.len, changes(r); ; {
				if passed = sign * n.value.rank; !yield(n) {
					return
				}
				if changes(r) != seen {
					break
				}
				n = n.value.near[d]
				if left--; left <= 0 || !whole && !isDue(sign*n.value.rank, passed, limit) {
					return
				}
			}
			if n, whole = resume(r, d, passed, &near), false; n == nil || !isDue(sign*n.value.rank, passed, limit) {
				return
			}
		}
	}
}

// isDue reports whether a loop has yet to yield the entry with this rank.
func isDue[N int64](rank, passed, limit N) bool { return passed < rank && rank <= limit }

// resume returns the node that follows the rank passed, which is negated going backward, or nil.
//
// near marks the neighbors of some node that the loop has reached. resume walks up to the place from
// one of those if it is still there, and else from the end. It then marks the neighbors of its result,
// so that a loop covers no stretch twice unless it takes both away.
func resume[K comparable, V any](r *ring[K, V], d direction, passed int64, near *[2]bookmark) *LinkedNode[K, V] {
	n := marked(r, near[d])
	if n == nil {
		if n = marked(r, near[1-d]); n == nil {
			n = end(r, d)
		}
	}
	for range r.t.len {
		if int64(1-2*d)*n.value.rank > passed {
			*near = beside(r, n)
			return n
		}
		if n = n.value.near[d]; n == end(r, d) {
			break
		}
	}
	return nil
}

// tourPairs is tour for the entries.
func tourPairs[K comparable, V any](r *ring[K, V], d direction, key K, keyed bool) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		tour(r, d, key, keyed)(func(n *LinkedNode[K, V]) bool { return yield(n.key, n.value.value) })
	}
}

// expelFunc is DeleteFunc.
func expelFunc[K comparable, V any](r *ring[K, V], del func(K, V) bool) {
	had := r.t.len
	tour(r, forward, *new(K), false)(func(n *LinkedNode[K, V]) bool {
		key, at, version := n.key, bookmark{n.tag, n.value.rank}, r.t.version
		if !del(key, n.value.value) {
			return true
		}
		// If del has deleted too, the node may be another key's by now. Only the bookmark leads to a NaN.
		if r.t.version != version {
			if n = marked(r, at); n == nil {
				n, _ = find(&r.t, key)
			}
		}
		if n != nil {
			dequeue(r, n)
			release(&r.t, n)
		}
		return true
	})
	if nodes.Dwindled(&r.t.watermark, had, r.t.len) {
		shrinkRing(r)
	}
}
