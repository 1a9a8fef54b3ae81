package elements

import (
	"container/list"
	"sync/atomic"
)

type releasing struct {
	busy atomic.Int32
	l    *list.List // want `used after a call of Add`
}

func (q *releasing) Lock() {
	for !q.busy.CompareAndSwap(0, 1) {
	}
}

func (q *releasing) Drop() { q.l.Remove(q.l.Front()) }

func (q *releasing) Peek() any {
	q.Lock()
	e := q.l.Front()
	q.busy.Add(-1)
	return e.Value
}

type ticketed struct {
	serving int32
	l       *list.List // want `used after a call of AddInt32`
}

func (q *ticketed) await(ticket int32) {
	for atomic.LoadInt32(&q.serving) != ticket {
	}
}

func (q *ticketed) Pop(ticket int32) any {
	q.await(ticket)
	e := q.l.Front()
	q.l.Remove(e)
	atomic.AddInt32(&q.serving, 1)
	return e.Value
}

type reporting struct {
	pops atomic.Int32
	l    *list.List // want `safe to pool`
}

func (q *reporting) Idle() bool { return q.pops.Load() == 0 && q.l.Len() == 0 }

func (q *reporting) Pop() {
	e := q.l.Front()
	q.pops.Add(1)
	q.l.Remove(e)
}

type ranging struct {
	l *list.List // want `used after a call of seq, .* \(turns.go:\d+\)`
}

func (q *ranging) Pop(seq func(func() bool)) {
	e := q.l.Front()
	for range seq {
	}
	q.l.Remove(e)
}
