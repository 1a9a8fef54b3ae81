package rbtree

// attach hangs the new node n on the empty side s of parent, or makes it the root
// if parent is nil, and restores the invariants.
func attach[K, V any](t *tree[K, V], n, parent *Node[K, V], s side) {
	t.len++
	n.parent = parent
	if parent == nil {
		t.root, t.last = n, n
		return
	}
	n.meta = red
	parent.child[s&1] = n
	if t.appending = parent == t.last && s == right; t.appending {
		t.last = n
	} else {
		recount(n, one)
	}

	// n is red. While its parent is too, there is a black grandparent.
	for isRed(parent) {
		grand := parent.parent
		s := grand.sideOf(parent)
		uncle := grand.child[1-s]
		if !isRed(uncle) {
			if parent.child[1-s] == n {
				rotate(t, parent, s)
				parent = n
			}
			parent.meta &^= red
			grand.meta |= red
			rotate(t, grand, 1-s)
			return
		}
		parent.meta &^= red
		uncle.meta &^= red
		if n, parent = grand, grand.parent; parent != nil {
			n.meta |= red
		}
	}
}

// detach takes n out of the tree and restores the invariants.
func detach[K, V any](t *tree[K, V], n *Node[K, V]) {
	t.len--
	if n == t.last {
		t.last = n.step(left)
	}

	// The place that vanishes is n's or, if n has two children, its successor's.
	gone := n
	if n.child[left] != nil && n.child[right] != nil {
		gone = n.child[right].edge(left)
	}
	recount(gone, ^one+1)
	orphan := gone.child[sideOf(gone.child[left] == nil)]
	parent, wasBlack := gone.parent, gone.meta&red == 0
	s := sideOf(parent != nil && parent.child[right] == gone)
	replace(t, gone, orphan)

	if gone != n {
		replace(t, n, gone)
		gone.child, gone.meta = n.child, n.meta
		gone.child[left].parent = gone
		if c := gone.child[right]; c != nil {
			c.parent = gone
		}
		if parent == n {
			parent = gone
		}
	}

	if orphan != nil {
		orphan.meta &^= red // an only child is red, under a black node
	} else if wasBlack {
		repay(t, parent, s)
	}
}

// repay restores the black height when side s of parent is one black node short.
func repay[K, V any](t *tree[K, V], parent *Node[K, V], s side) {
	for parent != nil {
		s &= 1
		sibling := parent.child[1-s]
		if sibling.meta&red != 0 {
			sibling.meta &^= red
			parent.meta |= red
			rotate(t, parent, s)
			sibling = parent.child[1-s]
		}

		far := sibling.child[1-s]
		if near := sibling.child[s]; !isRed(far) && isRed(near) {
			rotate(t, sibling, 1-s)
			sibling, far = near, sibling
		} else if !isRed(far) {
			// With no red nephew to borrow, shorten the sibling's side too.
			sibling.meta |= red
			if parent.meta&red != 0 {
				parent.meta &^= red
				return
			}
			n := parent
			if parent = n.parent; parent != nil {
				s = parent.sideOf(n)
			}
			continue
		}
		sibling.meta = sibling.meta&^red | parent.meta&red
		parent.meta &^= red
		far.meta &^= red
		rotate(t, parent, s)
		return
	}
}
