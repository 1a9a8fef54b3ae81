package rbtree

import (
	"math"
	"runtime"
	"strings"

	"github.com/containers/containers/internal/keys"
	"github.com/containers/containers/internal/ordered"
)

// A search can end with one of these in place of a side.
const (
	hit    side = 2 // at a node whose key is the one sought
	astray side = 3 // at maxDepth
)

// search looks for key in the subtree n. It returns a node with an equal key and hit,
// or else the last node and its empty side where key belongs; that node is nil only if
// n is.
//
// No search branches on the order of two keys. That branch would be mispredicted at
// every other level, which doubles the time.
func search[K, V any](t *tree[K, V], n *Node[K, V], key K) (*Node[K, V], side) {
	if n == nil {
		return nil, left
	}
	switch t.order.Kind {
	case keys.Signed:
		return searchNumber(n, keys.Number[int64](&key))
	case keys.Unsigned:
		return searchNumber(n, keys.Number[uint64](&key))
	case keys.Float64:
		if k := keys.Number[float64](&key); !math.IsNaN(k) {
			return searchNumber(n, k)
		}
	case keys.String:
		return searchText(n, keys.Text(&key))
	}
	return searchAny(t, n, key)
}

// searchNumber is search for a key that is not NaN.
//
// A conditional move makes each level half as long as indexing the children does. The
// compiler will not use one for a pointer that it sees being followed, so the pointer
// goes round the loop through memory, which modern processors do for free.
func searchNumber[U keys.Numeric, K, V any](n *Node[K, V], key U) (*Node[K, V], side) {
	at := [2]*Node[K, V]{n} // an array of one would be kept in a register
	for {
		n := at[0]
		k := keys.Number[U](&n.key)
		if key == k {
			return n, hit
		}
		next, smaller := n.child[right], n.child[left]
		if key < k { // false for a stored NaN, which is below all keys
			next = smaller
		}
		if next == nil {
			return n, right - sideOf(key < k)
		}
		at[0] = next
	}
}

// locate is search from the root, for an insertion or a deletion.
func locate[K, V any](t *tree[K, V], key K) (*Node[K, V], side) {
	if t.root != nil {
		switch t.order.Kind {
		case keys.Signed:
			return locateNumber(t.root, keys.Number[int64](&key))
		case keys.Unsigned:
			return locateNumber(t.root, keys.Number[uint64](&key))
		case keys.Float64:
			if k := keys.Number[float64](&key); !math.IsNaN(k) {
				return locateNumber(t.root, k)
			}
		}
	}
	return search(t, t.root, key)
}

// locateNumber is searchNumber that also reads the counts and colors on both sides of its
// path. Rebalancing will need them, and here their cache misses overlap with the descent's.
func locateNumber[U keys.Numeric, K, V any](n *Node[K, V], key U) (*Node[K, V], side) {
	at, metas := [2]*Node[K, V]{n}, uint(0)
	for range maxDepth {
		n := at[0]
		k := keys.Number[U](&n.key)
		next, smaller := n.child[right], n.child[left]
		if next != nil && smaller != nil {
			metas |= next.meta | smaller.meta
		}
		runtime.KeepAlive(metas)
		if key == k {
			return n, hit
		}
		if key < k {
			next = smaller
		}
		if next == nil {
			return n, right - sideOf(key < k)
		}
		at[0] = next
	}
	return nil, astray
}

// searchText is search for a string. Most pairs of long strings differ in their first
// eight bytes, and comparing those as a number spares a call.
func searchText[K, V any](n *Node[K, V], key string) (*Node[K, V], side) {
	long, head := len(key) >= 8, uint64(0)
	if long {
		head = headOf(key)
	}
	for range maxDepth {
		var s side
		if k := keys.Text(&n.key); long && len(k) >= 8 && head != headOf(k) {
			s = sideOf(head > headOf(k))
		} else if c := strings.Compare(key, k); c != 0 {
			s = sideOf(c > 0)
		} else {
			return n, hit
		}
		next := n.child[s&1]
		if next == nil {
			return n, s
		}
		n = next
	}
	return nil, astray
}

// headOf returns the first eight bytes of s, the first in the top bits. It compiles to a
// load and a byte swap.
func headOf(s string) uint64 {
	_ = s[7]
	return uint64(s[0])<<56 | uint64(s[1])<<48 | uint64(s[2])<<40 | uint64(s[3])<<32 |
		uint64(s[4])<<24 | uint64(s[5])<<16 | uint64(s[6])<<8 | uint64(s[7])
}

// searchAny is search for any key.
func searchAny[K, V any](t *tree[K, V], n *Node[K, V], key K) (*Node[K, V], side) {
	for range maxDepth {
		var c int
		if t.order.Func != nil { // Compare would cost a second call
			c = t.order.Func(key, n.key)
		} else {
			c = ordered.Compare(&t.order, key, n.key)
		}
		if c == 0 {
			return n, hit
		}
		s := sideOf(c > 0)
		next := n.child[s]
		if next == nil {
			return n, s
		}
		n = next
	}
	return nil, astray
}

// pass goes on from a search that hit n, past every equal key on side tie, to an empty
// side.
func pass[K, V any](t *tree[K, V], n *Node[K, V], key K, tie side) (*Node[K, V], side) {
	for range maxDepth {
		if n.child[tie] == nil {
			return n, tie
		}
		var s side
		if n, s = search(t, n.child[tie], key); s != hit {
			return n, s
		}
	}
	return nil, astray
}

// beyond returns the first node past key toward s, or nil. Nodes with that very
// key count if orEqual.
func beyond[K, V any](t *tree[K, V], key K, s side, orEqual bool) *Node[K, V] {
	n, at := search(t, t.root, key)
	if at == hit && (t.serial != nil || !orEqual) {
		n, at = pass(t, n, key, s^sideOf(orEqual))
	}
	if n != nil && at == s {
		return n.step(s)
	}
	return n
}

// farthest returns the farthest node toward s, or nil.
func farthest[K, V any](t *tree[K, V], s side) *Node[K, V] {
	if s == right {
		return t.last
	}
	return t.root.edge(left)
}

// nth returns the node that has i nodes before it, or nil.
func nth[K, V any](t *tree[K, V], i int) *Node[K, V] {
	n := t.root
	for n != nil && i != countLeft(n) {
		s := sideOf(i > countLeft(n))
		i -= (countLeft(n) + 1) * int(s)
		n = n.child[s]
	}
	return n
}

// rankOf is rank, where a nil n stands past the last node.
func rankOf[K, V any](t *tree[K, V], n *Node[K, V]) int {
	if n == nil {
		return t.len
	}
	return rank(n)
}
