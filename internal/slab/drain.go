package slab

// Drainers has a function from each package of allocators, which reaches a method that is not
// public. Given an allocator and a count, it frees every slot at once and reports true if the
// allocator is the package's own, exactly that many slots are live, and [WorthDraining] agrees.
// Nothing shows afterwards that they were not freed one by one.
var Drainers []func(allocator any, live int) bool

// WorthDraining reports whether clearing so many slots in one sweep is quicker than finding and
// freeing the live ones among them.
func WorthDraining(slots, live int) bool { return slots/32 < live }
