// Package simplelru replaces github.com/hashicorp/golang-lru/v2/simplelru: a least-recently-used
// cache for one goroutine at a time. It is a thin layer over [hashmap.LinkedMap].
//
// A cache takes memory as it fills. Once it is full, a new entry takes over the node of the one
// that it evicts, so nothing is allocated.
package simplelru

import (
	"errors"
	"slices"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
)

// A Node is the type that a cache's allocator supplies, one for each entry.
type Node[K, V any] = hashmap.LinkedNode[K, V]

// An EvictCallback is told of each entry that has left a cache, by eviction, removal or purge. It
// is not told of a value that Add replaces. It may call the cache.
type EvictCallback[K comparable, V any] func(key K, value V)

// An LRU holds a limited number of entries, and evicts the one that was used least recently. Add and
// Get count as uses. It is not safe for concurrent use.
type LRU[K comparable, V any] struct {
	entries *hashmap.LinkedMap[K, V] // the oldest in front
	size    int
	onEvict EvictCallback[K, V]
}

// errSize has the original's words, which a program may have come to rely on.
var errSize = errors.New("must provide a positive size")

// NewLRU returns an empty cache for size entries, or an error if size is below one. onEvict may be nil.
func NewLRU[K comparable, V any](size int, onEvict EvictCallback[K, V]) (*LRU[K, V], error) {
	return NewLRUIn(size, onEvict, nil)
}

// NewLRUIn is like [NewLRU], with nodes from a, or from a private pool if a is nil. The cache needs
// at most size of them. If a has none to give, Add panics with an error that wraps
// [alloc.ErrExhausted], and the cache stays as it was. Purge the cache before dropping it if a lives on.
func NewLRUIn[K comparable, V any](size int, onEvict EvictCallback[K, V], a alloc.Allocator[Node[K, V]]) (*LRU[K, V], error) {
	if size < 1 {
		return nil, errSize
	}
	return &LRU[K, V]{hashmap.NewLinkedMap(a), size, onEvict}, nil
}

// Add stores value under key as the newest entry, and reports whether that evicted the oldest.
func (c *LRU[K, V]) Add(key K, value V) (evicted bool) {
	key, value, evicted = c.entries.Push(key, value, c.size)
	if evicted && c.onEvict != nil {
		c.onEvict(key, value)
	}
	return evicted
}

// Get returns the value under key and makes that entry the newest, or returns false.
func (c *LRU[K, V]) Get(key K) (value V, ok bool) { return c.entries.MoveToBack(key) }

// Peek is like Get, but does not count as a use.
func (c *LRU[K, V]) Peek(key K) (value V, ok bool) { return c.entries.Get(key) }

// Contains reports whether key is present. It does not count as a use.
func (c *LRU[K, V]) Contains(key K) (ok bool) { return c.entries.Contains(key) }

// Remove removes key, and reports whether it was present.
func (c *LRU[K, V]) Remove(key K) (present bool) {
	if c.onEvict == nil {
		_, present = c.entries.Delete(key)
		return present
	}
	for stored, value := range c.entries.From(key) { // which may differ from key, as -0 does from 0
		c.entries.Delete(key)
		c.onEvict(stored, value)
		return true
	}
	return false
}

// GetOldest returns the entry that is next to be evicted, or false if the cache is empty. It does
// not count as a use.
func (c *LRU[K, V]) GetOldest() (key K, value V, ok bool) { return c.entries.Front() }

// RemoveOldest removes and returns what GetOldest would.
func (c *LRU[K, V]) RemoveOldest() (key K, value V, ok bool) {
	key, value, ok = c.entries.PopFront()
	if ok && c.onEvict != nil {
		c.onEvict(key, value)
	}
	return key, value, ok
}

// Keys returns a new slice of the keys, oldest first.
func (c *LRU[K, V]) Keys() []K { return slices.AppendSeq(make([]K, 0, c.Len()), c.entries.Keys()) }

// Values returns a new slice of the values, oldest first.
func (c *LRU[K, V]) Values() []V { return slices.AppendSeq(make([]V, 0, c.Len()), c.entries.Values()) }

// Len returns the number of entries.
func (c *LRU[K, V]) Len() int { return c.entries.Len() }

// Purge removes every entry, oldest first. What the callback adds meanwhile may stay.
func (c *LRU[K, V]) Purge() {
	if c.onEvict == nil {
		c.entries.Clear()
	}
	for range c.Len() {
		c.RemoveOldest()
	}
}

// Resize sets the size, evicts the oldest entries beyond it, and returns by how much Len exceeded it.
// With a size below one, the cache evicts each entry as it is added.
func (c *LRU[K, V]) Resize(size int) (evicted int) {
	evicted = max(c.Len()-size, 0)
	for left := evicted; left > 0 && c.Len() > 0; left-- {
		c.RemoveOldest()
	}
	c.size = size
	return evicted
}
