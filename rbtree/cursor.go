package rbtree

// A cursor is what the four cursor types embed.
type cursor[K, V any] struct {
	tree   *tree[K, V]
	place  place[K, V]
	placed bool // false until the first move
}

func moveTo[K, V any](c *cursor[K, V], n *Node[K, V]) bool {
	settle(&c.place, c.tree, n)
	c.placed = true
	return n != nil
}

func move[K, V any](c *cursor[K, V], s side) bool {
	p, t := &c.place, c.tree
	switch {
	case p.node == nil:
		return !c.placed && moveTo(c, farthest(t, 1-s))
	case p.version != t.version:
		return moveTo(c, following(t, p, s))
	}
	n := p.node.step(s)
	if n == nil || t.serial != nil {
		return moveTo(c, n)
	}
	p.node, p.key = n, n.key
	return true
}

// First moves to the first entry, and reports whether there is one.
func (c *cursor[K, V]) First() bool { return moveTo(c, farthest(c.tree, left)) }

// Last moves to the last entry, and reports whether there is one.
func (c *cursor[K, V]) Last() bool { return moveTo(c, farthest(c.tree, right)) }

// Seek moves to the first entry whose key is at least key, and reports whether
// there is one.
func (c *cursor[K, V]) Seek(key K) bool { return moveTo(c, beyond(c.tree, key, right, true)) }

// Next moves to the following entry, or to the first if the cursor is new, and
// reports whether there is one.
func (c *cursor[K, V]) Next() bool { return move(c, right) }

// Prev moves to the preceding entry, or to the last if the cursor is new, and
// reports whether there is one.
func (c *cursor[K, V]) Prev() bool { return move(c, left) }

// Key returns the key that the cursor moved to, even if it has since been deleted.
// It is the zero K if the cursor is new or off an end.
func (c *cursor[K, V]) Key() K { return c.place.key }

func valueAt[K, V any](c *cursor[K, V]) (v V) {
	n := c.place.node
	if n != nil && c.place.version != c.tree.version {
		n = current(c.tree, &c.place)
	}
	if n != nil {
		v = n.value
	}
	return v
}

// A Cursor moves through a [Map] in either direction. It remembers its key, so the
// map may change between moves, and even lose that key. Once a move reports false
// the cursor is off the end, and stays there until First, Last or Seek.
//
// Cursors come from [Map.Cursor]. A copy of one moves on its own.
type Cursor[K, V any] struct{ cursor[K, V] }

// Value returns the value that is now stored under Key, or the zero V if none is.
func (c *Cursor[K, V]) Value() V { return valueAt(&c.cursor) }

// A SetCursor is a [Cursor] for a [Set].
type SetCursor[K any] struct{ cursor[K, struct{}] }

// A MultiMapCursor is a [Cursor] for a [MultiMap]. It remembers its entry among
// those of one key.
type MultiMapCursor[K, V any] struct{ cursor[K, numbered[V]] }

// Value returns the value of the cursor's entry, or the zero V if that is gone.
func (c *MultiMapCursor[K, V]) Value() V { return valueAt(&c.cursor).value }

// A MultiSetCursor is a [Cursor] for a [MultiSet]. It remembers its entry among
// those of one key.
type MultiSetCursor[K any] struct{ cursor[K, numbered[struct{}]] }
