// Lru is a least-recently-used cache with a budget of bytes, not of entries. A
// hashmap.LinkedMap both finds the pages and keeps them in the order of use.
//
// For a fixed number of entries, package compat/lru has caches ready made.
package main

import (
	"fmt"
	"strings"

	"github.com/containers/containers/hashmap"
)

// A cache holds the pages that were used most recently. A page costs its own
// length and that of its path.
type cache struct {
	budget, used int
	pages        hashmap.LinkedMap[string, string] // the least recently used in front
}

// get returns the page at path, and counts that as a use.
func (c *cache) get(path string) (page string, ok bool) { return c.pages.MoveToBack(path) }

// put stores a page in place of any at path, and evicts as many as it must. A
// page beyond the whole budget is not stored, and evicts no other.
func (c *cache) put(path, page string) {
	if old, ok := c.pages.Delete(path); ok {
		c.used -= len(path) + len(old)
	}
	cost := len(path) + len(page)
	if cost > c.budget {
		return
	}
	for c.used+cost > c.budget {
		oldestPath, oldest, _ := c.pages.PopFront()
		c.used -= len(oldestPath) + len(oldest)
	}
	c.pages.Set(path, page)
	c.used += cost
}

func main() {
	sizes := map[string]int{"/home": 295, "/news": 395, "/shop": 495, "/film": 4995}
	c := cache{budget: 1000}
	for _, path := range []string{"/home", "/news", "/home", "/shop", "/film", "/home", "/news"} {
		source := "cache"
		if _, ok := c.get(path); !ok {
			source = "disk"
			c.put(path, strings.Repeat("x", sizes[path]))
		}
		fmt.Printf("%s from %s; %d bytes held\n", path, source, c.used)
	}
}
