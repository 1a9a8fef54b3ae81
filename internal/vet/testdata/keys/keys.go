// Package keys has lists whose entries are deleted by a key that is in the value.
package keys

import "container/list"

func set[T any](p *T, v T) { *p = v }

type generic[K comparable, V any] struct {
	l *list.List // want `list of \*pair\[K, V\]\): safe to pool`
	m map[K]*list.Element
}

type pair[K comparable, V any] struct {
	key   K
	value V
}

func (c *generic[K, V]) Put(k K, v V) {
	c.m[k] = c.l.PushFront(&pair[K, V]{k, v})
	delete(c.m, c.l.Remove(c.l.Back()).(*pair[K, V]).key)
}

func (c *generic[K, V]) Keys(keys []K) {
	for e := c.l.Front(); e != nil; e = e.Next() {
		keys[0] = e.Value.(*pair[K, V]).key
	}
}

type name string

type converts struct {
	l *list.List // want `not known to hold its key`
	m map[any]*list.Element
}

func (c *converts) Put(k string) {
	c.m[k] = c.l.PushFront(name(k))
	delete(c.m, c.l.Remove(c.l.Back()))
}

type byValue struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

type byValueEntry struct {
	key string
	n   int
}

func (c *byValue) Put(k string, n int) {
	if e, ok := c.m[k]; ok {
		e.Value = byValueEntry{k, n}
		return
	}
	c.m[k] = c.l.PushFront(byValueEntry{k, n})
	v := c.l.Remove(c.l.Back()).(byValueEntry)
	delete(c.m, v.key)
}

type constructed struct {
	l *list.List // want `safe to pool`
	m map[string]*list.Element
}

type constructedEntry struct{ key, other string }

func (c *constructed) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*constructedEntry).key) }

func newConstructed(k string) *constructedEntry { return &constructedEntry{key: k} }

func (c *constructed) Put(k string) { c.m[k] = c.l.PushFront(newConstructed(k)) }

func (c *constructed) Add(v *constructedEntry) { c.m[v.key] = c.l.PushFront(v) }

func (c *constructed) Note(k, other string) { c.m[k].Value.(*constructedEntry).other = other }

type wrongField struct {
	l *list.List // want `not known to hold its key`
	m map[string]*list.Element
}

type wrongFieldEntry struct{ key, other string }

func (c *wrongField) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*wrongFieldEntry).key) }

func (c *wrongField) Put(k string) { c.m[k] = c.l.PushFront(&wrongFieldEntry{other: k}) }

type prefixed struct {
	l *list.List // want `not known to hold its key`
	m map[string]*list.Element
}

type prefixedEntry struct{ key, other string }

func (c *prefixed) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*prefixedEntry).key) }

func (c *prefixed) Put(k string) { c.m[k] = c.l.PushFront(&prefixedEntry{key: k}) }

func (c *prefixed) PutTemp(k string) { c.m["tmp/"+k] = c.l.PushFront(&prefixedEntry{key: k}) }

type renamed struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

type renamedEntry struct{ key, other string }

func (c *renamed) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*renamedEntry).key) }

func (c *renamed) Put(k string) { c.m[k] = c.l.PushFront(&renamedEntry{key: k}) }

func (c *renamed) Rename(k, to string) { c.m[k].Value.(*renamedEntry).key = to }

type overwritten struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

type overwrittenEntry struct{ key, other string }

func (c *overwritten) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*overwrittenEntry).key) }

func (c *overwritten) Put(k string) { c.m[k] = c.l.PushFront(&overwrittenEntry{key: k}) }

func (c *overwritten) Wipe(k string) { *c.m[k].Value.(*overwrittenEntry) = overwrittenEntry{} }

type overwrittenGenerically struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

type overwrittenGenericallyEntry struct{ key, other string }

func (c *overwrittenGenerically) Evict() {
	delete(c.m, c.l.Remove(c.l.Back()).(*overwrittenGenericallyEntry).key)
}

func (c *overwrittenGenerically) Put(k string) {
	c.m[k] = c.l.PushFront(&overwrittenGenericallyEntry{key: k})
}

func (c *overwrittenGenerically) Wipe(k string) {
	set(c.m[k].Value.(*overwrittenGenericallyEntry), overwrittenGenericallyEntry{})
}

type pointedAt struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

type pointedAtEntry struct{ key, other string }

func (c *pointedAt) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*pointedAtEntry).key) }

func (c *pointedAt) Put(k string) { c.m[k] = c.l.PushFront(&pointedAtEntry{key: k}) }

func (c *pointedAt) Key(k string) *string { return &c.m[k].Value.(*pointedAtEntry).key }

type replaced struct {
	l *list.List // want `not known to hold the key of the one that it replaces`
	m map[string]*list.Element
}

type replacedEntry struct{ key, other string }

func (c *replaced) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*replacedEntry).key) }

func (c *replaced) Put(k string) { c.m[k] = c.l.PushFront(&replacedEntry{key: k}) }

func (c *replaced) Wipe(k string) { c.m[k].Value = &replacedEntry{} }

type reused struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

type reusedEntry struct{ key, other string }

func (c *reused) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*reusedEntry).key) }

func (c *reused) PutAll(keys []string) {
	v := new(reusedEntry)
	for _, k := range keys {
		v.key = k
		c.m[k] = c.l.PushFront(v)
	}
}

type inSlice struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

type inSliceEntry struct{ key, other string }

func (c *inSlice) Evict() { delete(c.m, c.l.Remove(c.l.Back()).(*inSliceEntry).key) }

func (c *inSlice) PutAll(all []inSliceEntry) {
	v := &all[0]
	c.m[v.key] = c.l.PushFront(v)
	clear(all)
}

type Item struct{ Key string }

type public struct {
	l *list.List // want `may still be in the map`
	m map[string]*list.Element
}

func (c *public) Put(v *Item) {
	c.m[v.Key] = c.l.PushFront(v)
	delete(c.m, c.l.Remove(c.l.Back()).(*Item).Key)
}
