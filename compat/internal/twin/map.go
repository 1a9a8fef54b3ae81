package twin

import (
	"math/rand/v2"

	"github.com/emirpasic/gods/containers"
	"github.com/emirpasic/gods/maps"
)

// A Map is the part of a gods map that the tests call directly.
type Map interface {
	maps.Map
	containers.JSONSerializer
	containers.JSONDeserializer
}

// Fill puts each of the keys in m, as its own value, and returns m.
func Fill[M maps.Map](m M, keys []any) M {
	for _, k := range keys {
		m.Put(k, k)
	}
	return m
}

// Ints returns 0 to n-1 in a fixed random order.
func Ints(n int) []any {
	values := make([]any, n)
	for i, k := range rand.New(rand.NewPCG(1, 2)).Perm(n) {
		values[i] = k
	}
	return values
}

// RoundTrip encodes c as JSON and decodes that into it. It panics on an error.
func RoundTrip(c interface {
	containers.JSONSerializer
	containers.JSONDeserializer
}) {
	data, err := c.ToJSON()
	if err == nil {
		err = c.FromJSON(data)
	}
	if err != nil {
		panic(err)
	}
}
