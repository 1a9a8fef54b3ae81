package rbtree

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// compact rebuilds t on nodes that lie close together.
func compact[K, V any](t *tree[K, V]) {
	if t.len == 0 && !t.source.IsPrivate() {
		return
	}
	entries, held := make([]codec.Pair[K, V], t.len), inOrder(t)
	for i, n := range held {
		entries[i].Key, entries[i].Value = n.key, n.value
	}
	old := t.source
	build(t, entries, nodes.Repack(&t.source, held))
	if old.IsPrivate() {
		slab.Reset(old.Pool) // or a cursor's node would keep all the old ones alive, and their values
	}
}

// assign replaces the contents with entries, which are in order. It reuses the
// tree's nodes, so entries that fit the allocator always succeed; otherwise the
// tree stays as it was.
func assign[K, V any](t *tree[K, V], entries []codec.Pair[K, V]) error {
	held, err := nodes.Resize(&t.source, inOrder(t), len(entries))
	if err != nil {
		return err
	}
	build(t, entries, held)
	shrink(t)
	return nil
}

// build makes t a balanced tree of entries, which are in order, out of as many nodes,
// which it overwrites.
func build[K, V any](t *tree[K, V], entries []codec.Pair[K, V], free []*Node[K, V]) {
	seen := t.writes
	beginWrite(t, seen)
	t.root, t.len, t.pinned = nil, len(entries), false
	t.version++
	layOut(len(entries), func(slot, entry, parent int, s side, meta uint) {
		n := free[slot]
		*n = Node[K, V]{key: entries[entry].Key, value: entries[entry].Value, meta: meta}
		if parent < 0 {
			t.root = n
		} else {
			n.parent = free[parent]
			n.parent.child[s&1] = n
		}
	})
	t.last = t.root.edge(right)
	endWrite(t, seen)
}

// copyTree makes the zero tree t a copy of from, shape and all, without comparing
// keys. If the allocator runs out, it frees what it took and panics.
func copyTree[K, V any](t, from *tree[K, V]) {
	initLike(t, from)
	var parent *Node[K, V]
	link := &t.root
	for src := from.root; src != nil; {
		n := nodes.Alloc(&t.source)
		if n == nil {
			err := nodes.Exhausted(&t.source)
			deleteEvery(t)
			panic(err)
		}
		n.key, n.value, n.parent, n.meta = src.key, src.value, parent, src.meta
		*link = n
		t.len++

		// Climb in both trees to the nearest child that is not copied yet.
		for ; src != nil; src, n = src.parent, n.parent {
			s := sideOf(src.child[left] == nil || n.child[left] != nil)
			if src.child[s] != nil && n.child[s] == nil {
				src, parent, link = src.child[s], n, &n.child[s]
				break
			}
		}
	}
	t.last = t.root.edge(right)
}
