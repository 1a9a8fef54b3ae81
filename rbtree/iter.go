package rbtree

import (
	"iter"

	"github.com/containers/containers/internal/ordered"
)

// A place is where a loop or cursor stands. It outlives its node: once the tree's
// version has changed the node may be anything, and the key and serial number lead
// back to the spot.
type place[K, V any] struct {
	node    *Node[K, V] // nil off either end
	key     K
	serial  uint64
	version uint64
}

// settle moves p to n, a node of t or nil.
func settle[K, V any](p *place[K, V], t *tree[K, V], n *Node[K, V]) {
	if n == nil {
		*p = place[K, V]{}
		return
	}
	p.node, p.key, p.version = n, n.key, t.version
	if t.serial != nil {
		p.serial = t.serial(&n.value)
	}
}

// following returns the node that now follows p toward s, or nil.
func following[K, V any](t *tree[K, V], p *place[K, V], s side) *Node[K, V] {
	if p.version == t.version {
		return p.node.step(s)
	}
	n, at := revisit(t, p)
	if n != nil && at != 1-s {
		return n.step(s)
	}
	return n
}

// current returns the node of p's entry, or nil if that is gone.
func current[K, V any](t *tree[K, V], p *place[K, V]) *Node[K, V] {
	if p.version == t.version {
		return p.node
	}
	if n, at := revisit(t, p); at == hit {
		return n
	}
	return nil
}

// revisit is search for the entry that p was on.
func revisit[K, V any](t *tree[K, V], p *place[K, V]) (n *Node[K, V], s side) {
	if t.serial == nil {
		return search(t, t.root, p.key)
	}
	for next := t.root; next != nil; next = n.child[s] {
		n = next
		c := ordered.Compare(&t.order, p.key, n.key)
		s = sideOf(c > 0)
		if c == 0 {
			serial := t.serial(&n.value)
			if serial == p.serial {
				return n, hit
			}
			s = sideOf(p.serial > serial)
		}
	}
	return n, s
}

// inOrder returns every node, in order.
func inOrder[K, V any](t *tree[K, V]) []*Node[K, V] {
	all, n := make([]*Node[K, V], t.len), t.root.edge(left)
	for i := range all {
		all[i], n = n, n.step(right)
	}
	return all
}

// A stretch is the part of a tree that a loop covers.
type stretch[K any] struct {
	toward       side
	from, to     K // from is included and to is not
	isFrom, isTo bool
}

func whole[K any](toward side) stretch[K] { return stretch[K]{toward: toward} }

func onward[K any](from K, toward side) stretch[K] {
	return stretch[K]{toward: toward, from: from, isFrom: true}
}

func between[K any](lo, hi K) stretch[K] { return stretch[K]{right, lo, hi, true, true} }

// pairsIn yields the entries of r to a loop that may change the tree. It returns a closure,
// which the compiler inlines into the caller's loop.
func pairsIn[K, V any](t *tree[K, V], r stretch[K]) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for n := firstIn(t, r); n != nil && (!r.isTo || ordered.Compare(&t.order, n.key, r.to) < 0); {
			key, serial, version := n.key, uint64(0), t.version
			if t.serial != nil {
				serial = t.serial(&n.value)
			}
			if !yield(key, n.value) {
				return
			}
			if t.version == version {
				n = n.step(r.toward)
			} else {
				n = following(t, &place[K, V]{n, key, serial, version}, r.toward)
			}
		}
	}
}

// distinctIn is pairsIn for a Map, whose keys alone lead back to a place. A dozen copies
// are compiled for each instantiation, so it pays to be short.
func distinctIn[K, V any](t *tree[K, V], r stretch[K]) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for n := firstIn(t, r); n != nil && (!r.isTo || ordered.Compare(&t.order, n.key, r.to) < 0); {
			key, version := n.key, t.version
			if !yield(key, n.value) {
				return
			}
			if t.version == version {
				n = n.step(r.toward)
			} else {
				n = beyond(t, key, r.toward, false)
			}
		}
	}
}

// firstIn returns the node that r starts on, or nil.
func firstIn[K, V any](t *tree[K, V], r stretch[K]) *Node[K, V] {
	if r.isFrom {
		return beyond(t, r.from, r.toward, true)
	}
	return farthest(t, 1-r.toward)
}

// keysIn is pairsIn without the values.
func keysIn[K, V any](t *tree[K, V], r stretch[K]) iter.Seq[K] {
	return func(yield func(K) bool) { pairsIn(t, r)(func(k K, _ V) bool { return yield(k) }) }
}
