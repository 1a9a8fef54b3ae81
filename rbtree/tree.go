package rbtree

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
)

// A tree is what all four containers embed.
//
// It has functions and no methods. For each instantiation the compiler compiles a function
// once, but a method twice, and twice more for each struct that embeds it.
type tree[K, V any] struct {
	root *Node[K, V]
	last *Node[K, V] // the maximum
	len  int

	order ordered.Order[K] // the tree is ready once this is set

	appending bool // the latest insertion made a new maximum
	pinned    bool // Ref has given out a pointer that is still good, so entries may not move
	writes    stamp
	serial    func(*V) uint64 // in a multi form, what orders equal keys
	version   uint64          // changes whenever a node may have been freed
	watermark nodes.Watermark[struct{}]
	source    nodes.Source[Node[K, V]]
}

var family = ordered.Family{Package: "rbtree", Constructors: "NewFunc, NewSetFunc, NewMultiMapFunc or NewMultiSetFunc"}

// initOrder readies t.
func initOrder[K, V any](t *tree[K, V], order ordered.Order[K], a alloc.Allocator[Node[K, V]]) {
	t.order, t.source = order, nodes.ForMap(a)
}

// initLike readies t with the order and allocator of from, if that is ready.
func initLike[K, V any](t, from *tree[K, V]) {
	t.order, t.serial, t.source = from.order, from.serial, nodes.Fork(&from.source)
}

// ready gives a zero tree its order, or says why it cannot have one.
func ready[K, V any](t *tree[K, V]) error {
	if ordered.IsSet(t.order) {
		return nil
	}
	order, err := ordered.Default[K](&family)
	if err == nil {
		// Through initOrder, every program would compile the allocators that From names.
		t.order, t.source = order, nodes.Private[Node[K, V]]()
	}
	return err
}

// insert adds a node for key with a zero value, and returns it and true. An equal
// key is passed on side tie or, if tie is hit, its node is returned with false.
//
// If the allocator is exhausted, insert stores the error in *err and returns nil,
// or panics if err is nil.
func insert[K, V any](t *tree[K, V], key K, tie side, err *error) (n *Node[K, V], added bool) {
	var parent *Node[K, V]
	var s side
	seen := t.writes
	switch {
	case t.root == nil:
		if err := ready(t); err != nil {
			panic(err)
		}
	case t.appending && (t.order.Kind == keys.Signed && keys.Number[int64](&key) > keys.Number[int64](&t.last.key) ||
		t.order.Kind == keys.String && keys.Text(&key) > keys.Text(&t.last.key) || ordered.Compare(&t.order, key, t.last.key) > 0):
		// Times and serial numbers arrive in order, and need no descent, nor a call to Compare.
		parent, s = t.last, right
	default:
		if parent, s = locate(t, key); s >= hit {
			if s == hit && tie != hit {
				parent, s = pass(t, parent, key, tie)
			}
			if s == astray || t.writes != seen&^writing {
				panic(concurrentWrites)
			}
			if s == hit {
				return parent, false
			}
		}
	}

	// A user's allocator may panic, so it is called before the write begins.
	pool := t.source.Pool
	if pool == nil {
		if n = nodes.Alloc(&t.source); n == nil {
			nodes.Fail(&t.source, err)
			return nil, false
		}
	}
	beginWrite(t, seen)
	if pool != nil {
		if n = pool.Top(); n != nil {
			pool.Pop(n.parent) // attach overwrites the link
		} else if n = pool.Carve(); n == nil {
			if n = nodes.Alloc(&t.source); n == nil {
				endWrite(t, seen)
				nodes.Fail(&t.source, err)
				return nil, false
			}
		}
	}
	n.key = key
	attach(t, n, parent, s)
	endWrite(t, seen)
	return n, true
}

// remove deletes n, which was found when the tree's stamp was seen. It moves no other node.
func remove[K, V any](t *tree[K, V], n *Node[K, V], seen stamp) {
	beginWrite(t, seen)
	detach(t, n)
	t.version++
	pool := t.source.Pool
	if pool != nil {
		*n = Node[K, V]{}
		n.parent = pool.Top()
		pool.Push(n)
	}
	endWrite(t, seen)
	if pool == nil {
		nodes.Free(&t.source, n)
	}
}

// take is remove for a single deletion, after which the tree may shrink. It returns the
// entry, or false if n is nil.
func take[K, V any](t *tree[K, V], n *Node[K, V], seen stamp) (key K, value V, ok bool) {
	if n == nil {
		return key, value, false
	}
	key, value = n.key, n.value
	remove(t, n, seen)
	if t.watermark.Fell(t.len) {
		shrink(t)
	}
	return key, value, true
}

// pop deletes the farthest entry toward s and returns it, or false if there is none.
func pop[K, V any](t *tree[K, V], s side) (K, V, bool) {
	seen := t.writes
	return take(t, farthest(t, s), seen)
}

// deleteKey deletes key from a Map or Set and returns its value, or false if it is absent.
func deleteKey[K, V any](t *tree[K, V], key K) (value V, ok bool) {
	seen := t.writes
	n, s := locate(t, key)
	if s != hit {
		if s == astray || t.writes != seen&^writing {
			panic(concurrentWrites)
		}
		return value, false
	}
	value = n.value
	remove(t, n, seen)
	if t.watermark.Fell(t.len) {
		shrink(t)
	}
	return value, true
}

// shrink gives memory back, if the tree has a private pool. It may move every node.
func shrink[K, V any](t *tree[K, V]) {
	live := func(yield func(*Node[K, V]) bool) {
		for n := t.root.edge(left); n != nil && yield(n); {
			n = n.step(right)
		}
	}
	nodes.Shrink(&t.source, t.pinned, live, func() { compact(t) })
}

// removeBetween deletes the nodes from first up to but not including end, where
// nil stands past the last node. It returns how many that was.
func removeBetween[K, V any](t *tree[K, V], first, end *Node[K, V]) int {
	// Counting, where comparing might not, ends even under an inconsistent order.
	count := max(rankOf(t, end)-rankOf(t, first), 0)
	for range count {
		next := first.step(right)
		remove(t, first, t.writes)
		first = next
	}
	shrinkAfter(t, t.len+count)
	return count
}

// shrinkAfter ends a bulk deletion from a tree of had entries.
func shrinkAfter[K, V any](t *tree[K, V], had int) {
	if nodes.Dwindled(&t.watermark, had, t.len) {
		shrink(t)
	}
}

// deleteFunc deletes each node for which del reports true.
func deleteFunc[K, V any](t *tree[K, V], del func(*Node[K, V]) bool) {
	var p place[K, V]
	had := t.len
	for settle(&p, t, farthest(t, left)); p.node != nil; {
		drop := del(p.node)
		next := following(t, &p, right)
		if drop {
			if n := current(t, &p); n != nil {
				remove(t, n, t.writes)
			}
		}
		settle(&p, t, next)
	}
	shrinkAfter(t, had)
}

// indexOf returns the number of entries whose keys are smaller than key, and whether key is
// present.
func indexOf[K, V any](t *tree[K, V], key K) (int, bool) {
	n := beyond(t, key, right, true)
	return rankOf(t, n), n != nil && ordered.Compare(&t.order, key, n.key) == 0
}

// deleteRange deletes the entries with lo <= key < hi, and returns their number.
func deleteRange[K, V any](t *tree[K, V], lo, hi K) int {
	return removeBetween(t, beyond(t, lo, right, true), beyond(t, hi, right, true))
}

// deleteEvery empties the tree.
func deleteEvery[K, V any](t *tree[K, V]) {
	n, count, seen := t.root, t.len, t.writes
	beginWrite(t, seen)
	t.root, t.last, t.len, t.pinned, t.watermark = nil, nil, 0, false, nodes.Watermark[struct{}]{}
	t.version++
	endWrite(t, seen)
	if nodes.Drain(&t.source, count) {
		shrink(t)
		return
	}
	// Rotate left children up until the top node has none, and can go.
	for n != nil {
		if c := n.child[left]; c != nil {
			n.child[left], c.child[right] = c.child[right], n
			n = c
		} else {
			next := n.child[right]
			nodes.Free(&t.source, n)
			n = next
		}
	}
}
