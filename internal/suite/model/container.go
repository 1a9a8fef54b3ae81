package model

import (
	"encoding/json"
	"fmt"
	"iter"
)

// Whole is the methods that every container has.
type Whole interface {
	Len() int
	Clear()
	fmt.Stringer
	json.Marshaler
	json.Unmarshaler
}

// A Container is any container, seen as a multimap. A set ignores values. A list
// ignores keys, and is a queue.
type Container[K, V any] struct {
	Whole // the container itself

	Check      func() error // returns the first broken invariant
	Put        func(K, V) (old V, added bool)
	TryPut     func(K, V) (old V, added bool, err error)
	PutAll     func(iter.Seq2[K, V])
	Delete     func(K) (V, bool) // the oldest entry of the key
	DeleteFunc func(func(K, V) bool)
	All        iter.Seq2[K, V]
	Clone      func() *Container[K, V]

	// For a Set: the algebra, in the order of Regions, and the two comparisons.
	Combine func(region int, other *Container[K, V]) *Container[K, V]
	Relate  func(other *Container[K, V]) (subset, equal bool)

	Cursor func() Cursor[K] // for a tree
}

// A Region is a method of the set algebra, and the keys that it keeps.
type Region struct {
	Name                        string
	OnlyFirst, OnlySecond, Both bool
}

// Regions lists the set algebra.
var Regions = []Region{
	{"Union", true, true, true},
	{"Intersection", false, false, true},
	{"Difference", true, false, false},
	{"SymmetricDifference", true, true, false},
}

type pairMethods[K, V any] interface {
	Whole
	DeleteFunc(func(K, V) bool)
	All() iter.Seq2[K, V]
}

type keyMethods[K any] interface {
	Whole
	InsertAll(iter.Seq[K])
	DeleteFunc(func(K) bool)
	All() iter.Seq[K]
}

type mapMethods[K, V any] interface {
	pairMethods[K, V]
	Set(K, V) (V, bool)
	TrySet(K, V) (V, bool, error)
	SetAll(iter.Seq2[K, V])
	Delete(K) (V, bool)
}

type multiMapMethods[K, V any] interface {
	pairMethods[K, V]
	Insert(K, V)
	TryInsert(K, V) error
	InsertAll(iter.Seq2[K, V])
	DeleteOne(K) (V, bool)
}

type setMethods[K any] interface {
	keyMethods[K]
	Insert(K) bool
	TryInsert(K) (bool, error)
	Delete(K) bool
}

type multiSetMethods[K any] interface {
	keyMethods[K]
	Insert(K)
	TryInsert(K) error
	DeleteOne(K) bool
}

type queueMethods[V, E any] interface {
	Whole
	PushBack(V) *E
	TryPushBack(V) (*E, error)
	PushBackAll(iter.Seq[V])
	PopFront() (V, bool)
	DeleteFunc(func(V) bool)
	All() iter.Seq[V]
}

type algebraMethods[S any] interface {
	Union(S) S
	Intersection(S) S
	Difference(S) S
	SymmetricDifference(S) S
	IsSubset(S) bool
	Equal(S) bool
}

// adaptKeyed returns a map or set with all but the methods that name its own type.
func adaptKeyed[K, V any](w Whole) *Container[K, V] {
	c := &Container[K, V]{Whole: w}
	var none V
	switch w := w.(type) {
	case pairMethods[K, V]:
		c.DeleteFunc, c.All = w.DeleteFunc, w.All()
	case keyMethods[K]:
		c.PutAll = func(pairs iter.Seq2[K, V]) { w.InsertAll(keysOf(pairs)) }
		c.DeleteFunc = func(del func(K, V) bool) { w.DeleteFunc(func(k K) bool { return del(k, none) }) }
		c.All = withoutValues[K, V](w.All())
	}
	switch w := w.(type) {
	case mapMethods[K, V]:
		c.Put, c.TryPut, c.PutAll, c.Delete = w.Set, w.TrySet, w.SetAll, w.Delete
	case multiMapMethods[K, V]:
		c.Put = func(k K, v V) (V, bool) { w.Insert(k, v); return none, true }
		c.TryPut = func(k K, v V) (V, bool, error) { err := w.TryInsert(k, v); return none, err == nil, err }
		c.PutAll, c.Delete = w.InsertAll, w.DeleteOne
	case setMethods[K]:
		c.Put = func(k K, _ V) (V, bool) { return none, w.Insert(k) }
		c.TryPut = func(k K, _ V) (V, bool, error) { added, err := w.TryInsert(k); return none, added, err }
		c.Delete = func(k K) (V, bool) { return none, w.Delete(k) }
	case multiSetMethods[K]:
		c.Put = func(k K, _ V) (V, bool) { w.Insert(k); return none, true }
		c.TryPut = func(k K, _ V) (V, bool, error) { err := w.TryInsert(k); return none, err == nil, err }
		c.Delete = func(k K) (V, bool) { return none, w.DeleteOne(k) }
	}
	return c
}

// adaptList is adaptKeyed for a list of elements E.
func adaptList[K, V, E any](w Whole) *Container[K, V] {
	l := w.(queueMethods[V, E])
	var noKey K
	var none V
	return &Container[K, V]{
		Whole:      w,
		Put:        func(_ K, v V) (V, bool) { return none, l.PushBack(v) != nil },
		TryPut:     func(_ K, v V) (V, bool, error) { e, err := l.TryPushBack(v); return none, e != nil, err },
		PutAll:     func(pairs iter.Seq2[K, V]) { l.PushBackAll(valuesOf(pairs)) },
		Delete:     func(K) (V, bool) { return l.PopFront() },
		DeleteFunc: func(del func(K, V) bool) { l.DeleteFunc(func(v V) bool { return del(noKey, v) }) },
		All:        func(yield func(K, V) bool) { l.All()(func(v V) bool { return yield(noKey, v) }) },
	}
}

func keysOf[K, V any](pairs iter.Seq2[K, V]) iter.Seq[K] {
	return func(yield func(K) bool) { pairs(func(k K, _ V) bool { return yield(k) }) }
}

func valuesOf[K, V any](pairs iter.Seq2[K, V]) iter.Seq[V] {
	return func(yield func(V) bool) { pairs(func(_ K, v V) bool { return yield(v) }) }
}

func withoutValues[K, V any](keys iter.Seq[K]) iter.Seq2[K, V] {
	var none V
	return func(yield func(K, V) bool) { keys(func(k K) bool { return yield(k, none) }) }
}
