package hashmap

import "github.com/containers/containers/internal/nodes"

// warmGroups is the largest table that is too close at hand to be worth fetching ahead.
const warmGroups = 1 << 12

// getMany is GetMany, given the form's way to hash a key and to find it by its hash. It runs
// a batch of lookups side by side: about as many cache misses as can be in flight.
func getMany[K, V any](t *table[K, V], keys []K, values []V, found []bool, hash func(K) tag, find func(K, tag) *Node[K, V]) {
	nodes.RequireSameLength("hashmap", len(keys), len(values), len(found))
	var hashes [len(batch{})]tag
	for start := 0; start < len(keys); start += len(hashes) {
		some := keys[start:min(start+len(hashes), len(keys))]
		for i := range some {
			hashes[i] = hash(some[i])
		}
		fetch(&t.chains, hashes[:len(some)])
		for i := range some {
			var value V
			n := find(some[i], hashes[i])
			if n != nil {
				value = n.value
			}
			values[start+i], found[start+i] = value, n != nil
		}
	}
}

// fetch brings the chains of a batch of hashes into the cache. Each loop is tiny and has no
// branch on what it loads, so all its misses overlap.
func fetch(c *chains, hashes []tag) {
	if len(c.groups) <= warmGroups {
		return
	}
	var links batch
	for i, h := range hashes {
		links[i] = c.groups[groupOf(h, len(c.groups))].heads[bitOf(h)/8]
	}
	count := keep(&links, 0, links[:len(hashes)])
	for i, l := range links[:count] {
		links[i] = l.next
	}
	touch(links[:keep(&links, 0, links[:count])])
}
