package twin

import (
	"fmt"
	"hash/crc32"
	"math/rand/v2"
)

// Value returns a random value of one of several types.
func Value(r *rand.Rand) any {
	n := r.IntN(12)
	return Pick[any](r, n, n, fmt.Sprint(n), fmt.Sprint(n, " "), float64(n)/2, nil, n > 5, [2]int{n, 1})
}

// Some returns a few values from next, and now and then many.
func Some(r *rand.Rand, next func(*rand.Rand) any) []any {
	values := make([]any, Pick(r, 0, 1, 1, 1, 1, 2, 2, 3, 3, 20))
	for i := range values {
		values[i] = next(r)
	}
	return values
}

// predicate returns a random but repeatable test of two arguments.
func predicate(r *rand.Rand) Callback {
	salt, odds := r.Int(), Pick[uint32](r, 0, 1, 8, 15, 16)
	return func(a, b any) []any {
		return []any{crc32.ChecksumIEEE(fmt.Append(nil, salt, a, b))>>8%16 < odds}
	}
}

// Read makes one random call of those that every gods container with an order has
// and that change nothing. The callback is for Map.
func (p Pair) Read(r *rand.Rand, mapping Callback) {
	p.T.Helper()
	if r.IntN(3) == 0 {
		p.Call(Pick(r, "Size", "Empty", "Values", "String", "ToJSON", "MarshalJSON"))
	} else {
		p.Enumerate(r, mapping)
	}
}

// Enumerate is [Pair.Read] for the calls that take a function.
func (p Pair) Enumerate(r *rand.Rand, mapping Callback) {
	p.T.Helper()
	if r.IntN(2) == 0 {
		p.Call(Pick(r, "Each", "Any", "All", "Find", "Select"), predicate(r))
	} else {
		p.Call("Map", mapping)
	}
}

// Move makes one random move of a pair of iterators, and compares where they stand.
// It reports whether that is on an element.
func (p Pair) Move(r *rand.Rand) bool {
	p.T.Helper()
	method := Pick(r, "Next", "Next", "Next", "Next", "Prev", "Prev", "Prev", "NextTo", "PrevTo", "First", "Last", "Begin", "End")
	if !p.Has(method) {
		method = "Next"
	}
	var results []any
	if method == "NextTo" || method == "PrevTo" {
		results = p.Call(method, predicate(r))
	} else {
		results = p.Call(method)
	}
	p.Look()
	return len(results) > 0 && results[0] == true
}

// Look compares where a pair of iterators stand.
func (p Pair) Look() {
	p.T.Helper()
	for _, method := range []string{"Index", "Key", "Value"} {
		if p.Has(method) {
			p.Call(method)
		}
	}
}

// Decode gives both sides one of the documents, or one that suits no container.
func (p Pair) Decode(r *rand.Rand, documents ...string) {
	p.T.Helper()
	document := Pick(r, append(documents, "null", "", "7", `{"a":1,`, `["a",]`)...)
	p.Call(Pick(r, "FromJSON", "UnmarshalJSON"), []byte(document))
}
