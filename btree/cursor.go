package btree

// A cursor is what a Cursor and a SetCursor are made of. Once the tree's version has changed
// its leaf may be anything, and the key leads back to the spot.
type cursor[K, V any] struct {
	tree    *tree[K, V]
	leaf    *Node[K, V] // nil if it is new or off an end
	i       int
	key     K
	version uint64
	placed  bool // false until the first move
}

// moveTo puts c on entry i of n, or off an end if n is nil.
func moveTo[K, V any](c *cursor[K, V], n *Node[K, V], i int) bool {
	var key K
	if n != nil {
		key = n.keys[i]
	}
	c.leaf, c.i, c.key, c.version, c.placed = n, i, key, c.tree.version, true
	return n != nil
}

// rewind puts c on the entry that a walk in the direction step meets first.
func rewind[K, V any](c *cursor[K, V], step int) bool {
	at := start(c.tree, step)
	return moveTo(c, at.leaf, at.i)
}

// seek puts c on the entry that beyond finds.
func seek[K, V any](c *cursor[K, V], key K, step int, orEqual bool) bool {
	at := beyond(c.tree, key, step, orEqual)
	return moveTo(c, at.leaf, at.i)
}

// move takes c one entry on in the direction step.
func move[K, V any](c *cursor[K, V], step int) bool {
	n, i := c.leaf, c.i+step
	switch {
	case n == nil:
		return !c.placed && rewind(c, step)
	case c.version != c.tree.version:
		return seek(c, c.key, step, false)
	case uint(i) < uint(n.len):
		c.i, c.key = i, n.keys[i]
		return true
	}
	n, i = settle(n, i)
	return moveTo(c, n, i)
}

// A Cursor moves through a [Map] in either direction. It remembers its key, so the
// map may change between moves, and even lose that key. Once a move reports false
// the cursor is off the end, and stays there until First, Last or Seek.
//
// Cursors come from [Map.Cursor]. A copy of one moves on its own.
type Cursor[K, V any] struct{ c cursor[K, V] }

// First moves to the first entry, and reports whether there is one.
func (c *Cursor[K, V]) First() bool { return rewind(&c.c, forward) }

// Last moves to the last entry, and reports whether there is one.
func (c *Cursor[K, V]) Last() bool { return rewind(&c.c, backward) }

// Seek moves to the first entry whose key is at least key, and reports whether
// there is one.
func (c *Cursor[K, V]) Seek(key K) bool { return seek(&c.c, key, forward, true) }

// Next moves to the following entry, or to the first if the cursor is new, and
// reports whether there is one.
func (c *Cursor[K, V]) Next() bool { return move(&c.c, forward) }

// Prev moves to the preceding entry, or to the last if the cursor is new, and
// reports whether there is one.
func (c *Cursor[K, V]) Prev() bool { return move(&c.c, backward) }

// Key returns the key that the cursor moved to, even if it has since been deleted.
// It is the zero K if the cursor is new or off an end.
func (c *Cursor[K, V]) Key() K { return c.c.key }

// Value returns the value that is now stored under Key, or the zero V if none is.
func (c *Cursor[K, V]) Value() (value V) {
	switch c := &c.c; {
	case c.leaf == nil:
	case c.version == c.tree.version:
		value = c.leaf.values[c.i]
	default:
		if at, found := search(c.tree, c.key); found {
			value = at.leaf.values[at.i]
		}
	}
	return value
}

// A SetCursor is a [Cursor] for a [Set].
type SetCursor[K any] struct{ c cursor[K, struct{}] }

// First is like [Cursor.First].
func (c *SetCursor[K]) First() bool { return rewind(&c.c, forward) }

// Last is like [Cursor.Last].
func (c *SetCursor[K]) Last() bool { return rewind(&c.c, backward) }

// Seek is like [Cursor.Seek].
func (c *SetCursor[K]) Seek(key K) bool { return seek(&c.c, key, forward, true) }

// Next is like [Cursor.Next].
func (c *SetCursor[K]) Next() bool { return move(&c.c, forward) }

// Prev is like [Cursor.Prev].
func (c *SetCursor[K]) Prev() bool { return move(&c.c, backward) }

// Key is like [Cursor.Key].
func (c *SetCursor[K]) Key() K { return c.c.key }
