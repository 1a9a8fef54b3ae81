package list_test

import (
	original "container/list"
	"testing"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/list"
)

// The lists escape, as one in a struct does.
var (
	keptOriginal *original.List
	kept         *list.List[*int]
)

// BenchmarkNewListOfThree measures what a list pays for a pool of its own. The values are
// pointers, which container/list need not box.
func BenchmarkNewListOfThree(b *testing.B) {
	value := new(int)
	b.Run("impl=container-list", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			keptOriginal = original.New()
			for range 3 {
				keptOriginal.PushBack(value)
			}
		}
	})
	b.Run("impl=freelist", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			kept = list.New(alloc.NewFreeList[list.Element[*int]]())
			for range 3 {
				kept.PushBack(value)
			}
		}
	})
}
