package hashmap

// This file lets the code that relinks nodes see only how they begin, so that it is
// compiled once and not again for each type of key and value. That is sound because:
//
//   - A link has the layout of the first two fields of every Node, pointer for pointer.
//   - A *link is only ever made from a *Node, and is stored only in the buckets and nodes
//     of that node's table. So it leads back to a Node of the table's own type.
//   - eachLink steps through a slice of nodes by their size, and stops at its last.

import "unsafe"

// A link is the beginning of a [Node].
type link struct {
	next *link
	tag  tag
}

// This does not compile unless the two agree.
var _ = [1]struct{}{}[unsafe.Offsetof(link{}.tag)^unsafe.Offsetof(Node[byte, byte]{}.tag)]

func linkOf[K, V any](n *Node[K, V]) *link { return (*link)(unsafe.Pointer(n)) }

// nodeOf returns the node that begins with l, which is nil or belongs to a table[K, V].
func nodeOf[K, V any](l *link) *Node[K, V] { return (*Node[K, V])(unsafe.Pointer(l)) }

// runOf returns a slice of just the node n, or nil for nil.
func runOf[K, V any](n *Node[K, V]) []Node[K, V] { return unsafe.Slice(n, oneIf[int](n != nil)) }

// A row is a slice of nodes, of whatever type.
type row struct {
	first  unsafe.Pointer
	count  int
	stride int
}

func rowOf[K, V any](nodes []Node[K, V]) row {
	return row{unsafe.Pointer(unsafe.SliceData(nodes)), len(nodes), int(unsafe.Sizeof(nodes[0]))}
}

// eachLink yields the link of each node.
func (r row) eachLink(yield func(*link) bool) {
	for i := 0; i < r.count && yield((*link)(unsafe.Add(r.first, i*r.stride))); i++ {
	}
}
