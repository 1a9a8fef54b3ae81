package report

import (
	"fmt"
	"slices"

	"github.com/containers/containers/internal/bench/measure"
)

// howToRead explains a grid.
const howToRead = "Each figure is a median, and smaller is better; spread is half the range of the middle half of the samples. " +
	"Under \"vs\", 2x is twice as good as that row and 0.5x half as good; ~ marks a difference within the noise. " +
	"* marks the best row."

// meanings explains the names of rows.
var meanings = []term{
	{"default", "ours on the private pool that a map gets by default"},
	{"heap", "ours on alloc.Heap: no pool"},
	{"arraystack", "ours on alloc.ArrayStack: one fixed array"},
	{"freelist", "ours on alloc.FreeList: grows on demand; the general choice"},
	{"bitmap", "ours on alloc.Bitmap: can list its live slots"},
	{"arena", "ours on alloc.Arena: reuses memory only after Reset"},
	{"offheap", "ours on offheap.Pool: unseen by the collector; no pointers"},
	{"shared", "alloc.Shared: sharded, for many goroutines"},
	{"locked", "alloc.Locked around a FreeList"},
	{"checked", "alloc.Checked around a FreeList: for finding misuse"},
	{"pooled", "our containers on pools"},
	{"hashmap", "the zero value of our hashmap.Map"},
	{"linkedmap", "the zero value of our hashmap.LinkedMap"},
	{"btree", "our btree.Map, given no allocator"},
	{"rbtree", "our rbtree.Map, given no allocator"},
	{"list", "the zero value of our list.List, which has no pool"},
	{"pooled-list", "our list.List on alloc.FreeList"},
	{"pooled-flist", "our flist.List on alloc.FreeList"},
	{"simplelru", "our compat/lru/simplelru.LRU"},
	{"lru", "our compat/lru.Cache"},
	{"container/list", "the standard library's list, with the built-in map in a cache"},
	{"generic-list", "github.com/bahlo/generic-list-go: a typed list with no pool"},
	{"gods", "github.com/emirpasic/gods"},
	{"tidwall", "github.com/tidwall/btree"},
	{"orderedmap", "github.com/elliotchance/orderedmap"},
	{"golang-lru", "github.com/hashicorp/golang-lru: the type that ours replaces"},
	{"freelru", "github.com/elastic/go-freelru: LRU, or SyncedLRU beside a locked cache"},
	{"builtin", "Go's built-in map"},
	{"slice", "values in a slice, which moves them"},
}

type term struct{ Name, Meaning string }

// legend explains the rows that r has.
func (r *Report) legend() []term {
	return slices.DeleteFunc(slices.Clone(meanings), func(t term) bool {
		return !slices.ContainsFunc(r.Comparisons, func(c measure.Comparison) bool {
			return slices.ContainsFunc(c.Results, func(res measure.Result) bool { return res.Name == t.Name })
		})
	})
}

// grid lays out a comparison for people: a row of headings, and then a row for
// each result.
func (r *Report) grid(c measure.Comparison) [][]string {
	head := []string{"size " + Grouped(c.Size), c.Unit}
	bases := baselines(c)
	for _, base := range bases {
		head = append(head, "vs "+base.Name)
	}
	head = append(head, "spread")
	timed := c.Unit == measure.TimeUnit
	if timed {
		head = append(head, "allocs/op")
	}
	if r.Held != nil {
		head = append(head, "memory held")
	}

	rows := [][]string{head}
	for _, res := range c.Results {
		row := []string{res.Name, figure(res.Median())}
		beaten := slices.ContainsFunc(c.Results, func(other measure.Result) bool { return other.Median() < res.Median() })
		if !beaten && len(c.Results) > 1 {
			row[0] += " *"
		}
		for _, base := range bases {
			row = append(row, ratioText(res, base))
		}
		row = append(row, spreadText(res))
		if timed {
			row = append(row, figure(res.Allocs()))
		}
		if r.Held != nil {
			row = append(row, Bytes(r.Held[res.Name]))
		}
		rows = append(rows, row)
	}
	return rows
}

func ratioText(res, base measure.Result) string {
	if res.Name == base.Name {
		return "-"
	}
	return ratioOf(res, base).String()
}

func spreadText(res measure.Result) string {
	if len(res.Samples) == 1 {
		return "1 run"
	}
	return fmt.Sprintf("%.1f%%", 100*res.Spread())
}
