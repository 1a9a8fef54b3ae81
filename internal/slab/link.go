package slab

// This file links free slots through a field of their own. That is sound because each
// access checks that the pool's link is positive, which it is only once findLink has seen a
// field of type *T there. The collector's view of the slot is then right, and whatever a
// misused pool finds in it is still a valid *T.

import (
	"math"
	"reflect"
	"unsafe"
)

// A link is one more than the offset of a field of type *T in a T. It is 0 until that has
// been looked for, as in a zero pool, and -1 if there is none.
type link int32

// Link makes p link the slots that it frees from now on, and reports whether it can. It
// is not part of making a pool, because it costs more than a first chunk does.
func Link[T any](p *Pool[T]) bool {
	if p.link == 0 {
		p.link = findLink(reflect.TypeOf(p.head))
	}
	return p.link > 0
}

// Free takes back a slot. It ignores nil. It is kept under the inlining budget.
func Free[T any](p *Pool[T], x *T) {
	if x == nil {
		return
	}
	Clear(x)
	if p.link > 0 {
		*(**T)(unsafe.Add(unsafe.Pointer(x), p.link-1)) = p.head
		p.head = x
		p.out--
	} else {
		p.stack = append(p.stack, x)
	}
}

// linkIn returns the link of x. It panics unless Link has reported true.
func linkIn[T any](p *Pool[T], x *T) **T {
	if p.link <= 0 {
		panic("alloc: the pool's slots have no link")
	}
	return (**T)(unsafe.Add(unsafe.Pointer(x), p.link-1))
}

// findLink looks in the struct that self points to for the first field of type self or,
// failing that, the first array of them.
func findLink(self reflect.Type) (at link) {
	t, at := self.Elem(), -1
	if t.Kind() != reflect.Struct || t.Size() >= math.MaxInt32 {
		return at
	}
	for i := range t.NumField() {
		switch f := t.Field(i); {
		case f.Name == "_": // the compiler may drop stores to a blank field
		case f.Type == self:
			return link(f.Offset) + 1
		case at < 0 && f.Type.Kind() == reflect.Array && f.Type.Len() > 0 && f.Type.Elem() == self:
			at = link(f.Offset) + 1
		}
	}
	return at
}
