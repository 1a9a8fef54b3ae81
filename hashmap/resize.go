package hashmap

// This file grows and shrinks a table's memory. When to shrink, and how far, is decided in
// package nodes.

import (
	"fmt"
	"iter"
	"math"
	"math/bits"
	"weak"

	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// resize moves the nodes to size new groups, or to a spare's.
func resize[K, V any](t *table[K, V], size int) {
	path, old, dense := occupy(&t.chains), t.groups, isDense(t)
	if s := t.spare.Value(); s != nil && size > len(old) && nodes.Refills(size, len(s.groups)) {
		clear(s.groups)
		t.groups = s.groups
		slab.Adopt(t.source.Pool, s.chunks.([][]Node[K, V]))
		*s = spare{}
	} else {
		t.groups = make([]group, size)
	}
	if dense {
		whole, last := slab.Opened(t.source.Pool)
		for _, chunk := range whole {
			pushRow(t.groups, rowOf(chunk))
		}
		pushRow(t.groups, rowOf(last))
	} else {
		pushChains(&t.chains, old)
	}
	if len(old) == 1 { // in a footing it lives on, and would keep chunks that the pool sheds
		old[0] = group{}
	}
	t.path = path
}

// isDense reports whether the pool's chunks are a quicker way to t's nodes than its buckets:
// whether they hold no other live node, and not too many free ones.
func isDense[K, V any](t *table[K, V]) bool {
	pool := t.source.Pool
	return pool != nil && pool.Live() == t.len && slab.Carved(pool) <= 4*groupKeys*len(t.groups)
}

// reserve makes room in the buckets for n keys in all.
func reserve[K, V any](t *table[K, V], n int) {
	if size := groupsFor(n); size > len(t.groups) {
		resize(t, size)
	}
}

// grow is Grow for the form f.
func grow[K, V any](t *table[K, V], f form, n int) {
	checkGrowth(n, t.len)
	ready(t, f)
	t.floor = max(t.floor, uint8(bits.TrailingZeros(uint(groupsFor(t.len+n)))))
	reserve(t, t.len+n)
	if t.source.IsPrivate() {
		slab.Grow(t.source.Pool, n)
	}
}

// maxKeys is the most that the bits of a tag, or the address space, can serve.
const maxKeys = min(1<<33, math.MaxInt>>5)

func checkGrowth(n, held int) {
	if n < 0 || n > maxKeys-held {
		panic(fmt.Sprintf("hashmap: Grow: n is %d; it must be from 0 to %d", n, maxKeys-held))
	}
}

// shrink gives back what mass deletion has left idle in a table of so many entries. It takes
// all the live nodes, and the form's Compact.
func shrink[K, V any](t *table[K, V], entries int, live iter.Seq[*Node[K, V]], compact func()) {
	if t.source.IsPrivate() {
		if nodes.Awaits(&t.source, groupKeys<<t.floor) {
			return
		}
		t.floor, t.pinned = 0, t.pinned && entries > 0
		nodes.Shrink(&t.source, t.pinned, live, compact)
	}
	if size := max(groupsFor(nodes.KeptKeys(t.len)), 1<<t.floor); size < len(t.groups) {
		resize(t, size)
	}
}

// shrinkPlain is shrink for a table whose nodes are linked by their chains alone.
func shrinkPlain[K, V any](t *table[K, V]) { shrink(t, t.len, all(t), func() { compactPlain(t) }) }

// A spare is the memory of a large table on a private pool that has been cleared. The table
// holds it weakly: it takes it back if it grows large again soon, and otherwise the
// collector has it.
type spare struct {
	groups []group
	chunks any // of the table's type of node, and not yet cleared
}

// empty is Clear for a table of so many entries. Where they have to be freed one by one, it
// calls free on each chained node.
func empty[K, V any](t *table[K, V], entries int, free func(*Node[K, V])) {
	switch {
	case t.path == busy:
		panic(clash(&t.chains))
	case t.path == unready:
		return
	case t.source.IsPrivate() && !nodes.Keeps(&t.source, groupKeys*len(t.groups)):
		fresh := table[K, V]{chains: chains{version: t.version + moved, form: t.form}}
		if isDense(t) && nodes.Refills(groupsFor(t.len), len(t.groups)) {
			whole, last := slab.Opened(t.source.Pool)
			fresh.spare = weak.Make(&spare{t.groups, append(whole[:len(whole):len(whole)], last[:cap(last)])})
		}
		*t = fresh
		return
	case !nodes.Drain(&t.source, entries):
		each(&t.chains, func(l *link) bool {
			free(nodeOf[K, V](l))
			return true
		})
	}
	if t.len > 0 {
		clear(t.groups)
	}
	t.len, t.pinned, t.watermark = 0, false, nodes.Watermark[Node[K, V]]{}
	t.version++
}

// emptyPlain is empty for a table of one node for each entry.
func emptyPlain[K, V any](t *table[K, V]) {
	empty(t, t.len, func(n *Node[K, V]) { nodes.Free(&t.source, n) })
}
