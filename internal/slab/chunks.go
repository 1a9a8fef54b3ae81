package slab

import (
	"reflect"
	"slices"
)

// Chunks is the memory of a pool: typed arrays, so that the collector sees the
// pointers in every slot. The zero value is empty and grows exponentially.
type Chunks[T any] struct {
	List  [][]T // in the order they were added
	Table Table
}

// Extend adds the next chunk to c, of want slots if the policy permits that many.
// It reports false at the limit.
func Extend[T any](c *Chunks[T], want int) bool {
	reserve, most := c.Table.Growth.next(reflect.TypeOf((*T)(nil)).Elem(), c.Table.Capacity, want)
	if most <= 0 {
		return false
	}
	// Grow, unlike make, reveals the slots that the size class adds for free.
	chunk := slices.Grow([]T(nil), reserve)
	chunk = chunk[:min(cap(chunk), most)]
	if SizeOf[T]() > 0 {
		c.Table.Growth.requireAligned(Address(&chunk[0]))
	}
	add(c, chunk)
	return true
}

// add adopts a chunk of zeroed slots.
func add[T any](c *Chunks[T], chunk []T) {
	if c.List == nil {
		c.List = make([][]T, 0, firstRoom)
	}
	c.List = append(c.List, chunk)
	c.Table.add(Address(&chunk[0]), len(chunk), cap(chunk)*SizeOf[T]())
}

// Reserve extends c until it has n slots beyond the used ones, or as far as the
// limit allows. It panics unless n is a fit argument for Grow.
func Reserve[T any](c *Chunks[T], used, n int) {
	CheckCount[T]("Grow: n", n)
	for c.Table.Capacity-used < n {
		if !Extend(c, n-(c.Table.Capacity-used)) {
			return
		}
	}
}

// Find returns the position in c.List of the slot that starts at addr, in
// O(log chunks). Slots of size zero share one address, so for those it returns
// the first slot of some chunk.
func Find[T any](c *Chunks[T], addr uintptr) (chunk, slot int, ok bool) {
	if SizeOf[T]() == 0 {
		return 0, 0, addr != 0 && len(c.List) > 0
	}
	i := c.Table.upTo(addr)
	if i == 0 {
		return 0, 0, false
	}
	chunk = c.Table.byAddress[i-1].index
	slot, ok = Index(c.List[chunk], addr)
	return chunk, slot, ok
}

// Holds reports whether x points to a slot of c.
func Holds[T any](c *Chunks[T], x *T) bool {
	_, _, ok := Find(c, Address(x))
	return ok
}

// Retain drops each of c's chunks for whose index keep reports false, and reports
// whether it dropped any. The rest stay in order.
func Retain[T any](c *Chunks[T], keep func(chunk int) bool) bool {
	old, indexes := c.List, c.Table.retain(keep)
	if len(indexes) == len(old) {
		return false
	}
	c.List = make([][]T, len(indexes))
	for i := range indexes {
		c.List[i] = old[indexes[i]]
	}
	return true
}
