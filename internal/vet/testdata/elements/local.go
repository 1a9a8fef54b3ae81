// Package elements has lists whose elements are in no map.
package elements

import "container/list"

func queue() int {
	l := list.New() // want `^l \(list of int\): safe to pool$`
	l.PushBack(1)
	l.PushBack(2)
	l.Remove(l.Front())
	return l.Remove(l.Front()).(int)
}

func savesNext() {
	l := list.New() // want `safe to pool`
	for e := l.Front(); e != nil; {
		next := e.Next()
		if e.Value.(int) > 0 {
			l.Remove(e)
			l.PushFront(0)
		}
		e = next
	}
}

func savesPrev() {
	l := list.New() // want `safe to pool`
	var prev *list.Element
	for e := l.Back(); e != nil; e = prev {
		prev = e.Prev()
		l.Remove(e)
	}
}

func savesNextAndRemovesAnother() {
	l := list.New() // want `cannot be pooled: local.go:\d+: an element is used after it may have been removed`
	for e := l.Front(); e != nil; {
		next := e.Next()
		l.Remove(l.Back())
		l.Remove(e)
		e = next
	}
}

func stepsFromRemoved() {
	l := list.New() // want `safe to pool`
	for e := l.Front(); e != nil; e = e.Next() {
		l.Remove(e)
	}
}

func readsAfterRemove() any {
	l := list.New() // want `safe to pool`
	e := l.PushBack(1)
	l.Remove(e)
	l.MoveToFront(l.Back())
	return e.Value
}

func readsAfterInsertion() any {
	l := list.New() // want `used after its removal and then another change`
	e := l.PushBack(1)
	l.Remove(e)
	l.PushBack(2)
	return e.Value
}

func readsAfterCopy() any {
	l := list.New() // want `cannot be pooled`
	e := l.PushBack(1)
	l.Remove(e)
	l.PushBackList(l)
	return e.Value
}

func readsAfterSecondRemoval() any {
	l := list.New() // want `cannot be pooled`
	a, b := l.PushBack(1), l.PushBack(2)
	l.Remove(a)
	l.Remove(b)
	return a.Value
}

func readsAlias() any {
	l := list.New() // want `cannot be pooled`
	e := l.PushBack(1)
	l.Remove(l.Front())
	l.PushBack(2)
	return e.Value
}

func readsAnother() any {
	l := list.New() // want `safe to pool`
	a, b := l.PushBack(1), l.PushBack(2)
	l.Remove(a)
	l.PushBack(3)
	return b.Value
}

func comparesFirst() any {
	l := list.New() // want `safe to pool`
	a, b := l.Front(), l.Back()
	if a == b {
		return nil
	}
	l.Remove(a)
	l.PushBack(3)
	return b.Value
}

func comparesStale() bool {
	l := list.New() // want `cannot be pooled`
	a := l.PushBack(1)
	l.Remove(a)
	return a == l.PushBack(2)
}

func comparesStaleWithNil() bool {
	l := list.New() // want `safe to pool`
	a := l.PushBack(1)
	l.Remove(a)
	l.PushBack(2)
	return a == nil
}

func readsAfterInit() any {
	l := list.New() // want `used after its list is cleared`
	e := l.PushBack(1)
	l.Init()
	return e.Value
}

func keepsFromLastTurn() (sum int) {
	l := list.New() // want `cannot be pooled`
	var last *list.Element
	for i := range 3 {
		e := l.PushBack(i)
		if last != nil {
			sum += last.Value.(int)
		}
		l.Remove(e)
		last = e
	}
	return sum
}

func popAndPush(l *list.List) int {
	l.Remove(l.Front())
	return l.PushBack(2).Value.(int)
}

func readsBesideCall() (any, int) {
	l := list.New() // want `Value may be read after a later call`
	e := l.PushBack(1)
	return e.Value, popAndPush(l)
}

func walk(l *list.List, e *list.Element) {
	if e != nil {
		walk(l, e.Next())
		l.Remove(e)
	}
}

func recurses() {
	l := list.New() // want `cannot be pooled`
	walk(l, l.Front())
}

func twoLists() any {
	a := list.New() // want `safe to pool`
	b := list.New() // want `b \(list of int\): safe to pool`
	e := a.PushBack(1)
	b.PushBack(a.Remove(e))
	b.Remove(b.Front())
	return e.Value
}

func callsOutFromPrivateList(visit func(any)) {
	l := list.New() // want `safe to pool`
	l.Remove(l.PushBack(1))
	for e := l.Front(); e != nil; e = e.Next() {
		visit(e.Value)
	}
}

func callsOutFromCapturedList(visit func(func())) {
	l := list.New() // want `used after a call of visit`
	for e := l.Front(); e != nil; e = e.Next() {
		visit(func() { l.Remove(l.Front()) })
	}
}

func closureRemoves() any {
	l := list.New() // want `cannot be pooled`
	cycle := func() { l.PushBack(l.Remove(l.Front())) }
	e := l.PushBack(1)
	cycle()
	return e.Value
}

func clearsCopies(from *list.List) any {
	l := list.New() // want `used after its list is cleared`
	l.PushBackList(from)
	e := l.Front()
	l.Init()
	return e.Value
}

func literal[T ~struct{ n int }]() T { return T{n: 1} }

func _() {}
