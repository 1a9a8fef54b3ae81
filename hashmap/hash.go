package hashmap

import (
	"hash/maphash"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"sync"
)

// A path is a way to hash keys, or a state in which the table has none.
type path uint8

const (
	unready    path = iota
	busy            // see occupy
	viaWord         // an integer or a pointer, perhaps in a struct
	viaPair         // from eight to sixteen plain bytes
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
	switch size, align := int(t.Size()), t.Align(); {
	case !isPlain(t):
		p = viaRuntime
	case size == align:
		p = viaWord
	case 8 <= size && size <= 16 && (align >= 4 || loadsAnywhere):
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

// seeds holds a table's secrets.
type seeds struct{ a, b uint64 }

func newSeeds() seeds { return seeds{rand.Uint64(), rand.Uint64() | 1} }

// runtimeSeed is for the keys that the runtime hashes. Each table mixes the result with its
// own seeds.
var runtimeSeed = maphash.MakeSeed()

// golden is 2^64 over the golden ratio. Its multiples spread evenly.
const golden = 0x9e3779b97f4a7c15

// fold returns the two halves of a product, one over the other.
func fold[W uint64](a, b W) W {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	return W(hi ^ lo)
}

// mix hashes two words. The folded product alone leaves evenly spaced keys in clumps under
// some seeds; the second multiplication spreads them.
func mix[W uint64](s *seeds, a, b W) tag {
	hi, lo := bits.Mul64(uint64(a)^s.a, uint64(b)^s.b)
	return tag((hi^lo)*golden) | chained
}

// hashText hashes a string.
func hashText(s *seeds, text string) tag {
	var x uint64
	switch n := len(text); {
	case uint(n-shortText) <= longText-shortText:
		a, b, c, d := wordsOf(text)
		x = fold(c^s.b, d^fold(a^s.a, b^s.b))
	case n > longText:
		x = fold(maphash.String(runtimeSeed, text)^s.a, s.b)
	case n >= 4:
		x = fold(quarter(text)<<32^quarter(text[n-4:])^s.a, s.b)
	case n > 0:
		x = fold(uint64(text[0])<<16^uint64(text[n/2])<<8^uint64(text[n-1])^s.a, s.b)
	default:
		x = s.a
	}
	return tag((x+uint64(len(text)))*golden) | chained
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
		return mix(&c.seeds, wordOf(key), 0)
	case 8 <= size && size <= 16 && c.path == viaPair:
		a, b := pairOf(key)
		return mix(&c.seeds, a, b)
	case size == sizeOf[string]() && c.path == viaText:
		return hashText(&c.seeds, textOf(key))
	case c.path == viaBytes:
		return hashText(&c.seeds, bytesOf(&key))
	case c.path != viaRuntime && c.path != unready:
		panic(clash(c))
	}
	return mix(&c.seeds, maphash.Comparable(runtimeSeed, key), 0)
}
