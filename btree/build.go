package btree

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
	"github.com/containers/containers/internal/slab"
)

// leavesFor returns the fewest leaves that hold n entries.
func leavesFor(n int) int { return (n + leafSize - 1) / leafSize }

// entriesOf returns a copy of t's entries, in order.
func entriesOf[K, V any](t *tree[K, V]) []codec.Pair[K, V] {
	entries := make([]codec.Pair[K, V], t.len)
	n, i := t.first, 0
	for j := range entries {
		entries[j].Key, entries[j].Value = n.keys[i], n.values[i]
		n, i = settle(n, i+1)
	}
	return entries
}

// leavesOf returns t's leaves, in order.
func leavesOf[K, V any](t *tree[K, V]) []*Node[K, V] {
	leaves, n := make([]*Node[K, V], t.leaves), t.first
	for i := range leaves {
		leaves[i], n = n, n.next
	}
	return leaves
}

// assign replaces the contents with entries, which are in order. It reuses the tree's leaves,
// so entries that fit the allocator always succeed; otherwise the tree stays as it was.
func assign[K, V any](t *tree[K, V], entries []codec.Pair[K, V]) error {
	if len(entries) == 0 {
		empty(t)
		return nil
	}
	version := t.version
	leaves, err := nodes.Resize(sourceOf(t), leavesOf(t), leavesFor(len(entries)))
	if err != nil {
		return err
	}
	build(t, entries, leaves, version)
	shrink(t)
	return nil
}

// derive makes the zero tree t hold entries, which are in order, on the allocator of from. It
// panics if that runs out.
func derive[K, V any](t, from *tree[K, V], order ordered.Order[K], entries []codec.Pair[K, V]) {
	setUp(t, order)
	if from.borrowing {
		t.source, t.borrowing = from.source, true
	}
	if err := assign(t, entries); err != nil {
		panic(err)
	}
}

// compact fills t's leaves, and puts them side by side in memory as far as it can.
func compact[K, V any](t *tree[K, V]) {
	if t.len == 0 {
		if !t.borrowing {
			t.source = nodes.Source[Node[K, V]]{}
		}
		return
	}
	version, entries, old := t.version, entriesOf(t), t.source
	leaves, _ := nodes.Resize(&t.source, leavesOf(t), leavesFor(len(entries))) // which only frees
	build(t, entries, nodes.Repack(&t.source, leaves), version)
	if old.IsPrivate() {
		slab.Reset(old.Pool) // or a cursor's leaf would keep all the old ones alive, and their values
	}
}

// build makes t a tree of entries, which are in order, by filling leaves, whatever those held.
func build[K, V any](t *tree[K, V], entries []codec.Pair[K, V], leaves []*Node[K, V], version uint64) {
	begin(t, version)
	t.root, t.first, t.last, t.len, t.leaves = nil, nil, nil, 0, 0
	t.watermark = nodes.Watermark[struct{}]{}
	var at spot[K, V]
	for _, n := range leaves {
		n.next, n.prev, n.len = nil, nil, min(len(entries), leafSize)
		for i := range n.len {
			n.keys[i], n.values[i] = entries[i].Key, entries[i].Value
		}
		vacate(t, n, leafSize)
		clear(n.values[n.len:])
		at = addLeaf(t, at, n, n.keys[0], true)
		recount(at.branch, at.slot, n.len)
		t.len += n.len
		entries = entries[n.len:]
	}
	finish(t, version)
}

// release gives back a leaf that has left the tree.
func release[K, V any](t *tree[K, V], n *Node[K, V]) {
	nodes.Free(&t.source, n)
	if t.watermark.Fell(t.len) {
		shrink(t)
	}
}

// shrink gives memory back, if the tree has a private pool.
func shrink[K, V any](t *tree[K, V]) {
	if nodes.Sparse(&t.source, leavesFor(t.len)) {
		compact(t)
	}
}

// empty deletes every entry.
func empty[K, V any](t *tree[K, V]) {
	n, leaves, version := t.first, t.leaves, t.version
	begin(t, version)
	t.root, t.first, t.last, t.len, t.leaves = nil, nil, nil, 0, 0
	t.watermark = nodes.Watermark[struct{}]{}
	finish(t, version)
	if !nodes.Drain(&t.source, leaves) {
		for range leaves {
			next := n.next
			nodes.Free(&t.source, n)
			n = next
		}
	}
	shrink(t)
}
