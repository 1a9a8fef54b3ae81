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
	if len(s) >= 8 {
		return longHead(s, skip)
	}
	return shortHead(s, skip)
}

// shortHead is headAt for a string of less than eight bytes.
func shortHead(s string, skip int) uint64 {
	var head uint64
	switch n := len(s); {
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
		i, found := bisectTexts(keys[slot+1:end], key)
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
// It counts smaller heads among every sixth key and then among five, so that it waits for
// memory twice and not at each step.
func searchTexts(keys []string, key string, skip int) (int, bool) {
	last := len(keys) - 1
	if skip == unknown {
		skip = min(sharedBy(keys[0], keys[last], 0), sharedBy(keys[0], key, 0))
	}
	h, i := headAt(key, skip), 0
	for step := 6; step > 0; step -= 5 {
		var count uint64
		for j := step - 1; j < 5*step; j += step {
			if k := keys[min(i+j, last)]; len(k) >= 8 {
				count = tally(count, longHead(k, skip), h)
			} else {
				count = tally(count, shortHead(k, skip), h)
			}
		}
		i += step * int(count)
	}
	if i > last {
		return len(keys), false
	}
	if k := keys[i]; k == key {
		return i, true
	} else if headAt(k, skip) > h {
		return i, false
	}
	j, found := bisectTexts(keys[i:], key)
	return i + j, found
}

// bisectTexts is bisect for strings.
func bisectTexts(keys []string, key string) (int, bool) {
	return bisect(keys, key, strings.Compare)
}
