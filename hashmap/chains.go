package hashmap

import (
	"math/bits"
	"math/rand/v2"
	"runtime"
)

// chains is the part of a table that does not depend on its types: the buckets, each the
// head of a chain of nodes, newest first. There are nearly two buckets for each node or
// more, so most chains have one.
//
// What works on chains is written as functions: a method would be promoted to each
// container, and compiled again for each of its instantiations.
type chains struct {
	groups []group // a power of two of them; nil until the table is ready
	seed   uint64
	len    int

	// version grows by one whenever a node may have been freed, and by moved whenever
	// entries may have changed nodes.
	version uint64

	path   path
	form   form
	floor  uint8 // log2 of the groups that Grow asked for
	asking bool  // the allocator is being asked for a node
	pinned bool  // a pointer from Ref may be in use, so entries must stay in their nodes
}

const moved = 1 << 40

// A group is a cache line of buckets. Each has a byte for a filter, in which every node of its
// chain has set one bit. So some nineteen searches in twenty for an absent key, and as many
// insertions, read no node. A deletion clears a filter only when it empties the chain.
type group struct {
	heads   [groupSize]*link
	filters uint64
}

const (
	groupSize = 7
	groupKeys = 4 // the most that a table holds for each group
	extraKeys = 2 // and beyond that, so that a single group takes a handful
)

// roomIn returns the number of keys that so many groups can take.
func roomIn[N int](groups N) N { return groups*groupKeys + extraKeys }

// groupsFor returns the number of groups that n keys need.
func groupsFor(n int) int { return 1 << bits.Len(uint(max(n-extraKeys-1, 0)/groupKeys)) }

// grown returns the number of groups that follows a full one. While they are cheap it takes
// longer strides, which spare most of the relinking.
func grown(groups int) int {
	if groups < 1<<13 {
		return max(4*groups, 8)
	}
	return 2 * groups
}

// push puts l, which has its tag, at the head of its chain. It does not count it.
func push(groups []group, l *link) {
	g, bit := &groups[groupOf(l.tag, len(groups))], bitOf(l.tag)
	g.filters |= 1 << bit
	l.next, g.heads[bit/8] = g.heads[bit/8], l
}

// pushRow pushes each node of r that has a tag.
func pushRow(groups []group, r row) {
	for l := range r.eachLink {
		if l.tag != 0 {
			push(groups, l)
		}
	}
}

// pushChains pushes each node of the old groups.
func pushChains(c *chains, old []group) {
	var buf batch
	for ; len(old) > 0; old = old[min(len(old), batchGroups):] {
		for _, l := range collect(c, old, &buf) {
			push(c.groups, l)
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
	push(c.groups, l)
	c.len++
}

// detach takes the node with the tag h out of its chain.
func detach(c *chains, h tag) {
	at := seek(c, h)
	if *at == nil || c.path == busy {
		panic(clash(c))
	}
	*at = (*at).next
	tidy(&c.groups[groupOf(h, len(c.groups))], bitOf(h))
	c.len--
	c.version++
}

// tidy clears the filter that has the bit, if its chain is empty.
func tidy[N uint](g *group, bit N) {
	g.filters &^= 0xff * oneIf[uint64](g.heads[bit/8] == nil) << (bit & 56)
}

// seek returns what points to the node with the tag h, or else the nil that ends its
// chain. c must be ready.
func seek(c *chains, h tag) **link {
	at := &c.groups[groupOf(h, len(c.groups))].heads[bitOf(h)/8]
	for left := c.len; *at != nil && (*at).tag != h; at = &(*at).next {
		if left--; left < 0 {
			panic(clash(c))
		}
	}
	return at
}

// A batch has room for the nodes of batchGroups, unless the hash is bad.
type batch [2 * groupKeys * batchGroups]*link

const batchGroups = 8

// keep stores the links that are not nil in buf from count on, and returns the new count.
func keep(buf *batch, count int, links []*link) int {
	for _, l := range links {
		buf[uint(count)%uint(len(buf))] = l
		count += oneIf[int](l != nil)
	}
	return count
}

// touch brings the nodes into the cache. No load waits for another, so their misses overlap.
func touch(links []*link) {
	var tags tag
	for _, l := range links {
		tags |= l.tag
	}
	runtime.KeepAlive(tags)
}

// collect returns the nodes of the first batchGroups, in buf if they fit. It does not branch
// on what it loads, so nothing is mispredicted and its cache misses overlap.
func collect(c *chains, groups []group, buf *batch) []*link {
	links, count := buf[:], 0
	for i := range min(len(groups), batchGroups) {
		count = keep(buf, count, groups[i].heads[:])
	}
	for i, touched := 0, 0; i < count; i++ {
		if i == touched && len(c.groups) > warmGroups { // one step further down every chain
			touch(links[i:count])
			touched = count
		}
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

// each yields every node in the order of the groups. The loop may free the node that it is
// on, but must not otherwise change the table.
func each(c *chains, yield func(*link) bool) {
	var buf batch
	for i := 0; i < len(c.groups); i += batchGroups {
		for _, l := range collect(c, c.groups[i:], &buf) {
			if !yield(l) {
				return
			}
		}
	}
}
