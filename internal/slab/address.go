package slab

// This file compares addresses. That is sound because an address is only ever
// compared or subtracted, never turned back into a pointer, and chunks are on the
// heap, where objects do not move.

import "unsafe"

// SizeOf returns the size of a T in bytes.
func SizeOf[T any]() int {
	var p *T
	return int(unsafe.Sizeof(*p))
}

// Address returns p's address, for comparing. It keeps nothing alive.
func Address[T any](p *T) uintptr { return uintptr(unsafe.Pointer(p)) }

// Clear zeroes the slot x.
func Clear[T any](x *T) {
	// The compiler would allocate a very large zero value on the heap.
	if unsafe.Sizeof(*x) > 1024 {
		clear(unsafe.Slice(x, 1))
	} else {
		var zero T
		*x = zero
	}
}

// Index returns the index of the slot of chunk that starts at addr. It finds no
// slot of size zero.
func Index[T any](chunk []T, addr uintptr) (slot int, ok bool) {
	offset, size := addr-uintptr(unsafe.Pointer(unsafe.SliceData(chunk))), unsafe.Sizeof(chunk[0])
	if offset >= uintptr(len(chunk))*size {
		return 0, false
	}
	return int(offset / size), offset%size == 0
}
