package proof

import (
	"fmt"
	"go/token"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// An element is what is known of a symbol that is an element of the list, or nil.
type element struct {
	status status
	cause  string // why it is stale
	pos    token.Pos
}

type status int

const (
	unknown      status = iota // it came from a place that is not followed
	live                       // it is in its list
	maybeRemoved               // it is that, or else it is the last one removed
	removed                    // it is the last one removed
	maybeStale                 // the pool may have reused it
	stale                      // the pool has taken it back
)

func (e element) usable() bool { return live <= e.status && e.status <= removed }

// use returns the symbol of an element that instr looks at.
func (p *proof) use(s *state, v ssa.Value, instr ssa.Instruction) symbol {
	x := p.eval(s, v)
	e := s.elements[x]
	if e.usable() || x == p.null() {
		return x
	}
	reason := lists.Reason{Pos: lists.PosOf(instr), Text: "an element comes from a place that cannot be followed"}
	if e.status != unknown {
		reason.Text = fmt.Sprintf("an element is used after %s (%s)", e.cause, p.Line(e.pos))
	}
	p.refuse(reason.Pos, reason.Text)
	if e.status == stale && !slices.ContainsFunc(p.Stale, func(r lists.Reason) bool { return p.Line(r.Pos) == p.Line(reason.Pos) }) {
		p.Stale = append(p.Stale, reason)
	}
	return x
}

// newElement returns a symbol for a live element of l, or of some list if l is 0.
func (s *state) newElement(l symbol) symbol {
	x := s.newSymbol()
	s.elements[x] = element{status: live}
	s.set(x, in, l)
	return x
}

// useList runs call and returns true if it is of one of the list's methods, or deletes from its map.
func (p *proof) useList(s *state, call *ssa.Call) bool {
	if !p.own[call] {
		return false
	}
	op, args := lists.OpOf(call), call.Call.Args
	if builtin, ok := call.Call.Value.(*ssa.Builtin); ok && p.isIndex(args[0]) {
		p.deleteFrom(s, builtin.Name(), args)
		return true
	}
	if op == lists.New && p.isList(call) {
		p.create(s, call)
		return true
	}
	if op == lists.None || op == lists.New || op == lists.Further || p.Of(args[0]) != p.list {
		return false
	}
	for _, arg := range args {
		if p.isElement(arg) {
			p.use(s, arg, call)
		}
	}

	l, name, result := p.eval(s, args[0]), lists.Target(&call.Call).Name(), symbol(0)
	switch op {
	case lists.End:
		if result = s.get(l, name); result == 0 {
			result = s.newElement(l)
			s.set(l, name, result)
		}
	case lists.Step:
		result = s.newElement(s.get(l, in))
		s.apart[pair(l, result)] = true
	case lists.Insert:
		result = s.insert(l, p.ownerOf(s, l), name, p.eval(s, args[1]), call.Pos())
	case lists.Copy:
		s.change(0, 0, call.Pos())
	case lists.Move:
		s.forget(front, back)
	case lists.Remove:
		e := p.eval(s, args[1])
		s.remove(l, e, call.Pos())
		p.owe(s, l, e, call.Pos())
		result = s.need(e, value)
	case lists.Init:
		p.clear(s, l, call.Pos())
		result = l
	}
	if result != 0 {
		s.top().vars[call] = result
	}
	return true
}

// change notes an insertion or a removal, at which the pool takes back the element that was
// removed last, unless that is kept. l is 0 if the list may not have changed after all.
func (s *state) change(l, kept symbol, pos token.Pos) {
	s.forget(front, back, fresh)
	for x, e := range s.elements {
		switch {
		case x == kept:
		case e.status == removed && l != 0 && s.get(x, in) == l:
			s.elements[x] = element{stale, "its removal and then another change to the list", pos}
		case e.status == removed || e.status == maybeRemoved:
			s.elements[x] = element{maybeStale, "it may have been removed, and the list has changed again", pos}
		}
	}
}

func (s *state) insert(l, o symbol, method string, v symbol, pos token.Pos) symbol {
	if method == "PushFront" || method == "PushBack" {
		s.change(l, 0, pos)
	} else {
		s.change(0, 0, pos) // the mark may not be in l
	}
	e := s.newElement(l)
	for other := range s.elements {
		s.apart[pair(e, other)] = other != e
	}
	s.set(e, value, v)
	s.set(e, unfiled, o)
	s.set(e, outOf, o)
	switch method {
	case "PushFront":
		s.set(l, front, e)
	case "PushBack":
		s.set(l, back, e)
	}
	return e
}

func (s *state) remove(l, x symbol, pos token.Pos) {
	if s.elements[x].status == live {
		s.change(l, x, pos)
	} else {
		s.change(0, x, pos)
	}
	for other, e := range s.elements {
		if e.status == live && !s.apart[pair(x, other)] {
			s.elements[other] = element{status: maybeRemoved}
			s.set(other, unfiled, 0)
		}
	}
	if s.elements[x].usable() {
		s.elements[x] = element{status: removed}
		s.set(x, in, l)
	}
}

// clear runs Init.
func (p *proof) clear(s *state, l symbol, pos token.Pos) {
	if s.get(l, fresh) != 0 {
		return
	}
	s.forget(front, back)
	for x, e := range s.elements {
		if e.usable() && s.get(x, in) == l {
			s.elements[x] = element{stale, "its list is cleared", pos}
		} else if e.usable() {
			s.elements[x] = element{maybeStale, "its list may have been cleared", pos}
		}
	}
	p.owe(s, l, 0, pos)
}
