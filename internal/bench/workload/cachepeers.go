package workload

import (
	"container/list"
	"hash/maphash"
	"math/bits"
	"sync"
)

// go-freelru leaves hashing to its user, and advises a table whose size is a
// power of two. It gets both at their fastest.

func intHash(k int) uint32 { return uint32(uint64(k) * 0x9e3779b97f4a7c15 >> 32) }

var hashSeed = maphash.MakeSeed()

func stringHash(k string) uint32 { return uint32(maphash.String(hashSeed, k)) }

func powerOfTwo(atLeast int) uint32 { return 1 << bits.Len(uint(atLeast-1)) }

// A listCache is the locked cache that people make of the standard library.
type listCache[K comparable] struct {
	mu       sync.Mutex
	order    list.List
	index    map[K]*list.Element
	capacity int
}

type listEntry[K comparable] struct {
	key   K
	value int
}

func newListCache[K comparable](capacity int) *listCache[K] {
	return &listCache[K]{index: make(map[K]*list.Element, capacity+1), capacity: capacity}
}

func (c *listCache[K]) Get(key K) (int, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	e, ok := c.index[key]
	if !ok {
		return 0, false
	}
	c.order.MoveToFront(e)
	return e.Value.(*listEntry[K]).value, true
}

func (c *listCache[K]) Add(key K, value int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if e, ok := c.index[key]; ok {
		c.order.Remove(e)
	}
	c.index[key] = c.order.PushFront(&listEntry[K]{key, value})
	if c.order.Len() > c.capacity {
		delete(c.index, c.order.Remove(c.order.Back()).(*listEntry[K]).key)
	}
}

// Len is for a cache that nobody is using.
func (c *listCache[K]) Len() int { return c.order.Len() }
