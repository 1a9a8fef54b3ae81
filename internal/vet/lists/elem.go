package lists

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// Same reports whether a and b are one type. The methods of a generic type each have their
// own type parameters, which count as the same if their names are.
func Same(a, b types.Type) bool {
	return types.Identical(a, b) || IsGeneric(a) && IsGeneric(b) && a.String() == b.String()
}

// IsGeneric reports whether t is made with a type parameter.
func IsGeneric(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.TypeParam)
	return ok || slices.ContainsFunc(Parts(t), IsGeneric)
}

// Unboxed returns the value that v was before it was put in an interface.
func Unboxed(v ssa.Value) ssa.Value {
	switch v := v.(type) {
	case *ssa.MakeInterface:
		return v.X
	case *ssa.ChangeInterface:
		return v.X
	case *ssa.ChangeType:
		if types.IsInterface(v.Type()) {
			return v.X
		}
	}
	return v
}

// findElems sets the Elem of each list.
func (p *Package) findElems() {
	for _, l := range p.Lists {
		found := p.typesIn(l, make(map[*List]bool))
		if len(found) == 0 || slices.ContainsFunc(found, func(t types.Type) bool { return t == nil || !Same(t, found[0]) }) {
			continue
		}
		if t := found[0]; !types.Identical(t, types.NewInterfaceType(nil, nil)) {
			l.Elem = t
		}
	}
}

// typesIn returns the type of each value that is put in l, with nil for one that is unknown.
func (p *Package) typesIn(l *List, seen map[*List]bool) (found []types.Type) {
	if seen[l] {
		return nil
	}
	seen[l] = true
	if l.Pinned != nil {
		return []types.Type{nil}
	}
	put := func(v ssa.Value) {
		if source := p.Source(v); source != nil {
			found = append(found, p.typesIn(source, seen)...)
		} else {
			found = append(found, types.Default(Unboxed(v).Type()))
		}
	}
	for _, instr := range l.Instrs {
		if OpOf(instr) == Insert {
			put(instr.(ssa.CallInstruction).Common().Args[1])
		}
		addr, ok := instr.(*ssa.FieldAddr)
		if !ok || ElementAt(addr) == nil {
			continue
		}
		for _, user := range Users(addr) {
			if store, ok := user.(*ssa.Store); ok && store.Addr == addr {
				put(store.Val)
			} else if v, ok := user.(ssa.Value); !ok || Loaded(v) != addr {
				found = append(found, nil)
			}
		}
	}
	return found
}
