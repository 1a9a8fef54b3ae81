package hashmap

import "github.com/containers/containers/internal/nodes"

// A MultiNode holds one entry of a [MultiMap] or, with V = struct{}, of a [MultiSet].
// It is the type that their allocator supplies, and has no other use.
type MultiNode[K, V any] = Node[K, member[K, V]]

// A member is one of the values under a key. They form a ring by age, and only the
// oldest, the head, is in a bucket's chain. So a key with many values slows neither
// its own insertions nor its neighbors' lookups.
type member[K, V any] struct {
	value        V
	newer, older *Node[K, member[K, V]]
	serial       uint64 // ascends with insertion
	count        int    // in the head, the size of the ring
}

// A multiTable has the methods that MultiMap and MultiSet have in common. Its table
// counts keys, and it counts entries.
type multiTable[K comparable, V any] struct {
	table[K, member[K, V]]
	total  int
	serial uint64 // of the newest entry

	// upsets changes whenever a node other than a head may have been freed. While
	// it does not, a loop's node is live if its head is no newer.
	upsets uint64
}

// enroll inserts an entry. It treats f and exhaustion as tryInsert does.
func enroll[K comparable, V any](m *multiTable[K, V], key K, value V, f form, err *error) {
	total := m.total
	head, added := tryInsert(&m.table, key, f, err)
	n := head
	if head != nil && !added {
		n = allocate(&m.table, err)
	}
	if n == nil {
		return
	}
	if m.total != total {
		panic(clash(&m.chains))
	}
	m.serial++
	m.total++
	n.key, n.value.value, n.value.serial = key, value, m.serial
	join(head, n)
}

// join makes n the newest in the ring of head, which is n itself for a new ring.
func join[K, V any](head, n *MultiNode[K, V]) {
	newest := n
	if n != head {
		newest = head.value.older
	}
	n.value.older, n.value.newer = newest, head
	newest.value.newer, head.value.older = n, n
	head.value.count++
}

// headAt returns the head that has the tag h, or nil.
func headAt[K comparable, V any](m *multiTable[K, V], h tag) *MultiNode[K, V] {
	if m.len == 0 {
		return nil
	}
	return nodeOf[K, member[K, V]](*seek(&m.chains, h))
}

// drop deletes n from the ring of head. The caller sees to shrinking.
func drop[K comparable, V any](m *multiTable[K, V], head, n *MultiNode[K, V]) {
	newer, older := n.value.newer, n.value.older
	if newer == nil || older == nil {
		panic(clash(&m.chains))
	}
	newer.value.older, older.value.newer = older, newer
	head.value.count--
	switch {
	case n != head:
		m.upsets++
	case newer != n:
		newer.next, newer.tag, newer.value.count = n.next, n.tag, n.value.count
		*seek(&m.chains, n.tag) = linkOf(newer)
	default:
		detach(&m.chains, n.tag)
	}
	m.total--
	m.version++
	nodes.Free(&m.source, n)
}

// settle ends a call that began with had entries, and may have dropped some.
func settle[K comparable, V any](m *multiTable[K, V], had int) {
	if nodes.Dwindled(&m.watermark, had, m.total) {
		shrink(&m.table, m.total, members(m), m.Compact)
	}
}

// deleteOne deletes the oldest entry of key.
func deleteOne[K comparable, V any](m *multiTable[K, V], key K) (value V, ok bool) {
	head, _ := find(&m.table, key)
	if head == nil {
		return value, false
	}
	value = head.value.value
	drop(m, head, head)
	settle(m, m.total+1)
	return value, true
}

// Len returns the number of entries, counting each one of a key.
func (m *multiTable[K, V]) Len() int { return m.total }

// Contains reports whether key is present.
func (m *multiTable[K, V]) Contains(key K) bool { return m.Count(key) > 0 }

// Count returns the number of entries with the given key, in constant time.
func (m *multiTable[K, V]) Count(key K) int {
	if head, _ := find(&m.table, key); head != nil {
		return head.value.count
	}
	return 0
}

// DeleteAll removes every entry with the given key, and returns their number.
func (m *multiTable[K, V]) DeleteAll(key K) int {
	head, _ := find(&m.table, key)
	if head == nil {
		return 0
	}
	count := head.value.count
	for range count {
		newer := head.value.newer
		drop(m, head, head)
		head = newer
	}
	settle(m, m.total+count)
	return count
}

// Clear deletes every entry and gives each node back to the allocator, as Map's does.
func (m *multiTable[K, V]) Clear() {
	empty(&m.table, m.total, func(head *MultiNode[K, V]) {
		for n, left := head.value.newer, head.value.count; left > 1; left-- {
			newer := n.value.newer
			nodes.Free(&m.source, n)
			n = newer
		}
		nodes.Free(&m.source, head)
	})
	m.total = 0
}
