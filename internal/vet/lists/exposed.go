package lists

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// pinExposed pins each list that code outside the package's own could see, or that is used
// in a way that depends on how container/list is laid out.
func (p *Package) pinExposed() {
	if scope := p.Pkg.Scope(); p.importable() {
		api := exposure{Package: p, seen: make(map[types.Type]bool)}
		for _, name := range scope.Names() {
			if obj := scope.Lookup(name); obj.Exported() {
				api.object(obj)
			}
		}
	}
	boxed := exposure{Package: p, seen: make(map[types.Type]bool)}
	for instr := range p.Instrs() {
		p.pinConversion(instr, &boxed)
		p.pinCopy(instr)
	}
	for pos, t := range p.TypeArgs() {
		boxed.reason = Because(pos, "what holds it passes through generic code, which can see its exported fields and methods")
		boxed.walk(t)
	}
	p.pinDeclarations()
}

// importable reports whether another package can import this one. A command's own tests can.
func (p *Package) importable() bool {
	if p.Pkg.Name() != "main" {
		return true
	}
	dir := filepath.Dir(p.Fset.Position(p.Files[0].Package).Filename)
	entries, err := os.ReadDir(dir)
	return err != nil || slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		if !strings.HasSuffix(entry.Name(), "_test.go") {
			return false
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(dir, entry.Name()), nil, parser.ImportsOnly)
		return err != nil || slices.ContainsFunc(file.Imports, func(spec *ast.ImportSpec) bool {
			return spec.Path.Value == strconv.Quote(p.Pkg.Path())
		})
	})
}

// An exposure is a walk over all that can be reached from some types by exported names.
type exposure struct {
	*Package
	seen   map[types.Type]bool
	reason *Reason // if nil, the reason is that the object is exported
	deep   bool    // unexported fields count too
}

func (e *exposure) object(obj types.Object) {
	reason := e.reason
	if reason == nil {
		reason = Because(obj.Pos(), "its type is part of the exported API, in "+obj.Name())
	}
	e.public[obj] = e.public[obj] || obj.Exported()
	e.pinObject(obj, reason)
	e.walk(obj.Type())
}

func (e *exposure) walk(t types.Type) {
	t = types.Unalias(t)
	if e.seen[t] {
		return
	}
	e.seen[t] = true
	switch t := t.(type) {
	case *types.Named:
		if t.Obj().Pkg() == e.Pkg {
			for method := range t.Origin().Methods() {
				if method.Exported() {
					e.object(method)
				}
			}
			e.walk(t.Origin().Underlying())
		}
	case *types.Interface:
		for method := range t.Methods() {
			e.walk(method.Type())
		}
	case *types.Struct:
		for field := range t.Fields() {
			if field.Exported() || field.Embedded() || e.deep {
				e.object(field.Origin())
			}
		}
		return
	}
	for _, part := range Parts(t) {
		e.walk(part)
	}
}

// pinObject pins the lists in the type of obj.
func (p *Package) pinObject(obj types.Object, reason *Reason) {
	p.pin(obj, reason.Pos, reason.Text)
	if fn, ok := obj.(*types.Func); ok {
		for _, v := range variablesOf(fn.Signature()) {
			p.pin(v, reason.Pos, reason.Text)
		}
	}
}

// pinConversion pins what instr turns into another type, beyond which it cannot be followed.
func (p *Package) pinConversion(instr ssa.Instruction, boxed *exposure) {
	switch instr.(type) {
	case *ssa.MakeInterface, *ssa.TypeAssert, *ssa.ChangeType, *ssa.Convert, *ssa.MultiConvert:
	default:
		return
	}
	from, to, pos := Operands(instr)[0], instr.(ssa.Value), PosOf(instr)
	if types.IsInterface(from.Type()) || types.IsInterface(to.Type()) {
		p.pin(from, pos, "it or an element is put in an interface value")
		p.pin(to, pos, "it or an element comes out of an interface value")
		users := Users(to)
		if slices.ContainsFunc(users, comparesDeeply) {
			deep := exposure{p, make(map[types.Type]bool), Because(pos, "what holds it is compared by reflection"), true}
			deep.walk(from.Type())
		}
		if len(users) != 1 || OpOf(users[0]) != Insert || p.leadsToList(from.Type()) {
			boxed.reason = Because(pos, "what holds it is put in an interface value, which shows its exported fields and methods")
			boxed.walk(from.Type())
		}
		return
	}
	const why = "it or what holds it is converted to another type"
	if holds(from) != holds(to) {
		p.pin(from, pos, why)
		p.pin(to, pos, why)
	}
	if a, b := fieldsBehind(from.Type()), fieldsBehind(to.Type()); !slices.Equal(a, b) {
		for _, field := range append(a, b...) {
			p.pin(field, pos, why)
			p.public[field] = true
		}
	}
}

// leadsToList reports whether a list can be reached from t by exported names.
func (p *Package) leadsToList(t types.Type) bool {
	trial := &Package{Pass: p.Pass, public: make(map[types.Object]bool)}
	(&exposure{Package: trial, seen: make(map[types.Type]bool)}).walk(t)
	return len(trial.pins) > 0
}

func fieldsBehind(t types.Type) []*types.Var {
	if pointee := Pointee(t); pointee != nil {
		t = pointee
	}
	return Fields(t)
}

// comparesDeeply reports whether instr calls the like of reflect.DeepEqual, to which two of
// our lists differ even if their values are the same.
func comparesDeeply(instr ssa.Instruction) bool {
	call, ok := instr.(*ssa.Call)
	if !ok || Target(&call.Call) == nil {
		return false
	}
	name := Target(&call.Call).Name()
	return strings.Contains(name, "Equal") || name == "Diff"
}

// pinCopy pins a list that instr copies, or whose element it makes or copies.
func (p *Package) pinCopy(instr ssa.Instruction) {
	v, ok := instr.(ssa.Value)
	if !ok {
		return
	}
	switch v.(type) {
	case *ssa.Alloc, *ssa.FieldAddr, *ssa.IndexAddr:
		if IsElement(v.Type()) {
			p.pin(v, PosOf(instr), "an element is made by hand")
		}
	}
	addr := Loaded(v)
	if addr == nil {
		return
	}
	if local, ok := addr.(*ssa.Alloc); ok && !local.Heap {
		return // no method has been called on it, so it is still zero
	}
	const why = "it or an element is copied by value"
	isValue := func(n node) bool { return isNamed(n.Type(), "List") || isNamed(n.Type(), "Element") }
	if isValue(v) {
		p.pin(v, PosOf(instr), why)
		return
	}
	for _, field := range Fields(v.Type()) {
		if isValue(field) {
			p.pin(field, PosOf(instr), why)
		}
	}
}

// pinDeclarations pins the lists that are embedded, that hidden files may use, or that are in
// the signature of a method that an interface may need.
func (p *Package) pinDeclarations() {
	var objects []types.Object
	inInterface := make(map[string]bool)
	for _, obj := range p.TypesInfo.Defs {
		if obj != nil && holds(obj) {
			objects = append(objects, obj)
		}
		if fn, ok := obj.(*types.Func); ok && (holds(fn) || IsGeneric(fn.Type())) {
			recv := fn.Signature().Recv()
			inInterface[fn.Name()] = inInterface[fn.Name()] || recv != nil && types.IsInterface(recv.Type())
		}
	}
	slices.SortFunc(objects, func(a, b types.Object) int { return p.Compare(a.Pos(), b.Pos()) })
	for _, obj := range objects {
		_, isFunc := obj.(*types.Func)
		field, isVar := obj.(*types.Var)
		switch {
		case isVar && field.Embedded() && !IsElement(field.Type()):
			p.pinObject(obj, Because(obj.Pos(), "it is embedded, so its struct would gain the typed list's String and JSON methods"))
		case p.Hidden.Mentions(obj) || p.Hidden.opaque && obj.Parent() == nil:
			p.pinObject(obj, Because(obj.Pos(), "a file that this build leaves out may use "+obj.Name()))
		case isFunc && obj.Parent() == nil && inInterface[obj.Name()]:
			p.pinObject(obj, Because(obj.Pos(), "its type is part of an interface, in "+obj.Name()))
		}
	}
}
