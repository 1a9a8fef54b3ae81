package main

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
)

func Example() {
	main()
	// Output:
	// /home from disk; 300 bytes held
	// /news from disk; 700 bytes held
	// /home from cache; 700 bytes held
	// /shop from disk; 800 bytes held
	// /film from disk; 800 bytes held
	// /home from cache; 800 bytes held
	// /news from disk; 700 bytes held
}

func TestPutReplacesAPage(t *testing.T) {
	c := cache{budget: 8}
	c.put("a", "123")
	c.put("b", "123")
	c.put("a", "1")
	require.Equal(t, "map[b:123 a:1]", c.pages.String())
	c.put("b", "far too long")
	require.Equal(t, "map[a:1]", c.pages.String())
	require.Equal(t, 2, c.used)
}

func TestAFullCacheAllocatesNothing(t *testing.T) {
	paths := make([]string, 1000)
	for i := range paths {
		paths[i] = fmt.Sprint("/", i)
	}
	c := cache{budget: 800}
	require.Zero(t, testing.AllocsPerRun(5, func() {
		for _, path := range paths {
			c.put(path, "page")
		}
	}))
}
