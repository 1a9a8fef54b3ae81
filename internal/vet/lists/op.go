package lists

import (
	"go/token"

	"golang.org/x/tools/go/ssa"
)

// An Op is what a function of a list package does.
type Op int

const (
	None    Op = iota // the call is of something else
	New               // makes a list
	Len               // only reads
	End               // Front, Back
	Step              // Next, Prev
	Insert            // adds a value, and returns its element
	Copy              // adds the values of another list
	Move              // changes the order
	Remove            // removes an element
	Init              // removes them all
	Further           // is not in container/list
)

var ops = map[string]Op{
	"New": New, "NewIn": New, "Len": Len, "Front": End, "Back": End, "Next": Step, "Prev": Step,
	"PushFront": Insert, "PushBack": Insert, "InsertBefore": Insert, "InsertAfter": Insert,
	"PushFrontList": Copy, "PushBackList": Copy,
	"MoveToFront": Move, "MoveToBack": Move, "MoveBefore": Move, "MoveAfter": Move,
	"Remove": Remove, "Init": Init, "Clear": Init,
}

// OpOf returns what instr does, if it is a call, go or defer of a list package's function.
func OpOf(instr ssa.Instruction) Op {
	call, ok := instr.(ssa.CallInstruction)
	if !ok {
		return None
	}
	fn := Target(call.Common())
	if fn == nil || !isListPackage(fn.Pkg()) {
		return None
	}
	if op, ok := ops[fn.Name()]; ok {
		return op
	}
	return Further
}

// Loaded returns the address that v is loaded from, or nil.
func Loaded(v ssa.Value) ssa.Value {
	if load, ok := v.(*ssa.UnOp); ok && load.Op == token.MUL {
		return load.X
	}
	return nil
}

// ElementAt returns e if addr is &e.Value, and otherwise nil.
func ElementAt(addr ssa.Value) ssa.Value {
	if field, ok := addr.(*ssa.FieldAddr); ok && IsElement(field.X.Type()) {
		return field.X
	}
	return nil
}

// Source returns the list that v was read from, by Value or Remove, or nil.
func (p *Package) Source(v ssa.Value) *List {
	if call, ok := v.(*ssa.Call); ok && OpOf(call) == Remove {
		return p.Of(call.Call.Args[0])
	}
	if e := ElementAt(Loaded(v)); e != nil {
		return p.Of(e)
	}
	return nil
}
