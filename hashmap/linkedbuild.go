package hashmap

// This file is build.go for a LinkedMap, whose ring has to follow its entries to their new nodes.

import "github.com/containers/containers/internal/codec"

// listRing returns the nodes from front to back.
func listRing[K comparable, V any](r *ring[K, V]) []*LinkedNode[K, V] {
	held, n := make([]*LinkedNode[K, V], r.t.len), r.front
	for i := range held {
		if n == nil {
			panic(clash(&r.t.chains))
		}
		held[i], n = n, n.value.near[forward]
	}
	return held
}

// relink makes r the ring of the nodes held, which have their ranks.
func relink[K comparable, V any](r *ring[K, V], held []*LinkedNode[K, V]) {
	if r.front = nil; len(held) == 0 {
		return
	}
	prev := held[len(held)-1]
	for _, n := range held {
		prev.value.near[forward], n.value.near[backward], prev = n, prev, n
	}
	r.front = held[0]
}

// compactRing is Compact.
func compactRing[K comparable, V any](r *ring[K, V]) { relink(r, compact(&r.t, listRing(r))) }

// shrinkRing is shrink for a LinkedMap.
func shrinkRing[K comparable, V any](r *ring[K, V]) {
	shrink(&r.t, r.t.len, all(&r.t), func() { compactRing(r) })
}

// loadRing is load for a LinkedMap.
func loadRing[K comparable, V any](r *ring[K, V], pairs []codec.Pair[K, V]) error {
	var draft table[K, placed[K, V]]
	readyDraft(&draft, &r.t, asLinkedMap)
	from := make([]*LinkedNode[K, V], len(pairs))
	for i := range pairs {
		if err := checkHashable(&pairs[i].Key); err != nil {
			return err
		}
		n, added := insert(&draft, pairs[i].Key)
		if n.value.value = pairs[i].Value; added {
			from[draft.len-1], n.value.rank = n, r.clock+int64(draft.len)
		}
	}
	held, err := replace(&r.t, &draft, listRing(r), from[:draft.len])
	if err == nil {
		r.clock += int64(len(held))
		relink(r, held)
	}
	return err
}
