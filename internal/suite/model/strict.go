package model

import "reflect"

// strict is an allocator as a user might write it, with the two methods and no
// others. It reuses a slot at once, and fails the test if it is misused.
type strict[N any] struct {
	t     TB
	limit int
	live  map[*N]bool
	free  []*N
}

func (s *strict[N]) Alloc() *N {
	if len(s.live) == s.limit {
		return nil
	}
	if len(s.free) == 0 {
		s.free = append(s.free, new(N))
	}
	n := s.free[len(s.free)-1]
	s.free = s.free[:len(s.free)-1]
	if !reflect.ValueOf(n).Elem().IsZero() {
		s.t.Fatalf("a node was written to after it was freed")
	}
	s.live[n] = true
	return n
}

func (s *strict[N]) Free(n *N) {
	if n == nil {
		return
	}
	if !s.live[n] {
		s.t.Fatalf("a node was freed twice, or to an allocator that did not supply it")
	}
	delete(s.live, n)
	var zero N
	*n = zero
	s.free = append(s.free, n)
}

// funcs is an allocator on which == panics.
type funcs[N any] struct {
	alloc func() *N
	free  func(*N)
}

func (f funcs[N]) Alloc() *N { return f.alloc() }
func (f funcs[N]) Free(n *N) { f.free(n) }
