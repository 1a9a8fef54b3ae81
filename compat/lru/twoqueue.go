package lru

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/hashmap"
)

// The ratios that [New2Q] passes to [New2QParams].
const (
	Default2QRecentRatio  = 0.25
	Default2QGhostEntries = 0.50
)

// A TwoQueueCache holds a limited number of entries in two queues, after the 2Q algorithm. An entry
// starts in the recent queue, and moves to the frequent one when Add or Get uses it again. The cache
// remembers the last keys that it evicted from the recent queue, as ghosts, and one of those that is
// added again goes straight to the frequent queue. It is safe for concurrent use.
type TwoQueueCache[K comparable, V any] struct {
	mu               sync.Mutex
	recent, frequent *hashmap.LinkedMap[K, V] // the oldest in front
	ghosts           *hashmap.LinkedMap[K, struct{}]

	size                    int
	recentRatio, ghostRatio float64
}

// New2Q is [New2QParams] with the default ratios. They need a size of two at least.
func New2Q[K comparable, V any](size int) (*TwoQueueCache[K, V], error) {
	return New2QIn[K, V](size, nil)
}

// New2QIn is [New2QParamsIn] with the default ratios.
func New2QIn[K comparable, V any](size int, a alloc.Allocator[Node[K, V]]) (*TwoQueueCache[K, V], error) {
	return New2QParamsIn(size, Default2QRecentRatio, Default2QGhostEntries, a)
}

// New2QParams returns an empty cache for size entries. It evicts from the recent queue while that has
// more than recentRatio of the size, and keeps ghostRatio of the size in ghosts. It returns an error
// unless both ratios are from 0 to 1, and there is room for an entry and for a ghost.
//
// As in the original, a recentRatio of 1 lets the cache hold one entry more than its size.
func New2QParams[K comparable, V any](size int, recentRatio, ghostRatio float64) (*TwoQueueCache[K, V], error) {
	return New2QParamsIn[K, V](size, recentRatio, ghostRatio, nil)
}

// New2QParamsIn is like [New2QParams], with one node from a for each entry. The ghosts are on a
// private pool.
func New2QParamsIn[K comparable, V any](size int, recentRatio, ghostRatio float64, a alloc.Allocator[Node[K, V]]) (*TwoQueueCache[K, V], error) {
	if err := checkQueues(size, recentRatio, ghostRatio); err != nil {
		return nil, err
	}
	return &TwoQueueCache[K, V]{
		recent: hashmap.NewLinkedMap(a), frequent: hashmap.NewLinkedMap(a), ghosts: new(hashmap.LinkedMap[K, struct{}]),
		size: size, recentRatio: recentRatio, ghostRatio: ghostRatio,
	}, nil
}

func checkQueues(size int, recentRatio, ghostRatio float64) error {
	isRatio := func(x float64) bool { return 0 <= x && x <= 1 }
	switch {
	case size < 1:
		return errors.New("invalid size")
	case !isRatio(recentRatio):
		return errors.New("invalid recent ratio")
	case !isRatio(ghostRatio):
		return errors.New("invalid ghost ratio")
	case share(size, ghostRatio) < 1:
		return fmt.Errorf("%w: a size of %d with a ghost ratio of %v has room for no ghost", errSize, size, ghostRatio)
	}
	return nil
}

// share returns the ratio of size, rounded toward zero.
func share(size int, ratio float64) int {
	if part := float64(size) * ratio; part != float64(size) {
		return int(part)
	}
	return size // which as a float may be beyond an int
}

// Get returns the value under key and makes that entry the newest of the frequent queue, or returns
// false.
func (c *TwoQueueCache[K, V]) Get(key K) (value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if value, ok = c.frequent.MoveToBack(key); ok {
		return value, true
	}
	if value, ok = c.recent.Delete(key); ok {
		c.frequent.Push(key, value, c.size)
	}
	return value, ok
}

// Add stores value under key, and evicts an entry if a new one needs the room.
func (c *TwoQueueCache[K, V]) Add(key K, value V) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if _, ok := c.recent.Delete(key); ok || c.frequent.Contains(key) {
		c.frequent.Push(key, value, c.size)
		return
	}
	returning := c.ghosts.Contains(key)
	if c.recent.Len()+c.frequent.Len() >= c.size {
		c.evict(returning)
	}
	if returning {
		c.frequent.Push(key, value, c.size)
		c.ghosts.Delete(key)
	} else {
		c.recent.Push(key, value, c.size)
	}
}

// evict removes the oldest entry of the queue that is over its share. If neither is, it spares the
// recent one or not, as told.
func (c *TwoQueueCache[K, V]) evict(spareRecent bool) {
	over := c.recent.Len() - share(c.size, c.recentRatio)
	if c.recent.Len() == 0 || over < 0 || over == 0 && spareRecent {
		c.frequent.PopFront()
		return
	}
	key, _, _ := c.recent.PopFront()
	c.ghosts.Push(key, struct{}{}, share(c.size, c.ghostRatio))
}

// Peek is like Get, but moves nothing.
func (c *TwoQueueCache[K, V]) Peek(key K) (value V, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if value, ok = c.frequent.Get(key); ok {
		return value, true
	}
	return c.recent.Get(key)
}

// Contains reports whether key is present, and not as a ghost. It moves nothing.
func (c *TwoQueueCache[K, V]) Contains(key K) bool {
	_, ok := c.Peek(key)
	return ok
}

// Remove removes key, or its ghost.
func (c *TwoQueueCache[K, V]) Remove(key K) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.frequent.Delete(key)
	c.recent.Delete(key)
	c.ghosts.Delete(key)
}

// Keys returns a new slice of the keys: the frequent queue's and then the recent one's, each oldest
// first.
func (c *TwoQueueCache[K, V]) Keys() []K {
	c.mu.Lock()
	defer c.mu.Unlock()
	keys := make([]K, 0, c.frequent.Len()+c.recent.Len())
	return slices.AppendSeq(slices.AppendSeq(keys, c.frequent.Keys()), c.recent.Keys())
}

// Values returns a new slice of the values, in the order of Keys.
func (c *TwoQueueCache[K, V]) Values() []V {
	c.mu.Lock()
	defer c.mu.Unlock()
	values := make([]V, 0, c.frequent.Len()+c.recent.Len())
	return slices.AppendSeq(slices.AppendSeq(values, c.frequent.Values()), c.recent.Values())
}

// Len returns the number of entries, not counting ghosts.
func (c *TwoQueueCache[K, V]) Len() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.recent.Len() + c.frequent.Len()
}

// Purge removes every entry and every ghost.
func (c *TwoQueueCache[K, V]) Purge() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.frequent.Clear()
	c.recent.Clear()
	c.ghosts.Clear()
}

// Resize sets the size, evicts the entries and ghosts beyond it, and returns by how much Len
// exceeded it.
func (c *TwoQueueCache[K, V]) Resize(size int) (evicted int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	held := c.recent.Len() + c.frequent.Len()
	c.size = size
	for range held - max(size, 0) {
		c.evict(true)
	}
	for c.ghosts.Len() > max(share(size, c.ghostRatio), 0) {
		c.ghosts.PopFront()
	}
	return max(held-size, 0)
}
