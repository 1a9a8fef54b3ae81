package interop_test

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/lists/doublylinkedlist"
	"github.com/containers/containers/compat/gods/lists/singlylinkedlist"
	godshashmap "github.com/containers/containers/compat/gods/maps/hashmap"
	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
	"github.com/containers/containers/compat/gods/maps/treemap"
	"github.com/containers/containers/compat/gods/sets/treeset"
)

func put[C interface{ Put(any, any) }](c C, k string, v any)    { c.Put(k, v) }
func addKey[C interface{ Add(...any) }](c C, k string, _ any)   { c.Add(k) }
func addValue[C interface{ Add(...any) }](c C, _ string, v any) { c.Add(v) }

func init() {
	specimens = append(specimens,
		specimenOf[doublylinkedlist.List]("doublylinkedlist.List", asList, nil, addValue, nil),
		specimenOf[singlylinkedlist.List]("singlylinkedlist.List", asList, nil, addValue, nil),
		specimenOf("gods/hashmap.Map", asMap, godshashmap.New, put, nil),
		specimenOf("gods/hashmap.NewIn", asMap, func() *godshashmap.Map { return godshashmap.NewIn(alloc.Heap[godshashmap.Node]{}) }, put, nil),
		specimenOf("linkedhashmap.Map", asMap, linkedhashmap.New, put, nil),
		specimenOf("treemap.Map", asMap, treemap.NewWithStringComparator, put, nil),
		specimenOf("treeset.Set", asSet, func() *treeset.Set { return treeset.NewWithStringComparator() }, addKey, nil),
	)
}
