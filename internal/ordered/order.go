// Package ordered holds what the two trees share: how keys are ordered, and what can be
// worked out from entries in order, whatever structure they come from.
package ordered

import (
	"fmt"
	"reflect"
	"sort"

	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/keys"
)

// A Family is a package of trees, as messages name it.
type Family struct {
	Package      string
	Constructors string // those that take an ordering
}

// An Order is the natural order of a kind of key, or else a function. The zero Order is
// neither: it is that of a zero tree before its first write.
type Order[K any] struct {
	Kind keys.Kind
	Func func(a, b K) int
}

// IsSet reports whether o can compare keys.
func IsSet[K any](o Order[K]) bool { return o.Kind != keys.Other || o.Func != nil }

// Natural returns the order of [cmp.Compare], for a K that has it.
func Natural[K any]() Order[K] { return Order[K]{Kind: keys.KindOf[K]()} }

// By returns the order cmp. It panics if that is nil.
func By[K any](f *Family, cmp func(a, b K) int) Order[K] {
	if cmp == nil {
		panic(f.Package + ": the ordering cmp is nil")
	}
	return Order[K]{Func: cmp}
}

// Default returns the order that a zero tree takes, or says why it can have none.
func Default[K any](f *Family) (Order[K], error) {
	if kind := keys.KindOf[K](); kind.Ordered() {
		return Order[K]{Kind: kind}, nil
	}
	if cmp := keys.CompareMethod[K](); cmp != nil {
		return Order[K]{Func: cmp}, nil
	}
	return Order[K]{}, f.noOrder((*K)(nil))
}

//go:noinline
func (f *Family) noOrder(key any) error {
	return fmt.Errorf("%s: key type %v is not ordered and has no Compare method; give it an order with %s",
		f.Package, reflect.TypeOf(key).Elem(), f.Constructors)
}

// Compare orders two keys by o, which must be set.
func Compare[K any](o *Order[K], a, b K) int {
	if o.Func != nil {
		return o.Func(a, b)
	}
	return keys.Compare(o.Kind, &a, &b)
}

// Sort puts entries in order, keeping that of equal keys. Unless repeats, it merges those as
// setting them in turn would: the first key with the last value.
func Sort[K, V any](o *Order[K], entries []codec.Pair[K, V], repeats bool) []codec.Pair[K, V] {
	sortStably(entries, func(i, j int) bool { return Compare(o, entries[i].Key, entries[j].Key) < 0 })
	if repeats {
		return entries
	}
	kept := 0
	for i := range entries {
		if kept > 0 && Compare(o, entries[kept-1].Key, entries[i].Key) == 0 {
			entries[kept-1].Value = entries[i].Value
		} else {
			entries[kept] = entries[i]
			kept++
		}
	}
	return entries[:kept]
}

// sortStably is not compiled again for each type, as the sorts of package slices are.
//
//go:noinline
func sortStably(slice any, less func(i, j int) bool) { sort.SliceStable(slice, less) }
