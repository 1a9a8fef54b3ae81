package hashmap

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
)

// These tests stage what a race leaves behind. Package interop has the races themselves.

func requireClash(t *testing.T, name string, calls ...func()) {
	t.Helper()
	for i, call := range calls {
		want := "hashmap: concurrent writes to a " + name + ", or a read during a write; guard it with a lock"
		require.PanicsWithValue(t, want, call, fmt.Sprint("call ", i))
	}
}

func TestUsingABusyTablePanics(t *testing.T) {
	var s Set[string]
	s.Insert("a long enough key")
	occupy(&s.chains)
	requireClash(t, "hashmap.Set", func() { s.Insert("k") }, func() { s.Delete("a long enough key") },
		func() { s.Contains("k") }, func() { s.Grow(100) }, s.Clear, s.Compact)

	var multi MultiSet[int]
	multi.Insert(1)
	occupy(&multi.chains)
	requireClash(t, "hashmap.MultiSet", func() { multi.Insert(1) }, func() { multi.DeleteAll(1) })
}

func TestNoCallGoesRoundACycleForEver(t *testing.T) {
	var s Set[uint64]
	s.Grow(1)
	s.seed = 0 // which hashes every word alike
	s.Insert(1)
	n, _ := find(&s.table, 1)
	n.next = n
	requireClash(t, "hashmap.Set", func() { s.Insert(2) }, func() { s.Delete(2) }, func() { s.Contains(2) },
		func() { _ = s.String() }, s.Compact)

	var texts Set[string]
	const key = "a long enough key"
	texts.Insert(key)
	text, _ := find(&texts.table, key)
	text.next, text.key = text, "another key"
	requireClash(t, "hashmap.Set", func() { texts.Contains(key) })
}

type hookedHeap struct {
	alloc.Heap[Node[uint64, struct{}]]
	hook func()
}

func (h *hookedHeap) Alloc() *Node[uint64, struct{}] {
	h.hook()
	return h.Heap.Alloc()
}

func TestInsertingWhileTheAllocatorIsAskedPanicsAndLeavesNoMark(t *testing.T) {
	heap := new(hookedHeap)
	s := NewSet(heap)
	heap.hook = func() { s.Insert(2) }
	requireClash(t, "hashmap.Set", func() { s.Insert(1) })

	heap.hook = func() { s.Contains(2) }
	require.True(t, s.Insert(1))
	require.Equal(t, "[1]", s.String())
}
