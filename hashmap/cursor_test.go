package hashmap

import (
	"testing"

	"github.com/stretchr/testify/require"
)

// Taking any one key, over and over, must not cross the gap that deleting the oldest has left.
func TestLoopReachesItsFirstEntryWithoutCrossingAGap(t *testing.T) {
	const n, takes = 40_000, 1000
	var m Map[int, int]
	for k := range n {
		m.Set(k, k)
	}
	for k := range n * 6 / 10 {
		m.Delete(k)
	}
	crossed := 0
	for range takes {
		var c cursor[int, int]
		require.True(t, begin(&m.table, &c))
		run := advance(&m.table, &c, nil, 0)
		for ; run[0].tag == 0; run = advance(&m.table, &c, nil, 1) {
			crossed++
		}
		m.Delete(run[0].key)
	}
	require.Less(t, crossed, 10*takes)
}
