// Package sequence is the list behind both singlylinkedlist and doublylinkedlist, which
// document its methods.
package sequence

import "github.com/emirpasic/gods/utils"

// A List holds values by index. A nil *List is empty, and takes any call that adds nothing.
//
// A facade holds its List by pointer, so that a copy of the facade is the same list, and not
// a second owner of its nodes.
type List struct {
	chain
	home    home
	journal journal
}

// Size returns the number of values.
func (l *List) Size() int {
	if l == nil {
		return 0
	}
	return l.size
}

// has reports whether index is in range.
func (l *List) has(index int) bool { return uint(index) < uint(l.Size()) }

// add puts the values at the back.
func (l *List) add(values ...any) { Add(&l, l.double != nil, values) }

// Prepend puts the values at the front, in their order.
func (l *List) Prepend(values []any) {
	l.reserve(len(values))
	for i := len(values) - 1; i >= 0; i-- {
		l.pushFront(values[i])
		l.journal.record(insertion, 0)
	}
}

// Insert puts the values at index, which may be Size.
func (l *List) Insert(index int, values []any) {
	if index == 0 {
		l.Prepend(values)
	} else if l.has(index - 1) {
		l.reserve(len(values))
		prev := l.at(index - 1)
		for i, v := range values {
			prev = l.insertAfter(v, prev)
			l.journal.record(insertion, index+i)
		}
	}
}

// Get returns the value at index, and whether there is one.
func (l *List) Get(index int) (any, bool) {
	if !l.has(index) {
		return nil, false
	}
	n := l.front() // a queue asks for nothing else, and is spared a call
	if index > 0 {
		n = l.at(index)
	}
	return *n.value(), true
}

// Set replaces the value at index, or appends it at Size.
func (l *List) Set(index int, value any) {
	if l.has(index) {
		*l.at(index).value() = value
	} else if index == l.Size() {
		l.Insert(index, []any{value})
	}
}

// Swap exchanges the values at i and j.
func (l *List) Swap(i, j int) {
	if l.has(i) && l.has(j) {
		a, b := l.pair(min(i, j), max(i, j))
		*a.value(), *b.value() = *b.value(), *a.value()
	}
}

// Clear removes every value.
func (l *List) Clear() {
	if l == nil {
		return
	}
	if l.home.place == chosen {
		l.clear()
	} else {
		l.home = home{}
		l.restart(0)
	}
	l.journal.close()
}

// Contains reports whether each of the values is == to one in l.
func (l *List) Contains(values []any) bool {
	for _, v := range values {
		if l.IndexOf(v) < 0 {
			return false
		}
	}
	return true
}

// IndexOf returns the first index whose value is == to value, or -1.
func (l *List) IndexOf(value any) int {
	if l == nil {
		return -1
	}
	return l.indexOf(value)
}

// Values returns the values in a new slice.
func (l *List) Values() []any {
	values := make([]any, l.Size())
	if l != nil {
		n := l.front()
		for i := range values {
			values[i], n = *n.value(), n.next()
		}
	}
	return values
}

// Sort puts the values in the comparator's order, or panics and changes nothing.
func (l *List) Sort(comparator utils.Comparator) {
	if l == nil {
		return
	}
	values := l.Values()
	utils.Sort(values, comparator)
	l.overwrite(values)
}

// overwrite stores the values in the first nodes, as far as both last.
func (l *List) overwrite(values []any) {
	n := l.front()
	for _, v := range values[:min(len(values), l.Size())] {
		*n.value(), n = v, n.next()
	}
}
