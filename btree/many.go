package btree

import "github.com/containers/containers/internal/nodes"

func getMany[K, V any](t *tree[K, V], keys []K, values []V, found []bool) {
	nodes.RequireSameLength("btree", len(keys), len(values), len(found))
	for i, key := range keys {
		at, ok := search(t, key)
		if !ok {
			at.leaf = nil
		}
		_, values[i], found[i] = entry(at.leaf, at.i)
	}
}
