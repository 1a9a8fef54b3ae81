package hashmap_test

import (
	"encoding/json"
	"fmt"

	"github.com/containers/containers/hashmap"
)

func ExampleLinkedMap() {
	var config hashmap.LinkedMap[string, any]
	if err := json.Unmarshal([]byte(`{"port":80,"host":"a","debug":true}`), &config); err != nil {
		panic(err)
	}
	config.Set("host", "b") // keeps its place
	config.Set("cache", 64)
	config.Delete("debug")

	text, err := json.Marshal(&config)
	fmt.Println(string(text), err)
	// Output: {"port":80,"host":"b","cache":64} <nil>
}

func ExampleLinkedMap_Push() {
	var recent hashmap.LinkedMap[string, any]
	for _, page := range []string{"home", "news", "home", "shop"} {
		if _, hit := recent.MoveToBack(page); hit {
			fmt.Println("found", page)
		} else if oldest, _, evicted := recent.Push(page, len(page), 2); evicted {
			fmt.Println("evicted", oldest)
		}
	}
	fmt.Println(&recent)
	// Output:
	// found home
	// evicted news
	// map[home:4 shop:4]
}
