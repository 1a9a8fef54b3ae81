package slab

// NoCopy, as a field, makes go vet flag a copy of the struct that holds it.
type NoCopy struct{}

// Lock does nothing. It is what vet's copylocks check looks for.
func (*NoCopy) Lock() {}

// Unlock does nothing.
func (*NoCopy) Unlock() {}
