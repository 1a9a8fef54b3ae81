package rbtree

import (
	"errors"

	"github.com/containers/containers/internal/inspect"
	"github.com/containers/containers/internal/ordered"
)

func init() {
	inspect.RBTree = func(c inspect.Container) error {
		if fault := c.(interface{ check() string }).check(); fault != "" {
			return errors.New(fault)
		}
		return nil
	}
}

func (m *Map[K, V]) check() string      { return check(&m.tree) }
func (m *MultiMap[K, V]) check() string { return check(&m.tree) }
func (t *keyTree[K, V]) check() string  { return check(&t.tree) }

// check returns the first invariant that t breaks, or "".
func check[K, V any](t *tree[K, V]) string {
	size, _, fault := checkSubtree(t.root, nil)
	switch {
	case fault != "":
		return fault
	case size != t.len:
		return "Len is not the number of nodes"
	case isRed(t.root):
		return "the root is red"
	case t.last != t.root.edge(right):
		return "the remembered maximum is not the last node"
	case t.writes&writing != 0:
		return "a write has not ended"
	}
	for all := inOrder(t); len(all) > 1; all = all[1:] {
		a, b := all[0], all[1]
		if c := ordered.Compare(&t.order, a.key, b.key); c > 0 || c == 0 && (t.serial == nil || t.serial(&a.value) >= t.serial(&b.value)) {
			return "a node is out of order"
		}
	}
	return ""
}

// checkSubtree returns the size and black height of the subtree n, or what is wrong with it.
func checkSubtree[K, V any](n, parent *Node[K, V]) (size, height int, fault string) {
	if n == nil {
		return 0, 0, ""
	}
	if n.parent != parent {
		return 0, 0, "a node has the wrong parent"
	}
	smaller, height, leftFault := checkSubtree(n.child[left], n)
	larger, rightHeight, fault := checkSubtree(n.child[right], n)
	switch {
	case leftFault != "" || fault != "":
		fault = max(leftFault, fault)
	case isRed(n) && isRed(parent):
		fault = "a red node has a red child"
	case height != rightHeight:
		fault = "two paths differ in black height"
	case smaller != countLeft(n):
		fault = "a node miscounts those on its left"
	}
	return smaller + 1 + larger, height + int(^n.meta&red), fault
}
