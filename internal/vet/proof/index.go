package proof

import (
	"go/token"

	"golang.org/x/tools/go/ssa"
)

// The map of a list's elements keeps an invariant whenever there is no debt: each of its
// values is a live element of its owner's list, and is under no other key.

// useIndex runs an instruction that reads the map or stores in it.
func (p *proof) useIndex(s *state, instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.Lookup:
		if !p.isIndex(instr.X) {
			return
		}
		e := p.lookUp(s, p.eval(s, instr.X), p.eval(s, instr.Index), instr.Pos())
		if instr.CommaOk {
			s.set(p.eval(s, instr), part(0), e)
		} else {
			s.top().vars[instr] = e
		}
	case *ssa.MapUpdate:
		if p.isIndex(instr.Map) {
			p.file(s, p.eval(s, instr.Map), p.eval(s, instr.Key), p.use(s, instr.Value, instr), instr.Pos())
		}
	case *ssa.Range:
		if p.isIndex(instr.X) {
			s.set(p.eval(s, instr), over, p.eval(s, instr.X))
			s.set(p.eval(s, instr), drained, world)
		}
	case *ssa.Next:
		loop := instr.Iter.(*ssa.Range)
		if !p.isIndex(loop.X) {
			return
		}
		iter, step := p.eval(s, loop), p.eval(s, instr)
		m, key := s.need(iter, over), s.need(step, part(1))
		s.set(step, part(2), p.lookUp(s, m, key, loop.Pos()))
		s.set(iter, draining, 0)
		if s.get(iter, drained) != 0 {
			s.set(iter, drained, 0)
			s.set(iter, draining, key)
			s.set(step, over, m)
		}
	}
}

func (p *proof) lookUp(s *state, m, key symbol, pos token.Pos) symbol {
	if s.get(m, owner) == 0 {
		p.needOneMap(pos, "a map is read that may no longer be the list's")
	}
	e := s.newElement(0)
	s.set(e, at, key)
	if d := s.debt; d.owner != 0 {
		s.elements[e] = element{maybeStale, "a removal whose entry is still in the map", d.pos}
		if old := s.elements[d.element]; old.status == stale && s.get(d.element, at) == key {
			s.elements[e] = old
		}
	}
	return e
}

// file runs m[key] = e.
func (p *proof) file(s *state, m, key, e symbol, pos token.Pos) {
	o := s.get(m, owner)
	p.deleteKey(s, o, key)
	if e == p.null() {
		s.forget(fresh, drained, draining)
		return
	}
	if o == 0 || s.get(e, unfiled) != o {
		p.refuse(pos, "the element that is put in the map may not be a new one of that map's list")
	}
	p.keys.require(s.pathsTo(s.need(e, value), func([]string) symbol { return key }), pos,
		"the value of this element is not known to hold its key")

	s.forget(empty, fresh, drained, draining)
	s.set(e, unfiled, 0)
	for other := range s.elements {
		if !s.apart[pair(e, other)] {
			s.set(other, outOf, 0)
		}
	}
	s.set(e, at, key)
}

// deleteFrom runs a built-in function on the map.
func (p *proof) deleteFrom(s *state, builtin string, args []ssa.Value) {
	switch o := s.get(p.eval(s, args[0]), owner); {
	case o == 0:
	case builtin == "clear":
		s.emptied(o)
	case builtin == "delete":
		p.deleteKey(s, o, p.eval(s, args[1]))
	}
}

// deleteKey notes that the map of o no longer holds what it had under key.
func (p *proof) deleteKey(s *state, o, key symbol) {
	for e := range s.elements {
		if s.get(e, at) == key || s.get(e, unfiled) == 0 && p.keys.rely(s.pathsTo(s.get(e, value), func([]string) symbol { return key })) {
			s.set(e, outOf, o)
			if s.debt.owner == o && s.debt.element == e {
				s.debt = debt{}
			}
		}
	}
	for l, k := range s.links {
		if l.label == draining && k == key && o != 0 && s.get(s.get(l.from, over), owner) == o {
			s.set(l.from, drained, world)
		}
	}
}

// emptied notes that the map of o is empty.
func (s *state) emptied(o symbol) {
	s.set(o, empty, world)
	if s.debt.owner == o {
		s.debt = debt{}
	}
}

// owe notes that e, or every element if e is 0, has left the list l.
func (p *proof) owe(s *state, l, e symbol, pos token.Pos) {
	if !p.Indexed {
		return
	}
	switch o := p.ownerOf(s, l); {
	case o == 0:
		p.refuse(pos, "elements are removed from a list whose map is not known")
	case s.get(o, empty) != 0 || s.get(e, outOf) == o:
	case s.debt.owner == 0:
		s.debt = debt{o, e, pos}
	case s.debt.owner == o:
		if s.debt.element != e {
			s.debt.element = 0
		}
	default:
		p.requirePaid(s, pos, "another list changes")
		s.debt = debt{o, e, pos}
	}
}

// requirePaid refuses a debt at a point where the map has to be right.
func (p *proof) requirePaid(s *state, pos token.Pos, when string) {
	if s.debt.owner != 0 {
		p.refuse(s.debt.pos, "what is removed here may still be in the map when "+when+" ("+p.Line(pos)+")")
		s.debt = debt{}
	}
}

// setValue runs e.Value = v.
func (p *proof) setValue(s *state, e, v symbol, pos token.Pos) {
	if s.get(e, unfiled) == 0 {
		const why = "this value is not known to hold the key of the one that it replaces"
		paths := s.pathsTo(v, func([]string) symbol { return s.get(e, at) })
		paths = append(paths, s.pathsTo(v, func(path []string) symbol { return s.follow(s.get(e, value), path) })...)
		p.keys.require(paths, pos, why)
	}
	for other := range s.elements {
		if !s.apart[pair(e, other)] {
			s.set(other, value, 0)
		}
	}
	s.set(e, value, v)
}
