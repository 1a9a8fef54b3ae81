package rbtree

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/ordered"
)

// A MultiNode holds one entry of a [MultiMap] or, with V = struct{}, of a
// [MultiSet]. It is the type that their allocator supplies, and has no other use.
type MultiNode[K, V any] = Node[K, numbered[V]]

// A numbered value has a serial number, which ascends with insertion. It lets a
// loop find its place among equal keys after its node has gone.
type numbered[V any] struct {
	value  V
	serial uint64
}

// serials hands out the serial numbers of a multi form.
type serials[K, V any] struct{ latest uint64 }

// number returns value with the next serial number, for use in t.
func (s *serials[K, V]) number(t *tree[K, numbered[V]], value V) numbered[V] {
	if t.serial == nil {
		t.serial = func(v *numbered[V]) uint64 { return v.serial }
	}
	s.latest++
	return numbered[V]{value, s.latest}
}

// numberAll returns pairs with their values numbered in order.
func (s *serials[K, V]) numberAll(t *tree[K, numbered[V]], pairs []codec.Pair[K, V]) []codec.Pair[K, numbered[V]] {
	entries := make([]codec.Pair[K, numbered[V]], len(pairs))
	for i, p := range pairs {
		entries[i].Key, entries[i].Value = p.Key, s.number(t, p.Value)
	}
	return entries
}

// add inserts an entry after all those with an equal key.
func (s *serials[K, V]) add(t *tree[K, numbered[V]], key K, value V, err *error) {
	if n, added := insert(t, key, right, err); added {
		n.value = s.number(t, value)
	}
}

// deleteOldest deletes the first entry with the given key and returns its value, or false if
// there is none.
func deleteOldest[K, V any](t *tree[K, V], key K) (value V, ok bool) {
	seen := t.writes
	if n := beyond(t, key, right, true); n != nil && ordered.Compare(&t.order, key, n.key) == 0 {
		_, value, ok = take(t, n, seen)
	}
	return value, ok
}

// deleteAll deletes the entries with the given key, and returns their number.
func deleteAll[K, V any](t *tree[K, V], key K) int {
	return removeBetween(t, beyond(t, key, right, true), beyond(t, key, right, false))
}

// countOf returns the number of entries with the given key.
func countOf[K, V any](t *tree[K, V], key K) int {
	return max(rankOf(t, beyond(t, key, right, false))-rankOf(t, beyond(t, key, right, true)), 0)
}
