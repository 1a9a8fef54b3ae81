package rbtree

import (
	"math/bits"
	"slices"

	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

// Compact rebuilds the tree for the fastest lookups: perfectly balanced, with each
// small subtree's nodes side by side in memory. It pays on a large container that
// is then mostly read. A private pool shrinks to fit; a FreeList with no other
// user is left with its spare chunks empty, ready for Trim.
//
// Compact needs no more nodes than it has, but briefly holds a copy of the entries
// on the Go heap. It takes O(n), or O(n log n) on a shared allocator. Pointers from
// Ref become invalid; loops and cursors carry on.
func (t *tree[K, V]) Compact() {
	if t.len == 0 && !t.source.IsPrivate() {
		return
	}
	entries, held := make([]codec.Pair[K, V], 0, t.len), make([]*Node[K, V], 0, t.len)
	for n := range t.nodes {
		entries, held = append(entries, codec.Pair[K, V]{Key: n.key, Value: n.value}), append(held, n)
	}
	t.build(entries, nodes.Repack(&t.source, held))
}

// assign replaces the contents with entries, which are in order. It reuses the
// tree's nodes, so entries that fit the allocator always succeed; otherwise the
// tree stays as it was.
func (t *tree[K, V]) assign(entries []codec.Pair[K, V]) error {
	held, err := nodes.Resize(&t.source, slices.Collect(t.nodes), len(entries))
	if err != nil {
		return err
	}
	t.build(entries, held)
	nodes.Shed(&t.source, t.nodes)
	return nil
}

// sort puts entries in order, keeping that of equal keys. In a Map or Set it
// merges those as Set would: the first key with the last value.
func (t *tree[K, V]) sort(entries []codec.Pair[K, V]) []codec.Pair[K, V] {
	slices.SortStableFunc(entries, func(a, b codec.Pair[K, V]) int { return t.compare(a.Key, b.Key) })
	if t.serial != nil {
		return entries
	}
	kept := entries[:0]
	for _, e := range entries {
		if last := len(kept) - 1; last >= 0 && t.compare(kept[last].Key, e.Key) == 0 {
			kept[last].Value = e.Value
		} else {
			kept = append(kept, e)
		}
	}
	return kept
}

// blockLevels is the depth of the subtrees that build lays out together, so that the
// steps of a lookup share cache lines.
const blockLevels = 3

// A span is a subtree of entries[lo:hi] that is yet to be built.
type span[K, V any] struct {
	parent *Node[K, V]
	link   **Node[K, V]
	lo, hi int
	depth  int
}

// build makes t a balanced tree of entries, which are in order, out of as many nodes,
// which it overwrites. It uses them block by block, breadth first, so that the upper
// levels, which every lookup visits, share few pages.
func (t *tree[K, V]) build(entries []codec.Pair[K, V], free []*Node[K, V]) {
	t.root, t.len = nil, len(entries)
	t.version++
	height := bits.Len(uint(len(entries)))
	complete := bits.Len(uint(len(entries)+1)) - 1 // levels; the nodes below are red

	blocks := []span[K, V]{{link: &t.root, hi: len(entries)}}
	var block []span[K, V]
	for ; len(free) > 0; blocks = blocks[1:] {
		block = append(block[:0], blocks[0])
		for i := 0; i < len(block); i++ {
			s := block[i]
			mid, n := s.lo+(s.hi-s.lo)/2, free[0]
			free = free[1:]
			*n = Node[K, V]{key: entries[mid].Key, value: entries[mid].Value, parent: s.parent, meta: uint(mid-s.lo) * one}
			if s.depth >= complete {
				n.meta |= red
			}
			*s.link = n

			// Blocks are counted from the bottom, which leaves the short one at the top.
			queue := &block
			if (height-s.depth-1)%blockLevels == 0 {
				queue = &blocks
			}
			if s.lo < mid {
				*queue = append(*queue, span[K, V]{n, &n.child[left], s.lo, mid, s.depth + 1})
			}
			if mid+1 < s.hi {
				*queue = append(*queue, span[K, V]{n, &n.child[right], mid + 1, s.hi, s.depth + 1})
			}
		}
	}
	t.last = t.root.edge(right)
}

// copyOf makes the zero tree t a copy of from, shape and all, without comparing
// keys. If the allocator runs out, it frees what it took and panics.
func (t *tree[K, V]) copyOf(from *tree[K, V]) {
	t.initLike(from)
	var parent *Node[K, V]
	link := &t.root
	for src := from.root; src != nil; {
		n := t.source.Alloc()
		if n == nil {
			err := t.source.Exhausted()
			t.Clear()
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
