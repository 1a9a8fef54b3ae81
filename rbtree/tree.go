package rbtree

import (
	"fmt"
	"reflect"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/nodes"
)

// A tree is what all four containers embed. Its exported methods are those that
// they have in common.
type tree[K, V any] struct {
	root *Node[K, V]
	last *Node[K, V] // the maximum
	len  int

	// A tree is ready once it has an order: an ordered kind, or else cmp.
	kind keys.Kind
	cmp  func(a, b K) int

	appending bool            // the latest insertion made a new maximum
	serial    func(*V) uint64 // in a multi form, what orders equal keys
	version   uint64          // changes whenever a node may have been freed
	watermark nodes.Watermark[Node[K, V]]
	source    nodes.Source[Node[K, V]]
}

// init readies t with K's natural order.
func (t *tree[K, V]) init(a alloc.Allocator[Node[K, V]]) {
	t.kind, t.source = keys.KindOf[K](), nodes.ForMap(a)
}

// initFunc readies t with the order cmp.
func (t *tree[K, V]) initFunc(cmp func(a, b K) int, a alloc.Allocator[Node[K, V]]) {
	if cmp == nil {
		panic("rbtree: the ordering cmp is nil")
	}
	t.cmp, t.source = cmp, nodes.ForMap(a)
}

// initLike readies t with the order and allocator of from, if that is ready.
func (t *tree[K, V]) initLike(from *tree[K, V]) {
	t.kind, t.cmp, t.serial, t.source = from.kind, from.cmp, from.serial, nodes.Fork(&from.source)
}

// ready gives a zero tree its order, or says why it cannot have one.
func (t *tree[K, V]) ready() error {
	if t.kind != keys.Other || t.cmp != nil {
		return nil
	}
	if keys.KindOf[K]().Ordered() {
		t.init(nil)
	} else if cmp := keys.CompareMethod[K](); cmp != nil {
		t.initFunc(cmp, nil)
	} else {
		return fmt.Errorf("rbtree: key type %v is not ordered and has no Compare method; "+
			"give it an order with NewFunc, NewSetFunc, NewMultiMapFunc or NewMultiSetFunc", reflect.TypeFor[K]())
	}
	return nil
}

// insert adds a node for key with a zero value, and returns it and true. An equal
// key is passed on side tie or, if tie is hit, its node is returned with false.
//
// If the allocator is exhausted, insert stores the error in *err and returns nil,
// or panics if err is nil.
func (t *tree[K, V]) insert(key K, tie side, err *error) (n *Node[K, V], added bool) {
	var parent *Node[K, V]
	var s side
	switch {
	case t.root == nil:
		if err := t.ready(); err != nil {
			panic(err)
		}
	case t.appending && t.compare(key, t.last.key) > 0:
		// Times and serial numbers arrive in order, and need no descent.
		parent, s = t.last, right
	default:
		if parent, s = t.locate(key); s == hit {
			if tie == hit {
				return parent, false
			}
			parent, s = t.pass(parent, key, tie)
		}
	}
	if pool := t.source.Pool; pool != nil {
		if n = pool.Top(); n != nil {
			pool.Pop(n.parent)
			n.parent = nil
		} else {
			n = pool.Carve()
		}
	}
	if n == nil {
		if n = t.source.Alloc(); n == nil {
			t.source.Fail(err)
			return nil, false
		}
	}
	n.key = key
	t.attach(n, parent, s)
	return n, true
}

// remove deletes n and returns its entry, or false if n is nil.
func (t *tree[K, V]) remove(n *Node[K, V]) (key K, value V, ok bool) {
	if n == nil {
		return key, value, false
	}
	key, value = n.key, n.value
	t.detach(n)
	t.version++
	if pool := t.source.Pool; pool != nil {
		*n = Node[K, V]{}
		n.parent = pool.Top()
		pool.Push(n)
	} else {
		t.source.Free(n)
	}
	if t.watermark.Fell(t.len) {
		nodes.Shed(&t.source, t.nodes)
	}
	return key, value, true
}

// removeBetween deletes the nodes from first up to but not including end, where
// nil stands past the last node. It returns how many that was.
func (t *tree[K, V]) removeBetween(first, end *Node[K, V]) int {
	// Counting, where comparing might not, ends even under an inconsistent order.
	count := max(t.rankOf(end)-t.rankOf(first), 0)
	for range count {
		next := first.step(right)
		t.remove(first)
		first = next
	}
	t.shedAfter(t.len + count)
	return count
}

// shedAfter ends a bulk deletion from a tree of had entries. The last chunks to empty
// may have done so since the watermark last called.
func (t *tree[K, V]) shedAfter(had int) {
	if t.len < had/2 {
		nodes.Shed(&t.source, t.nodes)
	}
}

// deleteFunc deletes each node for which del reports true.
func (t *tree[K, V]) deleteFunc(del func(*Node[K, V]) bool) {
	var p place[K, V]
	had := t.len
	for p.set(t, t.end(left)); p.node != nil; {
		drop := del(p.node)
		next := t.next(&p, right)
		if drop {
			t.remove(t.current(&p))
		}
		p.set(t, next)
	}
	t.shedAfter(had)
}

// Len returns the number of entries.
func (t *tree[K, V]) Len() int { return t.len }

// Contains reports whether key is present.
func (t *tree[K, V]) Contains(key K) bool {
	_, s := t.search(t.root, key)
	return s == hit
}

// Index returns the number of entries whose keys are smaller than key, and whether
// key is present.
func (t *tree[K, V]) Index(key K) (int, bool) {
	n := t.beyond(key, right, true)
	return t.rankOf(n), n != nil && t.compare(key, n.key) == 0
}

// DeleteRange deletes the entries with lo <= key < hi, and returns their number.
// Each one takes O(log n).
func (t *tree[K, V]) DeleteRange(lo, hi K) int {
	return t.removeBetween(t.beyond(lo, right, true), t.beyond(hi, right, true))
}

// Clear deletes every entry and gives each node back to the allocator, in O(n).
func (t *tree[K, V]) Clear() {
	n, count := t.root, t.len
	t.root, t.last, t.len, t.watermark = nil, nil, 0, nodes.Watermark[Node[K, V]]{}
	t.version++
	if t.source.FreeAll(count) {
		nodes.Shed(&t.source, t.nodes)
		return
	}
	// Rotate left children up until the top node has none, and can go.
	for n != nil {
		if c := n.child[left]; c != nil {
			n.child[left], c.child[right] = c.child[right], n
			n = c
		} else {
			next := n.child[right]
			t.source.Free(n)
			n = next
		}
	}
}
