package rbtree

// The tree keeps these invariants:
//
//  1. Keys ascend from left to right. Equal keys, in the multi forms, are in the
//     order of their insertion.
//  2. The root is black, and a red node has no red child.
//  3. Every path down from a node meets the same number of black nodes.
//  4. Each node counts the nodes in its left subtree. Counting one side only
//     means that adding a new maximum updates no count.
//
// Rebalancing relinks nodes and never moves an entry between them, so pointers to
// values stay good.

// A side selects a child. Left and right are one case throughout, and 1-s is the
// side opposite s.
type side = uint

const (
	left  side = 0
	right side = 1
)

// sideOf returns right if isRight. It compiles to no branch.
func sideOf(isRight bool) side {
	if isRight {
		return right
	}
	return left
}

// A Node holds one entry of a [Map] or, with V = struct{}, of a [Set]. It is the
// type that their allocator supplies, and has no other use.
type Node[K, V any] struct {
	child  [2]*Node[K, V]
	key    K
	value  V
	parent *Node[K, V]
	meta   uint // one times the nodes on the left, plus the red bit
}

const (
	red uint = 1
	one uint = 2
)

func isRed[K, V any](n *Node[K, V]) bool { return n != nil && n.meta&red != 0 }

// countLeft returns the number of nodes in n's left subtree.
func countLeft[K, V any](n *Node[K, V]) int { return int(n.meta / one) }

// sideOf returns the side of n on which its child c hangs.
func (n *Node[K, V]) sideOf(c *Node[K, V]) side { return sideOf(n.child[right] == c) }

// edge returns the farthest node toward s in the subtree n, or nil if n is.
func (n *Node[K, V]) edge(s side) *Node[K, V] {
	for n != nil && n.child[s&1] != nil {
		n = n.child[s&1]
	}
	return n
}

// step returns n's neighbor in key order toward s, or nil.
func (n *Node[K, V]) step(s side) *Node[K, V] {
	if c := n.child[s&1]; c != nil {
		for c.child[^s&1] != nil {
			c = c.child[^s&1]
		}
		return c
	}
	for n.parent != nil && n.parent.child[s&1] == n {
		n = n.parent
	}
	return n.parent
}

// rank returns the number of nodes before n.
func rank[K, V any](n *Node[K, V]) int {
	r := countLeft(n)
	for p := n.parent; p != nil; n, p = p, p.parent {
		r += (countLeft(p) + 1) * int(p.sideOf(n))
	}
	return r
}

// recount adds delta to the count of each ancestor that has n on its left.
func recount[K, V any](n *Node[K, V], delta uint) {
	for p, depth := n.parent, maxDepth; p != nil && depth != 0; n, p, depth = p, p.parent, depth-1 {
		p.meta += delta & (p.sideOf(n) - 1)
	}
}

// entryOf returns n's key and value, or false if n is nil.
func entryOf[K, V any](n *Node[K, V]) (key K, value V, ok bool) {
	if n != nil {
		key, value, ok = n.key, n.value, true
	}
	return key, value, ok
}

// replace hangs n, which may be nil, where old hangs.
func replace[K, V any](t *tree[K, V], old, n *Node[K, V]) {
	p := old.parent
	if p == nil {
		t.root = n
	} else {
		p.child[p.sideOf(old)] = n
	}
	if n != nil {
		n.parent = p
	}
}

// rotate moves n down toward s, and its other child up into its place.
func rotate[K, V any](t *tree[K, V], n *Node[K, V], s side) {
	s &= 1
	up := n.child[1-s]
	inner := up.child[s]
	replace(t, n, up)
	n.child[1-s] = inner
	if inner != nil {
		inner.parent = n
	}
	up.child[s], n.parent = n, up
	if s == left {
		up.meta += n.meta&^red + one
	} else {
		n.meta -= up.meta&^red + one
	}
}
