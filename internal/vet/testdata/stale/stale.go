// Package stale has lists that are on a pool already.
package stale

import (
	"github.com/containers/containers/alloc"
	compat "github.com/containers/containers/compat/list"
	"github.com/containers/containers/list"
)

func untyped(pool alloc.Allocator[compat.Element]) any {
	l := compat.NewIn(pool) // want `cannot be pooled: stale.go:15`
	e := l.PushBack(1)
	l.Remove(e)
	l.PushBack(2)
	return e.Value // want `stale element: an element is used after its removal and then another change to the list \(stale.go:14\)`
}

func sound(pool alloc.Allocator[compat.Element]) any {
	l := compat.NewIn(pool) // want `safe to pool, as it is`
	e := l.PushBack(1)
	l.Remove(e)
	return e.Value
}

type Cache struct {
	l *list.List[int]
	m map[int]*list.Element[int]
}

func New() *Cache {
	return &Cache{list.New(alloc.NewFreeList[list.Element[int]]()), map[int]*list.Element[int]{}}
}

func (c *Cache) Put(k int) { c.m[k] = c.l.PushBack(k) }

func (c *Cache) Renew(k int) {
	c.l.Remove(c.m[k])
	c.l.PushBack(k)
	c.l.MoveToFront(c.m[k]) // want `stale element`
}

func (c *Cache) Clear() int {
	e := c.l.Front()
	c.l.Clear()
	return e.Value // want `stale element: an element is used after its list is cleared`
}

func (c *Cache) onlyPerhaps() int {
	e := c.l.Front()
	c.l.Remove(c.l.Back())
	c.l.PushBack(1)
	return e.Value
}

func onHeap() int {
	l := list.New[int](nil)
	e := l.PushBack(1)
	l.Remove(e)
	l.PushBack(2)
	return e.Value
}
