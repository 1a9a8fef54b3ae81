package hashmap

// This file has the hot paths of the forms whose keys are comparable. Each one hashes the
// key and searches its chain itself, and leaves all but the common case to table.go. Beyond
// the cache, the fewer instructions they take, the more of their misses overlap: one call more
// adds half to the lookup of a string.

// cachedGroups is the largest table that is taken to fit the processor's caches.
//
// One key in five is not first in its chain. In cache, mispredicting that costs more than a
// whole lookup, so find takes its first step without a branch. Out of cache that is slower.
const cachedGroups = 1 << 15

// find returns the node of key, or else nil and the hash to add it with. It is the common
// case of search, and makes only tail calls, so it saves no registers.
func find[K comparable, V any](t *table[K, V], key K) (*Node[K, V], tag) {
	var h tag
	switch size := sizeOf[K](); {
	case size <= 8 && t.path == viaWord:
		h = hashWord(t.seed, wordOf(key))
	case size == sizeOf[string]() && t.path == viaText && fitsWords(textOf(key)):
		w := wordsOf(textOf(key))
		h = hashWords(t.seed, w, len(textOf(key)))
		g, bit := &t.groups[groupOf(h, len(t.groups))], bitOf(h)
		if g.filters&(1<<bit) == 0 {
			return nil, h
		}
		n := nodeOf[K, V](g.heads[bit/8])
		if n.tag != h {
			n = n.next
		}
		if n != nil && n.tag == h && spells(textOf(n.key), w, len(textOf(key))) {
			return n, 0
		}
		return search(t, key)
	case 8 < size && size <= 16 && t.path == viaPair:
		a, b := pairOf(key)
		h = finish(fold(t.seed, a, b))
	default:
		return search(t, key)
	}
	g, bit := &t.groups[groupOf(h, len(t.groups))], bitOf(h)
	if g.filters&(1<<bit) == 0 {
		return nil, h | chained
	}
	n := nodeOf[K, V](g.heads[bit/8])
	if len(t.groups) > cachedGroups && n.key == key {
		return n, 0
	}
	n = pick(sizeOf[K]() <= 8 && n.key == key || sizeOf[K]() > 8 && n.tag == h, n, n.next)
	if n != nil && n.key == key {
		return n, 0
	}
	return search(t, key)
}

// search is find for any key.
func search[K comparable, V any](t *table[K, V], key K) (*Node[K, V], tag) {
	var h tag
	if sizeOf[K]() == sizeOf[string]() && t.path == viaText {
		h = hashText(t.seed, textOf(key))
	} else if h = hash(&t.chains, key); t.len == 0 {
		return nil, h
	}
	g, bit := &t.groups[groupOf(h, len(t.groups))], bitOf(h)
	if g.filters&(1<<bit) == 0 {
		return nil, h
	}
	for l, steps := g.heads[bit/8], 0; l != nil; l = l.next {
		if l.tag^h <= lowMask {
			if n := nodeOf[K, V](l); n.key == key {
				return n, h
			}
			h &^= chained
		}
		if steps++; steps > t.len {
			panic(clash(&t.chains))
		}
	}
	return nil, h
}

// insert returns the node of key, which it adds with a zero value if need be. It panics if
// the allocator is exhausted.
//
// One more argument would keep Map's methods from inlining. So a zero table is taken for a
// Map unless the caller has set its form, and the Try methods have tryInsert.
func insert[K comparable, V any](t *table[K, V], key K) (n *Node[K, V], added bool) {
	var h tag
	switch size := sizeOf[K](); {
	case size <= 8 && t.path == viaWord:
		h = hashWord(t.seed, wordOf(key)) | chained
	case 8 < size && size <= 16 && t.path == viaPair:
		a, b := pairOf(key)
		h = finish(fold(t.seed, a, b))
	case size == sizeOf[string]() && t.path == viaText:
		if !fitsWords(textOf(key)) {
			h = hashText(t.seed, textOf(key))
			break
		}
		w := wordsOf(textOf(key))
		h = hashWords(t.seed, w, len(textOf(key)))
		if g, bit := &t.groups[groupOf(h, len(t.groups))], bitOf(h); g.filters&(1<<bit) != 0 { // as in find
			if n = nodeOf[K, V](g.heads[bit/8]); n != nil && n.tag != h {
				n = n.next
			}
			if n != nil && n.tag == h && spells(textOf(n.key), w, len(textOf(key))) {
				return n, false
			}
		}
	default:
		ready(t, max(t.form, asMap))
		h = hash(&t.chains, key)
	}
	count, g, bit := t.len, &t.groups[groupOf(h, len(t.groups))], bitOf(h)
	if g.filters&(1<<bit) != 0 {
		for l, steps := g.heads[bit/8], 0; l != nil; l = l.next {
			if n = nodeOf[K, V](l); (sizeOf[K]() <= 8 || n.tag^h <= lowMask) && n.key == key {
				return n, false
			}
			if l.tag^h <= lowMask {
				h &^= chained
			}
			if steps++; steps > count {
				panic(clash(&t.chains))
			}
		}
	}
	pool := t.source.Pool
	if pool == nil || count >= roomIn(len(t.groups)) || h&chained == 0 {
		return add(t, key, h, nil), true
	}
	if n = pool.Top(); n != nil {
		pool.Pop(n.next)
	} else if n = pool.Carve(); n == nil {
		return add(t, key, h, nil), true
	}
	n.tag = h
	if t.len != count {
		panic(clash(&t.chains))
	}
	t.len = count + 1
	g.filters |= 1 << bit
	n.key, n.next, g.heads[bit/8] = key, nodeOf[K, V](g.heads[bit/8]), linkOf(n)
	return n, true
}

// tryInsert is insert for the form f. It treats exhaustion as add does.
func tryInsert[K comparable, V any](t *table[K, V], key K, f form, err *error) (n *Node[K, V], added bool) {
	if t.path == unready {
		ready(t, f)
	}
	n, h := find(t, key)
	if n != nil {
		return n, false
	}
	n = add(t, key, h, err)
	return n, n != nil
}

// erase removes key from a table of one node for each entry, and returns its value.
func erase[K comparable, V any](t *table[K, V], key K) (value V, ok bool) {
	var h tag
	switch size := sizeOf[K](); {
	case size <= 8 && t.path == viaWord:
		h = hashWord(t.seed, wordOf(key))
	case 8 < size && size <= 16 && t.path == viaPair:
		a, b := pairOf(key)
		h = finish(fold(t.seed, a, b))
	case size == sizeOf[string]() && t.path == viaText:
		h = hashText(t.seed, textOf(key))
	default:
		if h = hash(&t.chains, key); t.len == 0 {
			return value, false
		}
	}
	count, g, bit := t.len, &t.groups[groupOf(h, len(t.groups))], bitOf(h)
	if g.filters&(1<<bit) == 0 {
		return value, false
	}
	var n *Node[K, V]
	at := &g.heads[bit/8]
	for steps := 0; ; at = &linkOf(n).next {
		if n = nodeOf[K, V](*at); n == nil {
			return value, false
		}
		if (sizeOf[K]() <= 8 || n.tag^h <= lowMask) && n.key == key {
			break
		}
		if steps++; steps > count {
			panic(clash(&t.chains))
		}
	}
	pool := t.source.Pool
	if pool == nil || t.watermark.Falls(count) {
		return remove(t, n), true
	}
	var zero Node[K, V]
	value = n.value
	next, top := n.next, pool.Top()
	n.tag, n.value, n.key = 0, zero.value, zero.key
	pool.Push(n)
	n.next, *at = top, linkOf(next)
	tidy(g, bit)
	if t.len != count {
		panic(clash(&t.chains))
	}
	t.len = count - 1
	t.version++
	return value, true
}
