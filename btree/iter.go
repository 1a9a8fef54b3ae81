package btree

import (
	"iter"

	"github.com/containers/containers/internal/ordered"
)

// A walk is the state of a loop, which goes through a run of one leaf's entries at a time.
type walk[K, V any] struct {
	from, to K
	bounds   bounds
	leaf     *Node[K, V] // of the latest run, or nil if the next must be sought
}

// bounds says which of a walk's keys apply.
type bounds uint8

const (
	atFrom    bounds = 1 << iota // it starts at from
	afterFrom                    // it starts after from, since the tree changed there
	beforeTo                     // it ends before to
	atTo                         // the latest run ended so
)

// pairs yields entries in the direction step to a loop that may change the tree. It returns
// a closure, which the compiler inlines into the caller's loop. Each iterator has a copy of
// that, so all but the innermost loop is left to advance.
func pairs[K, V any](t *tree[K, V], step int, route walk[K, V]) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for w := route; ; {
			n, i, end := advance(t, &w, step)
			if n == nil {
				return
			}
			for version := t.version; i != end; i += step {
				key := n.keys[uint(i)%leafSize]
				if !yield(key, n.values[uint(i)%leafSize]) {
					return
				}
				if t.version != version {
					w.from, w.bounds, w.leaf = key, w.bounds&beforeTo|afterFrom, nil
					break
				}
			}
		}
	}
}

// advance returns the next run of w, from i up to but not including end, or a nil leaf.
func advance[K, V any](t *tree[K, V], w *walk[K, V], step int) (n *Node[K, V], i, end int) {
	switch {
	case w.bounds&atTo != 0:
	case w.leaf != nil && step == forward:
		n = w.leaf.next
	case w.leaf != nil:
		n, i = settle(w.leaf, -1)
	case w.bounds&(atFrom|afterFrom) != 0:
		n, i = beyond(t, w.from, step, w.bounds&atFrom != 0)
	default:
		at := start(t, step)
		n, i = at.leaf, at.i
	}
	if w.leaf = n; n == nil || step == backward {
		return n, i, -1
	}
	if end = n.len; w.bounds&beforeTo != 0 && ordered.Compare(&t.order, n.keys[end-1], w.to) >= 0 {
		w.bounds |= atTo
		count, _ := bisect(n.keys[i:end], w.to, func(a, b K) int { return ordered.Compare(&t.order, a, b) })
		end = i + count
	}
	return n, i, end
}

// keysOf is pairs without the values.
func keysOf[K, V any](t *tree[K, V], step int, route walk[K, V]) iter.Seq[K] {
	return func(yield func(K) bool) { pairs(t, step, route)(func(k K, _ V) bool { return yield(k) }) }
}

// removeFunc deletes each entry for which del reports true.
func removeFunc[K, V any](t *tree[K, V], del func(K, V) bool) {
	pairs(t, forward, walk[K, V]{})(func(key K, value V) bool {
		if del(key, value) {
			remove(t, key)
		}
		return true
	})
}
