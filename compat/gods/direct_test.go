package gods_test

// This file spells out each loop for each concrete type, so that calls are inlined and boxes stay on
// the stack as they do in a program. Type parameters would make every call an indirect one.

import (
	godsdoublylinkedlist "github.com/emirpasic/gods/lists/doublylinkedlist"
	godssinglylinkedlist "github.com/emirpasic/gods/lists/singlylinkedlist"
	godshashmap "github.com/emirpasic/gods/maps/hashmap"
	godslinkedhashmap "github.com/emirpasic/gods/maps/linkedhashmap"
	godstreemap "github.com/emirpasic/gods/maps/treemap"
	godstreeset "github.com/emirpasic/gods/sets/treeset"

	"github.com/containers/containers/compat/gods/lists/doublylinkedlist"
	"github.com/containers/containers/compat/gods/lists/singlylinkedlist"
	"github.com/containers/containers/compat/gods/maps/hashmap"
	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
	"github.com/containers/containers/compat/gods/maps/treemap"
	"github.com/containers/containers/compat/gods/sets/treeset"
)

// direct does a job on c with each key, which it boxes at the call, and returns how many it missed.
func direct[K any](c any, j job, keys []K) (missed int) {
	switch c := c.(type) {
	case *godstreemap.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	case *treemap.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	case *godstreeset.Set:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Add(k)
			} else if !c.Contains(k) {
				missed++
			}
		}
	case *treeset.Set:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Add(k)
			} else if !c.Contains(k) {
				missed++
			}
		}
	case *godshashmap.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	case *hashmap.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	case *godslinkedhashmap.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	case *linkedhashmap.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	}
	return missed
}

// walkInClause counts the entries of c with an iterator that is declared in the for clause.
func walkInClause(c any) (n int) {
	switch c := c.(type) {
	case *godstreemap.Map:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Key()) & one(it.Value())
		}
	case *treemap.Map:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Key()) & one(it.Value())
		}
	case *godstreeset.Set:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Value())
		}
	case *treeset.Set:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Value())
		}
	case *godslinkedhashmap.Map:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Key()) & one(it.Value())
		}
	case *linkedhashmap.Map:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Key()) & one(it.Value())
		}
	case *godssinglylinkedlist.List:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Value())
		}
	case *singlylinkedlist.List:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Value())
		}
	case *godsdoublylinkedlist.List:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Value())
		}
	case *doublylinkedlist.List:
		for it := c.Iterator(); it.Next(); {
			n += one(it.Value())
		}
	}
	return n
}

// walk is walkInClause with an iterator that is declared before the loop.
func walk(c any) (n int) {
	switch c := c.(type) {
	case *godstreemap.Map:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Key()) & one(it.Value())
		}
	case *treemap.Map:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Key()) & one(it.Value())
		}
	case *godstreeset.Set:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Value())
		}
	case *treeset.Set:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Value())
		}
	case *godslinkedhashmap.Map:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Key()) & one(it.Value())
		}
	case *linkedhashmap.Map:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Key()) & one(it.Value())
		}
	case *godssinglylinkedlist.List:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Value())
		}
	case *singlylinkedlist.List:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Value())
		}
	case *godsdoublylinkedlist.List:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Value())
		}
	case *doublylinkedlist.List:
		it := c.Iterator()
		for it.Next() {
			n += one(it.Value())
		}
	}
	return n
}

func one(v any) int {
	if v == nil {
		return 0
	}
	return 1
}

// fillAndDrain adds the values to the list l, and then removes as many from its front.
func fillAndDrain(l any, values []any) {
	switch l := l.(type) {
	case *godssinglylinkedlist.List:
		for _, v := range values {
			l.Add(v)
		}
		for range values {
			l.Remove(0)
		}
	case *singlylinkedlist.List:
		for _, v := range values {
			l.Add(v)
		}
		for range values {
			l.Remove(0)
		}
	case *godsdoublylinkedlist.List:
		for _, v := range values {
			l.Add(v)
		}
		for range values {
			l.Remove(0)
		}
	case *doublylinkedlist.List:
		for _, v := range values {
			l.Add(v)
		}
		for range values {
			l.Remove(0)
		}
	}
}

// rotate moves the first value of the list l to its back, n times.
func rotate(l any, n int) {
	switch l := l.(type) {
	case *godssinglylinkedlist.List:
		for range n {
			v, _ := l.Get(0)
			l.Remove(0)
			l.Add(v)
		}
	case *singlylinkedlist.List:
		for range n {
			v, _ := l.Get(0)
			l.Remove(0)
			l.Add(v)
		}
	case *godsdoublylinkedlist.List:
		for range n {
			v, _ := l.Get(0)
			l.Remove(0)
			l.Add(v)
		}
	case *doublylinkedlist.List:
		for range n {
			v, _ := l.Get(0)
			l.Remove(0)
			l.Add(v)
		}
	}
}
