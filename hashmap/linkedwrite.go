package hashmap

// This file has the hot paths that change a LinkedMap. A cache's hit and its eviction are written
// out for a key of one word, as the paths in search.go are, and are methods so that a layer over
// them inlines. Those that move the clock check that nobody else has, which is one more sign of a
// concurrent write.

import "github.com/containers/containers/internal/slab"

// MoveToBack moves the entry of key to the back and returns its value, or false if key is not
// present. This is how a least-recently-used cache looks a key up, in one search.
func (m *LinkedMap[K, V]) MoveToBack(key K) (value V, ok bool) {
	r, t, clock := &m.ring, &m.t, m.clock
	var n *LinkedNode[K, V]
	if sizeOf[K]() <= 8 && t.path == viaWord {
		h := hashWord(t.seed, wordOf(key))
		g, bit := &t.groups[groupOf(h, len(t.groups))], bitOf(h)
		if g.filters&(1<<bit) == 0 {
			return value, false
		}
		n = nodeOf[K, placed[K, V]](g.heads[bit/8])
		for steps := 0; n != nil && n.key != key; n = n.next {
			if steps++; steps > t.len {
				panic(clash(&t.chains))
			}
		}
	} else {
		n, _ = find(t, key)
	}
	if n == nil {
		return value, false
	}
	if requeue(r, n); r.clock != clock {
		panic(clash(&t.chains))
	}
	r.clock, n.value.rank = clock+1, clock+1
	return n.value.value, true
}

// admit returns the node of key, which it adds at the back with a zero value if need be. It
// treats exhaustion as add does.
func admit[K comparable, V any](r *ring[K, V], key K, err *error) (n *LinkedNode[K, V], added bool) {
	clock := r.clock
	if r.t.form = asLinkedMap; err == nil {
		n, added = insert(&r.t, key)
	} else {
		n, added = tryInsert(&r.t, key, asLinkedMap, err)
	}
	if added {
		if enqueue(r, n); r.clock != clock {
			panic(clash(&r.t.chains))
		}
		r.clock, n.value.rank = clock+1, clock+1
	}
	return n, added
}

// Push stores value under key and puts the entry at the back, whether or not key was present. If key
// is new and m already has limit entries or more, Push evicts the front entry and returns it. The
// new entry takes over that node, so a full map needs nothing of its allocator. An empty map with a
// limit below one stays empty, and evicts the new entry itself.
//
// This is how a least-recently-used cache adds an entry, in one search.
func (m *LinkedMap[K, V]) Push(key K, value V, limit int) (evictedKey K, evictedValue V, evicted bool) {
	r, t, clock := &m.ring, &m.t, m.clock
	var n *LinkedNode[K, V]
	var h tag
	if sizeOf[K]() <= 8 && t.path == viaWord {
		h = hashWord(t.seed, wordOf(key)) | chained
		if t.groups[groupOf(h, len(t.groups))].filters&(1<<bitOf(h)) != 0 {
			n, h = search(t, key)
		}
	} else {
		if t.path == unready {
			ready(t, asLinkedMap)
		}
		n, h = find(t, key)
	}
	switch {
	case n != nil:
		requeue(r, n)
	case t.len < limit:
		n = addWithin(t, key, h, limit)
		enqueue(r, n)
	case r.front == nil:
		return key, value, true
	default:
		n = r.front // which becomes the back by a turn of the ring
		evictedKey, evictedValue, evicted = n.key, n.value.value, true
		l, groups := linkOf(n), t.groups
		g, bit := &groups[groupOf(l.tag, len(groups))], bitOf(l.tag)
		at := &g.heads[bit/8]
		if head := *at; head != nil {
			at = pick(head == l, at, &head.next)
		}
		if *at != l {
			at = seek(&t.chains, l.tag)
		}
		*at = l.next
		tidy(g, bit)
		t.version++
		if h&chained == 0 { // the key has a twin
			t.len--
			attach(&t.chains, l, h)
		} else {
			g, bit = &groups[groupOf(h, len(groups))], bitOf(h)
			g.filters |= 1 << bit
			l.tag, l.next, g.heads[bit/8] = h, g.heads[bit/8], l
		}
		n.key, r.front = key, n.value.near[forward]
	}
	if r.clock != clock {
		panic(clash(&t.chains))
	}
	r.clock, n.value.rank, n.value.value = clock+1, clock+1, value
	return evictedKey, evictedValue, evicted
}

// addWithin is add for a table that is to stop at limit keys. The last step by which its buckets or
// its private pool grow is cut short, so that a full cache has little to spare. The pool still grows
// by an eighth, since the limit may creep up.
func addWithin[K, V any](t *table[K, V], key K, h tag, limit int) *Node[K, V] {
	if groups := len(t.groups); t.len == roomIn(groups) {
		limit := min(limit, maxKeys)
		resize(t, min(groupsFor(limit+limit/4), grown(groups))) // room to spare keeps the chains short
	}
	if pool := t.source.Pool; limit-t.len < t.len && t.source.IsPrivate() {
		if slots, _, _ := slab.Size(pool); slots == t.len {
			slab.Append(pool, max(limit-t.len, t.len/8))
		}
	}
	return add(t, key, h, nil)
}

// expel deletes n unless it is nil, and returns what it held.
func expel[K comparable, V any](r *ring[K, V], n *LinkedNode[K, V]) (key K, value V, ok bool) {
	if n == nil {
		return key, value, false
	}
	t, count := &r.t, r.t.len
	key, value = n.key, n.value.value
	if n.tag == 0 {
		panic(clash(&t.chains))
	}
	dequeue(r, n)
	pool := t.source.Pool
	if pool == nil || t.watermark.Falls(count) {
		if release(t, n); t.watermark.Fell(t.len) {
			shrinkRing(r)
		}
		return key, value, true
	}
	l := linkOf(n)
	g, bit := &t.groups[groupOf(l.tag, len(t.groups))], bitOf(l.tag)
	at := &g.heads[bit/8]
	if *at != l {
		at = seek(&t.chains, l.tag)
	}
	*at = l.next
	tidy(g, bit)
	top := pool.Top()
	*n = LinkedNode[K, V]{}
	pool.Push(n)
	if n.next = top; t.len != count {
		panic(clash(&t.chains))
	}
	t.len = count - 1
	t.version++
	return key, value, true
}
