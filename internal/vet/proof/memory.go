package proof

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// memory knows which fields and variables are constant: set before anything can see them, and
// never again. Only those are followed, so a store never has to be matched with its aliases.
type memory struct {
	*lists.Package
	written map[*types.Var]bool      // the fields that are not constant
	copied  map[*types.Var]token.Pos // the fields of structs that are copied
	initial map[*ssa.Store]bool      // the stores that come before any other use
	cells   map[ssa.Value]bool       // whether a variable is constant

	genericOwner bool // a struct that holds a list is a type argument
}

func newMemory(p *lists.Package) *memory {
	m := &memory{
		Package: p,
		written: make(map[*types.Var]bool),
		copied:  make(map[*types.Var]token.Pos),
		initial: make(map[*ssa.Store]bool),
		cells:   make(map[ssa.Value]bool),
	}
	for instr := range p.Instrs() {
		if store, ok := instr.(*ssa.Store); ok && isInitial(store) {
			m.initial[store] = true
		}
	}
	for instr := range p.Instrs() {
		m.scan(instr)
	}
	for pos, t := range p.TypeArgs() {
		m.overwrite(t) // generic code can do either
		m.copy(t, pos)
		m.genericOwner = m.genericOwner || m.holdsList(t)
	}
	return m
}

// holdsList reports whether a value of type t may have a list, or a map of elements, in a field.
func (m *memory) holdsList(t types.Type) bool {
	return m.genericOwner && lists.IsGeneric(t) || slices.ContainsFunc(lists.Fields(t), func(field *types.Var) bool {
		return lists.IsIndex(field.Type()) || lists.IsList(field.Type()) || lists.IsList(types.NewPointer(field.Type()))
	})
}

func (m *memory) scan(instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.Store:
		if _, isItem := instr.Addr.(*ssa.IndexAddr); !isItem && !m.initial[instr] {
			m.overwrite(instr.Val.Type())
		}
	case *ssa.IndexAddr:
		// Through a pointer into a slice, a store to any item is seen, and so are copy and clear.
		if slices.ContainsFunc(lists.Users(instr), func(user ssa.Instruction) bool { return !isAccess(user, instr) }) {
			m.overwrite(lists.Pointee(instr.Type()))
		}
	case *ssa.FieldAddr:
		if m.mayChange(instr) {
			m.written[lists.FieldOf(instr)] = true
		}
		if unnamed, ok := types.Unalias(lists.Pointee(instr.X.Type())).(*types.Struct); ok {
			m.overwrite(unnamed) // an identical type has other fields
		}
	case *ssa.UnOp:
		if addr := lists.Loaded(instr); addr != nil && !isLiteral(instr) {
			m.copy(instr.Type(), lists.PosOf(instr))
		}
	case *ssa.Call:
		if t := overwrittenBy(instr); t != nil {
			m.copy(t, instr.Pos())
		}
	}
}

func (m *memory) overwrite(t types.Type) {
	for _, field := range lists.Fields(t) {
		m.written[field] = true
	}
}

func (m *memory) copy(t types.Type, pos token.Pos) {
	for _, field := range lists.Fields(t) {
		m.copied[field] = pos
	}
}

// mayChange reports whether what is at addr, or a part of it, may change through that address
// after it is first set.
func (m *memory) mayChange(addr ssa.Value) bool {
	return slices.ContainsFunc(lists.Users(addr), func(user ssa.Instruction) bool {
		switch user := user.(type) {
		case *ssa.UnOp:
			return false
		case *ssa.FieldAddr:
			return m.mayChange(user)
		case *ssa.Store:
			return user.Addr != addr || !m.initial[user]
		case *ssa.MakeClosure:
			fn := user.Fn.(*ssa.Function)
			return fn.Syntax() == nil || m.mayChange(fn.FreeVars[slices.Index(user.Bindings, addr)])
		}
		return true
	})
}

func (m *memory) isConstantField(field *types.Var) bool {
	return !m.written[field] && field.Pkg() == m.Pkg && !m.Public(field)
}

// isConstant reports whether all that is at addr is constant.
func (m *memory) isConstant(addr ssa.Value) bool {
	switch addr := variable(addr).(type) {
	case *ssa.FieldAddr:
		field := lists.FieldOf(addr)
		return m.isConstantField(field) && m.hasConstantParts(field.Type()) || m.isConstant(addr.X)
	case *ssa.Alloc:
		constant, ok := m.cells[addr]
		if !ok {
			constant = !m.mayChange(addr)
			m.cells[addr] = constant
		}
		return constant
	}
	return false
}

func (m *memory) hasConstantParts(t types.Type) bool {
	return !slices.ContainsFunc(lists.Fields(t), func(field *types.Var) bool {
		return m.written[field] || m.Public(field)
	})
}

// variable returns the variable that addr is if a closure has captured it, and otherwise addr.
func variable(addr ssa.Value) ssa.Value {
	if free, ok := addr.(*ssa.FreeVar); ok {
		for _, user := range lists.Users(free.Parent()) {
			if closure, ok := user.(*ssa.MakeClosure); ok {
				return variable(closure.Bindings[slices.Index(free.Parent().FreeVars, free)])
			}
		}
	}
	return addr
}

// isAccess reports whether instr only loads from addr or stores to it.
func isAccess(instr ssa.Instruction, addr ssa.Value) bool {
	if store, ok := instr.(*ssa.Store); ok {
		return store.Val != addr
	}
	_, ok := instr.(*ssa.UnOp)
	return ok
}

// isLiteral reports whether load only moves a composite literal into its one place.
func isLiteral(load *ssa.UnOp) bool {
	alloc, ok := load.X.(*ssa.Alloc)
	users := lists.Users(load)
	if !ok || alloc.Heap || alloc.Comment != "complit" || len(users) != 1 {
		return false
	}
	_, ok = users[0].(*ssa.Store)
	return ok && users[0].Block() == load.Block()
}

// overwrittenBy returns the type of the items that a call of append, copy or clear may write.
func overwrittenBy(call *ssa.Call) types.Type {
	if builtin, ok := call.Call.Value.(*ssa.Builtin); ok && slices.Contains([]string{"append", "copy", "clear"}, builtin.Name()) {
		if slice, ok := call.Call.Args[0].Type().Underlying().(*types.Slice); ok {
			return slice.Elem()
		}
	}
	return nil
}

// isInitial reports whether store is to a new variable, or to a field of one, that nothing
// can have used yet. Setting other fields is no use.
func isInitial(store *ssa.Store) bool {
	addr := store.Addr
	for field, ok := addr.(*ssa.FieldAddr); ok; field, ok = addr.(*ssa.FieldAddr) {
		addr = field.X
	}
	alloc, ok := addr.(*ssa.Alloc)
	if !ok {
		return false
	}
	uses := make(map[ssa.Instruction]bool)
	addUses(uses, alloc)
	delete(uses, store)

	// Search backward from the store, as far as the allocation.
	seen := make(map[*ssa.BasicBlock]bool)
	var unused func(block *ssa.BasicBlock, end int) bool
	unused = func(block *ssa.BasicBlock, end int) bool {
		for _, instr := range slices.Backward(block.Instrs[:end]) {
			if instr == ssa.Instruction(alloc) || uses[instr] {
				return !uses[instr]
			}
		}
		return !slices.ContainsFunc(block.Preds, func(pred *ssa.BasicBlock) bool {
			again := seen[pred]
			seen[pred] = true
			return !again && !unused(pred, len(pred.Instrs))
		})
	}
	return store.Val != alloc && unused(store.Block(), slices.Index(store.Block().Instrs, ssa.Instruction(store)))
}

// addUses adds the instructions that use addr, other than to set a field.
func addUses(uses map[ssa.Instruction]bool, addr ssa.Value) {
	for _, user := range lists.Users(addr) {
		_, isField := addr.(*ssa.FieldAddr)
		if field, ok := user.(*ssa.FieldAddr); ok {
			addUses(uses, field)
		} else if store, ok := user.(*ssa.Store); !ok || !isField || !isAccess(store, addr) {
			uses[user] = true
		}
	}
}
