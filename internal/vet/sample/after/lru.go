// Package lru is a cache in the usual style, on which poolvet's gain is measured. The one in
// the folder after is what poolvet makes of the one in before.
package lru

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/list"
)

// A Cache holds the entries that were used last.
type Cache struct {
	capacity int
	order    *list.List[*entry]
	byKey    map[string]*list.Element[*entry]
}

type entry struct {
	key   string
	value int
}

// New returns an empty cache.
func New(capacity int) *Cache {
	return &Cache{capacity, list.New(alloc.NewFreeList[list.Element[*entry]]()), make(map[string]*list.Element[*entry])}
}

// Get returns the value under key, and counts that as a use.
func (c *Cache) Get(key string) (int, bool) {
	e, ok := c.byKey[key]
	if !ok {
		return 0, false
	}
	c.order.MoveToFront(e)
	return e.Value.value, true
}

// Put sets the value under key, and evicts the oldest entry if there are too many.
func (c *Cache) Put(key string, value int) {
	if e, ok := c.byKey[key]; ok {
		c.order.MoveToFront(e)
		e.Value.value = value
		return
	}
	c.byKey[key] = c.order.PushFront(&entry{key, value})
	if c.order.Len() > c.capacity {
		oldest := c.order.Back()
		c.order.Remove(oldest)
		delete(c.byKey, oldest.Value.key)
	}
}
