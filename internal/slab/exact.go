package slab

// Append gives p one more chunk, of n slots whatever its policy says. It is for the owner of a
// private pool, who may know how many it will need.
func Append[T any](p *Pool[T], n int) { add(chunksOf(p), make([]T, n)) }
