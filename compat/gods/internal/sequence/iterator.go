package sequence

import "math"

// An Iterator is a place in a list, which it keeps while the list changes by replaying the
// list's journal.
type Iterator struct {
	list **List // the facade's field, which is nil until a zero value is first written

	node         // none if there is none at index, or it must be looked up
	slot    *any // the node's value
	index   int
	value   any      // what the node held when the iterator reached it
	journal *journal // the list's, or nowhere if there is no node
	version uint64   // while it is the journal's, node and index are right

	state state
	width int // how many values stand where the iterator does: 1 until its own is removed
	page  *page
	read  int // edits of page already replayed
}

type state uint8

const (
	beforeFirst state = iota
	afterLast
	parked    // afterLast, but with the last value still readable
	onValue   // this state and the next follow the journal
	inGap     // its value was removed
	abandoned // the list was cleared
)

// nowhere is a journal whose version no iterator reaches.
var nowhere = journal{version: math.MaxUint64}

// Iterate returns an iterator that is before the first value of *list.
func Iterate(list **List) Iterator { return Iterator{list: list, journal: &nowhere} }

// Begin moves before the first value.
func (it *Iterator) Begin() { *it = Iterate(it.list) }

// End moves after the last value, which stays readable.
func (it *Iterator) End() {
	it.seek(it.size())
	if last, ok := (*it.list).Get(it.size() - 1); ok {
		it.value, it.state = last, parked
	}
}

// First moves to the first value, and reports whether there is one.
func (it *Iterator) First() bool { return it.seek(0) }

// Last moves to the last value, and reports whether there is one.
func (it *Iterator) Last() bool { return it.seek(it.size() - 1) }

// Next moves to the following value, and reports whether there is one.
func (it *Iterator) Next() bool {
	return it.fresh() && it.forward() || it.resume()
}

// resume is Next where the list has shifted, or has no next node to step to.
func (it *Iterator) resume() bool {
	switch it.sync(); {
	case it.fresh() && it.forward():
		return true
	case it.state == beforeFirst:
		return it.seek(0)
	case it.state == onValue || it.state == inGap:
		return it.seek(it.index + it.width)
	}
	return it.seek(it.size())
}

// Prev moves to the preceding value of a doubly linked list, and reports whether there is one.
func (it *Iterator) Prev() bool {
	if !it.fresh() {
		it.sync()
	}
	if it.state == abandoned {
		return it.seek(-1)
	}
	return it.fresh() && it.backward() || it.seek(it.Index()-1)
}

// NextTo moves on until f reports true, and reports whether it did.
func (it *Iterator) NextTo(f func(index int, value any) bool) bool {
	for it.Next() {
		if f(it.index, it.value) {
			return true
		}
	}
	return false
}

// PrevTo moves back until f reports true, and reports whether it did.
func (it *Iterator) PrevTo(f func(index int, value any) bool) bool {
	for it.Prev() {
		if f(it.index, it.value) {
			return true
		}
	}
	return false
}

// Index returns the index of the iterator's value, or where that would be.
func (it *Iterator) Index() int {
	if it.fresh() {
		return it.index
	}
	switch it.sync(); it.state {
	case beforeFirst:
		return -1
	case afterLast, parked:
		return it.size()
	}
	return it.index
}

// Value returns the iterator's value as it is now or, if it has been removed, as it was. It
// panics if the iterator is off an end.
func (it *Iterator) Value() any {
	if it.version == it.journal.version { // fresh, spelled out so that Value inlines
		return *it.slot
	}
	return it.reread()
}

// reread is Value after the list has shifted.
func (it *Iterator) reread() any {
	switch it.sync(); {
	case it.state < parked:
		panic("gods: Value of an iterator that is on no element; check what its last move returned")
	case it.state == onValue && (it.fresh() || it.seek(it.index)):
		return *it.slot
	}
	return it.value
}

func (it *Iterator) size() int { return (*it.list).Size() }

// fresh reports whether the iterator is on a node, and the list has not shifted.
func (it *Iterator) fresh() bool { return it.version == it.journal.version }

// seek moves to index, or off the end that index lies beyond.
func (it *Iterator) seek(index int) bool {
	l := *it.list
	if !l.has(index) {
		if it.Begin(); index >= 0 {
			it.state = afterLast
		}
		return false
	}
	n, p := l.at(index), l.journal.open()
	*it = Iterator{it.list, n, n.value(), index, *n.value(), &l.journal, l.journal.version, onValue, 1, p, len(p.edits)}
	return true
}

// sync replays the edits that the iterator has not seen.
func (it *Iterator) sync() {
	for it.page != nil && (it.read < len(it.page.edits) || it.page.next != nil) {
		if it.read == len(it.page.edits) {
			it.page, it.read = it.page.next, 0
		}
		it.read++
		it.version++
		it.apply(it.page.edits[it.read-1])
	}
}

func (it *Iterator) apply(e edit) {
	switch e.kind {
	case insertion:
		if e.index < it.index || e.index == it.index && it.state == onValue {
			it.index++
		} else if e.index <= it.index+it.width && it.state == inGap {
			it.width++ // it takes the removed value's place, where the iterator has been
		}
	case removal:
		if e.index < it.index {
			it.index--
		} else if e.index < it.index+it.width {
			it.leaveNode(inGap)
			it.width--
		}
	case move:
		it.leaveNode(it.state)
	case reset:
		it.leaveNode(abandoned)
		it.page = nil
	}
}

func (it *Iterator) leaveNode(s state) {
	it.node, it.slot, it.journal, it.state = node{}, nil, &nowhere, s
}
