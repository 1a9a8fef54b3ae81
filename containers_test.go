package containers_test

import (
	"errors"
	"testing"

	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
	"github.com/containers/containers/internal/bench/workload"
	"github.com/containers/containers/internal/suite/model"
)

// TestModel runs every container on every allocator against a slice.
func TestModel(t *testing.T) {
	for _, subject := range model.Subjects() {
		for _, a := range model.Allocators {
			subject.Test(t, a, model.Size(1, 100), 200)
		}
	}
}

func BenchmarkListChurn(b *testing.B)         { benchmark(b, "list-churn") }
func BenchmarkListFillDrain(b *testing.B)     { benchmark(b, "list-fill-drain") }
func BenchmarkListFillDrainCold(b *testing.B) { benchmark(b, "list-fill-drain-cold") }
func BenchmarkListWalk(b *testing.B)          { benchmark(b, "list-walk") }
func BenchmarkFlistFillDrain(b *testing.B)    { benchmark(b, "flist-fill-drain") }
func BenchmarkRbtreeInsert(b *testing.B)      { benchmark(b, "rbtree-insert") }
func BenchmarkRbtreeLookup(b *testing.B)      { benchmark(b, "rbtree-lookup") }
func BenchmarkRbtreeDelete(b *testing.B)      { benchmark(b, "rbtree-delete") }
func BenchmarkRbtreeWalk(b *testing.B)        { benchmark(b, "rbtree-walk") }
func BenchmarkRbtreeSetInsert(b *testing.B)   { benchmark(b, "rbtree-set-insert") }
func BenchmarkRbtreeSetLookup(b *testing.B)   { benchmark(b, "rbtree-set-lookup") }
func BenchmarkBtreeInsert(b *testing.B)       { benchmark(b, "btree-insert") }
func BenchmarkBtreeLookup(b *testing.B)       { benchmark(b, "btree-lookup") }
func BenchmarkBtreeDelete(b *testing.B)       { benchmark(b, "btree-delete") }
func BenchmarkBtreeWalk(b *testing.B)         { benchmark(b, "btree-walk") }
func BenchmarkHashmapInsert(b *testing.B)     { benchmark(b, "hashmap-insert") }
func BenchmarkHashmapLookup(b *testing.B)     { benchmark(b, "hashmap-lookup") }
func BenchmarkHashmapChurn(b *testing.B)      { benchmark(b, "hashmap-churn") }
func BenchmarkHashmapWalk(b *testing.B)       { benchmark(b, "hashmap-walk") }
func BenchmarkHashmapSetInsert(b *testing.B)  { benchmark(b, "hashmap-set-insert") }
func BenchmarkHashmapSetLookup(b *testing.B)  { benchmark(b, "hashmap-set-lookup") }
func BenchmarkLinkedmapChurn(b *testing.B)    { benchmark(b, "linkedmap-churn") }
func BenchmarkEverydayLru(b *testing.B)       { benchmark(b, "everyday-lru") }
func BenchmarkAllocChurn(b *testing.B)        { benchmark(b, "alloc-churn") }

// benchmark runs one of poolbench's workloads on each implementation. A turn of
// the benchmark's loop is a batch of operations, so the metrics are replaced by
// those of one operation.
func benchmark(b *testing.B, name string) {
	for _, rival := range workload.Named(name)[0].Rivals {
		for _, size := range []int{1000, 100_000} {
			b.Run(report.CaseName(rival.Name, size), func(b *testing.B) {
				trial, err := rival.Setup(size)
				if errors.Is(err, measure.ErrSkip) {
					b.Skip(err)
				} else if err != nil {
					b.Fatal(err)
				}
				s := measure.While(trial, b.Loop)
				b.ReportAllocs()
				b.ReportMetric(s.Figure, "ns/op")
				b.ReportMetric(s.Bytes, "B/op")
				b.ReportMetric(s.Allocs, "allocs/op")
			})
		}
	}
}
