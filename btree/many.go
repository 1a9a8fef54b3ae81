package btree

import "github.com/containers/containers/internal/nodes"

// lanes is how many descents GetMany runs side by side.
const lanes = 16

func getMany[K, V any](t *tree[K, V], keys []K, values []V, found []bool) {
	nodes.RequireSameLength("btree", len(keys), len(values), len(found))
	for i, key := range keys {
		if i%lanes == 0 && t.leaves > cachedLeaves && isInteger[K](t.order.Kind) {
			warmPaths(t, keys[i:min(i+lanes, len(keys))])
		}
		at, ok := search(t, key)
		if !ok {
			at.leaf = nil
		}
		_, values[i], found[i] = entry(at.leaf, at.i)
	}
}

// warmPaths brings the way to each of a batch of integers into the cache. It takes them all down a level
// at a time, so that their misses overlap.
func warmPaths[K, V any](t *tree[K, V], batch []K) {
	var at [lanes]*kid[K, V]
	top := kid[K, V]{branch: t.root}
	for i := range at {
		at[i] = &top
	}
	for at[0].branch != nil {
		for i := range batch {
			b := at[i].branch
			at[i] = &b.kids[b.index.below(wordOf(&batch[i], t.flip))]
		}
	}
	for i := range batch {
		warm(at[i].leaf)
	}
}
