package btree

// This file searches among strings. It compares heads, which are eight bytes of a string as
// a number, and whole strings only where those tie.

import (
	"math/bits"
	"strings"
)

// headAt returns the eight bytes of s after the first skip, the first in the top bits, with
// zeros for those past its end.
func headAt(s string, skip int) uint64 {
	var head uint64
	switch n := len(s); {
	case n >= 8:
		from := min(skip, n-8)
		head, _ = wordAt(s, from)
		skip -= from
	case n >= 4:
		head = uint64(firstFour(s))<<32 | uint64(firstFour(s[n-4:]))<<(uint(64-8*n)&63)
	case n > 0:
		head = uint64(s[0])<<56 | uint64(s[n/2])<<(uint(56-8*(n/2))&63) | uint64(s[n-1])<<(uint(64-8*n)&63)
	}
	return head << uint(8*skip)
}

func firstFour(s string) uint32 {
	_ = s[3]
	return uint32(s[0])<<24 | uint32(s[1])<<16 | uint32(s[2])<<8 | uint32(s[3])
}

// sharedBy returns the length of the prefix that a and b share, which is skip at least.
func sharedBy(a, b string, skip int) int {
	most := min(len(a), len(b))
	for ; skip < most; skip += 8 {
		if diff := headAt(a, skip) ^ headAt(b, skip); diff != 0 {
			return min(skip+bits.LeadingZeros64(diff)/8, most)
		}
	}
	return most
}

// unknown stands for the length of a shared prefix.
const unknown = -1

// setTexts is reindex for strings.
func (x *index) setTexts(keys []string, slot, end int) {
	if slot == end {
		return
	}
	if slot == 0 || end == len(keys) {
		if skip := sharedBy(keys[0], keys[len(keys)-1], 0); skip != x.skip {
			x.skip, slot, end = skip, 0, len(keys)
		}
	}
	for ; slot < end; slot++ {
		x.heads[slot] = headAt(keys[slot], x.skip)
	}
}

// findText returns the slot of the kid where key belongs, given the branch's keys. It also
// returns a number of leading bytes that key shares with all the keys under that kid, or unknown.
func (x *index) findText(keys []string, key string) (slot, shared int) {
	if first := keys[0]; x.skip > 0 && !strings.HasPrefix(key, first[:x.skip]) {
		if key < first {
			return 0, unknown
		}
		return len(keys) - 1, unknown
	}
	h := headAt(key, x.skip)
	slot = x.below(h)
	if slot+1 < len(keys) && x.heads[slot+1] == h {
		end := slot + 2
		for end < len(keys) && x.heads[end] == h {
			end++
		}
		i, found := amongTexts(keys[slot+1:end], key)
		if slot += i; found {
			slot++
		}
	}
	if slot+1 == len(keys) || slot == 0 && x.heads[0] >= h {
		return slot, unknown
	}
	// All those keys lie between this slot's and the next one's.
	if diff := x.heads[slot] ^ x.heads[slot+1]; diff != 0 {
		return slot, x.skip + bits.LeadingZeros64(diff)/8
	}
	return slot, sharedBy(keys[slot], keys[slot+1], x.skip+8)
}

// searchTexts returns how many of a leaf's keys are less than key, and whether the next one
// is key. All of them share their first skip bytes with key, if padded with zeros.
//
// It counts the smaller heads among five keys that cut the leaf in sixths, and then among five in
// a row. So it waits for memory twice, and not at each step.
func searchTexts(keys []string, key string, skip int) (int, bool) {
	n := len(keys)
	if n < 5 {
		return amongTexts(keys, key)
	}
	if skip == unknown {
		skip = min(sharedBy(keys[0], keys[n-1], 0), sharedBy(keys[0], key, 0))
	}
	// Neighbors tend to be equally long, so most of them have eight bytes where key has.
	skip = max(min(skip, len(key)-8), 0)
	h, sixth := headAt(key, skip), n*43 // in 256ths
	i := countBelow(keys, sixth, sixth, skip, h)
	i = (i*sixth + 255) >> 8
	i += (n - 5 - i) & ((n - 5 - i) >> (bits.UintSize - 1)) // min would branch, since a load depends on it
	if i += countBelow(keys, i<<8, 1<<8, skip, h); i == n {
		return n, false
	}
	if k := keys[i]; k == key {
		return i, true
	} else if headAt(k, skip) > h {
		return i, false
	}
	j, found := amongTexts(keys[i:], key)
	return i + j, found
}

// countBelow returns how many of five keys have a head less than h. Their indexes go from at by
// step, both in 256ths.
func countBelow(keys []string, at, step, skip int, h uint64) int {
	var count uint64
	for end := at + 5*step; at < end; at += step {
		head, ok := wordAt(keys[at>>8], skip)
		if !ok {
			head = headAt(keys[at>>8], skip)
		}
		count = tally(count, head, h)
	}
	return int(count)
}

// amongTexts is bisect for strings. It does not branch on their order, since strings.Compare
// has not.
func amongTexts(sorted []string, key string) (int, bool) {
	i := 0
	for n := len(sorted); n > 0; n >>= 1 {
		c := strings.Compare(key, sorted[i+n>>1])
		if c == 0 {
			return i + n>>1, true
		}
		i += (n - n>>1) &^ (c >> (bits.UintSize - 1))
	}
	return i, false
}
