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
	if r.t.len > 0 {
		if n := nodeOf[K, placed[K, V]](*seek(&r.t.chains, b.tag)); n != nil && n.value.rank == b.rank {
			return n
		}
	}
	return nil
}

// tour yields the nodes in the direction d, from that of key if keyed is set and else from the end.
func tour[K comparable, V any](r *ring[K, V], d direction, key K, keyed bool) iter.Seq[*LinkedNode[K, V]] {
	return func(yield func(*LinkedNode[K, V]) bool) {
		n := end(r, d)
		if keyed {
			n, _ = find(&r.t, key)
		}
		var behind bookmark
		for sign, limit := int64(1-2*d), r.clock; n != nil; {
			next, passed, clock, version := n.value.near[d], sign*n.value.rank, r.clock, r.t.version
			ahead := bookmark{next.tag, next.value.rank}
			if !yield(n) {
				return
			}
			if r.clock != clock || r.t.version != version {
				if next = resume(r, d, passed, ahead, &behind); next == nil {
					return
				}
			}
			if n = next; sign*n.value.rank <= passed || sign*n.value.rank > limit {
				return
			}
		}
	}
}

// resume returns the node that follows the rank passed, which is negated going backward. That is the
// one ahead, if it is still there. Otherwise resume walks up to the place, and leaves a bookmark
// behind it so that the next such walk starts there.
func resume[K comparable, V any](r *ring[K, V], d direction, passed int64, ahead bookmark, behind *bookmark) *LinkedNode[K, V] {
	if n := marked(r, ahead); n != nil {
		return n
	}
	n := marked(r, *behind)
	if n == nil {
		n = end(r, d)
	}
	for left := r.t.len; left > 0; left-- {
		if int64(1-2*d)*n.value.rank > passed {
			return n
		}
		*behind, n = bookmark{n.tag, n.value.rank}, n.value.near[d]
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
