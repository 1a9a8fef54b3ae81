package btree

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/ordered"
)

// check returns the first invariant that t breaks. It looks at the order of keys last.
func check[K, V any](t *tree[K, V]) error {
	top := kid[K, V]{count: t.len, branch: t.root}
	if t.root == nil {
		top.leaf = t.first
	}
	var leaves []*Node[K, V]
	if t.len > 0 || t.first != nil {
		if _, err := checkKid(t, top, nil, 0, true, &leaves); err != nil {
			return err
		}
	}
	var prev *Node[K, V]
	next := t.first
	for _, n := range leaves {
		if n != next || n.prev != prev {
			return errors.New("the leaves are not linked in order")
		}
		prev, next = n, n.next
	}
	if next != nil || t.last != prev || t.leaves != len(leaves) {
		return errors.New("the tree is wrong about its last leaf or their number")
	}
	entries := entriesOf(t)
	for i := 1; i < len(entries); i++ {
		if ordered.Compare(&t.order, entries[i-1].Key, entries[i].Key) >= 0 {
			return fmt.Errorf("node %d is out of order", i)
		}
	}
	return nil
}

// checkKid appends the leaves under k, and returns their depth.
func checkKid[K, V any](t *tree[K, V], k kid[K, V], parent *branch[K, V], slot int, atEdge bool, leaves *[]*Node[K, V]) (int, error) {
	if n := k.leaf; n != nil {
		*leaves = append(*leaves, n)
		return 0, checkLeaf(t, n, k.count, atEdge)
	}
	b := k.branch
	switch {
	case b.parent != parent || parent != nil && b.slot != slot:
		return 0, errors.New("a branch has the wrong parent")
	case b.len < 2 || b.len < branchMin && !atEdge:
		return 0, fmt.Errorf("a branch has only %d kids", b.len)
	case !allZero(b.keys[b.len:]) || !allZero(b.kids[b.len:]):
		return 0, errors.New("a branch holds something in an unused place")
	}
	count, depth := 0, 0
	for i, c := range b.kids[:b.len] {
		first := len(*leaves)
		d, err := checkKid(t, c, b, i, atEdge && i == b.len-1, leaves)
		switch {
		case err != nil:
			return 0, err
		case i > 0 && d != depth:
			return 0, errors.New("two leaves differ in depth")
		case !identical(b.keys[i], (*leaves)[first].keys[0]):
			return 0, errors.New("a branch has the wrong key for a kid")
		}
		count, depth = count+c.count, d
	}
	if count != k.count {
		return 0, fmt.Errorf("a branch is said to have %d entries, but has %d", k.count, count)
	}
	return depth + 1, checkIndex(t, b)
}

func checkLeaf[K, V any](t *tree[K, V], n *Node[K, V], count int, atEdge bool) error {
	switch {
	case n.len != count:
		return fmt.Errorf("a leaf is said to have %d entries, but has %d", count, n.len)
	case n.len == 0 || n.len < leafMin && !atEdge:
		return fmt.Errorf("a leaf has only %d entries", n.len)
	case !allZero(n.values[n.len:]):
		return errors.New("a leaf holds a value in an unused place")
	}
	for _, key := range n.keys[n.len:] {
		if !identical(key, t.blank) {
			return errors.New("a leaf holds a key in an unused place")
		}
	}
	return nil
}

func checkIndex[K, V any](t *tree[K, V], b *branch[K, V]) error {
	for i, head := range b.index.heads {
		want := uint64(noHead)
		switch {
		case i >= b.len:
		case isInteger[K](t.order.Kind):
			want = wordOf(&b.keys[i], t.flip) - 1
		case isText[K](t.order.Kind):
			key, skip := keys.Text(&b.keys[i]), b.index.skip
			if len(key) < skip || key[:skip] != keys.Text(&b.keys[0])[:skip] {
				return errors.New("a branch skips bytes that its keys do not share")
			}
			want = plainHead(key, skip)
		}
		if head != want {
			return fmt.Errorf("head %d of a branch is %x, not %x", i, head, want)
		}
	}
	return nil
}

// plainHead is the plain twin of headAt.
func plainHead(s string, skip int) (head uint64) {
	for i := skip; i < skip+8; i++ {
		if head <<= 8; i < len(s) {
			head |= uint64(s[i])
		}
	}
	return head
}

// identical is ==, except that NaN is NaN.
func identical[K any](a, b K) bool { return any(a) == any(b) || any(a) != any(a) && any(b) != any(b) }

func allZero[T any](s []T) bool {
	for i := range s {
		if !reflect.ValueOf(&s[i]).Elem().IsZero() {
			return false
		}
	}
	return true
}
