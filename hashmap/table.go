package hashmap

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A table is the hash table under every container here. It holds one node for each
// key, and at most one node for two buckets: most chains are then of one node, so
// that the branches in a lookup are predictable. Its exported methods are those that
// the containers have in common.
type table[K, V any, H hasher[K]] struct {
	_      slab.NoCopy
	hasher H

	buckets []*Node[K, V] // a power of two of them; nil until the table is ready
	shift   uint8         // 64 - log2(len(buckets))
	path    path
	seeds   seeds
	len     int
	wanted  int // keys that Grow made room for, until a quarter of them have come

	version   uint64 // changes whenever a node may have been freed
	watermark nodes.Watermark[Node[K, V]]
	source    nodes.Source[Node[K, V]]
}

// minBuckets is the size of a new table.
const minBuckets = 4

// init readies t.
func (t *table[K, V, H]) init(source nodes.Source[Node[K, V]]) {
	t.path, t.seeds, t.source = t.hasher.path(), newSeeds(), source
	t.resetBuckets(minBuckets)
}

// initOn readies t on the allocator a, or on a private pool.
func (t *table[K, V, H]) initOn(a alloc.Allocator[Node[K, V]]) { t.init(nodes.ForMap(a)) }

// initLike readies t with the hasher and allocator of from, if that is ready, and
// with room for n keys.
func (t *table[K, V, H]) initLike(from *table[K, V, H], n int) {
	if t.hasher = from.hasher; from.buckets != nil {
		t.init(nodes.Fork(&from.source))
		t.reserve(n)
	}
}

// ready readies a zero table.
func (t *table[K, V, H]) ready() {
	if t.buckets == nil {
		t.initOn(nil)
	}
}

// insert returns the node of key, which it adds with a zero value if need be.
//
// If the allocator is exhausted, insert stores the error in *err and returns nil,
// or panics if err is nil.
//
// This is the common case of insertAny for word keys. It makes only tail calls, so it
// saves no registers, and is short enough for the processor to overlap its cache
// misses with those of the next operation.
func (t *table[K, V, H]) insert(key K, err *error) (n *Node[K, V], added bool) {
	if t.path == viaWord {
		w := keys.Number[uint64](&key)
		h := t.seeds.word(w) &^ lowMask
		link := t.bucket(h)
		next := *link
		for next != nil && next.tag < h {
			link, next = &next.next, next.next
		}
		if next != nil && next.tag <= h|lowMask {
			if keys.Number[uint64](&next.key) == w {
				return next, false
			}
		} else if pool := t.source.Pool; pool != nil && t.len < len(t.buckets)>>1 {
			if n = pool.Top(); n != nil {
				t.len++
				n.key, n.tag = key, h|tag(t.shift)
				pool.Pop(n.next)
				n.next, *link = next, n
				return n, true
			}
			if n = pool.Carve(); n != nil {
				t.len++
				n.key, n.tag = key, h|tag(t.shift)
				n.next, *link = next, n
				return n, true
			}
		}
	}
	return t.insertAny(key, err)
}

// insertAny is insert for any key and allocator.
func (t *table[K, V, H]) insertAny(key K, err *error) (n *Node[K, V], added bool) {
	t.ready()
	// Hashing and comparing come before allocating, because they may panic.
	h := t.hash(key)
	if link := t.scan(key, h); link != nil {
		return *link, false
	}
	if n = t.source.Alloc(); n == nil {
		t.source.Fail(err)
		return nil, false
	}
	if t.len++; t.len > len(t.buckets)>>1 {
		t.resize(2 * len(t.buckets))
	}
	link, free := t.vacancy(h)
	n.key, n.tag = key, free|tag(t.shift)
	n.next, *link = *link, n
	return n, true
}

// delete removes key and returns its value. Like insert, it handles the common case
// for word keys itself.
func (t *table[K, V, H]) delete(key K) (value V, ok bool) {
	pool := t.source.Pool
	if t.path != viaWord || pool == nil || t.watermark.Falls(t.len) {
		return t.deleteAny(key)
	}
	w := keys.Number[uint64](&key)
	link := t.bucket(t.seeds.word(w))
	for n := *link; n != nil; link, n = &n.next, n.next {
		if keys.Number[uint64](&n.key) == w {
			t.len--
			t.version++
			var zero Node[K, V]
			next, top, old := n.next, pool.Top(), n.value
			n.key, n.value, n.tag = zero.key, zero.value, 0
			pool.Push(n)
			n.next, *link = top, next
			return old, true
		}
	}
	return value, false
}

// deleteAny is delete for any key and allocator.
//
//go:noinline
func (t *table[K, V, H]) deleteAny(key K) (V, bool) { return t.remove(t.findLink(key)) }

// remove deletes the node at *link and returns its value, or false if link is nil.
func (t *table[K, V, H]) remove(link **Node[K, V]) (value V, ok bool) {
	if link == nil {
		return value, false
	}
	n := *link
	value, *link = n.value, n.next
	t.len--
	t.version++
	t.source.Free(n)
	if t.watermark.Fell(t.len) {
		t.shrink(t.nodes)
	}
	return value, true
}

// Len returns the number of entries.
func (t *table[K, V, H]) Len() int { return t.len }

// Contains reports whether key is present.
func (t *table[K, V, H]) Contains(key K) bool { return t.find(key) != nil }

// Clear deletes every entry and gives each node back to the allocator, in time
// proportional to the buckets. Unless the pool is private, they stay for refilling.
func (t *table[K, V, H]) Clear() {
	if !t.source.FreeAll(t.len) {
		for n := range t.nodes {
			t.source.Free(n)
		}
	}
	t.empty()
}

// empty forgets the nodes, which have been freed.
func (t *table[K, V, H]) empty() {
	if t.len > 0 {
		clear(t.buckets)
	}
	t.len, t.wanted, t.watermark = 0, 0, nodes.Watermark[Node[K, V]]{}
	t.version++
	if t.source.IsPrivate() {
		t.shrink(t.nodes)
	}
}
