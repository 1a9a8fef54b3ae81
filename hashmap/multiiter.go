package hashmap

import "iter"

// members yields every node, each ring oldest first. The loop may free the node that
// it is on, but must not otherwise change the table.
func members[K comparable, V any](m *multiTable[K, V]) iter.Seq[*MultiNode[K, V]] {
	return func(yield func(*MultiNode[K, V]) bool) {
		each(&m.chains, func(l *link) bool {
			n := nodeOf[K, member[K, V]](l)
			for range n.value.count {
				newer := n.value.newer
				if !yield(n) {
					return false
				}
				n = newer
			}
			return true
		})
	}
}

// A visitor is the body of a loop that may change the table. It reports whether the loop
// should go on, and whether to delete the node.
type visitor[K, V any] func(*MultiNode[K, V]) (more, drop bool)

// walkAll visits every entry but those that the loop itself adds. It goes round the
// buckets even on a private pool, because a key changes nodes when its head is deleted.
func walkAll[K comparable, V any](m *multiTable[K, V], visit visitor[K, V]) {
	var r round
	for newest := m.serial; m.len > 0; {
		if l := r.step(&m.chains); l == nil || !walkRing(m, nodeOf[K, member[K, V]](l), newest, visit) {
			return
		}
	}
}

// deleteWhere is deleteFunc for the multi forms.
func deleteWhere[K comparable, V any](m *multiTable[K, V], del func(*MultiNode[K, V]) bool) {
	had := m.total
	walkAll(m, func(n *MultiNode[K, V]) (more, drop bool) { return true, del(n) })
	settle(m, had)
}

// walkRing visits the ring of the head n, if any, up to the serial number newest. It
// reports whether the loop should go on.
func walkRing[K comparable, V any](m *multiTable[K, V], n *MultiNode[K, V], newest uint64, visit visitor[K, V]) bool {
	if n == nil {
		return true
	}
	for at := n.tag; n != nil && n.value.serial <= newest; {
		serial, version, upsets := n.value.serial, m.version, m.upsets
		more, del := visit(n)
		if !more {
			return false
		}
		if m.version != version {
			if n = revisit(m, n, at, serial, upsets); n == nil || n.value.serial > serial {
				continue
			}
		}
		next := n.value.newer
		if next.value.serial <= serial {
			next = nil // round to the head
		}
		if del {
			drop(m, headAt(m, at), n)
		}
		n = next
	}
	return true
}

// revisit returns the first node of the ring at with a serial number of at least serial,
// or nil. The node n had that number when m.upsets was upsets, and may be freed.
func revisit[K comparable, V any](m *multiTable[K, V], n *MultiNode[K, V], at tag, serial, upsets uint64) *MultiNode[K, V] {
	head := headAt(m, at)
	switch {
	case head == nil || head.value.older.value.serial < serial:
		return nil
	case head.value.serial < serial && m.upsets == upsets:
		return n
	}
	for n = head; n.value.serial < serial; {
		n = n.value.newer
	}
	return n
}

// eachKey yields the key of each entry.
func eachKey[K comparable, V any](m *multiTable[K, V]) iter.Seq[K] {
	return func(yield func(K) bool) {
		walkAll(m, func(n *MultiNode[K, V]) (more, drop bool) { return yield(n.key), false })
	}
}
