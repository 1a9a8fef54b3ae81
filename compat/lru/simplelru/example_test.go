package simplelru_test

import (
	"fmt"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/lru/simplelru"
)

func Example() {
	ages, err := simplelru.NewLRU[string, int](2, nil)
	if err != nil {
		panic(err)
	}
	ages.Add("oak", 300)
	ages.Add("elm", 90)
	fmt.Println(ages.Get("oak"))
	fmt.Println(ages.Add("ash", 40), ages.Keys())
	// Output:
	// 300 true
	// true [oak ash]
}

func ExampleNewLRUIn() {
	pool := alloc.NewFreeList[simplelru.Node[string, int]]()
	ages, err := simplelru.NewLRUIn(2, nil, pool)
	if err != nil {
		panic(err)
	}
	for age, tree := range []string{"oak", "elm", "ash"} {
		ages.Add(tree, age)
	}
	fmt.Println(pool.Stats().Live)
	ages.Purge() // gives the nodes back
	fmt.Println(pool.Stats().Live)
	// Output:
	// 2
	// 0
}
