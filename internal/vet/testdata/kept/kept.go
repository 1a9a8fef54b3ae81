// Package kept has lists that keep their type.
package kept

import (
	"container/list"
	"fmt"
	"reflect"
)

var Pending = list.New() // want `keeps its type: kept.go:\d+: its type is part of the exported API, in Pending`

type Queue struct {
	Items *list.List // want `exported API, in Items`
	inner *list.List // want `exported API, in Front`
	own   *list.List // want `safe to pool`
}

func (q *Queue) Front() *list.Element { return q.inner.Front() }

type unexported struct {
	Items *list.List // want `exported API, in Items`
}

func Reach() []*unexported { return nil }

type unreached struct {
	Items *list.List // want `safe to pool`
}

type printed struct {
	Items *list.List // want `put in an interface value`
}

func print() { fmt.Println(printed{}) }

type compared struct {
	l *list.List // want `compared by reflection`
}

func equal(a, b *compared) bool { return reflect.DeepEqual(a, b) }

type embeds struct {
	*list.List // want `it is embedded`
}

type fronter interface{ front() *list.Element }

type implements struct {
	l *list.List // want `part of an interface, in front`
}

func (q implements) front() *list.Element { return q.l.Front() }

func boxes() any {
	l := list.New() // want `put in an interface value`
	return l.PushBack(1)
}

func unboxes(v any) {
	l := v.(*list.List) // want `comes out of an interface value`
	l.PushBack(1)
}

func first[T any](v T) T { return v }

func generic() {
	l := list.New() // want `generic code`
	first(l).PushBack(1)
}

func method() func(any) *list.Element {
	l := list.New() // want `one of its methods is used as a value`
	return l.PushBack
}

func expression() {
	l := list.New() // want `function value that cannot be followed`
	(*list.List).PushBack(l, 1)
}

func copies() int {
	l := *list.New() // want `copied by value`
	return l.Len()
}

func byHand() {
	l := list.New() // want `made by hand`
	l.Remove(&list.Element{Value: 1})
}

type twin struct {
	l *list.List // want `converted to another type`
}

type otherTwin struct {
	l *list.List // want `converted to another type`
}

func convert(t *twin) *otherTwin { return (*otherTwin)(t) }

type elsewhere struct {
	shared *list.List // want `a file that this build leaves out may use shared`
}

type varying struct {
	l *list.List // want `used after a call of pause`
}

func (q *varying) Pop() {
	e := q.l.Front()
	pause()
	q.l.Remove(e)
}

type Half struct {
	l *list.List // want `may still be in the map when Unlink returns`
	m map[int]*list.Element
}

func (c *Half) Put(k int) { c.m[k] = c.l.PushBack(k) }

func (c *Half) Unlink(k int, to *list.List) { // want `exported API, in Unlink`
	c.l.Remove(c.m[k])
}

func (c *Half) Delete(k int) {
	c.Unlink(k, nil)
	delete(c.m, k)
}

type taker[T any] interface{ take(T) }

type takes struct{}

func (takes) take(l *list.List) { l.PushBack(1) } // want `part of an interface, in take`
