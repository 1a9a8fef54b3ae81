// Package borrow keeps the key of a lookup on its caller's stack, where gods keeps it. Otherwise
// the compiler, which cannot follow the key through a typed map, makes every caller allocate a box.
package borrow

// This file hides a pointer from escape analysis. That is sound while the result is neither stored
// on the heap nor kept beyond the call. So it is passed only to a map's Get or Delete, which hash it
// and compare it, and to rings.Step, which fills it in. The pointer is a number only between two
// instructions, where no stack can move. Afterwards it is a typed pointer, which the runtime adjusts.

import "unsafe"

// Key returns key, for a call that will not keep it.
func Key(key any) any {
	address := uintptr(unsafe.Pointer(&key))
	return **(**any)(unsafe.Pointer(&address))
}
