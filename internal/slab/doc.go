// Package slab holds the machinery that the allocators share: [Chunks], typed
// memory that grows by a [Growth] policy, and [Pool], a free list over chunks.
//
// It is separate from package alloc so that the containers can inline a Pool's
// fast path without that path becoming public API.
//
// Much here is a function that would be a method elsewhere. A user's package compiles
// every method of a generic type that it reaches, thrice for each type argument, but a
// function only if it is called.
package slab
