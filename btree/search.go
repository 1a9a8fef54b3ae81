package btree

import (
	"github.com/containers/containers/internal/keys"
)

// cachedLeaves is about how many leaves fit a processor's nearer caches.
const cachedLeaves = 4096

// search returns the spot of key and true, or else the spot where it belongs, which may be
// just past the end of a leaf. That is nowhere only if t is empty.
func search[K, V any](t *tree[K, V], key K) (at spot[K, V], found bool) {
	at.leaf = t.first
	switch {
	case at.leaf == nil:
	case isInteger[K](t.order.Kind):
		flip := t.flip
		w := wordOf(&key, flip)
		for b := t.root; b != nil; b = b.kids[at.slot].branch {
			if t.leaves > cachedLeaves {
				warm(&b.index)
			}
			at.branch, at.slot = b, b.index.below(w)&(branchSize-1)
			at.leaf = b.kids[at.slot].leaf
		}
		if t.leaves > cachedLeaves {
			warm(at.leaf)
		}
		k := &at.leaf.keys
		i := tally(tally(tally(0, wordOf(&k[7], flip), w), wordOf(&k[15], flip), w), wordOf(&k[23], flip), w) * 8 & 24
		i += tally(tally(tally(0, wordOf(&k[i+1], flip), w), wordOf(&k[i+3], flip), w), wordOf(&k[i+5], flip), w) * 2
		i &= 30
		i = tally(tally(i, wordOf(&k[i], flip), w), wordOf(&k[i+1], flip), w)
		at.i = int(i)
		found = at.i < at.leaf.len && wordOf(&k[i%leafSize], flip) == w
	case isText[K](t.order.Kind):
		text, skip := keys.Text(&key), unknown
		for b := t.root; b != nil; b = b.kids[at.slot].branch {
			if t.leaves > cachedLeaves {
				warm(&b.index)
			}
			slot, shared := b.index.findText(texts(b.keys[:b.len]), text)
			at.branch, at.slot, at.leaf, skip = b, slot, b.kids[slot].leaf, max(skip, shared)
		}
		if t.leaves > cachedLeaves {
			warm(at.leaf)
		}
		at.i, found = searchTexts(texts(at.leaf.keys[:at.leaf.len]), text, skip)
	default:
		return searchAny(t, key)
	}
	return at, found
}

// searchAny is the plain twin of search's other cases, for any ordering and for floats. The tree
// is not empty.
func searchAny[K, V any](t *tree[K, V], key K) (at spot[K, V], found bool) {
	cmp := t.order.Func
	at.leaf = t.first
	for b := t.root; b != nil; b = b.kids[at.slot].branch {
		if cmp != nil {
			at.slot, found = bisect(b.keys[1:b.len], key, cmp)
		} else {
			at.slot, found = amongFloats(b.keys[1:b.len], key, t.order.Kind)
		}
		if found {
			at.slot++
		}
		at.branch, at.leaf = b, b.kids[at.slot].leaf
	}
	if t.leaves > cachedLeaves {
		warm(at.leaf)
	}
	if cmp != nil {
		at.i, found = bisect(at.leaf.keys[:at.leaf.len], key, cmp)
	} else {
		at.i, found = amongFloats(at.leaf.keys[:at.leaf.len], key, t.order.Kind)
	}
	return at, found
}

// bisect returns how many of sorted are less than key, and whether the next one is key. It is
// kept under the inlining budget. Its branches cost little, because they repeat those that most
// orderings have just taken.
func bisect[K any](sorted []K, key K, cmp func(a, b K) int) (low int, found bool) {
	for high := len(sorted); low < high; {
		mid := (low + high) >> 1
		if c := cmp(key, sorted[mid]); c < 0 {
			high = mid
		} else if c > 0 {
			low = mid + 1
		} else {
			return mid, true
		}
	}
	return
}

// beyond returns the first entry past key in the direction step, or nowhere. The entry
// with that very key counts if orEqual.
func beyond[K, V any](t *tree[K, V], key K, step int, orEqual bool) spot[K, V] {
	at, found := search(t, key)
	switch {
	case at.leaf == nil:
		return at
	case found && !orEqual:
		at.i += step
	case !found && step == backward:
		at.i--
	}
	if uint(at.i) >= uint(at.leaf.len) {
		return cross(at, step)
	}
	return at
}

// cross returns the entry that a walk in the direction step meets first after the leaf of a
// spot, or nowhere.
func cross[K, V any](at spot[K, V], step int) spot[K, V] {
	b, slot := at.branch, at.slot+step
	for b != nil && uint(slot) >= uint(b.len) {
		b, slot = b.parent, b.slot+step
	}
	if b == nil {
		return spot[K, V]{}
	}
	return enter(spot[K, V]{b, slot, b.kids[slot].leaf, 0}, b.kids[slot].branch, step)
}

// nearest returns the entry that beyond finds.
//
//go:noinline
func nearest[K, V any](t *tree[K, V], key K, step int, orEqual bool) (K, V, bool) {
	at := beyond(t, key, step, orEqual)
	return entry(at.leaf, at.i)
}

// start returns the spot of the entry that a walk in the direction step meets first.
func start[K, V any](t *tree[K, V], step int) spot[K, V] {
	return enter(spot[K, V]{leaf: t.first}, t.root, step)
}

// enter is start for the branch b or, if that is nil, for the leaf of a spot.
func enter[K, V any](at spot[K, V], b *branch[K, V], step int) spot[K, V] {
	for ; b != nil; b = b.kids[at.slot].branch {
		at.branch, at.slot = b, (b.len-1)&(step>>1)
		at.leaf = b.kids[at.slot].leaf
	}
	if at.leaf != nil && step == backward {
		at.i = at.leaf.len - 1
	}
	return at
}

// outermost returns the entry that a walk in the direction step meets first.
//
//go:noinline
func outermost[K, V any](t *tree[K, V], step int) (K, V, bool) {
	n, i := t.first, 0
	if n != nil && step == backward {
		n, i = t.last, t.last.len-1
	}
	return entry(n, i)
}

// nth returns the spot of the entry that has i entries before it, or nowhere.
func nth[K, V any](t *tree[K, V], i int) (at spot[K, V]) {
	if i < 0 || i >= t.len {
		return at
	}
	at.leaf = t.first
	for b := t.root; b != nil; b = b.kids[at.slot].branch {
		for at.slot = 0; i >= b.kids[at.slot].count; at.slot++ {
			i -= b.kids[at.slot].count
		}
		at.branch, at.leaf = b, b.kids[at.slot].leaf
	}
	at.i = i
	return at
}

// nthEntry returns the entry that nth finds.
//
//go:noinline
func nthEntry[K, V any](t *tree[K, V], i int) (K, V, bool) {
	at := nth(t, i)
	return entry(at.leaf, at.i)
}

// rank returns the number of entries whose keys are less than key, and whether key is present.
func rank[K, V any](t *tree[K, V], key K) (int, bool) {
	at, found := search(t, key)
	for b, slot := at.branch, at.slot; b != nil; b, slot = b.parent, b.slot {
		for i := range b.kids[:slot] {
			at.i += b.kids[i].count
		}
	}
	return at.i, found
}
