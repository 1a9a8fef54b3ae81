package slab

// A census tells a pool's live slots from its free ones, given a list of either.
type census struct {
	table  *Table
	size   uintptr // of a slot; not 0
	ofLive bool    // the marked slots are the live ones

	carved []int      // slots carved from each chunk
	marks  []int      // slots marked in each chunk
	bits   [][]uint64 // one for each slot; nil for a chunk without marks
}

// newCensus starts a census of a pool that has opened so many of t's chunks, and carved
// fresh slots from the last of them.
func newCensus(t *Table, opened, fresh, size int, ofLive bool) *census {
	n := len(t.byAddress)
	c := &census{t, uintptr(size), ofLive, make([]int, n), make([]int, n), make([][]uint64, n)}
	for _, e := range t.byAddress {
		if e.index < opened-1 {
			c.carved[e.index] = e.slots
		} else if e.index == opened-1 {
			c.carved[e.index] = fresh
		}
	}
	return c
}

// mark marks the slot at addr. It skips a repeated or foreign one, which only misuse can
// produce.
func (c *census) mark(addr uintptr) {
	i := c.table.upTo(addr)
	if i == 0 {
		return
	}
	e := c.table.byAddress[i-1]
	slot := (addr - e.addr) / c.size
	if slot >= uintptr(c.carved[e.index]) || c.marked(e.index, int(slot)) {
		return
	}
	if c.bits[e.index] == nil {
		c.bits[e.index] = make([]uint64, (e.slots+63)/64)
	}
	c.bits[e.index][slot/64] |= 1 << (slot % 64)
	c.marks[e.index]++
}

func (c *census) marked(chunk, slot int) bool {
	return c.bits[chunk] != nil && c.bits[chunk][slot/64]&(1<<(slot%64)) != 0
}

// busy reports whether the chunk has a live slot.
func (c *census) busy(chunk int) bool {
	if c.ofLive {
		return c.marks[chunk] > 0
	}
	return c.marks[chunk] < c.carved[chunk]
}

// idle returns the number of slots in the chunks that are not busy.
func (c *census) idle() (slots int) {
	for _, e := range c.table.byAddress {
		if !c.busy(e.index) {
			slots += e.slots
		}
	}
	return slots
}

// replay calls carve for each busy chunk, and then free for their free slots, last first.
func (c *census) replay(carve func(slots int), free func(chunk, slot int)) {
	for i, n := range c.carved {
		if c.busy(i) {
			carve(n)
		}
	}
	for i := len(c.carved) - 1; i >= 0; i-- {
		for j := c.carved[i] - 1; j >= 0 && c.busy(i); j-- {
			if c.marked(i, j) != c.ofLive {
				free(i, j)
			}
		}
	}
}
