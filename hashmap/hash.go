package hashmap

import (
	"hash/maphash"
	"math/bits"
	"reflect"
	"sync"
)

// A path is a way to hash keys, or a state in which the table has none.
type path uint8

const (
	unready    path = iota
	busy            // see occupy
	viaWord         // an integer, a pointer, or eight plain bytes
	viaPair         // from nine to sixteen plain bytes
	viaBytes        // other plain bytes
	viaText         // a string
	viaRuntime      // anything else
)

// pathOf returns the fastest path for keys of type t that agrees with ==.
func pathOf(t reflect.Type) path {
	switch kind := t.Kind(); {
	case kind == reflect.String:
		return viaText
	case kind != reflect.Struct && kind != reflect.Array:
		if isPlain(t) {
			return viaWord
		}
		return viaRuntime
	}
	if p, ok := paths.Load(t); ok {
		return p.(path)
	}
	p := viaBytes
	size, align := int(t.Size()), t.Align()
	switch quarters := align >= 4 || loadsAnywhere; {
	case !isPlain(t):
		p = viaRuntime
	case size == align || size == 8 && quarters:
		p = viaWord
	case 8 < size && size <= 16 && quarters:
		p = viaPair
	}
	paths.Store(t, p)
	return p
}

// paths has the path of each struct and array, which takes longer to work out than a small
// map takes to build.
var paths sync.Map

// isPlain reports whether two values of t are equal exactly when their bytes are.
func isPlain(t reflect.Type) bool {
	switch kind := t.Kind(); kind {
	case reflect.Array:
		return isPlain(t.Elem())
	case reflect.Struct:
		size := uintptr(0)
		for i := range t.NumField() {
			f := t.Field(i)
			if f.Name == "_" || !isPlain(f.Type) {
				return false
			}
			size += f.Type.Size()
		}
		return size == t.Size() // no padding
	default:
		return kind <= reflect.Uintptr || kind == reflect.Pointer || kind == reflect.Chan
	}
}

// runtimeSeed is for the keys that the runtime hashes. Each table mixes the result with its
// own seed.
var runtimeSeed = maphash.MakeSeed()

// golden is 2^64 over the golden ratio. Its multiples spread evenly.
const golden = 0x9e3779b97f4a7c15

// fold multiplies two words, each hidden by the seed, and returns one half of the product over
// the other.
func fold[W uint64](seed, a, b W) W {
	hi, lo := bits.Mul64(uint64(a^seed), uint64(b)^bits.RotateLeft64(uint64(seed), 23))
	return W(hi ^ lo)
}

// finish makes a hash of a fold. That alone leaves evenly spaced keys in clumps under some
// seeds; a second multiplication spreads them.
func finish[W uint64](x W) tag { return tag(x*golden) | chained }

// hashWord is fold and finish for one word, which needs no second secret. It leaves the chained
// bit to the caller: a lookup that succeeds has no use for it.
func hashWord[W uint64](seed, w W) tag {
	hi, lo := bits.Mul64(uint64(w^seed), uint64(seed))
	return tag((hi ^ lo) * golden)
}

// hashWords hashes a string of n bytes that fitsWords.
func hashWords[N int](seed uint64, w words, n N) tag {
	return finish(fold(seed, w.c, w.d^fold(seed, w.a, w.b)) + uint64(n))
}

// hashText hashes a string.
func hashText(seed uint64, text string) tag {
	var a, b uint64
	switch n := len(text); {
	case fitsWords(text):
		return hashWords(seed, wordsOf(text), n)
	case n >= shortText:
		a = maphash.String(runtimeSeed, text)
	case n >= 4:
		a, b = quarter(text), quarter(text[n-4:])
	case n > 0:
		a = uint64(text[0])<<16 | uint64(text[n/2])<<8 | uint64(text[n-1])
	}
	return finish(fold(seed, a, b) + uint64(len(text)))
}

// quarter returns the first four bytes of s.
func quarter(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

// hash hashes any key. The hot paths have the first cases written out, which saves a call.
// A table that is not ready hashes too, so that an unhashable key panics there as well.
func hash[K comparable](c *chains, key K) tag {
	switch size := sizeOf[K](); {
	case size <= 8 && c.path == viaWord:
		return hashWord(c.seed, wordOf(key)) | chained
	case 8 < size && size <= 16 && c.path == viaPair:
		a, b := pairOf(key)
		return finish(fold(c.seed, a, b))
	case size == sizeOf[string]() && c.path == viaText:
		return hashText(c.seed, textOf(key))
	case c.path == viaBytes:
		return hashText(c.seed, bytesOf(&key))
	case c.path != viaRuntime && c.path != unready:
		panic(clash(c))
	}
	return hashWord(c.seed, maphash.Comparable(runtimeSeed, key)) | chained
}
