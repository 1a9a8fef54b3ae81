package hashmap

import (
	"fmt"
	"iter"
	"math"
	"math/bits"

	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// bucketsFor returns the number of buckets that n keys need.
func bucketsFor(n int) int { return 1 << bits.Len(uint(max(2*n, minBuckets)-1)) }

// resetBuckets gives t size empty buckets, whatever the old ones held.
func (t *table[K, V, H]) resetBuckets(size int) {
	t.buckets, t.shift = make([]*Node[K, V], size), uint8(bits.LeadingZeros64(uint64(size-1)))
}

// resize moves the nodes to size new buckets. They come in tag order, so each one
// goes either after the one before it or into an empty bucket.
func (t *table[K, V, H]) resize(size int) {
	old := t.buckets
	t.resetBuckets(size)
	var prev *Node[K, V]
	for n := range nodesOf(old) {
		t.append(prev, n)
		prev = n
	}
}

// append links n, whose tag is larger than any other, after the last node prev.
func (t *table[K, V, H]) append(prev, n *Node[K, V]) {
	n.next, n.tag = nil, n.tag.restamp(t.shift)
	if link := t.bucket(n.tag); *link == nil {
		*link = n
	} else {
		prev.next = n
	}
}

// reserve makes room in the buckets for n keys in all.
func (t *table[K, V, H]) reserve(n int) {
	if size := bucketsFor(n); size > len(t.buckets) {
		t.resize(size)
	}
}

// Grow makes room for n more keys, so that adding them does not resize the table. It
// grows a private pool too, but leaves the caller's allocator to the caller. It
// panics if n is negative or impossibly large.
func (t *table[K, V, H]) Grow(n int) {
	if n < 0 || n > maxKeys-t.len {
		panic(fmt.Sprintf("hashmap: Grow: n is %d; it must be from 0 to %d", n, maxKeys-t.len))
	}
	t.ready()
	t.wanted = t.len + n
	t.reserve(t.wanted)
	if t.source.IsPrivate() {
		slab.Grow(t.source.Pool, n)
	}
}

// maxKeys is the most that the hash bits of a tag, or the address space, can serve.
const maxKeys = min(1<<35, math.MaxInt>>5)

// shrink gives back what mass deletion has left idle, given all the live nodes.
func (t *table[K, V, H]) shrink(live iter.Seq[*Node[K, V]]) {
	// The watermark calls at a quarter of the highest length.
	if t.len < t.wanted/16 {
		return
	}
	t.wanted = 0
	if size := max(bucketsFor(2*t.len), nodes.KeptBytes/8); size < len(t.buckets) {
		t.resize(size)
	}
	nodes.Shed(&t.source, live)
}
