package lru

import (
	"errors"
	"slices"
	"sync"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
)

// DefaultEvictedBufferSize is here for programs that name it. This package has no such buffer.
const DefaultEvictedBufferSize = 16

// A Node is the type that a cache's allocator supplies, one for each entry.
type Node[K, V any] = hashmap.LinkedNode[K, V]

// A Cache holds a limited number of entries, and evicts the one that was used least recently. Add and
// Get count as uses. It is safe for concurrent use.
type Cache[K comparable, V any] struct {
	// mu is no RWMutex, which would double the cost of every Get. It is released by defer because
	// an unhashable key or an exhausted allocator panics.
	mu        sync.Mutex
	entries   *hashmap.LinkedMap[K, V] // the oldest in front
	size      int
	onEvicted func(K, V)
}

// The errors have the original's words, which a program may have come to rely on.
var errSize = errors.New("must provide a positive size")

// New returns an empty cache for size entries, or an error if size is below one.
func New[K comparable, V any](size int) (*Cache[K, V], error) {
	return NewWithEvictIn[K, V](size, nil, nil)
}

// NewIn is like [New], with nodes from a. The cache needs at most size of them.
func NewIn[K comparable, V any](size int, a alloc.Allocator[Node[K, V]]) (*Cache[K, V], error) {
	return NewWithEvictIn(size, nil, a)
}

// NewWithEvict is like [New]. Unless onEvicted is nil, it is told of each entry that has left the
// cache, by eviction, removal or purge, but not of a value that Add replaces. It runs outside the
// lock, in the goroutine that made the entry leave, and may call the cache.
func NewWithEvict[K comparable, V any](size int, onEvicted func(key K, value V)) (*Cache[K, V], error) {
	return NewWithEvictIn(size, onEvicted, nil)
}

// NewWithEvictIn is like [NewWithEvict], with nodes from a. The cache needs at most size of them.
func NewWithEvictIn[K comparable, V any](size int, onEvicted func(key K, value V), a alloc.Allocator[Node[K, V]]) (*Cache[K, V], error) {
	if size < 1 {
		return nil, errSize
	}
	return &Cache[K, V]{entries: hashmap.NewLinkedMap(a), size: size, onEvicted: onEvicted}, nil
}

// Add stores value under key as the newest entry, and reports whether that evicted the oldest.
func (c *Cache[K, V]) Add(key K, value V) (evicted bool) {
	key, value, evicted = func() (K, V, bool) {
		c.mu.Lock()
		defer c.mu.Unlock()
		return c.entries.Push(key, value, c.size)
	}()
	return c.report(key, value, evicted)
}

// report tells the callback of an entry if it is gone, and returns gone. The lock must not be held.
func (c *Cache[K, V]) report(key K, value V, gone bool) bool {
	if gone && c.onEvicted != nil {
		c.onEvicted(key, value)
	}
	return gone
}

// ContainsOrAdd is Contains and, if key is not present, Add, in one step.
func (c *Cache[K, V]) ContainsOrAdd(key K, value V) (ok, evicted bool) {
	_, ok, evicted = c.PeekOrAdd(key, value)
	return ok, evicted
}

// PeekOrAdd is Peek and, if key is not present, Add, in one step.
func (c *Cache[K, V]) PeekOrAdd(key K, value V) (previous V, ok, evicted bool) {
	func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		if previous, ok = c.entries.Get(key); !ok {
			key, value, evicted = c.entries.Push(key, value, c.size)
		}
	}()
	return previous, ok, c.report(key, value, evicted)
}

// Get returns the value under key and makes that entry the newest, or returns false.
func (c *Cache[K, V]) Get(key K) (value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.entries.MoveToBack(key)
}

// Peek is like Get, but does not count as a use.
func (c *Cache[K, V]) Peek(key K) (value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.entries.Get(key)
}

// Contains reports whether key is present. It does not count as a use.
func (c *Cache[K, V]) Contains(key K) bool {
	_, ok := c.Peek(key)
	return ok
}

// Remove removes key, and reports whether it was present.
func (c *Cache[K, V]) Remove(key K) (present bool) {
	return c.report(func() (K, V, bool) {
		c.mu.Lock()
		defer c.mu.Unlock()
		if c.onEvicted != nil {
			for key = range c.entries.From(key) { // the stored key may differ, as -0 does from 0
				break
			}
		}
		value, ok := c.entries.Delete(key)
		return key, value, ok
	}())
}

// GetOldest returns the entry that is next to be evicted, or false if the cache is empty. It does
// not count as a use.
func (c *Cache[K, V]) GetOldest() (key K, value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.entries.Front()
}

// RemoveOldest removes and returns what GetOldest would.
func (c *Cache[K, V]) RemoveOldest() (key K, value V, ok bool) {
	func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		key, value, ok = c.entries.PopFront()
	}()
	return key, value, c.report(key, value, ok)
}

// Keys returns a new slice of the keys, oldest first.
func (c *Cache[K, V]) Keys() []K {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.AppendSeq(make([]K, 0, c.entries.Len()), c.entries.Keys())
}

// Values returns a new slice of the values, oldest first.
func (c *Cache[K, V]) Values() []V {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.AppendSeq(make([]V, 0, c.entries.Len()), c.entries.Values())
}

// Len returns the number of entries.
func (c *Cache[K, V]) Len() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.entries.Len()
}

// Purge removes every entry. The callback is told of them afterwards, oldest first.
func (c *Cache[K, V]) Purge() { c.cut(0, false) }

// Resize sets the size, evicts the oldest entries beyond it, and returns by how much Len exceeded it.
// With a size below one, the cache evicts each entry as it is added.
func (c *Cache[K, V]) Resize(size int) (evicted int) { return max(c.cut(size, true)-size, 0) }

// cut evicts all but the newest n entries, and makes n the size if resize is set. It returns how many
// there were.
func (c *Cache[K, V]) cut(n int, resize bool) (held int) {
	var keys []K
	var values []V
	func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		if held = c.entries.Len(); resize {
			c.size = n
		}
		if c.onEvicted == nil && n <= 0 {
			c.entries.Clear()
		}
		for c.entries.Len() > max(n, 0) {
			if key, value, _ := c.entries.PopFront(); c.onEvicted != nil {
				keys, values = append(keys, key), append(values, value)
			}
		}
	}()
	for i, key := range keys {
		c.onEvicted(key, values[i])
	}
	return held
}
