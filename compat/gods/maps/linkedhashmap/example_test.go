package linkedhashmap_test

import (
	"encoding/json"
	"fmt"

	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
)

func Example() {
	m := linkedhashmap.New()
	m.Put("name", "nail")
	m.Put("size", 40)
	m.Put("count", 3)
	m.Put("name", "screw")
	m.Remove("size")

	for it := m.Iterator(); it.Next(); {
		fmt.Println(it.Key(), it.Value())
	}
	data, err := json.Marshal(m)
	fmt.Println(string(data), err)
	// Output:
	// name screw
	// count 3
	// {"name":"screw","count":3} <nil>
}
