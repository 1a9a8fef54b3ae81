package btree

import (
	"iter"

	"github.com/containers/containers/internal/ordered"
)

// A walk is the state of a loop, which goes through a run of one leaf's entries at a time.
type walk[K, V any] struct {
	from, to K
	bounds   bounds
	at       spot[K, V] // the start of the latest run, or nowhere if the next must be sought
	runs     int        // since the latest search
	warmed   int        // leaves ahead that are in the cache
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
					w.from, w.bounds, w.at.leaf = key, w.bounds&beforeTo|afterFrom, nil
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
		return nil, 0, 0
	case w.at.leaf != nil:
		if t.leaves > cachedLeaves {
			warmAhead(w, step)
		}
		w.at = cross(w.at, step)
	case w.bounds&(atFrom|afterFrom) != 0:
		w.at, w.runs, w.warmed = beyond(t, w.from, step, w.bounds&atFrom != 0), 0, 0
	default:
		w.at = start(t, step)
	}
	if n, i = w.at.leaf, w.at.i; n == nil || step == backward {
		return n, i, -1
	}
	if end = n.len; w.bounds&beforeTo != 0 && ordered.Compare(&t.order, n.keys[end-1], w.to) >= 0 {
		w.bounds |= atTo
		count, _ := bisect(n.keys[i:end], w.to, func(a, b K) int { return ordered.Compare(&t.order, a, b) })
		end = i + count
	}
	return n, i, end
}

// warmAhead is called as w leaves a leaf. Leaves that are loaded together cost little more than
// one, and a loop that has come this far is likely to go as far again.
func warmAhead[K, V any](w *walk[K, V], step int) {
	const most = 8
	if w.runs++; w.warmed == 0 {
		b := w.at.branch
		for slot := w.at.slot + step; w.warmed < min(w.runs+1, most) && uint(slot) < uint(b.len); slot += step {
			warm(b.kids[slot].leaf)
			w.warmed++
		}
	}
	w.warmed = max(w.warmed-1, 0)
}

// keysOf is pairs without the values.
func keysOf[K, V any](t *tree[K, V], step int, route walk[K, V]) iter.Seq[K] {
	return func(yield func(K) bool) { pairs(t, step, route)(func(k K, _ V) bool { return yield(k) }) }
}

// removeFunc deletes each entry for which del reports true. It goes by place and not by key,
// unless del changes the tree, so it works under an ordering that cannot find a key again.
func removeFunc[K, V any](t *tree[K, V], del func(K, V) bool) {
	for at, index := start(t, forward), 0; at.leaf != nil; {
		version, key := t.version, at.leaf.keys[at.i]
		drop := del(key, at.leaf.values[at.i])
		moved := t.version != version
		switch {
		case moved:
			if drop {
				remove(t, key)
			}
			var found bool
			if index, found = rank(t, key); found {
				index++
			}
		case drop:
			moved = at.leaf.len <= leafMin // it is about to be refilled
			cut(t, at, 1, version)
		default:
			at.i++
			index++
		}
		if moved {
			at = nth(t, index)
		} else if at.i == at.leaf.len {
			at = cross(at, forward)
		}
	}
}
