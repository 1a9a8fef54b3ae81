// Package guard catches two goroutines that write to one container at once.
package guard

// A Flag is up during each write. As in the built-in map that is best effort: an atomic flag would
// cost a tenth of an insertion. The zero value is down.
type Flag struct{ up bool }

// Raise starts a write. If one is under way, it panics in the name of pkg.
func (f *Flag) Raise(pkg string) {
	if f.up {
		panic(pkg + ": concurrent writes to one container; guard it with a mutex")
	}
	f.up = true
}

// Lower ends a write.
func (f *Flag) Lower() { f.up = false }
