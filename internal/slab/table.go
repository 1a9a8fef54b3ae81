package slab

import (
	"math/bits"
	"slices"
)

// firstRoom is the number of chunks that the lists of them start with room for.
const firstRoom = 4

// A Table is what can be known of some chunks without their type.
type Table struct {
	Growth   Growth
	Capacity int // slots in all chunks

	byAddress []extent
	bytes     int // in all chunks, with the slots that they hold back
}

// An extent is the place of the chunk with the given index.
type extent struct {
	addr                uintptr
	index, slots, bytes int
}

// add enters the next chunk, which starts at addr.
func (t *Table) add(addr uintptr, slots, bytes int) {
	if t.byAddress == nil {
		t.byAddress = make([]extent, 0, firstRoom)
	}
	t.byAddress = slices.Insert(t.byAddress, t.upTo(addr), extent{addr, len(t.byAddress), slots, bytes})
	t.Capacity += slots
	t.bytes += bytes
}

// upTo counts the chunks that start at or below addr. It does not branch on an address,
// since slots are often freed in no order.
func (t *Table) upTo(addr uintptr) int {
	count := 0
	for n := len(t.byAddress); n > 0; n >>= 1 {
		_, above := bits.Sub(uint(addr), uint(t.byAddress[count+n>>1].addr), 0)
		count += (n - n>>1) & (int(above) - 1)
	}
	return count
}

// retain forgets the chunks for which keep reports false, and returns the old indexes of
// the others in order.
func (t *Table) retain(keep func(chunk int) bool) (indexes []int) {
	for i := range t.byAddress {
		if keep(i) {
			indexes = append(indexes, i)
		}
	}
	if len(indexes) == len(t.byAddress) {
		return indexes
	}
	kept := Table{Growth: t.Growth, byAddress: make([]extent, 0, len(indexes))}
	for _, e := range t.byAddress {
		var ok bool
		if e.index, ok = slices.BinarySearch(indexes, e.index); ok {
			kept.byAddress = append(kept.byAddress, e)
			kept.Capacity += e.slots
			kept.bytes += e.bytes
		}
	}
	*t = kept
	return indexes
}

// Bytes returns the memory that the chunks hold, with the lists of them.
func (t *Table) Bytes() int {
	return t.bytes + cap(t.byAddress)*(SizeOf[extent]()+SizeOf[[]byte]())
}
