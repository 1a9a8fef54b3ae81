package hashmap

import (
	"slices"

	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

// An entry is what a node holds, copied out of it.
type entry[K, V any] struct {
	key   K
	value V
	tag   tag
}

// entries returns copies of the entries, in tag order, and their nodes.
func (t *table[K, V, H]) entries() ([]entry[K, V], []*Node[K, V]) {
	entries, held := make([]entry[K, V], 0, t.len), make([]*Node[K, V], 0, t.len)
	for n := range t.nodes {
		entries, held = append(entries, entry[K, V]{n.key, n.value, n.tag}), append(held, n)
	}
	return entries, held
}

// build makes t a table of entries, which are in tag order, out of as many nodes.
func (t *table[K, V, H]) build(entries []entry[K, V], free []*Node[K, V]) {
	t.restart(len(entries))
	var prev *Node[K, V]
	for i, n := range free {
		n.key, n.value, n.tag = entries[i].key, entries[i].value, entries[i].tag
		t.append(prev, n)
		prev = n
	}
}

// restart forgets every node, and expects n to be appended.
func (t *table[K, V, H]) restart(n int) {
	t.resetBuckets(bucketsFor(n))
	t.len, t.wanted, t.watermark = n, 0, nodes.Watermark[Node[K, V]]{}
	t.version++
}

// Compact shrinks the buckets to fit and lays the nodes out in their order, which
// makes walks much faster on a large container. A private pool shrinks to fit; a
// FreeList with no other user is left with its spare chunks empty, ready for Trim.
//
// Compact needs no more nodes than it has, but briefly holds a copy of the entries on
// the Go heap. It takes O(n), or O(n log n) on a shared allocator. Pointers from Ref
// become invalid; loops carry on.
func (t *table[K, V, H]) Compact() {
	if t.buckets != nil {
		entries, held := t.entries()
		t.build(entries, nodes.Repack(&t.source, held))
	}
}

// draftFor makes the zero table t a scratch table on the heap whose tags are good
// in the table of, which it readies.
func (t *table[K, V, H]) draftFor(of *table[K, V, H]) {
	of.ready()
	t.hasher, t.path, t.seeds = of.hasher, of.path, of.seeds
	t.resetBuckets(minBuckets)
}

// assign replaces the contents with pairs. It reuses the table's nodes, so pairs
// that fit the allocator always succeed; otherwise the table stays as it was.
func (t *table[K, V, H]) assign(pairs []codec.Pair[K, V]) error {
	var draft table[K, V, H]
	draft.draftFor(t)
	for _, p := range pairs {
		if err := t.hasher.validate(p.Key); err != nil {
			return err
		}
		n, _ := draft.insert(p.Key, nil)
		n.value = p.Value
	}
	held, err := nodes.Resize(&t.source, slices.Collect(t.nodes), draft.len)
	if err != nil {
		return err
	}
	entries, _ := draft.entries()
	t.build(entries, held)
	nodes.Shed(&t.source, t.nodes)
	return nil
}
