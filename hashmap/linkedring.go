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

// enqueue puts n, which is not in the ring, at the back. clock is what r's was before n was
// searched for.
func enqueue[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V], clock int64) {
	front, back := n, n
	if first := r.front; first != nil {
		front, back = first, first.value.near[backward]
	}
	if back == nil || r.clock != clock {
		panic(clash(&r.t.chains))
	}
	r.clock, n.value.rank = clock+1, clock+1
	n.value.near[forward], n.value.near[backward] = front, back
	back.value.near[forward], front.value.near[backward], r.front = n, n, front
}

// dequeue takes n out of the ring.
func dequeue[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) {
	next, prev := n.value.near[forward], n.value.near[backward]
	if next == nil || prev == nil {
		panic(clash(&r.t.chains))
	}
	prev.value.near[forward], next.value.near[backward] = next, prev
	if next == n {
		r.front = nil
	} else if r.front == n {
		r.front = next
	}
}

// moveKey moves the entry of key to the end that lies in the direction d.
func moveKey[K comparable, V any](r *ring[K, V], key K, d direction) (value V, ok bool) {
	clock := r.clock
	n, _ := find(&r.t, key)
	if n == nil {
		return value, false
	}
	dequeue(r, n)
	if enqueue(r, n, clock); d == backward {
		r.front, n.value.rank = n, -n.value.rank
	}
	return n.value.value, true
}

// admit returns the node of key, which it adds at the back with a zero value if need be. It
// treats exhaustion as add does.
func admit[K comparable, V any](r *ring[K, V], key K, err *error) (n *LinkedNode[K, V], added bool) {
	clock := r.clock
	if r.t.form = asLinkedMap; err == nil {
		n, added = insert(&r.t, key)
	} else {
		n, added = tryInsert(&r.t, key, asLinkedMap, err)
	}
	if added {
		enqueue(r, n, clock)
	}
	return n, added
}

// pushKey is Push.
func pushKey[K comparable, V any](r *ring[K, V], key K, value V, limit int) (oldKey K, old V, evicted bool) {
	t, clock := &r.t, r.clock
	if t.path == unready {
		ready(t, asLinkedMap)
	}
	n, h := find(t, key)
	switch {
	case n != nil:
		dequeue(r, n)
	case t.len < limit:
		n = add(t, key, h, nil)
	case r.front == nil:
		return key, value, true
	default:
		n = r.front
		oldKey, old, evicted = n.key, n.value.value, true
		dequeue(r, n)
		detach(&t.chains, n.tag)
		n.key = key
		attach(&t.chains, linkOf(n), h)
	}
	n.value.value = value
	enqueue(r, n, clock)
	return oldKey, old, evicted
}

// entryOf returns what n holds, or false if it is nil.
func entryOf[K, V any](n *LinkedNode[K, V]) (key K, value V, ok bool) {
	if n == nil {
		return key, value, false
	}
	return n.key, n.value.value, true
}

// expel deletes n unless it is nil, and returns what it held.
func expel[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) (key K, value V, ok bool) {
	if n == nil {
		return key, value, false
	}
	key, value = n.key, n.value.value
	dequeue(r, n)
	if release(&r.t, n); r.t.watermark.Fell(r.t.len) {
		shrinkRing(r)
	}
	return key, value, true
}

// clearRing is Clear.
func clearRing[K comparable, V any](r *ring[K, V]) {
	empty(&r.t, r.t.len, func(n *LinkedNode[K, V]) { nodes.Free(&r.t.source, n) })
	r.front = nil
}
