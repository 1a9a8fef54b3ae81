package proof

import (
	"go/token"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// maxFrames is how deep calls are followed.
const maxFrames = 12

// call runs a call that is not of the list's own methods. It returns true if s has moved into it.
func (p *proof) call(s *state, call *ssa.Call) bool {
	fn := p.Callee(&call.Call)
	if fn != nil && p.follows(s, call, fn) {
		vars := make(map[ssa.Value]symbol)
		for i, arg := range call.Call.Args {
			vars[fn.Params[i]] = p.pass(s, arg)
		}
		if closure, ok := call.Call.Value.(*ssa.MakeClosure); ok {
			for i, v := range closure.Bindings {
				vars[fn.FreeVars[i]] = p.eval(s, v)
			}
		}
		s.frames = append(s.frames, frame{block: fn.Blocks[0], vars: vars})
		p.resume(s)
		return true
	}
	if p.touches[fn] {
		p.enter(fn)
		p.interrupt(s, lists.PosOf(call), "a call of "+fn.Name()+", which cannot be followed from here", true)
	} else if why := p.interruption(call); why != "" {
		p.interrupt(s, lists.PosOf(call), why, isSync(&call.Call) || p.own[call])
	} else if fn != nil && p.summaries[fn].panics {
		p.requirePaid(s, call.Pos(), fn.Name()+" panics")
	}
	return false
}

// follows reports whether a call is run in place. If not, fn is judged by its summary, and
// has to leave the list and its map in order by itself.
func (p *proof) follows(s *state, call *ssa.Call, fn *ssa.Function) bool {
	recursive := slices.ContainsFunc(s.frames, func(f frame) bool { return f.block.Parent() == fn })
	switch {
	case recursive || len(s.frames) == maxFrames || p.summaries[fn].varies:
		return false
	case p.homes.maker != nil && p.homes.maker.Parent() == fn:
		return false // each call has a pair of its own
	case !p.touches[fn]:
		return p.Indexed && len(fn.Blocks) == 1 && fn.Signature.Results().Len() > 0 && p.summaries[fn].interruption == "" // a constructor or getter of a key
	case p.direct[fn] || p.own[call] || s.debt.owner != 0:
		return true
	}
	// The call only leads to others that use the list. Following all such would take in the whole package.
	for _, f := range s.frames {
		for v, x := range f.vars {
			if (s.elements[x].usable() || s.elements[s.get(x, part(0))].usable() || s.elements[s.get(x, part(2))].usable()) &&
				p.lifetimeOf(v).covers(f.block, f.next) {
				return true
			}
		}
	}
	return false
}

// leave runs a return statement.
func (p *proof) leave(s *state, ret *ssa.Return) {
	if len(s.frames) == 1 {
		p.requirePaid(s, lists.PosOf(ret), ret.Parent().Name()+" returns")
		return
	}
	result := s.newSymbol()
	for i, v := range ret.Results {
		if len(ret.Results) == 1 {
			result = p.pass(s, v)
		} else {
			s.set(result, part(i), p.pass(s, v))
		}
	}
	s.frames = s.frames[:len(s.frames)-1]
	caller := s.top()
	caller.vars[caller.block.Instrs[caller.next-1].(*ssa.Call)] = result
	p.resume(s)
}

// deferCall runs a defer statement. The call itself interrupts each return, and it may
// recover from a panic, which is another way to return.
func (p *proof) deferCall(s *state, call *ssa.Defer) {
	if recovered := call.Parent().Recover; recovered != nil {
		s = s.clone()
		p.interrupt(s, call.Pos(), "a panic that may be recovered", true)
		p.jump(s, recovered)
	}
}

// interrupt lets other code run, which may do anything to the list that the package can.
// Unless it is forced, it leaves alone the live elements of a list that such code cannot remove from.
func (p *proof) interrupt(s *state, pos token.Pos, why string, forced bool) {
	p.requirePaid(s, pos, "there is "+why)
	s.forget(front, back, empty, fresh, drained, draining)
	if p.homes.replaced {
		s.forget(owner, itsList, itsMap, unfiled, outOf)
	}
	for x, e := range s.elements {
		if e.usable() && (forced || !p.homes.sheltered || e.status != live) {
			s.elements[x] = element{maybeStale, why, pos}
		}
		if !p.homes.private {
			s.set(x, value, 0)
		}
	}
}
