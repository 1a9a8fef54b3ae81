// Package index has lists whose elements are in a map.
package index

import "container/list"

type entry struct {
	key string
	n   int
}

type deletesAfter struct {
	l *list.List // want `safe to pool.*; it looks like an ordered map`
	m map[string]*list.Element
}

func (c *deletesAfter) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesAfter) Delete(k string) {
	if e, ok := c.m[k]; ok {
		c.l.Remove(e)
		delete(c.m, k)
	}
}

type deletesBefore struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

func (c *deletesBefore) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesBefore) Evict() {
	delete(c.m, c.l.Back().Value.(*entry).key)
	c.l.Remove(c.l.Back())
}

type deletesInCallee struct {
	l *list.List // want `safe to pool.*; it looks like an LRU cache`
	m map[string]*list.Element
}

func (c *deletesInCallee) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesInCallee) Touch(k string) { c.l.MoveToFront(c.m[k]) }

func (c *deletesInCallee) forget(v *entry) { delete(c.m, v.key) }

func (c *deletesInCallee) Shrink(n int, evicted func(string)) {
	for c.l.Len() > n {
		v := c.l.Remove(c.l.Back()).(*entry)
		c.forget(v)
		evicted(v.key)
	}
}

type overwrites struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

func (c *overwrites) Put(k string) {
	if old := c.m[k]; old != nil {
		c.l.Remove(old)
	}
	c.l.PushBack(1)
	c.m[k] = c.l.Back()
}

type checksAssertion struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

func (c *checksAssertion) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *checksAssertion) Evict() {
	if v, ok := c.l.Remove(c.l.Back()).(*entry); ok {
		delete(c.m, v.key)
	}
}

type failsAssertion struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *failsAssertion) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *failsAssertion) Mark(k string) { c.m[k] = c.l.PushFront(k) }

func (c *failsAssertion) Evict() {
	if v, ok := c.l.Remove(c.l.Back()).(*entry); ok {
		delete(c.m, v.key)
	}
}

type neverDeletes struct {
	l *list.List // want `index.go:\d+: what is removed here may still be in the map when Evict returns`
	m map[string]*list.Element
}

func (c *neverDeletes) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *neverDeletes) Evict() { c.l.Remove(c.l.Back()) }

type missesPath struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *missesPath) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *missesPath) Delete(k string, fast bool) {
	c.l.Remove(c.m[k])
	if !fast {
		delete(c.m, k)
	}
}

type deletesOtherKey struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *deletesOtherKey) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesOtherKey) Delete(k string) {
	c.l.Remove(c.m[k])
	k += "x"
	delete(c.m, k)
}

type deletesFromOther struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *deletesFromOther) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesFromOther) Delete(k string, other *deletesFromOther) {
	c.l.Remove(c.m[k])
	delete(other.m, k)
}

type deletesOtherEnd struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *deletesOtherEnd) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesOtherEnd) Evict() {
	delete(c.m, c.l.Back().Value.(*entry).key)
	c.l.MoveToFront(c.l.Back())
	c.l.Remove(c.l.Back())
}

type deletesOneOfTwo struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *deletesOneOfTwo) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *deletesOneOfTwo) Delete(a, b string) {
	x, y := c.m[a], c.m[b]
	c.l.Remove(x)
	c.l.Remove(x.Next())
	_ = y
	delete(c.m, a)
}

type callsBackFirst struct {
	l *list.List // want `may still be in the map when there is a call of evicted`
	m map[string]*list.Element
}

func (c *callsBackFirst) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *callsBackFirst) Delete(k string, evicted func()) {
	c.l.Remove(c.m[k])
	evicted()
	delete(c.m, k)
}

type panicsFirst struct {
	l *list.List // want `when the function panics`
	m map[string]*list.Element
}

func (c *panicsFirst) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *panicsFirst) Delete(k string) {
	if c.l.Remove(c.m[k]) == nil {
		panic("empty")
	}
	delete(c.m, k)
}

type looksUpInDebt struct {
	l *list.List // want `a removal whose entry is still in the map`
	m map[string]*list.Element
}

func (c *looksUpInDebt) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *looksUpInDebt) Delete(k, other string) any {
	c.l.Remove(c.m[k])
	c.l.PushBack(&entry{})
	v := c.m[other].Value
	delete(c.m, k)
	return v
}

type twoKeys struct {
	l *list.List // want `may not be a new one`
	m map[string]*list.Element
}

func (c *twoKeys) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *twoKeys) Alias(k, alias string) { c.m[alias] = c.m[k] }

type filesTwice struct {
	l *list.List // want `may not be a new one`
	m map[string]*list.Element
}

func (c *filesTwice) Put(k, alias string) {
	e := c.l.PushBack(1)
	c.m[k], c.m[alias] = e, e
}

type filesInOther struct {
	l *list.List // want `may not be a new one`
	m map[string]*list.Element
}

func (c *filesInOther) Put(k string, other *filesInOther) { other.m[k] = c.l.PushBack(1) }

type filesEvicted struct {
	l *list.List // want `may not be a new one`
	m map[string]*list.Element
}

func (c *filesEvicted) Put(k string) {
	e := c.l.PushFront(&entry{key: k})
	delete(c.m, c.l.Remove(c.l.Back()).(*entry).key)
	c.m[k] = e
}

type filesAfterDelete struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *filesAfterDelete) Put(k string) {
	e := c.l.PushFront(&entry{key: k})
	back := c.l.Back()
	delete(c.m, back.Value.(*entry).key)
	c.m[k] = e
	c.l.Remove(back)
}

type clearsBoth struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

func (c *clearsBoth) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *clearsBoth) Clear() {
	c.l.Init()
	clear(c.m)
}

func (c *clearsBoth) Reset() {
	c.m = make(map[string]*list.Element)
	c.l.Init()
}

func (c *clearsBoth) Drain() {
	for k := range c.m {
		delete(c.m, k)
	}
	c.l.Init()
}

type clearsList struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *clearsList) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *clearsList) Clear() { c.l.Init() }

type drainsSome struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *drainsSome) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *drainsSome) Drain() {
	for k := range c.m {
		if k != "" {
			delete(c.m, k)
		}
	}
	c.l.Init()
}

type drainsAndCalls struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *drainsAndCalls) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *drainsAndCalls) Drain(evicted func()) {
	for k := range c.m {
		evicted()
		delete(c.m, k)
	}
	c.l.Init()
}

type refills struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *refills) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *refills) Clear() {
	clear(c.m)
	c.Put("")
	c.l.Init()
}

func require(ok bool) {
	if !ok {
		panic("broken")
	}
}

type calleePanics struct {
	l *list.List // want `when require panics`
	m map[string]*list.Element
}

func (c *calleePanics) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *calleePanics) Delete(k string) {
	require(c.l.Remove(c.m[k]) != nil)
	delete(c.m, k)
}

type choosesVictim struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

func (c *choosesVictim) Put(k string) { c.m[k] = c.l.PushFront(&entry{key: k}) }

func (c *choosesVictim) Evict() {
	var victim *list.Element
	for e := c.l.Front(); e != nil; e = e.Next() {
		if victim == nil || e.Value.(*entry).n < victim.Value.(*entry).n {
			victim = e
		}
	}
	if victim != nil {
		c.l.Remove(victim)
		delete(c.m, victim.Value.(*entry).key)
	}
}

type looksUpBesideCall struct {
	l *list.List // want `the map may be read after a later call`
	m map[string]*list.Element
}

func (c *looksUpBesideCall) put(k string) *list.Element {
	e := c.l.PushFront(k)
	c.m[k] = e
	return e
}

func (c *looksUpBesideCall) Put(k string) { c.l.MoveAfter(c.m[k], c.put(k)) }
