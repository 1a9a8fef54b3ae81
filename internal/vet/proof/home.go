package proof

import (
	"cmp"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// A home is a field, as a *types.Var, or a variable, as its address.
type home interface {
	Name() string
	Pos() token.Pos
}

// homes says where a list and its map are kept. The two are a pair because they have one
// owner: they are fields of one struct, package variables, or made side by side in a function.
type homes struct {
	list, index home
	key         types.Type      // of the map
	maker       ssa.Instruction // makes the first of a local pair
	replaced    bool            // other code may give the owner a new list or map
	private     bool            // no other code can reach the list
	sheltered   bool            // no other code can remove from it

	// If a list keeps one map for life, it does no harm that an old map is read, or that two
	// structs share a pair.
	newMap token.Pos // where a list gets another map
	oneMap *lists.Reason
}

func homeOf(addr ssa.Value) home {
	switch addr := variable(addr).(type) {
	case *ssa.FieldAddr:
		return lists.FieldOf(addr)
	case *ssa.Global:
		return addr
	case *ssa.Alloc:
		return addr
	}
	return nil
}

func (p *proof) findHomes() {
	h := &p.homes
	var made []ssa.Instruction
	removes := false
	h.private = true
	for _, instr := range p.list.Instrs {
		op := lists.OpOf(instr)
		removes = removes || op == lists.Remove || op == lists.Init
		h.private = h.private && !p.sharesList(instr)
		switch instr := instr.(type) {
		case *ssa.MapUpdate:
			if p.isIndex(instr.Map) {
				p.Indexed, h.key = true, instr.Map.Type().Underlying().(*types.Map).Key()
			}
		case *ssa.Store:
			removes = removes || p.isList(instr.Addr)
		case *ssa.MakeMap, *ssa.Alloc, *ssa.Call:
			_, isCall := instr.(*ssa.Call)
			if v := instr.(ssa.Value); (!isCall || op == lists.New) && (p.isList(v) || p.isIndex(v)) {
				made = append(made, instr)
			}
		}
	}
	h.sheltered = h.private || !removes
	if p.Indexed {
		p.pair(made)
		return
	}
	// With no map, a home only serves to recognize the list when it is loaded twice.
	h.list, h.replaced = p.loadedFrom(p.isList), true
}

// loadedFrom returns the first home from which a value of some kind is loaded, or nil.
func (p *proof) loadedFrom(is func(ssa.Value) bool) home {
	for _, instr := range p.list.Instrs {
		if load, ok := instr.(*ssa.UnOp); ok && lists.Loaded(load) != nil && is(load) {
			return homeOf(load.X)
		}
	}
	return nil
}

// sharesList reports whether instr lets code that is not followed reach the list.
func (p *proof) sharesList(instr ssa.Instruction) bool {
	if v, ok := instr.(ssa.Value); !slices.ContainsFunc(lists.Operands(instr), p.isList) && (!ok || !p.isList(v)) {
		return false
	}
	if slices.ContainsFunc(lists.Operands(instr), func(v ssa.Value) bool {
		switch v.(type) {
		case *ssa.Global, *ssa.FreeVar:
			return p.isList(v)
		}
		return false
	}) {
		return true
	}
	switch instr := instr.(type) {
	case *ssa.Alloc, *ssa.Phi, *ssa.Return, *ssa.BinOp:
		return false
	case *ssa.Extract:
		call, ok := instr.Tuple.(*ssa.Call)
		return !ok || p.Callee(&call.Call) == nil
	case *ssa.Call:
		return p.Callee(&instr.Call) == nil && lists.OpOf(instr) == lists.None
	}
	return true
}

// pair finds the one home of the list and the one of its map, given where they are made.
func (p *proof) pair(made []ssa.Instruction) {
	h := &p.homes
	add := func(to *home, addr ssa.Value, instr ssa.Instruction, why string) {
		if *to == nil {
			*to = homeOf(addr)
		}
		if homeOf(addr) == nil || *to != homeOf(addr) {
			p.refuse(lists.PosOf(instr), why)
		}
	}
	const twoLists = "its elements are kept in a map, but there is not just one variable or field that holds the list"
	for _, instr := range p.list.Instrs {
		if field, ok := instr.(*ssa.FieldAddr); ok && p.isList(field) {
			add(&h.list, field, instr, twoLists)
		} else if store, ok := instr.(*ssa.Store); ok && p.isList(store.Val) {
			add(&h.list, store.Addr, instr, twoLists)
		} else if ok && p.isIndex(store.Val) {
			add(&h.index, store.Addr, instr, "its elements are kept in more than one map, or in one that has two names")
		}
		for _, v := range lists.Operands(instr) {
			if global, ok := v.(*ssa.Global); ok && p.isList(global) {
				add(&h.list, global, instr, twoLists)
			}
		}
	}

	h.list, h.index = cmp.Or(h.list, p.loadedFrom(p.isList)), cmp.Or(h.index, p.loadedFrom(p.isIndex))

	listField, _ := h.list.(*types.Var)
	mapField, _ := h.index.(*types.Var)
	_, listGlobal := h.list.(*ssa.Global)
	_, mapGlobal := h.index.(*ssa.Global)
	switch {
	case listField != nil && mapField != nil:
		byValue := !lists.IsList(listField.Type())
		h.replaced = !byValue && !p.memory.isConstantField(listField) || !p.memory.isConstantField(mapField)
		if pos, ok := p.memory.copied[mapField]; ok {
			p.needOneMap(pos, "the struct that holds it is copied")
		}
	case listGlobal && mapGlobal:
		h.replaced = true
	case len(made) == 2 && made[0].Block() == made[1].Block() && p.isLocal(h.list, made[0].Block()) && p.isLocal(h.index, made[0].Block()):
		h.maker = made[0]
	default:
		p.refuse(p.list.Decls[0].Pos, "it and the map of its elements are not fields of one struct, package variables, or made side by side")
	}
}

func (p *proof) isLocal(h home, block *ssa.BasicBlock) bool {
	alloc, ok := h.(*ssa.Alloc)
	return h == nil || ok && alloc.Block() == block && p.memory.isConstant(alloc)
}

// ownerAt returns the owner of the list or map at addr.
func (p *proof) ownerAt(s *state, addr ssa.Value) symbol {
	if field, ok := addr.(*ssa.FieldAddr); ok {
		return p.eval(s, field.X)
	}
	if !p.Indexed {
		return p.eval(s, addr)
	}
	return world
}

// ownerOf returns the owner of a list or a map, or 0 if it is not known to have one.
func (p *proof) ownerOf(s *state, x symbol) symbol {
	if global, ok := p.homes.list.(*ssa.Global); ok && p.isList(global) && x == p.eval(s, global) {
		return world
	}
	return s.get(x, owner)
}

func (p *proof) loadHome(s *state, addr ssa.Value) symbol {
	o, label := p.ownerAt(s, addr), itsMap
	if homeOf(addr) == p.homes.list {
		label = itsList
	}
	x := s.need(o, label)
	s.set(x, owner, o)
	return x
}

// create runs an instruction that makes a list or a map.
func (p *proof) create(s *state, v ssa.Value) {
	x := p.eval(s, v)
	s.set(x, fresh, world)
	if p.homes.maker == v.(ssa.Instruction) {
		p.requirePaid(s, v.Pos(), "they are made anew")
		s.forget(owner, itsList, itsMap, empty)
	}
	if p.homes.maker != nil {
		p.install(s, world, x, p.isIndex(v))
	}
}

// storeHome runs an assignment of a list or a map.
func (p *proof) storeHome(s *state, store *ssa.Store) {
	x := p.eval(s, store.Val)
	if !p.Indexed {
		s.forget(itsList)
		return
	}
	if x != p.null() && s.get(x, fresh) == 0 {
		p.refuse(store.Pos(), "a list or map that is not new is stored, so the two may not belong together")
	}
	s.set(x, fresh, 0)
	o := p.ownerAt(s, store.Addr)
	if p.isIndex(store.Val) && (s.debt.owner != 0 || !p.memory.initial[store] && !p.replacesList(store)) {
		p.homes.newMap = store.Pos()
	}
	if x == p.null() {
		x = s.newSymbol()
	}
	p.install(s, o, x, p.isIndex(store.Val))
}

// install makes x the list or the map of o. Any other owner may be o by another name.
func (p *proof) install(s *state, o, x symbol, isMap bool) {
	label := itsList
	if isMap {
		label = itsMap
		s.emptied(o)
	}
	for l, old := range s.links {
		if l.label == label {
			s.set(old, owner, 0)
		}
	}
	s.forget(label, unfiled, outOf, drained, draining)
	s.set(o, label, x)
	s.set(x, owner, o)
}

// replacesList reports whether the owner that store gives a new map gets a new list at the same time.
func (p *proof) replacesList(store *ssa.Store) bool {
	base := func(addr ssa.Value) ssa.Value {
		if field, ok := addr.(*ssa.FieldAddr); ok {
			return field.X
		}
		return nil
	}
	instrs := store.Block().Instrs
	for _, step := range []int{-1, 1} {
		for i := slices.Index(instrs, ssa.Instruction(store)); 0 <= i && i < len(instrs); i += step {
			other, ok := instrs[i].(*ssa.Store)
			if ok && p.isList(other.Val) && base(other.Addr) == base(store.Addr) {
				return true
			}
			if p.mayTake(instrs[i]) || p.interruption(instrs[i]) != "" {
				break
			}
		}
	}
	return false
}

func (p *proof) needOneMap(pos token.Pos, why string) {
	if p.homes.oneMap == nil {
		p.homes.oneMap = lists.Because(pos, why)
	}
}

func (p *proof) checkPairing() {
	if h := p.homes; h.oneMap != nil && h.newMap.IsValid() {
		p.refuse(h.oneMap.Pos, h.oneMap.Text+", and the map is replaced without the list ("+p.Line(h.newMap)+")")
	}
}
