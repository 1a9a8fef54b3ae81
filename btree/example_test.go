package btree_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/btree"
	"github.com/containers/containers/compare"
)

func Example() {
	var visits btree.Map[string, int]
	for _, page := range []string{"/docs/b", "/", "/docs/a", "/shop", "/docs/b"} {
		*visits.Ref(page)++
	}
	for page, n := range visits.Range("/docs/", "/docs0") {
		fmt.Println(page, n)
	}
	// Output:
	// /docs/a 1
	// /docs/b 2
}

func ExampleNew() {
	// A node is a leaf, and n entries never need more than n/12+1 of them.
	leaves := alloc.NewArrayStack[btree.Node[int, int]](1000/12 + 1)
	squares := btree.New(leaves)
	for i := range 1000 {
		squares.Set(i, i*i)
	}
	fmt.Println(squares.Len(), "entries in", leaves.Stats().Live, "leaves")
	// Output: 1000 entries in 32 leaves
}

func ExampleNewFunc() {
	headers := btree.NewFunc[string, int](compare.Fold, nil)
	headers.Set("Host", 1)
	headers.Set("accept", 2)
	headers.Set("HOST", 3)
	doc, _ := json.Marshal(headers)
	fmt.Println(string(doc))
	// Output: {"accept":2,"Host":3}
}

func ExampleMap_DeleteRange() {
	var readings btree.Map[int, int] // by second
	for second := range 3600 {
		readings.Set(second, second%7)
	}
	dropped := readings.DeleteRange(0, 3540)
	oldest, _, _ := readings.Min()
	fmt.Println(dropped, oldest)
	// Output: 3540 3540
}

func ExampleMap_Cursor() {
	floors := btree.Collect(maps.All(map[string]int{"Ames": 3, "Cole": 1, "Diaz": 2}), nil)
	c := floors.Cursor()
	for ok := c.Seek("B"); ok; ok = c.Prev() {
		fmt.Println(c.Key(), c.Value())
	}
	// Output:
	// Cole 1
	// Ames 3
}

func ExampleSet() {
	odd := btree.CollectSet(slices.Values([]int{9, 7, 5, 3, 1}), nil)
	prime := btree.CollectSet(slices.Values([]int{2, 3, 5, 7}), nil)
	both := odd.Intersection(prime)
	rank, _ := both.Index(7)
	fmt.Println(both, rank)
	// Output: [3 5 7] 2
}
