// This program uses the hot paths as a user would, so that a test can read their
// machine code.
package main

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/btree"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

//go:noinline
func usePool(p *alloc.FreeList[[6]int]) { p.Free(p.Alloc()) }

//go:noinline
func useHashMap(m *hashmap.Map[int, int]) int {
	m.Set(1, 1)
	*m.Ref(2)++
	m.Delete(1)
	v, _ := m.Get(2)
	return v
}

//go:noinline
func useTextMap(m *hashmap.Map[string, int], key string) bool {
	*m.Ref(key)++
	m.Delete(key)
	return m.Contains(key)
}

//go:noinline
func walkList(l *list.List[int]) (sum int) {
	for v := range l.All() {
		sum += v
	}
	return sum
}

//go:noinline
func walkHashMap(m *hashmap.Map[int, int]) (sum int) {
	for _, v := range m.All() {
		sum += v
	}
	return sum
}

//go:noinline
func walkBTree(m *btree.Map[int, int]) (sum int) {
	for _, v := range m.From(1) {
		sum += v
	}
	return sum
}

func main() {
	usePool(alloc.NewFreeList[[6]int]())

	var l list.List[int]
	l.PushFront(1)
	l.MoveToFront(l.PushBack(2))
	l.Remove(l.Front())

	var f flist.List[int]
	f.PushFront(1)
	f.PushBack(2)
	f.PopFront()

	var t rbtree.Map[int, int]
	t.Set(1, 1)
	t.GetMany([]int{1}, make([]int, 1), make([]bool, 1))

	var b btree.Map[int, int]
	b.Set(1, 1)

	var h hashmap.Map[int, int]
	println(useHashMap(&h), useTextMap(new(hashmap.Map[string, int]), "key"), walkList(&l), walkHashMap(&h), walkBTree(&b))
}
