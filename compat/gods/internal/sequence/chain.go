package sequence

import (
	"encoding/json"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/list"
)

// A chain is one of the two typed lists, and this file is all that tells them apart. It does
// so by a branch, because an interface or a type parameter would cost a call for each node.
type chain struct {
	double *list.List[any]
	single *flist.List[any]
	size   int // its length
}

// A node is an element of a chain. The zero node is none.
type node struct {
	double *list.Element[any]
	single *flist.Element[any]
}

// Links says which of the two a list is.
type Links bool

// The two kinds of list.
const (
	Singly Links = false
	Doubly Links = true
)

// Open returns *l, which it first makes, in the default home, if that is nil.
func Open(l **List, links Links) *List {
	if *l == nil {
		*l = newList(links)
	}
	return *l
}

// newList makes a List and its typed list in one allocation.
func newList(links Links) *List {
	if links == Doubly {
		both := new(struct {
			List
			items list.List[any]
		})
		both.double = &both.items
		return &both.List
	}
	both := new(struct {
		List
		items flist.List[any]
	})
	both.single = &both.items
	return &both.List
}

// DoublyIn returns an empty doubly linked list on the user's allocator.
func DoublyIn(a alloc.Allocator[list.Element[any]]) *List {
	return &List{chain: chain{double: list.New(a)}, home: home{place: chosen}}
}

// SinglyIn returns an empty singly linked list on the user's allocator.
func SinglyIn(a alloc.Allocator[flist.Element[any]]) *List {
	return &List{chain: chain{single: flist.New(a)}, home: home{place: chosen}}
}

// restart abandons the nodes, and takes later ones from a new pool that starts with so many
// slots, or from the heap if that is 0.
func (c *chain) restart(slots int) {
	c.size = 0
	switch {
	case c.double != nil && slots > 0:
		*c.double = *list.New(alloc.NewFreeList[list.Element[any]](alloc.Exponential(slots)))
	case c.double != nil:
		*c.double = list.List[any]{}
	case slots > 0:
		*c.single = *flist.New(alloc.NewFreeList[flist.Element[any]](alloc.Exponential(slots)))
	default:
		*c.single = flist.List[any]{}
	}
}

func (c *chain) front() node {
	if c.double != nil {
		return node{double: c.double.Front()}
	}
	return node{single: c.single.Front()}
}

// at returns the node at index, which is in range.
func (c *chain) at(index int) node {
	if c.double == nil {
		if index == c.size-1 {
			return node{single: c.single.Back()}
		}
		return node{single: skip(c.single.Front(), index)}
	}
	e := c.double.Front()
	if behind := c.size - 1 - index; behind < index {
		for e = c.double.Back(); behind > 0; behind-- {
			e = e.Prev()
		}
	} else {
		for range index {
			e = e.Next()
		}
	}
	return node{double: e}
}

// pair returns the nodes at i and j, where i <= j.
func (c *chain) pair(i, j int) (a, b node) {
	if a = c.at(i); c.double != nil {
		return a, c.at(j)
	}
	return a, node{single: skip(a.single, j-i)}
}

func skip(e *flist.Element[any], count int) *flist.Element[any] {
	for range count {
		e = e.Next()
	}
	return e
}

func (c *chain) indexOf(value any) int {
	n := c.front()
	for i := range c.size {
		if *n.value() == value {
			return i
		}
		n = n.next()
	}
	return -1
}

func (c *chain) pushFront(v any) {
	if c.double != nil {
		c.double.PushFront(v)
	} else {
		c.single.PushFront(v)
	}
	c.size++
}

func (c *chain) insertAfter(v any, prev node) (n node) {
	if c.double != nil {
		n.double = c.double.InsertAfter(v, prev.double)
	} else {
		n.single = c.single.InsertAfter(v, prev.single)
	}
	c.size++
	return n
}

// Add opens a list and puts the values at its back. It and Remove are shaped so that a queue makes
// no call between its facade and the typed list but this one.
func Add(to **List, links Links, values []any) {
	l := Open(to, links)
	l.reserve(len(values))
	for _, v := range values {
		if l.double != nil {
			l.double.PushBack(v)
		} else {
			l.single.PushBack(v)
		}
		l.size++
	}
}

// Remove takes out the value at index. It wipes the value first, because a pooled list frees the
// node one step late.
func (l *List) Remove(index int) {
	switch {
	case !l.has(index):
		return
	case l.double != nil:
		e := l.double.Front()
		if index > 0 {
			e = l.at(index).double
		}
		e.Value = nil
		l.double.Remove(e)
	case index == 0:
		l.single.Front().Value = nil
		l.single.PopFront()
	default:
		prev := skip(l.single.Front(), index-1)
		prev.Next().Value = nil
		l.single.RemoveAfter(prev)
	}
	l.size--
	l.journal.record(removal, index)
	if l.home.sparse(l.size) {
		l.move(0)
	}
}

// clear gives the nodes back to their allocator.
func (c *chain) clear() {
	c.size = 0
	if c.double != nil {
		c.double.Clear()
	} else {
		c.single.Clear()
	}
}

// resize reuses the nodes for size nils, or fails and changes nothing. Only its own decoding makes
// a typed list do that.
func (c *chain) resize(size int) error {
	nulls, err := json.Marshal(make([]any, size))
	if err != nil {
		return err
	}
	if c.double != nil {
		err = c.double.UnmarshalJSON(nulls)
	} else {
		err = c.single.UnmarshalJSON(nulls)
	}
	if err == nil {
		c.size = size
	}
	return err
}

func (n node) value() *any {
	if n.double != nil {
		return &n.double.Value
	}
	return &n.single.Value
}

func (n node) next() node {
	if n.double != nil {
		return node{double: n.double.Next()}
	}
	return node{single: n.single.Next()}
}

// forward steps to the next node, and reports whether there is one. It just fits the inliner's
// budget.
func (it *Iterator) forward() bool {
	var slot *any
	if e := it.double; e != nil {
		if e = e.Next(); e == nil {
			return false
		}
		it.double, slot = e, &e.Value
	} else {
		e := it.single.Next()
		if e == nil {
			return false
		}
		it.single, slot = e, &e.Value
	}
	it.slot, it.value = slot, *slot
	it.index++
	return true
}

// backward is forward in the other direction, for a doubly linked list.
func (it *Iterator) backward() bool {
	e := it.double.Prev()
	if e != nil {
		it.double, it.slot, it.value = e, &e.Value, e.Value
		it.index--
	}
	return e != nil
}
