package model

import (
	"fmt"
	"hash/fnv"
	"os"
	"testing"
)

// Long reports whether the environment asks for the long runs.
func Long() bool { return os.Getenv("CONTAINERS_LONG") == "1" }

// Size returns quick or, in a long run, long.
func Size(quick, long int) int {
	if Long() {
		return long
	}
	return quick
}

// Test runs s on a with the given number of seeds, each in a subtest whose name
// is enough to repeat it.
func (s Subject) Test(t *testing.T, a Allocator, seeds, steps int) {
	if Race {
		steps /= 4 // each takes several times as long
	}
	for seed := range seeds {
		name := fmt.Sprintf("%s/%s/seed=%d", s.Name, a, seed)
		t.Run(name, func(t *testing.T) {
			h := fnv.New64a() // so that no two subtests repeat the same choices
			_, _ = h.Write([]byte(name))
			s.Run(t, a, Seeded(h.Sum64(), steps))
		})
	}
}

// Each runs test for each of forms that has the wanted traits, on each of the
// allocators that can hold its nodes.
func Each[K, V any](t *testing.T, forms []Form[K, V], want Traits, allocators []Allocator,
	test func(*testing.T, Form[K, V], *Supply[K, V]),
) {
	for _, f := range forms {
		if !f.Has(want) {
			continue
		}
		for _, a := range allocators {
			t.Run(f.Name+"/"+string(a), func(t *testing.T) {
				s := f.Open(t, a)
				if s == nil {
					t.Skip("these nodes cannot go off the heap here")
				}
				test(t, f, s)
			})
		}
	}
}
