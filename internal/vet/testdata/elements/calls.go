package elements

import (
	"container/list"
	"fmt"
	"sync"
	"sync/atomic"
)

type evicting struct {
	l       *list.List // want `cannot be pooled: calls.go:\d+: an element is used after a call of onEvict`
	onEvict func()
}

func (q *evicting) evict(e *list.Element) {
	q.l.Remove(e)
	q.onEvict()
}

func (q *evicting) Pop() any {
	e := q.l.Front()
	q.evict(e)
	return e.Value
}

type quiet struct {
	l       *list.List // want `safe to pool`
	onEvict func(any)
}

func (q *quiet) unlink(e *list.Element) { q.l.Remove(e) }

func (q *quiet) Pop() {
	e := q.l.Front()
	q.unlink(e)
	q.onEvict(e.Value)
}

type printing struct {
	l *list.List // want `safe to pool`
}

func (q *printing) Cycle() {
	q.l.Remove(q.l.PushBack(1))
	for e := q.l.Front(); e != nil; e = e.Next() {
		fmt.Println(e.Value, e.Value.(int)+1)
	}
}

type stringing struct {
	l *list.List // want `used after a call of Println`
}

func (q *stringing) String() string { return fmt.Sprint(q.l.Remove(q.l.Front())) }

func (q *stringing) Print() {
	for e := q.l.Front(); e != nil; e = e.Next() {
		fmt.Println(q)
	}
}

type locked struct {
	mu sync.Mutex
	l  *list.List // want `safe to pool`
}

func (q *locked) Pop() any {
	q.mu.Lock()
	defer q.mu.Unlock()
	e := q.l.Front()
	q.l.Remove(e)
	return e.Value
}

type counting struct {
	pops atomic.Int32
	l    *list.List // want `safe to pool`
}

func (q *counting) Pop() {
	e := q.l.Front()
	q.pops.Add(1)
	q.l.Remove(e)
}

type spinning struct {
	turn atomic.Int32
	l    *list.List // want `used after a call of Add`
}

func (q *spinning) Pop() {
	e := q.l.Front()
	for q.turn.Add(0) != 1 {
	}
	q.l.Remove(e)
}

type unlocking struct {
	mu sync.Mutex
	l  *list.List // want `used after a call of Unlock`
}

func (q *unlocking) Pop() any {
	q.mu.Lock()
	e := q.l.Front()
	q.l.Remove(e)
	q.mu.Unlock()
	return e.Value
}

type deferring struct {
	mu sync.Mutex
	l  *list.List // want `cannot be pooled`
}

func (q *deferring) pop() *list.Element {
	q.mu.Lock()
	defer q.mu.Unlock()
	e := q.l.Front()
	q.l.Remove(e)
	return e
}

func (q *deferring) Pop() any { return q.pop().Value }

type waiting struct {
	cond sync.Cond
	l    *list.List // want `used after a call of Wait`
}

func (q *waiting) Wait() {
	e := q.l.PushBack(1)
	q.cond.Wait()
	q.l.Remove(e)
}

type spawning struct {
	l *list.List // want `used after a go statement`
}

func (q *spawning) Run(f func()) {
	e := q.l.PushBack(1)
	go f()
	q.l.Remove(e)
}

type receiving struct {
	l *list.List // want `used after a channel operation`
}

func (q *receiving) Run(done chan bool) {
	e := q.l.PushBack(1)
	<-done
	q.l.Remove(e)
}

type recovering struct {
	l *list.List // want `cannot be pooled`
}

func (q *recovering) try() {
	defer func() { _ = recover() }()
	q.l.PushBack(q.l.Remove(q.l.Front()))
	panic("never returns")
}

func (q *recovering) Peek() any {
	e := q.l.Front()
	q.try()
	return e.Value
}

func onlyPanics(f func()) {
	defer func() { _ = recover(); f() }()
	panic("never returns")
}

type unwinding struct {
	l *list.List // want `used after a call of onlyPanics`
}

func (q *unwinding) Pop(f func()) {
	e := q.l.Front()
	onlyPanics(f)
	q.l.Remove(e)
}

type dropper interface{ drop() }

type dynamic struct {
	l *list.List // want `used after a call of drop`
}

func (q *dynamic) drop() { q.l.Init() }

func (q *dynamic) Peek(d dropper) any {
	e := q.l.Front()
	d.drop()
	return e.Value
}

type iterating struct {
	l *list.List // want `used after a call of yield`
}

func (q *iterating) Pop() { q.l.Remove(q.l.Front()) }

func (q *iterating) All() func(func(any) bool) {
	return func(yield func(any) bool) {
		for e := q.l.Front(); e != nil && yield(e.Value); e = e.Next() {
		}
	}
}

type growing struct {
	l *list.List // want `safe to pool`
}

func (q *growing) Each(visit func(any)) {
	q.l.PushBack(1)
	for e := q.l.Front(); e != nil; e = e.Next() {
		visit(e.Value)
	}
}
