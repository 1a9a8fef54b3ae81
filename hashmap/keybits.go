package hashmap

// This file reads a key as bytes. That is sound because it only reads, only within the key,
// and only as the table's path allows, which pathOf has worked out from the key's type.

import (
	"runtime"
	"unsafe"
)

// sizeOf returns the size of a key. It is a constant in each instantiation, so a branch that
// depends on it costs nothing.
func sizeOf[K any]() uintptr { return unsafe.Sizeof(*new(K)) }

// wordOf returns the bits of a key that goes viaWord.
func wordOf[K any](key K) uint64 {
	switch p := unsafe.Pointer(&key); unsafe.Sizeof(key) {
	case 8:
		if unsafe.Alignof(key) < 8 { // in quarters, for the reason that pairOf gives
			return uint64((*[2]uint32)(p)[0])<<32 | uint64((*[2]uint32)(p)[1])
		}
		return *(*uint64)(p)
	case 4:
		return uint64(*(*uint32)(p))
	case 2:
		return uint64(*(*uint16)(p))
	default:
		return uint64(*(*uint8)(p))
	}
}

// pairOf returns the bits of a key that goes viaPair. Its fields have just been stored one by
// one, and a load that spanned two of them would wait for all earlier work to finish. So it
// loads quarters, and joins those that are not neighbors, which the compiler cannot merge.
func pairOf[K any](key K) (a, b uint64) {
	front, back := (*[2]uint32)(unsafe.Pointer(&key)), (*[2]uint32)(unsafe.Add(unsafe.Pointer(&key), unsafe.Sizeof(key)-8))
	return uint64(front[0]) | uint64(back[0])<<32, uint64(front[1]) | uint64(back[1])<<32
}

// loadsAnywhere is whether the processor loads a quarter or a word from any address.
const loadsAnywhere = runtime.GOARCH == "amd64" || runtime.GOARCH == "386" || runtime.GOARCH == "arm64"

// textOf returns a key that goes viaText.
func textOf[K any](key K) string { return *(*string)(unsafe.Pointer(&key)) }

// bytesOf returns the memory of a key that goes viaBytes.
func bytesOf[K any](key *K) string {
	return unsafe.String((*byte)(unsafe.Pointer(key)), unsafe.Sizeof(*key))
}

// Strings from shortText to longText bytes are covered by four words.
const shortText, longText = 8, 32

func fitsWords[S string](s S) bool {
	return loadsAnywhere && uint(len(s)-shortText) <= longText-shortText
}

// The words of a string that fitsWords hold every byte of it between them.
type words struct{ a, b, c, d uint64 }

// wordsOf returns the words of s, for which fitsWords must be true, or it reads outside s. They
// overlap as need be, so there is no branch on the length.
func wordsOf[S string](s S) words {
	p, last := unsafe.Pointer(unsafe.StringData(string(s))), len(s)-8
	second := (len(s) + 16) >> 2 & 8 // 8 from sixteen bytes on, and else 0; min would branch
	return words{*(*uint64)(p), *(*uint64)(unsafe.Add(p, second)), *(*uint64)(unsafe.Add(p, last-second)), *(*uint64)(unsafe.Add(p, last))}
}

// spells reports whether s is the string of n bytes whose words are w. That string fitsWords.
func spells[S string](s S, w words, n int) bool { return len(s) == n && wordsOf(s[:n]) == w }
