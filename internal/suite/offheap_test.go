package suite_test

import (
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/suite/model"
)

// Under GOEXPERIMENT=cgocheck2 the runtime stops a program that stores a heap pointer
// off the heap, so this shows that no operation does.
func TestOffHeapContainers(t *testing.T) {
	for _, subject := range model.Subjects() {
		subject.Test(t, model.OffHeap, 1, 150)
		subject.Test(t, model.SmallOffHeap, 1, 150)
	}
}

// Nodes off the heap keep nothing on it alive, and need nothing there.
func TestOffHeapContainersSurviveCollection(t *testing.T) {
	model.Each(t, forms, 0, []model.Allocator{model.OffHeap}, func(t *testing.T, f form, s *supply) {
		c := filled(s, 0, 4000)
		for k := range 3000 {
			c.Delete(k)
		}
		s.Trim()
		runtime.GC()
		clone := c.Clone()
		c.Clear()
		s.Trim()
		runtime.GC()
		require.Equal(t, numbers(3000, 4000), numbersIn(f, clone))
		requireNoLeak(t, s, clone)
	})
}
