package rbtree

import (
	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/ordered"
)

// lanes is how many descents GetMany runs side by side: about as many cache
// misses as a processor can have in flight.
const lanes = 32

// GetMany looks up every key, as Get does, and stores the results at the same index
// of values and found. It is several times faster than Get on a map too large for
// the processor's caches, because the lookups wait for memory together. It panics
// unless the three slices have the same length.
func (m *Map[K, V]) GetMany(keys []K, values []V, found []bool) {
	nodes.RequireSameLength("rbtree", len(keys), len(values), len(found))
	var at [lanes]*Node[K, V]
	for start := 0; start < len(keys); start += lanes {
		batch := keys[start:min(start+lanes, len(keys))]
		findMany(&m.tree, batch, &at)
		for i := range batch {
			_, values[start+i], found[start+i] = entryOf(at[i])
		}
	}
}

// findMany stores the node of batch[i], or nil, in at[i].
func findMany[K, V any](t *tree[K, V], batch []K, at *[lanes]*Node[K, V]) {
	for i := range at {
		at[i] = t.root
	}
	switch t.order.Kind {
	case keys.Signed:
		findNumbers[int64](batch, at)
	case keys.Unsigned:
		findNumbers[uint64](batch, at)
	default:
		findKeys(t, batch, at)
	}
}

// findNumbers moves each lane down a level a round. Lanes that are still going are
// packed to the front of a list without a branch, since a misprediction would cancel
// the loads in flight.
func findNumbers[U keys.Numeric, K, V any](batch []K, at *[lanes]*Node[K, V]) {
	if at[0] == nil {
		return
	}
	var going [lanes]uint8
	var met [lanes]U
	for i := range going {
		going[i] = uint8(i)
	}
	for count := uint(len(batch)); count > 0; {
		// The misses get a loop of their own, so short that all of them overlap.
		for _, i := range going[:count] {
			met[i%lanes] = keys.Number[U](&at[i%lanes].key)
		}
		kept := uint(0)
		for _, i := range going[:count] {
			n, key, k := at[i%lanes], keys.Number[U](&batch[i]), met[i%lanes]
			var next [2]*Node[K, V]
			next[0], next[1] = n, n.child[sideOf(key > k)]
			at[i%lanes], going[kept%lanes] = next[sideOf(key != k)], i
			kept += sideOf(key != k) & sideOf(next[1] != nil)
		}
		count = kept
	}
}

// findKeys is the plain twin of findNumbers, for any key.
func findKeys[K, V any](t *tree[K, V], batch []K, at *[lanes]*Node[K, V]) {
	var done [lanes]bool
	for going := true; going; {
		going = false
		for i, key := range batch {
			n := at[i]
			if n == nil || done[i] {
				continue
			}
			if c := ordered.Compare(&t.order, key, n.key); c == 0 {
				done[i] = true
			} else {
				at[i], going = n.child[sideOf(c > 0)], true
			}
		}
	}
}
