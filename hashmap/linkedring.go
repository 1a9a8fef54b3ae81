package hashmap

// This file keeps a LinkedMap's order. The nodes form a ring, so the back is the node before the
// front, and the front becomes the back without any relinking. The ring has no sentinel: a node
// may be off the Go heap, where it must point only to other nodes.

import "github.com/containers/containers/internal/nodes"

// A LinkedNode holds one entry of a [LinkedMap]. It is the type that its allocator supplies, and
// has no other use.
type LinkedNode[K, V any] = Node[K, placed[K, V]]

// A placed is a value with its place in the order.
type placed[K, V any] struct {
	value V
	near  [2]*Node[K, placed[K, V]] // by direction

	// rank is the map's clock when the entry went to the back, or minus that if it went to the
	// front. So ranks ascend from front to back, and each is used once.
	rank int64
}

// A direction is a way round the ring.
type direction = int

const (
	forward  direction = 0
	backward direction = 1
)

// A ring is all the state of a LinkedMap. It is also its view: see encoding.go.
type ring[K comparable, V any] struct {
	t     table[K, placed[K, V]]
	front *LinkedNode[K, V]
	clock int64 // counts the entries added and moved
}

// end returns the node at which a walk in the direction d begins, or nil.
func end[K comparable, V any](r *ring[K, V], d direction) *LinkedNode[K, V] {
	if d == backward && r.front != nil {
		return r.front.value.near[backward]
	}
	return r.front
}

// enqueue puts n, which is not in the ring, at the back. The caller gives it its rank.
func enqueue[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) {
	front, back := r.front, n
	if front == nil {
		front, r.front = n, n
	} else {
		back = front.value.near[backward]
	}
	n.value.near[forward], n.value.near[backward], back.value.near[forward], front.value.near[backward] = front, back, n, n
}

// dequeue takes n out of the ring.
func dequeue[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) {
	next, prev := n.value.near[forward], n.value.near[backward]
	prev.value.near[forward], next.value.near[backward] = next, prev
	if r.front == n {
		if r.front = next; next == n {
			r.front = nil
		}
	}
}

// requeue moves n to the back. The caller gives it its rank.
func requeue[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) {
	front, next, prev := r.front, n.value.near[forward], n.value.near[backward]
	if n == front {
		r.front = next
		return
	}
	prev.value.near[forward], next.value.near[backward] = next, prev
	back := front.value.near[backward]
	n.value.near[forward], n.value.near[backward], back.value.near[forward], front.value.near[backward] = front, back, n, n
}

// entryOf returns what n holds, or false if it is nil.
func entryOf[K, V any](n *LinkedNode[K, V]) (key K, value V, ok bool) {
	if n == nil {
		return key, value, false
	}
	return n.key, n.value.value, true
}

// clearRing is Clear.
func clearRing[K comparable, V any](r *ring[K, V]) {
	empty(&r.t, r.t.len, func(n *LinkedNode[K, V]) { nodes.Free(&r.t.source, n) })
	r.front = nil
}
