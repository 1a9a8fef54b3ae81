// The tests stay outside the package, which is slow to compile a second time.
package workload_test

import (
	"math/bits"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/scoreboard"
	"github.com/containers/containers/internal/bench/workload"
)

func run(t *testing.T, w measure.Workload, size int) map[string]measure.Result {
	t.Helper()
	c, err := measure.Compare(t.Context(), w, size, measure.Options{Count: 1, Time: time.Nanosecond})
	require.NoError(t, err)
	results := map[string]measure.Result{}
	for _, res := range c.Results {
		results[res.Name] = res
	}
	return results
}

func only(w measure.Workload, names ...string) measure.Workload {
	w.Rivals = slices.DeleteFunc(w.Rivals, func(r measure.Rival) bool { return !slices.Contains(names, r.Name) })
	return w
}

// A container's loops are the same on every allocator, and its loops with
// strings come from the same template as those with integers. So unless
// CONTAINERS_LONG is set, each workload pairs one row with one baseline, and of
// those with strings only the maps and lists run.
func TestRivalsAgree(t *testing.T) {
	long := os.Getenv("CONTAINERS_LONG") != ""
	for i, w := range workload.All() {
		sizes := []int{1, 2, 101, 20_001}
		if !long {
			if strings.HasSuffix(w.Name, "-string") && (strings.Contains(w.Name, "set-") || strings.Contains(w.Name, "multi")) {
				continue
			}
			sizes = []int{101}
			last := len(w.Rivals) - 1
			w = only(w, w.Rivals[i%max(last, 1)].Name, w.Rivals[last].Name)
		}
		t.Run(w.Name, func(t *testing.T) {
			t.Parallel()
			for _, size := range sizes {
				require.NotEmpty(t, run(t, w, size))
			}
		})
	}
}

func TestNamesAreUniqueAndEveryComparisonHasABaseline(t *testing.T) {
	seen := map[string]bool{}
	for _, w := range workload.All() {
		require.NotEmpty(t, w.About, w.Name)
		for _, r := range w.Rivals {
			require.False(t, seen[w.Name+"/"+r.Name], "%s/%s", w.Name, r.Name)
			seen[w.Name+"/"+r.Name] = true
		}
		hasBaseline := slices.ContainsFunc(w.Rivals, func(r measure.Rival) bool { return r.Baseline })
		require.True(t, hasBaseline || len(w.Rivals) == 1, w.Name)
	}
}

func TestTheScoreboardNamesRowsThatExist(t *testing.T) {
	for _, e := range scoreboard.Entries(nil) {
		rows := slices.DeleteFunc(e.Rows(), func(row string) bool { return row == "" })
		require.Len(t, only(workload.Named(e.Workload)[0], rows...).Rivals, len(rows), "%+v", e)
	}
}

func TestTheHarnessAllocatesNothingOnAWarmPool(t *testing.T) {
	for _, w := range workload.Named("list-churn", "flist-fill-drain", "rbtree-insert", "rbtree-lookup-string", "hashmap-churn", "top-k") {
		require.Less(t, run(t, only(w, "freelist"), 500)["freelist"].Allocs(), 0.001, w.Name)
	}
}

func TestWeighingFindsTheKnownSizeOfAnElement(t *testing.T) {
	if bits.UintSize != 64 {
		t.Skip("the sizes are those of 64-bit systems")
	}
	// An element of generic-list is three pointers and an int.
	results := run(t, only(workload.Named("list-memory")[0], "generic-list"), 50_000)
	require.InDelta(t, 32, results["generic-list"].Median(), 0.5)

	results = run(t, only(workload.Named("alloc-linked-memory")[0], "new", "offheap"), 100_000)
	require.InDelta(t, 48, results["new"].Median(), 0.5)
	if offHeap, ok := results["offheap"]; ok {
		require.GreaterOrEqual(t, offHeap.Median(), 48.0)
	}
}

func TestANarrowKeyTypeIsLeftOutOfALargeTable(t *testing.T) {
	w := only(workload.Named("hashmap-lookup-key-types")[0], "uint16")
	require.Len(t, run(t, w, 1<<16), 1)
	require.Empty(t, run(t, w, 1<<16+1))
}
