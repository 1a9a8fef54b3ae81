package hashmap

import (
	"math/bits"
	"math/rand/v2"
)

// chains is the part of a table that does not depend on its types: the buckets, each the
// head of a chain of nodes, newest first.
//
// There are at least two buckets for each node, so that most chains have one. Beside each
// bucket is a byte, its filter, in which every node of the chain has set one bit. The
// filters are an eighth the size of the buckets and so nearer at hand, and for nineteen
// absent keys in twenty they are all that a search reads. A deletion clears a filter only
// when it empties the chain.
//
// What works on chains is written as functions: a method would be promoted to each
// container, and compiled again for each of its instantiations.
type chains struct {
	buckets []*link // a power of two of them; nil until the table is ready
	filters []uint8
	seeds   seeds
	len     int

	// version grows by one whenever a node may have been freed, and by moved whenever
	// entries may have changed nodes.
	version uint64

	shift  uint8 // 64 - log2(len(buckets))
	path   path
	form   form
	asked  uint8 // log2 of the buckets that Grow asked for
	pinned bool  // a pointer from Ref may be in use, so entries must stay in their nodes
}

const (
	moved = 1 << 40

	// A new table has minBuckets, and every table has room for extraKeys beyond its share,
	// so that the smallest takes few bytes and still holds a handful.
	minBuckets = 4
	extraKeys  = 4
)

// roomIn returns the number of keys that so many buckets can take.
func roomIn[N int](buckets N) N { return buckets>>1 + extraKeys }

// bucketsFor returns the number of buckets that n keys need.
func bucketsFor(n int) int { return 1 << bits.Len(uint(max(2*(n-extraKeys), minBuckets)-1)) }

// grown returns the size that follows a full one. While buckets are cheap it takes longer
// strides, which spare most of the relinking.
func grown(buckets int) int {
	if buckets < 1<<15 {
		return max(4*buckets, 32)
	}
	return 2 * buckets
}

// setBuckets gives c empty buckets and their filters, whatever the old ones held.
func setBuckets(c *chains, buckets []*link, filters []uint8) {
	c.buckets, c.filters, c.shift = buckets, filters, uint8(bits.LeadingZeros64(uint64(len(buckets)-1)))
}

// newBuckets is setBuckets with size new ones.
func newBuckets(c *chains, size int) { setBuckets(c, make([]*link, size), make([]uint8, size)) }

// push puts l, which has its tag, at the head of its chain. It does not count it.
func push(c *chains, l *link) {
	i := l.tag >> (c.shift & 63)
	l.next, c.buckets[i] = c.buckets[i], l
	c.filters[i] |= filterBit(l.tag)
}

// pushRow pushes each node of r that has a tag.
func pushRow(c *chains, r row) {
	buckets, filters, shift := c.buckets, c.filters[:len(c.buckets)], c.shift&63
	for l := range r.eachLink {
		if h := l.tag; h != 0 {
			i := h >> shift
			l.next, buckets[i] = buckets[i], l
			filters[i] |= filterBit(h)
		}
	}
}

// pushChains pushes each node of the old buckets.
func pushChains(c *chains, old []*link) {
	var buf batch
	for ; len(old) > 0; old = old[min(len(old), len(buf)):] {
		for _, l := range collect(c, old, &buf) {
			push(c, l)
		}
	}
}

// attach adds the new node l, given the hash that the search for its key returned.
func attach(c *chains, l *link, h tag) {
	for h&chained == 0 {
		if twin := h&^lowMask | tag(rand.Uint32())&lowMask | chained; *seek(c, twin) == nil {
			h = twin
		}
	}
	l.tag = h
	push(c, l)
	c.len++
}

// detach takes the node with the tag h out of its chain.
func detach(c *chains, h tag) {
	at := seek(c, h)
	if *at == nil || c.path == busy {
		panic(clash(c))
	}
	*at = (*at).next
	i := h >> (c.shift & 63)
	c.filters[i] *= oneIf[uint8](c.buckets[i] != nil)
	c.len--
	c.version++
}

// seek returns what points to the node with the tag h, or else the nil that ends its
// chain. c must be ready.
func seek(c *chains, h tag) **link {
	at := &c.buckets[h>>(c.shift&63)]
	for left := c.len; *at != nil && (*at).tag != h; at = &(*at).next {
		if left--; left < 0 {
			panic(clash(c))
		}
	}
	return at
}

// A batch has room for the nodes of as many buckets, unless the hash is bad.
type batch [64]*link

// occupied returns, in buf, those of the first len(buf) links that are not nil.
func occupied(links []*link, buf *batch) []*link {
	count := 0
	for _, l := range links[:min(len(links), len(buf))] {
		buf[count%len(buf)] = l
		count += oneIf[int](l != nil)
	}
	return buf[:count]
}

// collect returns the nodes in the first len(buf) buckets, in buf if they fit. It does not
// branch on what it loads, so nothing is mispredicted and its cache misses overlap.
func collect(c *chains, buckets []*link, buf *batch) []*link {
	links, count := buf[:], len(occupied(buckets, buf))
	for i := 0; i < count; i++ {
		if count == len(links) {
			if count > c.len {
				panic(clash(c))
			}
			links = append(links, links...)
		}
		next := links[i].next
		links[count] = next
		count += oneIf[int](next != nil)
	}
	return links[:count]
}

// each yields every node in the order of the buckets. The loop may free the node that it is
// on, but must not otherwise change the table.
func each(c *chains, yield func(*link) bool) {
	var buf batch
	for i := 0; i < len(c.buckets); i += len(buf) {
		for _, l := range collect(c, c.buckets[i:], &buf) {
			if !yield(l) {
				return
			}
		}
	}
}
