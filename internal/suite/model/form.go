package model

import (
	"cmp"
	"iter"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/btree"
	"github.com/containers/containers/compare"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/inspect"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

// Traits says how a kind of container behaves.
type Traits uint8

// The traits.
const (
	Keyed  Traits = 1 << iota // it is not a list
	Valued                    // it is not a set
	Multi                     // it keeps equal keys
	Sorted                    // it is a tree
	Custom                    // it uses the order or hasher given to Forms
	Leafy                     // it keeps many entries in a node, and moves them
	Linked                    // it keeps the order in which entries were added and moved
)

// Has reports whether t includes all of want.
func (t Traits) Has(want Traits) bool { return t&want == want }

// PerNode returns the fewest and the most entries that a node holds. The last may hold fewer.
func (t Traits) PerNode() (fewest, most int) {
	if t.Has(Leafy) {
		return 12, 32
	}
	return 1, 1
}

// A Form is a kind of container, with one of its constructors.
type Form[K, V any] struct {
	Name string
	Traits

	// Open makes an allocator. It returns nil if that cannot hold the form's nodes.
	Open func(TB, Allocator) *Supply[K, V]
}

// A Supply makes containers that share one allocator.
type Supply[K, V any] struct {
	*Pool
	New     func() *Container[K, V]
	Collect func(iter.Seq2[K, V]) *Container[K, V] // nil for a Custom form
}

// Forms returns every kind of container. The Custom ones use order or hasher.
func Forms[K cmp.Ordered, V any](order func(a, b K) int, hasher compare.Hasher[K]) []Form[K, V] {
	const (
		set      = Keyed
		multiSet = Keyed | Multi
	)
	return []Form[K, V]{
		form("list.List", Valued|Multi, list.New[V], fromValues[K](list.Collect[V]), inspect.List),
		form("flist.List", Valued|Multi, flist.New[V], fromValues[K](flist.Collect[V]), inspect.FList),

		form("rbtree.Map", Sorted|set|Valued, rbtree.New[K, V], rbtree.Collect[K, V], inspect.RBTree),
		form("rbtree.Set", Sorted|set, rbtree.NewSet[K], fromKeys[V](rbtree.CollectSet[K]), inspect.RBTree),
		form("rbtree.MultiMap", Sorted|multiSet|Valued, rbtree.NewMultiMap[K, V], rbtree.CollectMultiMap[K, V], inspect.RBTree),
		form("rbtree.MultiSet", Sorted|multiSet, rbtree.NewMultiSet[K], fromKeys[V](rbtree.CollectMultiSet[K]), inspect.RBTree),
		form[K, V]("rbtree.MapFunc", Custom|Sorted|set|Valued, bind(order, rbtree.NewFunc[K, V]), nil, inspect.RBTree),
		form[K, V]("rbtree.SetFunc", Custom|Sorted|set, bind(order, rbtree.NewSetFunc[K]), nil, inspect.RBTree),
		form[K, V]("rbtree.MultiMapFunc", Custom|Sorted|multiSet|Valued, bind(order, rbtree.NewMultiMapFunc[K, V]), nil, inspect.RBTree),
		form[K, V]("rbtree.MultiSetFunc", Custom|Sorted|multiSet, bind(order, rbtree.NewMultiSetFunc[K]), nil, inspect.RBTree),

		form("btree.Map", Leafy|Sorted|set|Valued, btree.New[K, V], btree.Collect[K, V], inspect.BTree),
		form("btree.Set", Leafy|Sorted|set, btree.NewSet[K], fromKeys[V](btree.CollectSet[K]), inspect.BTree),
		form[K, V]("btree.MapFunc", Custom|Leafy|Sorted|set|Valued, bind(order, btree.NewFunc[K, V]), nil, inspect.BTree),
		form[K, V]("btree.SetFunc", Custom|Leafy|Sorted|set, bind(order, btree.NewSetFunc[K]), nil, inspect.BTree),

		form("hashmap.Map", set|Valued, hashmap.New[K, V], hashmap.Collect[K, V], inspect.HashMap),
		form("hashmap.Set", set, hashmap.NewSet[K], fromKeys[V](hashmap.CollectSet[K]), inspect.HashMap),
		form("hashmap.MultiMap", multiSet|Valued, hashmap.NewMultiMap[K, V], hashmap.CollectMultiMap[K, V], inspect.HashMap),
		form("hashmap.MultiSet", multiSet, hashmap.NewMultiSet[K], fromKeys[V](hashmap.CollectMultiSet[K]), inspect.HashMap),
		form[K, V]("hashmap.FuncMap", Custom|set|Valued, bind(hasher, hashmap.NewFunc[K, V]), nil, inspect.HashMap),
		form("hashmap.LinkedMap", Linked|set|Valued, hashmap.NewLinkedMap[K, V], hashmap.CollectLinkedMap[K, V], inspect.HashMap),
	}
}

// form describes the container C, whose nodes are N.
func form[K, V, N, C any](name string, traits Traits, construct func(alloc.Allocator[N]) *C,
	collect func(iter.Seq2[K, V], alloc.Allocator[N]) *C, check func(inspect.Container) error,
) Form[K, V] {
	return Form[K, V]{name, traits, func(t TB, kind Allocator) *Supply[K, V] {
		a, pool := open[N](t, kind)
		if pool == nil {
			return nil
		}
		s := &Supply[K, V]{Pool: pool, New: func() *Container[K, V] {
			if kind == ZeroValue && !traits.Has(Custom) {
				return adapt[K, V, N](new(C), traits, check)
			}
			return adapt[K, V, N](construct(a), traits, check)
		}}
		if collect != nil {
			s.Collect = func(pairs iter.Seq2[K, V]) *Container[K, V] { return adapt[K, V, N](collect(pairs, a), traits, check) }
		}
		return s
	}}
}

// adapt returns raw as a Container.
func adapt[K, V, N, C any](raw *C, traits Traits, check func(inspect.Container) error) *Container[K, V] {
	w := any(raw).(Whole)
	var c *Container[K, V]
	if traits.Has(Keyed) {
		c = adaptKeyed[K, V](w)
	} else {
		c = adaptList[K, V, N](w)
	}
	c.Check = func() error { return check(w) }
	c.Clone = func() *Container[K, V] { return adapt[K, V, N](w.(interface{ Clone() *C }).Clone(), traits, check) }
	c.Cursor = func() Cursor[K] { return cursorOf[K, V](w) }
	if s, ok := w.(algebraMethods[*C]); ok {
		methods := []func(*C) *C{s.Union, s.Intersection, s.Difference, s.SymmetricDifference}
		c.Combine = func(region int, other *Container[K, V]) *Container[K, V] {
			return adapt[K, V, N](methods[region](any(other.Whole).(*C)), traits, check)
		}
		c.Relate = func(other *Container[K, V]) (subset, equal bool) {
			o := any(other.Whole).(*C)
			return s.IsSubset(o), s.Equal(o)
		}
	}
	return c
}

func cursorOf[K, V any](w Whole) Cursor[K] {
	switch w := w.(type) {
	case *rbtree.Map[K, V]:
		return w.Cursor()
	case *rbtree.Set[K]:
		return w.Cursor()
	case *btree.Map[K, V]:
		return w.Cursor()
	case *btree.Set[K]:
		return w.Cursor()
	case *rbtree.MultiMap[K, V]:
		return w.Cursor()
	}
	return w.(*rbtree.MultiSet[K]).Cursor()
}

func bind[X, A, C any](x X, construct func(X, A) C) func(A) C {
	return func(a A) C { return construct(x, a) }
}

func fromKeys[V, K, A, C any](collect func(iter.Seq[K], A) C) func(iter.Seq2[K, V], A) C {
	return func(pairs iter.Seq2[K, V], a A) C { return collect(keysOf(pairs), a) }
}

func fromValues[K, V, A, C any](collect func(iter.Seq[V], A) C) func(iter.Seq2[K, V], A) C {
	return func(pairs iter.Seq2[K, V], a A) C { return collect(valuesOf(pairs), a) }
}
