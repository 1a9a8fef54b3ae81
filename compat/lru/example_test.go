package lru_test

import (
	"fmt"

	"github.com/containers/containers/compat/lru"
)

func ExampleNewWithEvict() {
	ages, err := lru.NewWithEvict(2, func(tree string, age int) { fmt.Println("evicted", tree, age) })
	if err != nil {
		panic(err)
	}
	ages.Add("oak", 300)
	ages.Add("elm", 90)
	ages.Get("oak")
	ages.Add("ash", 40)
	fmt.Println(ages.Keys())
	// Output:
	// evicted elm 90
	// [oak ash]
}

func ExampleTwoQueueCache() {
	pages, err := lru.New2Q[string, int](4)
	if err != nil {
		panic(err)
	}
	pages.Add("home", 1)
	pages.Get("home")
	for i := range 100 { // a scan, which would flush a Cache
		pages.Add(fmt.Sprint("page", i), i)
	}
	fmt.Println(pages.Keys())
	// Output: [home page97 page98 page99]
}
