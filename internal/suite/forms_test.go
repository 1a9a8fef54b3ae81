package suite_test

// This file has what the tests that cover every container share.

import (
	"cmp"
	"fmt"
	"hash/maphash"
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/suite/model"
)

type (
	form      = model.Form[int, int]
	supply    = model.Supply[int, int]
	container = model.Container[int, int]
)

var (
	forms = model.IntForms(cmp.Compare[int], funcHasher{})
	lists = slices.DeleteFunc(slices.Clone(forms), func(f form) bool { return f.Has(model.Keyed) })

	onDefault  = []model.Allocator{model.Default}
	onFreeList = []model.Allocator{model.FreeList}
)

// A funcHasher hashes and compares with its functions or, where those are nil, as
// the built-in map does.
type funcHasher struct {
	hash  func(int) int
	equal func(a, b int) bool
}

func (f funcHasher) Hash(h *maphash.Hash, k int) {
	if f.hash != nil {
		k = f.hash(k)
	}
	maphash.WriteComparable(h, k)
}

func (f funcHasher) Equal(a, b int) bool {
	if f.equal != nil {
		return f.equal(a, b)
	}
	return a == b
}

// upTo yields each number in [first, end) as both key and value.
func upTo(first, end int) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := first; i < end && yield(i, i); i++ {
		}
	}
}

// filled returns a new container of upTo(first, end).
func filled(s *supply, first, end int) *container {
	c := s.New()
	c.PutAll(upTo(first, end))
	return c
}

// roomIn returns how many ascending entries fit so many nodes.
func roomIn(f form, nodes int) int {
	_, most := f.PerNode()
	return nodes * most
}

// number returns the number in an entry from upTo, of which a list keeps only the
// value and a set only the key.
func number(key, value int) int { return max(key, value) }

// numbersIn returns the numbers in c, sorted if c is a hash table.
func numbersIn(f form, c *container) []int {
	numbers := []int{}
	for k, v := range c.All {
		numbers = append(numbers, number(k, v))
	}
	if f.Has(model.Keyed) && !f.Has(model.Sorted) {
		slices.Sort(numbers)
	}
	return numbers
}

// numbers returns [first, end).
func numbers(first, end int) []int {
	all := []int{}
	for n := range upTo(first, end) {
		all = append(all, n)
	}
	return all
}

// requireNoLeak checks the containers, which are all that use s, and that clearing
// them returns every node.
func requireNoLeak(t *testing.T, s *supply, containers ...*container) {
	t.Helper()
	for _, c := range containers {
		require.NoError(t, c.Check())
		c.Clear()
	}
	live, _ := s.Live()
	require.Zero(t, live, "live slots after Clear")
	require.NoError(t, s.Check())
}

// documentOf returns the JSON of a container of upTo(first, end).
func documentOf(t *testing.T, f form, first, end int) []byte {
	doc, err := filled(f.Open(t, model.Default), first, end).MarshalJSON()
	require.NoError(t, err)
	return doc
}

// panicOf returns the text that f panics with, or "".
func panicOf(f func()) (text string) {
	model.Catch(f, func(v any) bool { text = fmt.Sprint(v); return true })
	return text
}

// skipUnderRace is for a large test in which the race detector has nothing to find.
func skipUnderRace(t *testing.T) {
	if model.Race {
		t.Skip("one goroutine, and slow under the race detector")
	}
}
