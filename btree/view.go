package btree

// This file views keys as the strings or numbers that they are underneath, so that the code for
// those is compiled once and not for each type of key, and it reads bytes of strings and nodes.
// That is sound because:
//
//   - Callers first check the kind of the order, which comes from the key's type and fixes its
//     layout. All that is written through a view is the bytes of an integer.
//   - Bytes are read within the string or the node, and never become a pointer.

import (
	"encoding/binary"
	"runtime"
	"unsafe"

	"github.com/containers/containers/internal/keys"
)

// isInteger reports whether K, of the given kind, is an integer. Like isText, it is a
// constant for most other types, which drops the code that it guards.
func isInteger[K any](kind keys.Kind) bool {
	var k *K
	return unsafe.Sizeof(*k) <= 8 && kind-keys.Signed <= keys.Unsigned-keys.Signed
}

// isText reports whether K, of the given kind, is a string.
func isText[K any](kind keys.Kind) bool {
	var k *K
	return unsafe.Sizeof(*k) == unsafe.Sizeof("") && kind == keys.String
}

// texts returns s, whose elements are strings.
func texts[K any](s []K) []string { return *(*[]string)(unsafe.Pointer(&s)) }

// amongFloats returns how many of sorted, which are floats, are less than key, and whether the
// next one is key.
func amongFloats[K any](sorted []K, key K, kind keys.Kind) (int, bool) {
	switch size := unsafe.Sizeof(key); {
	case size == 8 && kind == keys.Float64:
		return amongFloat64s(*(*[]float64)(unsafe.Pointer(&sorted)), *(*float64)(unsafe.Pointer(&key)))
	case size == 4 && kind == keys.Float32:
		return amongFloat32s(*(*[]float32)(unsafe.Pointer(&sorted)), *(*float32)(unsafe.Pointer(&key)))
	}
	return 0, false
}

// maximize sets the integer *k to the largest of its type.
func maximize[K any](k *K, kind keys.Kind) {
	largest := ^uint64(0) >> (64 - 8*min(unsafe.Sizeof(*k), 8))
	if kind == keys.Signed {
		largest >>= 1
	}
	switch p := unsafe.Pointer(k); unsafe.Sizeof(*k) {
	case 8:
		*(*uint64)(p) = largest
	case 4:
		*(*uint32)(p) = uint32(largest)
	case 2:
		*(*uint16)(p) = uint16(largest)
	case 1:
		*(*uint8)(p) = uint8(largest)
	}
}

// wordAt returns the eight bytes of s at from, the first in the top bits, or false if s does not
// have them.
func wordAt(s string, from int) (uint64, bool) {
	if from < 0 || from > len(s)-8 {
		return 0, false
	}
	return binary.BigEndian.Uint64((*[8]byte)(unsafe.Add(unsafe.Pointer(unsafe.StringData(s)), from))[:]), true
}

// warm starts loading *p into the processor's cache, so that what follows waits for memory once,
// and not for one line after another. Go cannot prefetch, so warm reads a byte of each line. Of a
// leaf with large values it reads only the end, where the keys are.
//
//go:norace
func warm[T any](p *T) {
	const most = 1<<10 + 64
	_ = *(*byte)(unsafe.Pointer(p)) // a nil p must panic here, and not lead to an address
	end := unsafe.Sizeof(*p)
	sum := *(*byte)(unsafe.Add(unsafe.Pointer(p), end-1))
	for i := end - min(end, most); i < end; i += 64 {
		sum += *(*byte)(unsafe.Add(unsafe.Pointer(p), i))
	}
	runtime.KeepAlive(sum)
}
