package interop_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/containers/containers/btree"
	"github.com/containers/containers/compare"
	compatlist "github.com/containers/containers/compat/list"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

// A shape is how a container is written once it has been given the key "nail" and the value 3.
// A list keeps only the value, and a set only the key.
type shape struct{ text, json, yaml, emptyJSON string }

var (
	asList     = &shape{"[3]", "[3]", "[3]", "[]"}
	asSet      = &shape{"[nail]", `["nail"]`, "[nail]", "[]"}
	asMap      = &shape{"map[nail:3]", `{"nail":3}`, "{nail: 3}", "{}"}
	asMultiMap = &shape{"map[nail:[3]]", `{"nail":[3]}`, "{nail: [3]}", "{}"}
)

// A specimen is one type of container. Its functions take and return pointers to that type.
type specimen struct {
	name string
	*shape
	typ   reflect.Type
	make  func() any
	put   func(c any, key string, value any)
	equal func(a, b any) bool // nil for a facade of gods, which has no equality and its own text
}

func specimenOf[C any](name string, s *shape, make func() *C, put func(*C, string, any), equal func(a, b *C) bool) specimen {
	sp := specimen{name: name, shape: s, typ: reflect.TypeFor[C]()}
	sp.make = func() any {
		if make == nil {
			return new(C)
		}
		return make()
	}
	sp.put = func(c any, key string, value any) { put(c.(*C), key, value) }
	if equal != nil {
		sp.equal = func(a, b any) bool { return equal(a.(*C), b.(*C)) }
	}
	return sp
}

// These adapt each way of adding an entry.

func set[C interface{ Set(string, any) (any, bool) }](c C, k string, v any) { c.Set(k, v) }
func insertKey[C interface{ Insert(string) bool }](c C, k string, _ any)    { c.Insert(k) }
func insertRepeat[C interface{ Insert(string) }](c C, k string, _ any)      { c.Insert(k) }
func insertPair[C interface{ Insert(string, any) }](c C, k string, v any)   { c.Insert(k, v) }

func newFuncMap() *hashmap.FuncMap[string, any] {
	return hashmap.NewFunc[string, any](compare.FoldHasher{}, nil)
}

var specimens = []specimen{
	specimenOf("list.List", asList, compatlist.New, func(l *list.List[any], _ string, v any) { l.PushBack(v) }, list.Equal),
	specimenOf("flist.List", asList, nil, func(l *flist.List[any], _ string, v any) { l.PushBack(v) }, flist.Equal),

	specimenOf[rbtree.Map[string, any]]("rbtree.Map", asMap, nil, set, rbtree.Equal),
	specimenOf("rbtree.Set", asSet, nil, insertKey, (*rbtree.Set[string]).Equal),
	specimenOf[rbtree.MultiMap[string, any]]("rbtree.MultiMap", asMultiMap, nil, insertPair, rbtree.EqualMultiMap),
	specimenOf("rbtree.MultiSet", asSet, nil, insertRepeat, (*rbtree.MultiSet[string]).Equal),

	specimenOf[btree.Map[string, any]]("btree.Map", asMap, nil, set, btree.Equal),
	specimenOf("btree.Set", asSet, nil, insertKey, (*btree.Set[string]).Equal),

	specimenOf[hashmap.Map[string, any]]("hashmap.Map", asMap, nil, set, hashmap.Equal),
	specimenOf[hashmap.LinkedMap[string, any]]("hashmap.LinkedMap", asMap, nil, set, hashmap.EqualLinkedMap),
	specimenOf("hashmap.FuncMap", asMap, newFuncMap, set, hashmap.EqualFuncMap),
	specimenOf[hashmap.LinkedMap[string, any]]("hashmap.LinkedMap", asMap, nil, set, hashmap.EqualLinkedMap),
	specimenOf("hashmap.Set", asSet, nil, insertKey, (*hashmap.Set[string]).Equal),
	specimenOf[hashmap.MultiMap[string, any]]("hashmap.MultiMap", asMultiMap, nil, insertPair, hashmap.EqualMultiMap),
	specimenOf("hashmap.MultiSet", asSet, nil, insertRepeat, (*hashmap.MultiSet[string]).Equal),
}

func (s specimen) isFacade() bool { return s.equal == nil }

// with returns a new container that has been given the key "nail" and the value.
func (s specimen) with(value any) any {
	c := s.make()
	s.put(c, "nail", value)
	return c
}

// holder returns a pointer to a struct whose one field, Stock, is a copy of *c. Written out in
// Go, such copies would be flagged by go vet.
func holder(c any, tag reflect.StructTag) reflect.Value {
	value := reflect.ValueOf(c).Elem()
	h := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "Stock", Type: value.Type(), Tag: tag}}))
	h.Elem().Field(0).Set(value)
	return h
}

// each runs test on the specimens of the given shapes, or on all if none is given.
func each(t *testing.T, test func(*testing.T, specimen), shapes ...*shape) {
	for _, s := range specimens {
		if len(shapes) == 0 || slices.Contains(shapes, s.shape) {
			t.Run(s.name, func(t *testing.T) { test(t, s) })
		}
	}
}
