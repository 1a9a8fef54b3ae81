package lists

import (
	"go/ast"
	"go/token"
	"go/types"
	"iter"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/ssa"
)

// build returns the package's functions in SSA form. The standard buildssa pass would do so
// for packages without lists too, and leaves out the links to variables.
func build(pass *analysis.Pass) []*ssa.Function {
	prog := ssa.NewProgram(pass.Fset, ssa.GlobalDebug)
	for _, imported := range pass.Pkg.Imports() {
		prog.CreatePackage(imported, nil, nil, true)
	}
	pkg := prog.CreatePackage(pass.Pkg, pass.Files, pass.TypesInfo, false)
	pkg.Build()

	funcs := []*ssa.Function{pkg.Func("init")}
	for _, file := range pass.Files {
		for _, decl := range file.Decls {
			if decl, ok := decl.(*ast.FuncDecl); ok {
				funcs = append(funcs, prog.FuncValue(pass.TypesInfo.Defs[decl.Name].(*types.Func)))
			}
		}
	}
	for i := 0; i < len(funcs); i++ {
		funcs = append(funcs, funcs[i].AnonFuncs...)
	}
	return funcs
}

// Instrs yields every instruction of the package.
func (p *Package) Instrs() iter.Seq[ssa.Instruction] {
	return func(yield func(ssa.Instruction) bool) {
		for _, fn := range p.Funcs {
			for _, block := range fn.Blocks {
				for _, instr := range block.Instrs {
					if !yield(instr) {
						return
					}
				}
			}
		}
	}
}

// TypeArgs yields each type argument that the package gives to anything but a list or a pool.
func (p *Package) TypeArgs() iter.Seq2[token.Pos, types.Type] {
	return func(yield func(token.Pos, types.Type) bool) {
		for name := range inspector.All[*ast.Ident](p.Root.Inspector()) {
			instance, ok := p.TypesInfo.Instances[name]
			if !ok {
				continue
			}
			if pkg := p.TypesInfo.Uses[name].Pkg(); isListPackage(pkg) || pkg.Path() == AllocPath {
				continue
			}
			for t := range instance.TypeArgs.Types() {
				if !yield(name.Pos(), t) {
					return
				}
			}
		}
	}
}

// Callee returns the function of this package that a call is known to run, or nil.
func (p *Package) Callee(call *ssa.CallCommon) *ssa.Function {
	fn := call.StaticCallee()
	if fn != nil && fn.Origin() != nil {
		fn = fn.Origin()
	}
	if fn == nil || fn.Pkg != p.Funcs[0].Pkg || fn.Syntax() == nil || fn.Blocks == nil {
		return nil
	}
	return fn
}

// Target returns the declared function or method that a call names, of any package, or nil.
func Target(call *ssa.CallCommon) *types.Func {
	fn, ok := call.Value.(*ssa.Function)
	if !ok {
		return nil
	}
	obj, _ := fn.Object().(*types.Func)
	if obj == nil || (obj.Signature().Recv() == nil) != (fn.Signature.Recv() == nil) {
		return nil // the wrapper of a method expression
	}
	return obj.Origin()
}

// Operands returns the values that instr uses, but not a function that it calls by name.
func Operands(instr ssa.Instruction) []ssa.Value {
	var callee *ssa.Value
	if call, ok := instr.(ssa.CallInstruction); ok && !call.Common().IsInvoke() {
		switch call.Common().Value.(type) {
		case *ssa.Function, *ssa.Builtin, *ssa.MakeClosure:
			callee = &call.Common().Value
		}
	}
	var values []ssa.Value
	for _, operand := range instr.Operands(nil) {
		if *operand != nil && operand != callee {
			values = append(values, *operand)
		}
	}
	return values
}

// valuesOf returns the operands of instr, and its result.
func valuesOf(instr ssa.Instruction) []ssa.Value {
	if v, ok := instr.(ssa.Value); ok {
		return append(Operands(instr), v)
	}
	return Operands(instr)
}

// Users returns the instructions that use v.
func Users(v ssa.Value) []ssa.Instruction {
	var users []ssa.Instruction
	if refs := v.Referrers(); refs != nil {
		for _, instr := range *refs {
			if _, ok := instr.(*ssa.DebugRef); !ok {
				users = append(users, instr)
			}
		}
	}
	return users
}

// OnlyCalled reports whether a closure is called where it is made, and goes nowhere else.
func OnlyCalled(closure *ssa.MakeClosure) bool {
	for _, user := range Users(closure) {
		call, ok := user.(ssa.CallInstruction)
		if !ok {
			return false
		}
		for _, arg := range call.Common().Args {
			if arg == closure {
				return false
			}
		}
	}
	return true
}
