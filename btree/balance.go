package btree

import "github.com/containers/containers/internal/nodes"

// makeRoom begins a change that inserts key at a spot in a full leaf, or in an empty tree. It
// returns the spot, in a leaf with room, where key then belongs. If the allocator is
// exhausted it returns nowhere, and has begun nothing.
func makeRoom[K, V any](t *tree[K, V], at spot[K, V], key K, version uint64) spot[K, V] {
	b, slot, n := at.branch, at.slot, at.leaf
	if n == nil {
		if err := ready(t); err != nil {
			panic(err)
		}
	}
	// A new maximum starts a new leaf, so that ascending keys leave full ones behind.
	atEnd := n == nil || n.next == nil && at.i == leafSize
	if t.leaves > roomyLeaves && !atEnd {
		if left, total := pair(b, slot); total <= 2*leafSize-leafSlack {
			begin(t, version)
			return level(t, b, left, at.i+(slot-left)*b.kids[left].count)
		}
	}
	// A user's allocator may panic, so it is called before the change begins. A pool is called
	// after, so that two writers meet in begin and not in the pool.
	var fresh *Node[K, V]
	early := t.borrowing && t.source.Pool == nil
	if early {
		fresh = nodes.Alloc(&t.source)
	}
	if begin(t, version); !early {
		fresh = nodes.Alloc(sourceOf(t))
	}
	if fresh == nil {
		t.version = version
		return spot[K, V]{}
	}
	vacate(t, fresh, leafSize)
	if atEnd {
		return addLeaf(t, at, fresh, key, true)
	}
	added := addLeaf(t, at, fresh, n.keys[leafSize/2], false)
	return level(t, added.branch, added.slot-1, at.i)
}

// pair returns the left one of b's kid at slot and its emptier neighbor, and the number of
// entries under both.
func pair[K, V any](b *branch[K, V], slot int) (left, total int) {
	if slot > 0 && (slot == b.len-1 || b.kids[slot-1].count <= b.kids[slot+1].count) {
		slot--
	}
	return slot, b.kids[slot].count + b.kids[slot+1].count
}

// level evens out b's leaves at slot and the next, and returns the spot that index i of the
// two, counted through, has moved to.
func level[K, V any](t *tree[K, V], b *branch[K, V], slot, i int) spot[K, V] {
	keep := (b.kids[slot].count + b.kids[slot+1].count) / 2
	shareLeaves(t, b, slot, keep)
	if i > keep {
		slot, i = slot+1, i-keep
	}
	return spot[K, V]{b, slot, b.kids[slot].leaf, i}
}

// addLeaf puts the leaf n after the one at a spot, or into an empty tree, and returns its
// start. The entries in it are not counted yet, and the first will have key. If atEnd, more
// leaves are likely to follow.
func addLeaf[K, V any](t *tree[K, V], after spot[K, V], n *Node[K, V], key K, atEnd bool) spot[K, V] {
	t.leaves++
	prev := after.leaf
	if prev == nil {
		t.first, t.last = n, n
		return spot[K, V]{leaf: n}
	}
	b, slot := addKid(t, after.branch, after.slot, kid[K, V]{leaf: n}, key, atEnd)
	n.prev, n.next, prev.next = prev, prev.next, n
	if n.next == nil {
		t.last = n
	} else {
		n.next.prev = n
	}
	return spot[K, V]{b, slot, n, 0}
}

// addKid puts k, whose first key will be key, after b's kid at slot, or beside the root if b
// is nil. It returns where k is, which is in the same branch as that kid.
func addKid[K, V any](t *tree[K, V], b *branch[K, V], slot int, k kid[K, V], key K, atEnd bool) (*branch[K, V], int) {
	switch {
	case b == nil:
		b = &branch[K, V]{len: 1}
		b.keys[0], b.kids[0] = t.first.keys[0], kid[K, V]{count: t.len, branch: t.root}
		if t.root == nil {
			b.kids[0].leaf = t.first
		}
		survey(t, b)
		t.root = b
	case b.len == branchSize:
		keep, right := branchSize/2, new(branch[K, V])
		if atEnd {
			keep = branchSize - 1
		}
		parent, at := addKid(t, b.parent, b.slot, kid[K, V]{branch: right}, b.keys[keep], atEnd)
		shareBranches(t, parent, at-1, keep)
		if slot >= keep {
			b, slot = right, slot-keep
		}
	}
	slot++
	b.len++
	splice(b.keys[:b.len], slot, key)
	splice(b.kids[:b.len], slot, k)
	b.index.open(slot)
	reindex(t, b, slot, slot+1)
	adopt(b, slot)
	return b, slot
}

// refill mends the leaf at a spot, which has too few entries. It returns the leaf that the
// tree then no longer has, or nil.
func refill[K, V any](t *tree[K, V], at spot[K, V]) *Node[K, V] {
	b, n := at.branch, at.leaf
	if b == nil {
		if n.len > 0 {
			return nil
		}
		t.first, t.last, t.leaves = nil, nil, 0
		return n
	}
	slot, total := pair(b, at.slot)
	if total > leafMerged && n.len > 0 {
		shareLeaves(t, b, slot, total/2)
		return nil
	}
	left, right := b.kids[slot].leaf, b.kids[slot+1].leaf
	shareLeaves(t, b, slot, total)
	rekey(t, b, slot, left.keys[0])
	if left.next = right.next; left.next == nil {
		t.last = left
	} else {
		left.next.prev = left
	}
	t.leaves--
	dropKid(t, b, slot+1)
	return right
}

// dropKid removes b's kid at slot, which is empty and not the first, and mends b.
func dropKid[K, V any](t *tree[K, V], b *branch[K, V], slot int) {
	excise(b.keys[:b.len], slot)
	excise(b.kids[:b.len], slot)
	b.len--
	b.index.close(slot)
	adopt(b, slot)

	switch parent := b.parent; {
	case parent == nil && b.len == 1:
		if t.root = b.kids[0].branch; t.root != nil {
			t.root.parent = nil
		}
	case parent != nil && b.len < branchMin:
		slot, _ = pair(parent, b.slot)
		if total := parent.kids[slot].branch.len + parent.kids[slot+1].branch.len; total > branchMerged {
			shareBranches(t, parent, slot, total/2)
		} else {
			shareBranches(t, parent, slot, total)
			dropKid(t, parent, slot+1)
		}
	}
}

// shareLeaves moves entries between b's leaves at slot and the next, so that the first has keep.
func shareLeaves[K, V any](t *tree[K, V], b *branch[K, V], slot, keep int) {
	left, right := b.kids[slot].leaf, b.kids[slot+1].leaf
	l, r := left.len, right.len
	share(left.keys[:], right.keys[:], l, r, keep)
	share(left.values[:], right.values[:], l, r, keep)
	left.len, right.len = keep, l+r-keep
	b.kids[slot].count, b.kids[slot+1].count = left.len, right.len
	vacate(t, left, l)
	vacate(t, right, r)
	if right.len > 0 {
		rekey(t, b, slot+1, right.keys[0])
	}
}

// shareBranches is shareLeaves for two branches and their kids.
func shareBranches[K, V any](t *tree[K, V], b *branch[K, V], slot, keep int) {
	left, right := b.kids[slot].branch, b.kids[slot+1].branch
	share(left.keys[:], right.keys[:], left.len, right.len, keep)
	share(left.kids[:], right.kids[:], left.len, right.len, keep)
	left.len, right.len = keep, left.len+right.len-keep
	b.kids[slot].count, b.kids[slot+1].count = survey(t, left), survey(t, right)
	if right.len > 0 {
		rekey(t, b, slot+1, right.keys[0])
	}
}

// survey adopts and indexes all of b's kids, and returns the number of entries under them.
func survey[K, V any](t *tree[K, V], b *branch[K, V]) (count int) {
	adopt(b, 0)
	b.index.clear()
	reindex(t, b, 0, b.len)
	for i := range b.kids[:b.len] {
		count += b.kids[i].count
	}
	return count
}

// adopt tells the branches among b's kids, from slot on, where they are.
func adopt[K, V any](b *branch[K, V], slot int) {
	for ; slot < b.len && b.kids[slot].branch != nil; slot++ {
		c := b.kids[slot].branch
		c.parent, c.slot = b, slot
	}
}

// rekey records that key is now the smallest under b's kid at slot.
func rekey[K, V any](t *tree[K, V], b *branch[K, V], slot int, key K) {
	for ; b != nil; b, slot = b.parent, b.slot {
		b.keys[slot] = key
		if reindex(t, b, slot, slot+1); slot > 0 {
			return
		}
	}
}
