package hashmap

import (
	"iter"

	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A cursor is where a loop has got to. Loops leave no mark on the table, and yet may change
// it in any way. There are two ways to walk:
//
//  1. Through the chunks of a private pool, skipping the free slots. The chunks are those that
//     the pool had at the start, so the loop ends. When entries move they go to a new pool, and
//     the old nodes stay as they were. The loop goes on through those, and finds by each one's
//     tag what has become of its entry.
//  2. By a round of the buckets, where the chunks are not the table's to read or are mostly free.
//
// Either way the loop is handed runs of neighboring nodes. It leaves a run if the table's
// version changes, and so is small enough to inline into the user's code.
type cursor[K, V any] struct {
	version uint64         // the table's, at the start
	chunks  [][]Node[K, V] // all but the last, which is cut to the nodes carved
	last    []Node[K, V]
	next    int    // index of the next chunk, where len(chunks) stands for last
	left    int    // chunks not yet entered
	dice    uint64 // picks where to enter the next

	run, rest []Node[K, V] // what remains of a chunk: from where it was entered, and before that
}

// allPairs is All. It and the next two are written out, because a closure around a shared loop
// would make the table escape to the heap.
func allPairs[K, V any](t *table[K, V]) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		var c cursor[K, V]
		r := choose(t, &c)
		for run, i := advance(t, &c, r, 0), 0; len(run) > 0; run, i = advance(t, &c, r, i), 0 {
			for version := t.version; i < len(run) && t.version == version; i++ {
				if n := &run[i]; n.tag != 0 && !yield(n.key, n.value) {
					return
				}
			}
		}
	}
}

// allKeys is Keys.
func allKeys[K, V any](t *table[K, V]) iter.Seq[K] {
	return func(yield func(K) bool) {
		var c cursor[K, V]
		r := choose(t, &c)
		for run, i := advance(t, &c, r, 0), 0; len(run) > 0; run, i = advance(t, &c, r, i), 0 {
			for version := t.version; i < len(run) && t.version == version; i++ {
				if n := &run[i]; n.tag != 0 && !yield(n.key) {
					return
				}
			}
		}
	}
}

// allValues is Values.
func allValues[K, V any](t *table[K, V]) iter.Seq[V] {
	return func(yield func(V) bool) {
		var c cursor[K, V]
		r := choose(t, &c)
		for run, i := advance(t, &c, r, 0), 0; len(run) > 0; run, i = advance(t, &c, r, i), 0 {
			for version := t.version; i < len(run) && t.version == version; i++ {
				if n := &run[i]; n.tag != 0 && !yield(n.value) {
					return
				}
			}
		}
	}
}

// advance returns the loop's next run, given how many nodes of the last one it has been
// through. At the end the run is empty.
func advance[K, V any](t *table[K, V], c *cursor[K, V], r *round, used int) []Node[K, V] {
	if t.len == 0 {
		return nil
	}
	if r != nil {
		l := r.gathered(&t.chains)
		if l == nil {
			l = r.step(&t.chains)
		}
		return runOf(nodeOf[K, V](l))
	}
	for c.run = c.run[used:]; ; {
		switch {
		case len(c.run) > 0 && t.version/moved == c.version/moved:
			return c.run
		case len(c.run) > 0:
			if l := *seek(&t.chains, c.run[0].tag); l != nil {
				return runOf(nodeOf[K, V](l))
			}
			c.run = c.run[1:]
		case len(c.rest) > 0:
			c.run, c.rest = c.rest, nil
		case c.left == 0:
			return nil
		default:
			chunk := nextChunk(c)
			c.left--
			cut := roll(&c.dice, len(chunk))
			c.run, c.rest = chunk[cut:], chunk[:cut]
		}
	}
}

// nextChunk returns c's next chunk, and moves on from it.
func nextChunk[K, V any](c *cursor[K, V]) []Node[K, V] {
	if c.next++; c.next <= len(c.chunks) {
		return c.chunks[c.next-1]
	}
	c.next = 0
	return c.last
}

// choose starts c, or else returns a round. It inlines, so a round is on the stack, and only a
// loop that needs one pays for clearing it.
func choose[K, V any](t *table[K, V], c *cursor[K, V]) *round {
	if begin(t, c) {
		return nil
	}
	return new(round)
}

// begin starts c, or reports false if the chunks will not do. The start differs from table to
// table, so that no program comes to rely on the order of insertion. It also moves with each
// deletion, and is drawn again if it falls on a free slot. Otherwise loops that each take their
// first key would cross the same wide gap again and again.
func begin[K, V any](t *table[K, V], c *cursor[K, V]) bool {
	if !t.source.IsPrivate() || !isDense(t) {
		return false
	}
	c.version, c.dice = t.version, t.seed+t.version*golden
	pool := t.source.Pool
	c.chunks, c.last = slab.Opened(pool)
	c.left = len(c.chunks)
	carved := slab.Carved(pool)
	for draws := carved / slotsPerDraw; ; draws-- {
		slot := roll(&c.dice, carved)
		for c.next = 0; c.next < len(c.chunks) && slot >= len(c.chunks[c.next]); c.next++ {
			slot -= len(c.chunks[c.next])
		}
		chunk := nextChunk(c)
		if c.run, c.rest = chunk[slot:], chunk[:slot]; draws == 0 || t.len == 0 || chunk[slot].tag != 0 {
			return true
		}
	}
}

// A draw costs about as much as passing slotsPerDraw free slots.
const slotsPerDraw = 64

// deleteFunc is DeleteFunc for a table of one node for each entry, given its way to find a key.
func deleteFunc[K, V any](t *table[K, V], del func(*Node[K, V]) bool, find func(K) *Node[K, V]) {
	had := t.len
	var c cursor[K, V]
	r := choose(t, &c)
	for run := advance(t, &c, r, 0); len(run) > 0; run = advance(t, &c, r, 1) {
		n := &run[0]
		key, h, version := n.key, n.tag, t.version
		if h == 0 || !del(n) {
			continue
		}
		// If del has deleted too, the node and even its tag may be another key's by now. But
		// only the tag leads to a NaN.
		if t.version != version {
			if n = find(key); n == nil && t.len > 0 {
				if n = nodeOf[K, V](*seek(&t.chains, h)); n != nil && find(n.key) != nil {
					n = nil
				}
			}
		}
		if n != nil {
			release(t, n)
		}
	}
	if nodes.Dwindled(&t.watermark, had, t.len) {
		shrinkPlain(t)
	}
}
