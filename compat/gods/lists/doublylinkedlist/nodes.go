package doublylinkedlist

import (
	"github.com/containers/containers/list"
)

// has reports whether index is in range.
func (l *List) has(index int) bool { return uint(index) < uint(l.items.Len()) }

// node returns the node at index, which is in range.
func (l *List) node(index int) *Node {
	if behind := l.items.Len() - 1 - index; behind < index {
		n := l.items.Back()
		for range behind {
			n = n.Prev()
		}
		return n
	}
	n := l.items.Front()
	for range index {
		n = n.Next()
	}
	return n
}

// overwrite stores the values in the first nodes, as far as both last.
func (l *List) overwrite(values []any) {
	for n := l.items.Front(); n != nil && len(values) > 0; n = n.Next() {
		n.Value, values = values[0], values[1:]
	}
}

// reserve prepares l for n more values. It may move those that l has.
func (l *List) reserve(n int) {
	if l.home.Outgrown(n) {
		l.move(n)
	}
}

// move copies the values to a new home, meant for n more.
func (l *List) move(n int) {
	old := l.items.Front()
	for l.items = *list.New(l.home.Move(l.Size() + n)); old != nil; old = old.Next() {
		l.items.PushBack(old.Value)
	}
	l.journal.Moved()
}
