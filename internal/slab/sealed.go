package slab

// A Sealed is a Pool without its methods. A public allocator embeds one, under an
// unexported name, so that the containers can reach its pool and users cannot.
type Sealed[T any] Pool[T]

func (s *Sealed[T]) unseal() *Pool[T] { return (*Pool[T])(s) }

func (s *Sealed[T]) current() Epoch { return s.epoch }

// Unseal returns the pool of a type that embeds a Sealed.
func Unseal[T any](holder interface{ unseal() *Pool[T] }) *Pool[T] { return holder.unseal() }
