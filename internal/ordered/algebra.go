package ordered

import "github.com/containers/containers/internal/codec"

// A Listing gives a tree's entries in the tree's order. The zero Listing is empty.
type Listing[K, V any] struct {
	Order Order[K] // set, unless Len is 0
	Len   int

	// At returns entry i. It is asked for 0, and otherwise only for the entry after the
	// one that it last returned.
	At func(i int) (*K, *V)
}

// A Region is a set of the three parts of a Venn diagram of two sets.
type Region uint8

// The parts.
const (
	OnlyFirst Region = 1 << iota
	OnlySecond
	Both
)

// Combine returns the keys in the wanted regions of two sets, and the order that they are in.
// That is a's or, if a has none yet, the one that a would take, or failing that b's. Of two
// equal keys it keeps a's.
func Combine[K any](f *Family, a, b Listing[K, struct{}], want Region) (Order[K], []codec.Pair[K, struct{}]) {
	if !IsSet(a.Order) && b.Len > 0 {
		var err error
		if a.Order, err = Default[K](f); err != nil {
			a.Order = b.Order
		}
	}
	var entries []codec.Pair[K, struct{}]
	merge(a, b, want, func(key *K) bool {
		entries = append(entries, codec.Pair[K, struct{}]{Key: *key})
		return true
	})
	return a.Order, entries
}

// IsSubset reports whether every key of a is in b.
func IsSubset[K any](a, b Listing[K, struct{}]) bool {
	return a.Len == 0 || a.Len <= b.Len && merge(a, b, OnlyFirst, func(*K) bool { return false })
}

// merge yields the keys in the wanted regions, in a's order, and reports whether it got to
// the end.
func merge[K any](a, b Listing[K, struct{}], want Region, yield func(*K) bool) bool {
	b = reorder(b, a.Order, false)
	i, j := 0, 0
	for x, y := keyAt(a, 0), keyAt(b, 0); x != nil || y != nil; {
		key, in := x, OnlyFirst
		if x == nil {
			key, in = y, OnlySecond
		} else if y != nil {
			if c := Compare(&a.Order, *x, *y); c > 0 {
				key, in = y, OnlySecond
			} else if c == 0 {
				in = Both
			}
		}
		if want&in != 0 && !yield(key) {
			return false
		}
		if in != OnlySecond {
			i++
			x = keyAt(a, i)
		}
		if in != OnlyFirst {
			j++
			y = keyAt(b, j)
		}
	}
	return true
}

// keyAt returns the key of entry i, or nil past the end.
func keyAt[K, V any](l Listing[K, V], i int) (key *K) {
	if i < l.Len {
		key, _ = l.At(i)
	}
	return key
}

// Equal reports whether the entries of a and b pair off, in a's order. A nil eq ignores the
// values. If repeats, a may have equal keys.
func Equal[K, V1, V2 any](a Listing[K, V1], b Listing[K, V2], repeats bool, eq func(V1, V2) bool) bool {
	if a.Len != b.Len {
		return false
	}
	if b = reorder(b, a.Order, repeats); a.Len != b.Len {
		return false
	}
	for i := range a.Len {
		k1, v1 := a.At(i)
		k2, v2 := b.At(i)
		if Compare(&a.Order, *k1, *k2) != 0 || eq != nil && !eq(*v1, *v2) {
			return false
		}
	}
	return true
}

// reorder returns l if its entries could stand as they are in a tree of the order o, and
// otherwise what [Sort] makes of them.
func reorder[K, V any](l Listing[K, V], o Order[K], repeats bool) Listing[K, V] {
	if ascends(l, o, repeats) {
		return l
	}
	listed := make([]codec.Pair[K, V], l.Len)
	for i := range listed {
		key, value := l.At(i)
		listed[i] = codec.Pair[K, V]{Key: *key, Value: *value}
	}
	sorted := Sort(&o, listed, repeats)
	return Listing[K, V]{o, len(sorted), func(i int) (*K, *V) { return &sorted[i].Key, &sorted[i].Value }}
}

// ascends reports whether l is in the order o. Functions cannot be compared, so it has to look.
func ascends[K, V any](l Listing[K, V], o Order[K], repeats bool) bool {
	if l.Order.Func == nil && o.Func == nil {
		return true
	}
	for i, prev := 1, keyAt(l, 0); i < l.Len; i++ {
		key := keyAt(l, i)
		if c := Compare(&o, *prev, *key); c > 0 || c == 0 && !repeats {
			return false
		}
		prev = key
	}
	return true
}
