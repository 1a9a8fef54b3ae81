package advice_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/advice"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/tracefile"
)

func TestAdvice(t *testing.T) {
	const freeList = "pool := alloc.NewFreeList[T]()"
	type trace = tracefile.Trace
	for name, c := range map[string]struct {
		trace      trace
		rival      string // which takes ns and holds mib, where FreeList takes 10 and holds 4
		ns         float64
		mib        int64
		code, says string
	}{
		"a small gain":         {trace{Peak: 1000}, "arraystack", 9.5, 4, freeList, "grows on demand"},
		"a bounded peak":       {trace{Peak: 1234}, "arraystack", 5, 4, "pool := alloc.NewArrayStack[T](1900)", "The pool is fixed"},
		"a peak of one":        {trace{Peak: 1}, "arraystack", 5, 4, "pool := alloc.NewArrayStack[T](2)", "2.0x as fast as FreeList"},
		"refused demand":       {trace{Peak: 1000, Refused: 1}, "arraystack", 5, 4, freeList, ""},
		"a trace cut off":      {trace{Peak: 1000, CutOff: true}, "arraystack", 5, 4, freeList, ""},
		"a rising peak":        {trace{Peak: 1000, Leaks: 1000}, "arraystack", 5, 4, freeList, ""},
		"phases":               {trace{Peak: 1000, Resets: 9}, "arena", 5, 4, "pool := alloc.NewArena[T]()", "Reset"},
		"frees with no Reset":  {trace{Peak: 1000, Frees: 9}, "arena", 5, 4, freeList, ""},
		"too much memory":      {trace{Peak: 1000, Resets: 9}, "arena", 5, 9, freeList, ""},
		"few slots off heap":   {trace{Peak: 1000}, "offheap", 5, 4, freeList, ""},
		"many slots off heap":  {trace{Peak: 2e7}, "offheap", 5, 4, "pool, err := offheap.New[T](30000000)", "The pool is fixed"},
		"a pool does not help": {trace{Peak: 1000}, "heap", 5, 4, "pool := alloc.Heap[T]{}", "does not pay"},
	} {
		results := []measure.Result{
			{Name: "freelist", Samples: []measure.Sample{{Figure: 10}}},
			{Name: c.rival, Samples: []measure.Sample{{Figure: c.ns}}},
		}
		a := advice.For(&c.trace, results, map[string]int64{"freelist": 4 << 20, c.rival: c.mib << 20})
		require.Equal(t, c.code, a.Code, name)
		require.Contains(t, a.Reason, c.says, name)
	}
}
