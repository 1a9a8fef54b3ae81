package linkedhashmap

import (
	"math"

	"github.com/containers/containers/compat/gods/internal/borrow"
	"github.com/containers/containers/internal/rings"
)

// An Iterator moves both ways through a [Map]. A copy of one moves on its own.
//
// The map may change between moves: each goes to the entry that is now beside the iterator's,
// whether or not that one is still there. As in gods, it reaches keys that are added meanwhile only
// while it has made fewer moves than the map has keys. So a loop that removes each key and puts it
// again ends.
type Iterator struct {
	_     [0]func() // as in gods, == does not compile
	m     *Map
	place rings.Place

	// Its entry, as it was when the iterator got there. An int or a string is boxed only when it is
	// asked for, which often needs no allocation.
	kind   kind
	number int
	text   string
	other  any
	value  any

	writes  uint64 // the table's, at the last move
	moves   int    // forward, less those backward, from before the first entry
	horizon int64  // the last rank, when it came in from an end
}

// A kind says which field has an iterator's key.
type kind uint8

const (
	noKey kind = iota
	numberKey
	textKey
	otherKey
)

// afterLast is the rank of the place after the last entry.
const afterLast = math.MaxInt64

// Iterator returns an iterator that is before the first entry.
func (m *Map) Iterator() Iterator { return Iterator{m: m} }

// Begin moves before the first entry.
func (it *Iterator) Begin() { *it = Iterator{m: it.m} }

// End moves after the last entry. As in gods, Key and Value then return the last.
func (it *Iterator) End() {
	it.Last()
	it.place = rings.Place{Rank: afterLast}
}

// First moves to the first entry, and reports whether there is one.
func (it *Iterator) First() bool {
	it.Begin()
	return it.Next()
}

// Last moves to the last entry, and reports whether there is one.
func (it *Iterator) Last() bool {
	it.place = rings.Place{Rank: afterLast}
	return it.Prev()
}

// Next moves to the following entry, and reports whether there is one.
func (it *Iterator) Next() bool { return it.move(rings.Forward) }

// Prev moves to the preceding entry, and reports whether there is one.
func (it *Iterator) Prev() bool { return it.move(rings.Backward) }

func (it *Iterator) move(d int) bool {
	t, p := it.m.read(), &it.place
	if it.writes != t.writes {
		p.Node, it.writes = nil, t.writes
	}
	if p.Node == nil && !it.enter(t, d) {
		return it.leave(d)
	}
	key, value := rings.Step(t.ring, borrow.Key(p).(*rings.Place), d)
	it.moves += 1 - 2*d
	if key == nil || p.Rank > it.horizon && d == rings.Forward && it.moves > t.size() {
		return it.leave(d)
	}
	switch key := key.(type) {
	case *int:
		it.kind, it.number = numberKey, *key
	case *string:
		it.kind, it.text = textKey, *key
	case *any:
		it.kind, it.other = otherKey, *key
	}
	it.value = *value.(*any)
	return true
}

// enter starts an iteration if the iterator is off an end. It reports false if there is nowhere to
// go in the direction d.
func (it *Iterator) enter(t *table, d int) bool {
	switch rank := it.place.Rank; {
	case t.ring == nil, rank == 0 && d == rings.Backward, rank == afterLast && d == rings.Forward:
		return false
	case rank == 0:
		it.moves, it.horizon = 0, *rings.Clock(t.ring)
	case rank == afterLast:
		it.moves, it.horizon = t.size()+1, *rings.Clock(t.ring)
	}
	return true
}

// leave moves off the end in the direction d, and reports false.
func (it *Iterator) leave(d int) bool {
	if it.Begin(); d == rings.Forward {
		it.place.Rank = afterLast
	}
	return false
}

// NextTo moves on to the next entry for which f reports true, and reports whether there is one.
func (it *Iterator) NextTo(f func(key, value any) bool) bool { return it.until(rings.Forward, f, true) }

// PrevTo is like [Iterator.NextTo], but moves backward.
func (it *Iterator) PrevTo(f func(key, value any) bool) bool {
	return it.until(rings.Backward, f, true)
}

// until moves in the direction d until f gives the answer, and reports whether it did.
func (it *Iterator) until(d int, f func(key, value any) bool, answer bool) bool {
	for it.move(d) {
		if f(it.Key(), it.value) == answer {
			return true
		}
	}
	return false
}

// Key returns the key of the iterator's entry, even if that has been removed. It panics if the
// iterator is off an end.
func (it *Iterator) Key() any {
	switch it.kind {
	case numberKey:
		return it.number
	case textKey:
		return it.text
	case otherKey:
		return it.other
	}
	panic("gods: Key or Value of an iterator that is on no element; check what its last move returned")
}

// Value is like [Iterator.Key], for the value that the key has now or, if it has been removed, had.
func (it *Iterator) Value() any {
	if t := it.m.read(); it.kind == noKey || it.writes != t.writes {
		if value, found := t.get(borrow.Key(it.Key())); found {
			return value
		}
	}
	return it.value
}
