package slab

// A Sealed is a Pool without its methods. A public allocator embeds one, under an
// unexported name, so that the containers can reach its pool and users cannot.
type Sealed[T any] Pool[T]

func (s *Sealed[T]) unseal() *Pool[T] { return (*Pool[T])(s) }

func (s *Sealed[T]) current() Epoch { return s.epoch }

// Unseal returns the pool of an allocator that embeds a Sealed, and otherwise nil.
func Unseal[T any](a interface{ Alloc() *T }) *Pool[T] {
	if holder, ok := a.(interface{ unseal() *Pool[T] }); ok {
		return holder.unseal()
	}
	return nil
}
