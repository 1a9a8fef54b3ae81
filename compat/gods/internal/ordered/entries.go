package ordered

import "sync/atomic"

// An Entry is a key and its value, which in a set means nothing.
type Entry struct{ Key, Value any }

// A supply makes the entries of the default stores, which hold them by pointer. An entry that a
// cursor may have seen never changes, so a cursor remembers its own in one word.
//
// At first entries are cut from chunks, and wiped and reused when they leave the tree. Once one
// leaves that a cursor may have seen, all become objects of their own, so that the collector can
// take each as soon as no cursor has it.
type supply struct {
	chunk []Entry // its first left entries are unused
	left  int
	free  *Entry // a list, linked through Value
	freed int    // its length
	apart bool   // entries are objects of their own
	seen  atomic.Bool
}

const (
	// A chunk has a quarter as many entries as its tree, within these limits.
	minChunk, maxChunk = 4, 63

	// Entries move to new chunks once more than keptEntries are free, and sparseness times as
	// many as are in use. That is constant work for each removal.
	keptEntries = 256
	sparseness  = 3
)

// peek returns the entry that take will, for a tree of the given size. A store hands it to a search
// that may panic, and takes it only afterwards.
func (s *supply) peek(size int) *Entry {
	if s.free != nil {
		return s.free
	}
	if s.left == 0 {
		if s.left = 1; !s.apart {
			s.left = min(max(size/4, minChunk), maxChunk)
		}
		s.chunk = make([]Entry, s.left)
	}
	return &s.chunk[s.left-1]
}

// take fills e, which peek has just returned.
func (s *supply) take(e *Entry, key, value any) {
	if s.free != nil {
		s.free, s.freed = e.Value.(*Entry), s.freed-1
	} else if s.left--; s.left == 0 {
		s.chunk = nil
	}
	*e = Entry{key, value}
}

// show is called before a cursor reads. Any number may do so at once.
func (s *supply) show() {
	if !s.seen.Load() {
		s.seen.Store(true)
	}
}

// release disposes of an entry that has left t.
func (t *Tree) release(e *Entry) {
	s := &t.supply
	if s.apart {
		return
	}
	if s.apart = s.seen.Load(); !s.apart {
		*e = Entry{Value: s.free}
		s.free, s.freed = e, s.freed+1
	}
	if s.apart || s.freed > max(keptEntries, sparseness*t.size) {
		t.rehouse()
	}
}

// rehouse replaces each entry with a copy, and lets the chunks go.
func (t *Tree) rehouse() {
	s := &t.supply
	// A cursor keeps its entry's chunk, from which the free list would lead to all the others.
	for e := s.free; s.apart && e != nil; {
		next := e.Value.(*Entry)
		e.Value, e = nil, next
	}
	s.chunk, s.left, s.free, s.freed = nil, 0, nil, 0
	for r, index := new(run), 0; index < t.size; index += len(r.entries) {
		t.store.read(r, index, 0, 0)
		for i, old := range r.entries {
			r.entries[i] = s.peek(t.size)
			s.take(r.entries[i], old.Key, old.Value)
		}
	}
}
