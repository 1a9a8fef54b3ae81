package hashmap

// This file has the hot paths of the forms whose keys are comparable. Each one hashes the
// key and searches its chain itself, and leaves all but the common case to table.go.
//
// One key in five is not first in its chain, and mispredicting that costs more than a whole
// search. So each takes its first step without a branch.

// find returns the node of key, or else nil and the hash to add it with.
func find[K comparable, V any](t *table[K, V], key K) (*Node[K, V], tag) {
	var h tag
	switch size := sizeOf[K](); {
	case size <= 8 && t.path == viaWord:
		h = mix(&t.seeds, wordOf(key), 0)
	case 8 <= size && size <= 16 && t.path == viaPair:
		a, b := pairOf(key)
		h = mix(&t.seeds, a, b)
	case size == sizeOf[string]() && t.path == viaText:
		h = hashText(&t.seeds, textOf(key))
	default:
		h = hash(&t.chains, key)
	}
	i := uint(h >> (t.shift & 63))
	if i >= uint(len(t.filters)) || t.filters[i]&filterBit(h) == 0 {
		return nil, h
	}
	first := t.buckets[i]
	for l, steps := pick(first.tag^h <= lowMask, first, first.next), 0; l != nil; l = l.next {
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
		h = mix(&t.seeds, wordOf(key), 0)
	case 8 <= size && size <= 16 && t.path == viaPair:
		a, b := pairOf(key)
		h = mix(&t.seeds, a, b)
	case size == sizeOf[string]() && t.path == viaText:
		h = hashText(&t.seeds, textOf(key))
	default:
		ready(t, max(t.form, asMap))
		h = hash(&t.chains, key)
	}
	count, i := t.len, uint(h>>(t.shift&63))
	filter, head := &t.filters[i], &t.buckets[i]
	if *filter&filterBit(h) != 0 {
		first := *head
		for l, steps := pick(first.tag^h <= lowMask, first, first.next), 0; l != nil; l = l.next {
			if l.tag^h <= lowMask {
				if n = nodeOf[K, V](l); n.key == key {
					return n, false
				}
				h &^= chained
			}
			if steps++; steps > count {
				panic(clash(&t.chains))
			}
		}
	}
	pool := t.source.Pool
	if pool == nil || count >= roomIn(len(t.buckets)) || h&chained == 0 {
		return add(t, key, h, nil), true
	}
	if n = pool.Top(); n != nil {
		pool.Pop(n.next)
	} else if n = pool.Carve(); n == nil {
		return add(t, key, h, nil), true
	}
	n.tag = h
	n.key, n.next, *head = key, nodeOf[K, V](*head), linkOf(n)
	*filter |= filterBit(h)
	if t.len != count {
		panic(clash(&t.chains))
	}
	t.len = count + 1
	return n, true
}

// tryInsert is insert for the form f. It treats exhaustion as add does.
func tryInsert[K comparable, V any](t *table[K, V], key K, f form, err *error) (n *Node[K, V], added bool) {
	ready(t, f)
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
		h = mix(&t.seeds, wordOf(key), 0)
	case 8 <= size && size <= 16 && t.path == viaPair:
		a, b := pairOf(key)
		h = mix(&t.seeds, a, b)
	case size == sizeOf[string]() && t.path == viaText:
		h = hashText(&t.seeds, textOf(key))
	default:
		h = hash(&t.chains, key)
	}
	count, i := t.len, uint(h>>(t.shift&63))
	if i >= uint(len(t.filters)) || t.filters[i]&filterBit(h) == 0 {
		return value, false
	}
	filter, head := &t.filters[i], &t.buckets[i]
	first := *head
	for at, steps := pick(first.tag^h <= lowMask, head, &first.next), 0; *at != nil; at = &(*at).next {
		if n := nodeOf[K, V](*at); n.tag^h <= lowMask && n.key == key {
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
			*filter *= oneIf[uint8](*head != nil)
			if t.len != count {
				panic(clash(&t.chains))
			}
			t.len = count - 1
			t.version++
			return value, true
		}
		if steps++; steps > count {
			panic(clash(&t.chains))
		}
	}
	return value, false
}
