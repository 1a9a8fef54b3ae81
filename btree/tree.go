package btree

import (
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
	"github.com/containers/containers/internal/slab"
)

// A tree is what a Map and a Set are made of.
type tree[K, V any] struct {
	root        *branch[K, V] // nil if there is one leaf, or none
	first, last *Node[K, V]   // nil if the tree is empty
	len, leaves int

	// version goes up by one as a change to the set of keys begins, and again as it ends.
	// Loops and cursors notice changes by it, and writers notice each other.
	version uint64

	order     ordered.Order[K]
	flip      uint64 // the sign bit, if keys are signed integers
	blank     K      // what an unused place for a key holds
	appending bool   // the latest insertion made a new maximum
	borrowing bool   // the allocator is the user's

	watermark nodes.Watermark[struct{}]
	source    nodes.Source[Node[K, V]]
}

var family = ordered.Family{Package: "btree", Constructors: "NewFunc or NewSetFunc"}

// setUp gives the zero tree t an order.
func setUp[K, V any](t *tree[K, V], order ordered.Order[K]) {
	if t.order = order; isInteger[K](order.Kind) {
		maximize(&t.blank, order.Kind)
		if order.Kind == keys.Signed {
			t.flip = 1 << 63
		}
	}
}

// construct is setUp with the allocator a, where nil means a private pool.
func construct[K, V any](t *tree[K, V], order ordered.Order[K], a alloc.Allocator[Node[K, V]]) {
	if setUp(t, order); a != nil {
		t.source, t.borrowing = nodes.From(a), true
	}
}

// ready gives a zero tree its order, or says why it can have none.
func ready[K, V any](t *tree[K, V]) error {
	if ordered.IsSet(t.order) {
		return nil
	}
	order, err := ordered.Default[K](&family)
	setUp(t, order)
	return err
}

// sourceOf returns where t gets leaves, after making its private pool if need be.
func sourceOf[K, V any](t *tree[K, V]) *nodes.Source[Node[K, V]] {
	if !t.borrowing && t.source.Pool == nil {
		// One allocation is all that a small tree makes.
		both := new(struct {
			pool slab.Pool[Node[K, V]]
			leaf [1]Node[K, V]
		})
		slab.Start(&both.pool, both.leaf[:])
		t.source.Pool = &both.pool
	}
	return &t.source
}

// begin starts a change that rests on what was read from t at the given version. No code
// of the user's that may panic runs from here to finish.
func begin[K, V any](t *tree[K, V], version uint64) {
	if t.version != version&^1 {
		panic(concurrent)
	}
	t.version = version + 1
}

// finish ends the change that began at version.
func finish[K, V any](t *tree[K, V], version uint64) {
	if t.version != version+1 {
		t.version |= 1 // the tree may be damaged, so no later change begins
		panic(concurrent)
	}
	t.version = version + 2
}

const concurrent = "btree: concurrent writes to one map or set; guard it with a mutex"

// An overwrite says what put does if its key is present.
type overwrite uint8

const (
	nothing overwrite = iota
	theValue
	theEntry
)

// put adds an entry, unless its key is present, and returns where the key's value then is.
//
// If the allocator is exhausted, put stores the error in *err and returns a nil place, or
// panics if err is nil.
func put[K, V any](t *tree[K, V], key K, value V, what overwrite, err *error) (place *V, old V, added bool) {
	var at spot[K, V]
	version := t.version
	n, atEnd := t.last, false
	if t.appending && n != nil {
		if last := &n.keys[uint(n.len-1)%leafSize]; isInteger[K](t.order.Kind) {
			atEnd = wordOf(&key, t.flip) > wordOf(last, t.flip)
		} else {
			atEnd = ordered.Compare(&t.order, key, *last) > 0
		}
	}
	if atEnd {
		// Times and serial numbers arrive in order, and need no search.
		at = start(t, backward)
		at.i++
	} else if at, added = search(t, key); added {
		if place = &at.leaf.values[at.i]; what != nothing {
			old, *place = *place, value
		}
		if what == theEntry {
			if at.leaf.keys[at.i] = key; at.i == 0 {
				rekey(t, at.branch, at.slot, key)
			}
		}
		return place, old, false
	}
	if at.leaf != nil && at.leaf.len < leafSize {
		begin(t, version)
	} else if at = makeRoom(t, at, key, version); at.leaf == nil {
		nodes.Fail(&t.source, err)
		return nil, old, false
	}

	n, i := at.leaf, uint(at.i)%leafSize
	t.appending = n.next == nil && at.i == n.len
	if at.i < n.len {
		copy(n.keys[i+1:], n.keys[i:n.len])
		copy(n.values[i+1:], n.values[i:n.len])
	}
	n.keys[i], n.values[i] = key, value
	n.len++
	t.len++
	recount(at.branch, at.slot, 1)
	if i == 0 {
		rekey(t, at.branch, at.slot, key)
	}
	finish(t, version)
	return &n.values[i], old, true
}

//go:noinline
func putAll[K, V any](t *tree[K, V], pairs iter.Seq2[K, V]) {
	pairs(func(key K, value V) bool {
		put(t, key, value, theValue, nil)
		return true
	})
}

// remove deletes key, and returns its value or false.
func remove[K, V any](t *tree[K, V], key K) (value V, ok bool) {
	version := t.version
	at, ok := search(t, key)
	if ok {
		value = at.leaf.values[at.i]
		cut(t, at, 1, version)
	}
	return value, ok
}

// pop deletes and returns the entry that a walk in the direction step meets first.
func pop[K, V any](t *tree[K, V], step int) (key K, value V, ok bool) {
	version, at := t.version, start(t, step)
	if key, value, ok = entry(at.leaf, at.i); ok {
		cut(t, at, 1, version)
	}
	return key, value, ok
}

// removeRange deletes the entries with lo <= key < hi, a leaf's worth at a time, and returns
// their number.
func removeRange[K, V any](t *tree[K, V], lo, hi K) int {
	// Counting, where comparing might not, ends even under an inconsistent order.
	first, _ := rank(t, lo)
	end, _ := rank(t, hi)
	for left := end - first; left > 0; {
		version, at := t.version, nth(t, first)
		count := min(left, at.leaf.len-at.i)
		if count <= 0 {
			panic(concurrent)
		}
		cut(t, at, count, version)
		left -= count
	}
	return max(end-first, 0)
}

// cut deletes count entries of one leaf, starting at a spot that was found at version.
func cut[K, V any](t *tree[K, V], at spot[K, V], count int, version uint64) {
	begin(t, version)
	n, had := at.leaf, at.leaf.len
	copy(n.keys[at.i:], n.keys[at.i+count:had])
	copy(n.values[at.i:], n.values[at.i+count:had])
	n.len -= count
	for i := n.len; i < had; i++ {
		var zero V
		n.keys[i], n.values[i] = t.blank, zero
	}
	t.len -= count
	recount(at.branch, at.slot, -count)
	if at.i == 0 && n.len > 0 {
		rekey(t, at.branch, at.slot, n.keys[0])
	}
	var spare *Node[K, V]
	if n.len < leafMin {
		spare = refill(t, at)
	}
	finish(t, version)
	if spare != nil {
		release(t, spare)
	}
}
