package proof

import (
	"go/token"
	"maps"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A symbol stands for one value. Two symbols may stand for the same. Constants are negative,
// and 0 is none.
type symbol int32

// world owns the lists that are in variables, not in a struct. It is also what a flag is set to.
const world symbol = -1

// A link is a named property of a symbol, whose value is another symbol. Beside the labels
// below, ".f" is a field, "&f" its address and "#0" a part of a tuple.
type link struct {
	from  symbol
	label string
}

const (
	pointee = "*"
	value   = "Value" // of an element

	owner   = "owner" // of a list or map: the struct whose field it now is
	itsList = "list"  // of an owner
	itsMap  = "map"   // of an owner
	empty   = "empty" // flags an owner whose map is empty
	fresh   = "fresh" // flags a list or map that is empty and has never had an owner
	front   = "Front" // of a list
	back    = "Back"  // of a list

	in      = "in"      // of an element: its list
	at      = "at"      // of an element: the only key that it can be under
	unfiled = "unfiled" // of an element: the owner of its list, if it has never been in a map
	outOf   = "outOf"   // of an element: an owner whose map it is not in

	over     = "over"     // of an iterator, or of its last step: the map
	drained  = "drained"  // flags an iterator whose keys so far have all been deleted
	draining = "draining" // of an iterator: the one key for which that is not yet so
)

// A state is what is known at one point of one path.
type state struct {
	frames   []frame
	links    map[link]symbol
	elements map[symbol]element
	apart    map[[2]symbol]bool // pairs of elements that differ, the lesser first
	debt     debt
	last     symbol
}

// A frame is a call in progress.
type frame struct {
	block *ssa.BasicBlock
	next  int // the instruction to run
	vars  map[ssa.Value]symbol
}

// A debt is a removed element that its owner's map may still hold.
type debt struct {
	owner   symbol // 0 if there is no debt
	element symbol // 0 if it may be any of them
	pos     token.Pos
}

func newState(fn *ssa.Function) *state {
	s := &state{links: make(map[link]symbol), elements: make(map[symbol]element), apart: make(map[[2]symbol]bool)}
	s.frames = []frame{{block: fn.Blocks[0], vars: make(map[ssa.Value]symbol)}}
	return s
}

func (s *state) clone() *state {
	c := *s
	c.links, c.elements, c.apart = maps.Clone(s.links), maps.Clone(s.elements), maps.Clone(s.apart)
	c.frames = slices.Clone(s.frames)
	for i := range c.frames {
		c.frames[i].vars = maps.Clone(c.frames[i].vars)
	}
	return &c
}

func (s *state) top() *frame { return &s.frames[len(s.frames)-1] }

func (s *state) newSymbol() symbol {
	s.last++
	return s.last
}

// get returns a property, or 0 if it is not known.
func (s *state) get(from symbol, label string) symbol { return s.links[link{from, label}] }

// set records a property, or forgets it if to is 0.
func (s *state) set(from symbol, label string, to symbol) {
	if to == 0 {
		delete(s.links, link{from, label})
	} else if from != 0 {
		s.links[link{from, label}] = to
	}
}

// need returns a property, and gives it a symbol if it has none.
func (s *state) need(from symbol, label string) symbol {
	to := s.get(from, label)
	if to == 0 {
		to = s.newSymbol()
		s.set(from, label, to)
	}
	return to
}

// forget drops some properties from every symbol.
func (s *state) forget(labels ...string) {
	maps.DeleteFunc(s.links, func(l link, _ symbol) bool { return slices.Contains(labels, l.label) })
}

func pair(a, b symbol) [2]symbol { return [2]symbol{min(a, b), max(a, b)} }
