package ordered

import "math"

// A Cursor moves through a Tree as a gods iterator does: it starts before the first key, and can
// come back from either end.
//
// Go copies a variable of a for clause twice at every step. It copies four words one by one, which
// costs next to nothing, but more by wide moves that stall on the last step's stores. So a Cursor
// must not grow, and all else that it knows is in a run, which it shares with its copies.
type Cursor struct {
	tree  *Tree
	run   *run
	i     int    // its place in the run
	entry *Entry // as it was when the cursor got there
}

// A run is some entries that were neighbors when it was read. It never changes, though an entry
// that is overwritten in the tree may be replaced in it.
type run struct {
	entries        []*Entry
	first          int    // the index of entries[0]
	writes, shifts uint64 // the tree's, when it was read
}

// The runs of a cursor that is off an end. No tree reaches their counts.
var (
	beforeFirst = run{writes: math.MaxUint64, shifts: math.MaxUint64}
	afterLast   = beforeFirst
)

// maxCopies is how long a run grows that has to be copied out of its store.
const maxCopies = 64

// Cursor returns a cursor before the first key.
func (t *Tree) Cursor() Cursor { return Cursor{tree: t, run: &beforeFirst} }

// Begin moves c before the first key.
func (c *Cursor) Begin() { *c = c.tree.Cursor() }

// End moves c after the last key.
func (c *Cursor) End() { *c = Cursor{tree: c.tree, run: &afterLast} }

// First moves c to the first key, and reports whether there is one.
func (c *Cursor) First() bool {
	c.Begin()
	return c.Next()
}

// Last moves c to the last key, and reports whether there is one.
func (c *Cursor) Last() bool {
	c.End()
	return c.Prev()
}

// Next moves c to the following key, and reports whether there is one.
func (c *Cursor) Next() bool { return c.move(1, Cursor.leap) }

// Prev moves c to the preceding key, and reports whether there is one.
func (c *Cursor) Prev() bool { return c.move(-1, Cursor.leap) }

// move takes leap as an argument because the inliner charges less for calling one, and so inlines
// it. That takes a quarter off a walk.
func (c *Cursor) move(by int, leap func(Cursor, int) Cursor) bool {
	if i := c.i + by; uint(i) < uint(len(c.run.entries)) && c.run.shifts == c.tree.shifts {
		c.i, c.entry = i, c.run.entries[i]
	} else {
		*c = leap(*c, by)
	}
	return c.entry != nil
}

// leap returns c moved by 1 or -1, on a new run.
func (c Cursor) leap(by int) Cursor {
	t := c.tree
	index, present := c.locate()
	if present || by < 0 {
		index += by
	}
	if index < 0 {
		return t.Cursor()
	}
	if index >= t.size {
		return Cursor{tree: t, run: &afterLast}
	}
	ahead := 1 // a cursor that has used up its run is likely to use a longer one
	if c.run.shifts == t.shifts {
		ahead = min(4*len(c.run.entries), maxCopies)
	}
	t.supply.show()
	r := &run{writes: t.writes, shifts: t.shifts}
	if by > 0 {
		t.store.read(r, index, index, min(index+ahead, t.size))
	} else {
		t.store.read(r, index, max(index+1-ahead, 0), index+1)
	}
	return Cursor{t, r, index - r.first, r.entries[index-r.first]}
}

// locate returns c's index, and false if its key has been removed.
func (c Cursor) locate() (index int, present bool) {
	switch {
	case c.run.shifts == c.tree.shifts:
		return c.run.first + c.i, true
	case c.run == &beforeFirst:
		return -1, true
	case c.run == &afterLast:
		return c.tree.size, true
	}
	return c.tree.store.index(c.entry.Key)
}

// Index returns the number of keys before c, or -1 before the first.
func (c *Cursor) Index() int {
	index, _ := c.locate()
	return index
}

// Entry returns c's entry as it is now or, if it has been removed, as it was.
func (c *Cursor) Entry() *Entry {
	if c.run.writes == c.tree.writes {
		return c.entry
	}
	return c.reread()
}

func (c Cursor) reread() *Entry {
	switch {
	case c.run.shifts == c.tree.shifts:
		return c.run.entries[c.i]
	case c.entry == nil:
		panic("gods: Key or Value of an iterator that is on no element; check what its last move returned")
	}
	key, value := c.tree.reread(c.entry.Key, c.entry.Value)
	return &Entry{key, value}
}
