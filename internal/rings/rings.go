// Package rings lets a facade's iterator step through a *hashmap.LinkedMap[K, V], without that
// becoming public API. Package hashmap sets its functions. They are for a map whose entries are added
// and deleted but never moved, so that ranks are positive and nothing comes between two entries.
package rings

// The directions.
const Forward, Backward = 0, 1

// A Place is an entry, or where one was. With a rank of 0 it is before the first, and with the
// largest after the last.
type Place struct {
	Node any     // set it to nil once the map has been written
	Rank int64   // ascends from front to back
	Near [2]Mark // its neighbors, by direction
}

// A Mark finds an entry again.
type Mark struct {
	Tag  uint64
	Rank int64
}

// Step moves p to the nearest entry in the direction d, and returns a *K and a *V that are good until
// m is written. If there is none, it returns nils. It does not keep p.
var Step func(m any, p *Place, d int) (key, value any)

// Clock returns the address of the rank that m has last given. The next entry gets one more.
var Clock func(m any) *int64
