package rbtree

import "iter"

// A keyTree is a tree whose values mean nothing to the user. Its exported methods
// are those that Set and MultiSet have in common.
type keyTree[K, V any] struct{ tree[K, V] }

func keyOnly[K, V any](key K, _ V, ok bool) (K, bool) { return key, ok }

// Len returns the number of keys.
func (t *keyTree[K, V]) Len() int { return t.len }

// Contains reports whether key is present.
func (t *keyTree[K, V]) Contains(key K) bool {
	_, s := search(&t.tree, t.root, key)
	return s == hit
}

// Index returns the number of keys that are smaller than key, and whether
// key is present.
func (t *keyTree[K, V]) Index(key K) (int, bool) { return indexOf(&t.tree, key) }

// DeleteFunc calls del for each key, in order, and deletes those for which it
// reports true.
func (t *keyTree[K, V]) DeleteFunc(del func(K) bool) {
	deleteFunc(&t.tree, func(n *Node[K, V]) bool { return del(n.key) })
}

// DeleteRange deletes the keys with lo <= key < hi, and returns their number.
// Each one takes O(log n).
func (t *keyTree[K, V]) DeleteRange(lo, hi K) int { return deleteRange(&t.tree, lo, hi) }

// Clear deletes every key and gives each node back to the allocator, in O(n).
func (t *keyTree[K, V]) Clear() { deleteEvery(&t.tree) }

// Compact rebuilds the tree for the fastest lookups, as [Map.Compact] does.
func (t *keyTree[K, V]) Compact() { compact(&t.tree) }

// Min returns the first key, or false if there is none.
func (t *keyTree[K, V]) Min() (K, bool) { return keyOnly(entryOf(farthest(&t.tree, left))) }

// Max returns the last key, or false if there is none.
func (t *keyTree[K, V]) Max() (K, bool) { return keyOnly(entryOf(t.last)) }

// PopMin is like Min, and deletes the key.
func (t *keyTree[K, V]) PopMin() (K, bool) { return keyOnly(pop(&t.tree, left)) }

// PopMax is like Max, and deletes the key.
func (t *keyTree[K, V]) PopMax() (K, bool) { return keyOnly(pop(&t.tree, right)) }

// Floor returns the last key that is at most key, or false if none is.
func (t *keyTree[K, V]) Floor(key K) (K, bool) {
	return keyOnly(entryOf(beyond(&t.tree, key, left, true)))
}

// Ceiling returns the first key that is at least key, or false if none is.
func (t *keyTree[K, V]) Ceiling(key K) (K, bool) {
	return keyOnly(entryOf(beyond(&t.tree, key, right, true)))
}

// Lower returns the last key that is less than key, or false if none is.
func (t *keyTree[K, V]) Lower(key K) (K, bool) {
	return keyOnly(entryOf(beyond(&t.tree, key, left, false)))
}

// Higher returns the first key that is greater than key, or false if none is.
func (t *keyTree[K, V]) Higher(key K) (K, bool) {
	return keyOnly(entryOf(beyond(&t.tree, key, right, false)))
}

// Nth returns the key that has i keys before it, or false if none has.
func (t *keyTree[K, V]) Nth(i int) (K, bool) { return keyOnly(entryOf(nth(&t.tree, i))) }

// All yields the keys in ascending order.
// The body of this or any other loop may change the container.
func (t *keyTree[K, V]) All() iter.Seq[K] { return keysIn(&t.tree, whole[K](right)) }

// Backward yields the keys in descending order.
func (t *keyTree[K, V]) Backward() iter.Seq[K] { return keysIn(&t.tree, whole[K](left)) }

// From yields the keys that are at least key, in ascending order.
func (t *keyTree[K, V]) From(key K) iter.Seq[K] { return keysIn(&t.tree, onward(key, right)) }

// BackwardFrom yields the keys that are at most key, in descending order.
func (t *keyTree[K, V]) BackwardFrom(key K) iter.Seq[K] { return keysIn(&t.tree, onward(key, left)) }

// Range yields the keys with lo <= key < hi, in ascending order.
func (t *keyTree[K, V]) Range(lo, hi K) iter.Seq[K] { return keysIn(&t.tree, between(lo, hi)) }
