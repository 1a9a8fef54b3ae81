package codec

// These entry points go once their callers use Contents and Decode.

import "iter"

func keysOf[T any](order Order, values iter.Seq[T]) *Contents {
	c := NewContents(&Format{"", List, order}, (*T)(nil), 0)
	for v := range values {
		c.Add(&v, nil)
	}
	return c
}

func pairsOf[K, V any](byName bool, pairs iter.Seq2[K, V]) *Contents {
	c := NewContents(&Format{"", Map, map[bool]Order{true: Hashed}[byName]}, (*K)(nil), 0)
	for k, v := range pairs {
		c.Add(&k, &v)
	}
	return c
}

func FormatArray[T any](values iter.Seq[T]) string              { return keysOf(Kept, values).String() }
func FormatSortedArray[T any](values iter.Seq[T]) string        { return keysOf(Hashed, values).String() }
func FormatObject[K, V any](pairs iter.Seq2[K, V]) string       { return pairsOf(false, pairs).String() }
func FormatSortedObject[K, V any](pairs iter.Seq2[K, V]) string { return pairsOf(true, pairs).String() }
func MarshalArray[T any](values iter.Seq[T]) ([]byte, error)    { return keysOf(Kept, values).JSON() }
func MarshalSortedArray[T any](values iter.Seq[T]) ([]byte, error) {
	return keysOf(Hashed, values).JSON()
}
func MarshalObject[K, V any](pairs iter.Seq2[K, V], byName bool) ([]byte, error) {
	return pairsOf(byName, pairs).JSON()
}

func MarshalGroups[K, V any](groups iter.Seq2[K, []V], byName bool) ([]byte, error) {
	c := NewContents(&Format{"", MultiMap, map[bool]Order{true: Hashed}[byName]}, (*K)(nil), 0)
	for k, values := range groups {
		c.Add(&k, &values[0])
		for i := 1; i < len(values); i++ {
			c.Join(&values[i])
		}
	}
	return c.JSON()
}

func UnmarshalArray[T any](pkg string, data []byte, assign func([]T) error) error {
	return Decode(&Format{Name: pkg, Shape: List}, JSON(data), assign)
}
func UnmarshalKeys[K any](pkg string, data []byte, assign func([]Pair[K, struct{}]) error) error {
	return Decode(&Format{Name: pkg, Shape: Set}, JSON(data), assign)
}
func UnmarshalObject[K, V any](pkg string, data []byte, assign func([]Pair[K, V]) error) error {
	return Decode(&Format{Name: pkg, Shape: Map}, JSON(data), assign)
}
func UnmarshalGroups[K, V any](pkg string, data []byte, assign func([]Pair[K, V]) error) error {
	return Decode(&Format{Name: pkg, Shape: MultiMap}, JSON(data), assign)
}

// Group gathers each run of pairs whose keys are the same under the first key.
func Group[K, V any](pairs iter.Seq2[K, V], same func(a, b K) bool) iter.Seq2[K, []V] {
	return func(yield func(K, []V) bool) {
		var key K
		var run []V
		for k, v := range pairs {
			if run != nil && !same(key, k) {
				if !yield(key, run) {
					return
				}
				run = nil
			}
			if run == nil {
				key = k
			}
			run = append(run, v)
		}
		if run != nil {
			yield(key, run)
		}
	}
}
