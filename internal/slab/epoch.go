package slab

// An Epoch counts the Resets of the allocator that embeds it, and adds nothing to its
// public methods. By it an empty list knows that the slot it kept is no longer its own.
type Epoch uint32

func (e *Epoch) current() Epoch { return *e }

// A Relay, embedded in a wrapper, gives the epoch of what it wraps.
type Relay struct {
	ask *func() Epoch // a bare func would keep == from comparing wrappers
}

// RelayOf returns the Relay that calls ask.
func RelayOf(ask func() Epoch) Relay { return Relay{&ask} }

func (r Relay) current() Epoch { return (*r.ask)() }

// EpochOf returns a's epoch, or 0 if it keeps none.
func EpochOf[T any](a interface{ Alloc() *T }) Epoch {
	if c, ok := a.(interface{ current() Epoch }); ok {
		return c.current()
	}
	return 0
}
