package elements

import "container/list"

type Handle struct{ e *list.Element }

func Exported() *Handle {
	l := list.New() // want `an element is kept in the field e`
	return &Handle{l.PushBack(1)}
}

type cursor struct {
	l    *list.List // want `an element is kept in the field here`
	here *list.Element
}

func (c *cursor) Rewind() { c.here = c.l.Front() }

func sends(c chan *list.Element) {
	l := list.New() // want `an element is sent on a channel`
	c <- l.PushBack(1)
}

var last *list.Element

func global() {
	l := list.New() // want `the package variable last`
	last = l.PushBack(1)
}

func slice() (all []*list.Element) {
	l := list.New() // want `a slice or an array`
	return append(all, l.PushBack(1))
}

func key(seen map[*list.Element]bool) {
	l := list.New() // want `a key of a map`
	seen[l.PushBack(1)] = true
}

func Cancel() func() {
	l := list.New() // want `the variable e, which a closure or a pointer shares`
	e := l.PushBack(1)
	return func() { l.Remove(e) }
}

func deferred() {
	l := list.New() // want `called by go or defer`
	defer l.Remove(l.PushBack(1))
}

func address() *any {
	l := list.New() // want `the address of an element's Value is taken`
	return &l.PushBack(1).Value
}

func callback(visit func(*list.Element)) {
	l := list.New() // want `passed to a function that cannot be followed`
	visit(l.PushBack(1))
}
