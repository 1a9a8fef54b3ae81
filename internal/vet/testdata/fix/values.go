// Package fix has the forms that a rewrite meets.
package fix

import (
	"container/list"
	"fmt"
	"time"
)

type job struct{ id int }

func (j *job) String() string { return "job" }

func same[T any](v T) T { return v }

func reads() (any, error) {
	// Comments stay.
	l := list.New()          // want `list of \*job\): safe`
	e := l.PushBack(&job{1}) // where they are
	e.Value = &job{e.Value.(*job).id + 1}
	l.PushFront(e.Value)

	a, ok := e.Value.(*job)
	b, _ := e.Value.(*job)
	_, other := e.Value.(int)
	s := e.Value.(fmt.Stringer)
	c := e.Value.( /* odd */ *job)
	switch e.Value.(type) {
	}
	isNil, inferred := e.Value == nil, same(e.Value)
	changed := e.Value
	changed = 1
	v := l.Remove(e)
	return v, fmt.Errorf("%v", []any{a, ok, b, other, s, c, isNil, inferred, changed, v.(*job).id, v != nil})
}

func mayHoldNil(err error) error {
	l := list.New() // want `list of error\): safe`
	return l.PushBack(err).Value.(error)
}

func mixed() string {
	l := new(list.List) // want `list of any\): safe`
	l.PushBack(1)
	return l.PushBack("one").Value.(string)
}

func disagrees() string {
	l := &list.List{} // want `list of any\): safe to pool; its values stay any: values.go:\d+: a value is asserted to be string, but int is put in`
	return l.PushBack(1).Value.(string)
}

func tooLate() {
	l := list.New() // want `late cannot be named here`
	type late struct{}
	l.PushBack(late{})
}

func boxedFirst() {
	l := list.New() // want `its values stay any: the result would not compile`
	var v any = 1
	l.PushBack(v)
}

func byValue() int {
	var l list.List // want `list of int\): safe to pool$`
	l.PushBack(1)
	return length(&l)
}

func length(l *list.List) int { return l.Len() }

type timeline struct {
	times list.List // want `list of time.Duration\): safe to pool, but it stays on the heap`
}

func (t *timeline) add(d time.Duration) { t.times.PushBack(d) }

type stack[T any, N ~int | ~uint] struct {
	items  *list.List // want `list of T\)`
	counts *list.List // want `list of N\)`
}

func (s *stack[T, N]) top(v T, n N) (T, N) {
	s.items, s.counts = list.New(), list.New()
	v = s.items.PushBack(v).Value.(T)
	return v, s.counts.PushBack(n).Value.(N)
}
