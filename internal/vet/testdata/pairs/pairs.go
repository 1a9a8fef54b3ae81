// Package pairs has the ways in which a list and its map are made, replaced and shared.
package pairs

import "container/list"

func sideBySide(keys []int) {
	l := list.New() // want `safe to pool`
	m := map[int]*list.Element{}
	evict := func() { delete(m, l.Remove(l.Back()).(int)) }
	for _, k := range keys {
		if m[k] = l.PushFront(k); l.Len() > 2 {
			evict()
		}
	}
}

func mapForEachTurn(keys []int) {
	l := list.New() // want `made side by side`
	for _, k := range keys {
		m := map[int]*list.Element{}
		m[k] = l.PushFront(k)
	}
}

var (
	order = list.New() // want `order \(list of int\): safe to pool`
	byKey = map[int]*list.Element{}
)

func Put(k int) { byKey[k] = order.PushFront(k) }

func Evict() { delete(byKey, order.Remove(order.Back()).(int)) }

type twoMaps struct {
	l          *list.List // want `cannot be pooled`
	byID, byIP map[int]*list.Element
}

func (c *twoMaps) Put(id, ip int) {
	c.byID[id] = c.l.PushBack(id)
	c.byIP[ip] = c.l.PushBack(ip)
}

func (c *twoMaps) Delete(ip int) {
	c.l.Remove(c.byIP[ip])
	delete(c.byID, ip)
}

type shard struct {
	l *list.List // want `safe to pool`
	m map[int]*list.Element
}

type sharded struct {
	one  shard
	next *shard
}

func newSharded() *sharded {
	return &sharded{shard{list.New(), map[int]*list.Element{}}, &shard{list.New(), map[int]*list.Element{}}}
}

func (c *sharded) Put(k int) {
	c.one.m[k] = c.one.l.PushBack(k)
	c.next.m[k] = c.next.l.PushBack(k)
	delete(c.next.m, c.next.l.Remove(c.next.l.Front()).(int))
}

type together struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

func (c *together) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *together) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *together) Each(visit func(any)) {
	for _, e := range c.m {
		visit(e.Value)
	}
}

func (c *together) Drop() { c.l, c.m = nil, nil }

func (c *together) Renew() { *c = together{list.New(), map[string]*list.Element{}} }

func (c *together) Reset() {
	c.m = make(map[string]*list.Element)
	c.l = list.New()
}

type rangesOverOldMap struct {
	l *list.List // want `the map is replaced without the list`
	m map[string]*list.Element
}

func (c *rangesOverOldMap) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *rangesOverOldMap) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *rangesOverOldMap) Each(visit func(any)) {
	for _, e := range c.m {
		visit(e.Value)
	}
}

func (c *rangesOverOldMap) Reset() {
	c.m = make(map[string]*list.Element)
	c.l.Init()
}

type copied struct {
	l *list.List // want `the struct that holds it is copied`
	m map[string]*list.Element
}

func (c *copied) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *copied) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *copied) Fork() *copied {
	fork := *c
	fork.m = make(map[string]*list.Element)
	return &fork
}

type sharesList struct {
	l *list.List // want `not new is stored`
	m map[string]*list.Element
}

func (c *sharesList) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *sharesList) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *sharesList) Fork() *sharesList { return &sharesList{c.l, map[string]*list.Element{}} }

type sharesNewMap struct {
	l *list.List // want `not new is stored`
	m map[string]*list.Element
}

func (c *sharesNewMap) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *sharesNewMap) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *sharesNewMap) Reset(other *sharesNewMap) {
	m := map[string]*list.Element{}
	c.m, other.m = m, m
}

type removesFromOldList struct {
	l *list.List // want `whose map is not known`
	m map[string]*list.Element
}

func (c *removesFromOldList) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *removesFromOldList) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *removesFromOldList) Reset() {
	old := c.l
	c.l = list.New()
	old.Remove(old.Front())
}

type deletesFromOldMap struct {
	l *list.List // want `cannot be pooled`
	m map[string]*list.Element
}

func (c *deletesFromOldMap) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *deletesFromOldMap) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *deletesFromOldMap) Reset() { c.l, c.m = list.New(), map[string]*list.Element{} }

func (c *deletesFromOldMap) Delete(k string, wait func()) {
	m := c.m
	wait()
	c.l.Remove(c.m[k])
	delete(m, k)
}

type swaps struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *swaps) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *swaps) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(string)) }

func (c *swaps) Delete(k string, other *swaps) {
	c.l.Remove(c.m[k])
	*c, *other = *other, *c
	delete(c.m, k)
}

type stamped struct {
	l *list.List // want `the struct that holds it is copied`
	m map[string]*list.Element
}

func twins() (a, b *stamped) {
	model := stamped{list.New(), map[string]*list.Element{}}
	x, y := model, model
	return &x, &y
}

func (c *stamped) Put(k string) { c.m[k] = c.l.PushFront(k) }

func (c *stamped) Reset() {
	c.m = map[string]*list.Element{}
	c.l.Init()
}
