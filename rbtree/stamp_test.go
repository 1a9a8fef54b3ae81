package rbtree

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestWriteDuringAnotherPanics(t *testing.T) {
	for name, write := range map[string]func(*Set[int]){
		"insert":         func(s *Set[int]) { s.Insert(0) },
		"append":         func(s *Set[int]) { s.Insert(9) },
		"insert present": func(s *Set[int]) { s.Insert(1) },
		"delete":         func(s *Set[int]) { s.Delete(1) },
		"delete absent":  func(s *Set[int]) { s.Delete(9) },
		"pop":            func(s *Set[int]) { s.PopMax() },
		"range":          func(s *Set[int]) { s.DeleteRange(0, 9) },
		"clear":          (*Set[int]).Clear,
		"compact":        (*Set[int]).Compact,
	} {
		s := CollectSet(slices.Values([]int{1, 2, 3}), nil)
		beginWrite(&s.tree, s.writes)
		require.PanicsWithValue(t, concurrentWrites, func() { write(s) }, name)
		require.Equal(t, "[1 2 3]", s.String(), name)
	}
}

func TestWriteDuringASearchPanicsBeforeAnyHarm(t *testing.T) {
	var s *Set[int]
	s = NewSetFunc(func(a, b int) int {
		if a == 0 {
			s.Delete(1)
		}
		return cmp.Compare(a, b)
	}, nil)
	s.InsertAll(slices.Values([]int{2, 1}))
	require.PanicsWithValue(t, concurrentWrites, func() { s.Insert(0) })
	require.Empty(t, s.check())
}

func TestWriteGivesUpOnARing(t *testing.T) {
	for _, s := range []*Set[int]{NewSet[int](nil), NewSetFunc(cmp.Compare[int], nil)} {
		s.InsertAll(slices.Values([]int{2, 1}))
		s.root.child[left].child[left] = s.root
		require.PanicsWithValue(t, concurrentWrites, func() { s.Insert(0) })
		require.PanicsWithValue(t, concurrentWrites, func() { s.Delete(0) })
	}
}
