package rbtree_test

import (
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/rbtree"
)

func heapBytes() int {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestScatteredDeletionShrinksUnlessRefPins(t *testing.T) {
	const n = 100_000
	doomed := rand.New(rand.NewPCG(1, 2)).Perm(n)[:n-n/100]
	for _, pin := range []bool{false, true} {
		before := heapBytes()
		var m rbtree.Map[int, int]
		for k := range n + 1 {
			m.Set(k, k)
		}
		full := heapBytes() - before
		var ref *int
		if pin {
			ref = m.Ref(n)
		}
		cursor := m.Cursor()
		cursor.Last()
		for _, k := range doomed {
			m.Delete(k)
		}
		if pin {
			require.Same(t, ref, m.Ref(n))
			m.Compact()
		}
		require.Equal(t, n, cursor.Value())
		require.Less(t, heapBytes()-before, full/10, "a cursor holds one old chunk at most")
		cursor.Prev() // lets go of it
		require.Less(t, heapBytes()-before, full/20)
		require.Equal(t, n/100+1, m.Len())
	}
}
