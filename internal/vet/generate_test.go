package vet_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// prelude is what the random programs share. Each is a cache with three operations, which run
// calls in a random order, and again from inside its hook.
const prelude = `package programs

import "container/list"

type entry struct{ key, n int }
type loose struct{ key, n int } // its key is assigned

type cache interface {
	Op0(k, j int)
	Op1(k, j int)
	Op2(k, j int)
	Dump()
}

var (
	Programs          []func(hook func()) [2]cache
	trace, dice       uint64
	steps, serial     int
)

func note(n int)     { trace = trace*1000003 + uint64(n) + 1 }
func roll(n int) int { dice = dice*6364136223846793005 + 1442695040888963407; return int(dice>>33) % n }
func unique() int    { serial++; return serial }

func step() {
	if steps++; steps > 3000 {
		panic("out of steps")
	}
}

// Run returns a hash of all that a program sees, and how it ends.
func Run(program int, seed uint64) (hash uint64, panicked bool) {
	trace, dice, steps, serial = 0, seed, 0, 0
	defer func() { hash, panicked = trace, recover() != nil }()
	var caches [2]cache
	depth := 0
	operate := func() {
		if depth++; depth < 3 {
			c := caches[roll(4)/3]
			[]func(k, j int){c.Op0, c.Op0, c.Op1, c.Op2}[roll(4)](roll(4), roll(4))
			c.Dump()
		}
		depth--
	}
	caches = Programs[program](func() { operate(); operate() })
	for range 40 {
		operate()
	}
	return
}
`

const programTemplate = `
type $C struct {
	l     *list.List // program $N
	m     map[int]*list.Element
	hook  func()
	other *$C
	kept  *list.Element
}

func init() {
	Programs = append(Programs, func(hook func()) [2]cache {
		x := &$C{l: list.New(), m: map[int]*list.Element{}, hook: hook}
		y := &$C{l: list.New(), m: map[int]*list.Element{}, hook: hook, other: x}
		x.other = y
		return [2]cache{x, y}
	})
}

func (c *$C) Dump() {
	for e := c.l.Front(); e != nil; e = e.Next() {
		step()
		note(READ(e))
	}
	for k := range 4 {
		if e := c.m[k]; e != nil {
			note(READ(e))
		}
	}
}

func (c *$C) helper(a *list.Element, k, j int) *list.Element {
	var b *list.Element
	_ = b
	step()
	$H
	return a
}

func (c *$C) Op0(k, j int) { var a, b *list.Element; _, _ = a, b; step(); $0 }
func (c *$C) Op1(k, j int) { var a, b *list.Element; _, _ = a, b; step(); $1 }
func (c *$C) Op2(k, j int) { var a, b *list.Element; _, _ = a, b; step(); $2 }
`

// In a statement, E and F are the two element variables, and K is a key. Each part of an idiom
// is sometimes left out, moved or given company, and each ~ is a block of further statements.
var (
	plainIdioms = [][]string{
		{"E = c.l.PushBack(MAKE(K))"},
		{"E = c.l.Front()", "if E != nil { c.l.Remove(E) }", "if E != nil { note(READ(E)) }"},
		{"for E = c.l.Back(); E != nil; E = F { step(); F = E.Prev(); if KEY(E) == K { c.l.Remove(E); ~ } }"},
	}
	putIdioms = [][]string{
		{"E = c.m[k]", "if E != nil { c.l.Remove(E) }", "E = c.l.PushFront(MAKE(k))", "c.m[k] = E"},
		{"if E = c.m[k]; E != nil { c.l.MoveToFront(E); E.Value = MAKE(k); return }", "c.m[k] = c.l.PushFront(MAKE(k))"},
	}
	mapIdioms = [][]string{
		{"if E = c.m[k]; E == nil { return }", "c.l.Remove(E)", "delete(c.m, k)", "note(READ(E))"},
		{"if E = c.l.Back(); E == nil { return }", "c.l.Remove(E)", "delete(c.m, KEY(E))", "c.hook()"},
		{"if E = c.l.Front(); E == nil { return }", "j = KEY(E)", "delete(c.m, j)", "c.l.Remove(E)"},
		{"for E = c.l.Front(); E != nil; E = F { step(); F = E.Next(); if KEY(E) < K { c.l.Remove(E); delete(c.m, KEY(E)); ~ } }"},
		{"if K != 0 { return }", "c.l.Init()", "clear(c.m)"},
		{"if K != 0 { return }", "for k := range c.m { delete(c.m, k) }", "c.l.Init()"},
		{"if K != 0 { return }", "c.m = map[int]*list.Element{}", "c.l = list.New()"},
		{"if K != 0 { return }", "c.m = map[int]*list.Element{}", "c.l.Init()"},
	}
	plainStatements = []string{
		"E = c.l.Front()", "E = c.l.Back()", "E = F", "E = c.other.l.Front()", "E = c.l.PushBack(MAKE(K))",
		"if F != nil { E = F.Next() }", "if F != nil { E = F.Prev() }", "if F != nil { E = c.l.InsertAfter(MAKE(K), F) }",
		"if E != nil { note(READ(E)) }", "if E != nil { note(READ(E)) }", "if E != nil { c.l.Remove(E) }",
		"if E != nil { c.l.MoveToBack(E) }", "if E != nil && F != nil { c.l.MoveBefore(E, F) }",
		"if E != nil { E.Value = MAKE(K) }", "if E != nil { k = KEY(E) }", "if E != nil { REKEY(E) }",
		"if E != nil { note(READ(E) + func() int { c.hook(); return 1 }()) }", "if c.l.Len() < 3 { c.l.PushBackList(c.other.l) }",
		"if E == F { note(7) } else { ~ }", "if k < j { ~ } else { ~ }", "for range 2 { ~ }", "k, j = j, k",
		"c.hook()", "c = c.other", "E = c.helper(F, j, k)", "E = c.helper(E, k, j)", "c.Op1(j, k)", "defer c.hook()",
		"if k < j { c.kept = E } else { E = c.kept }", "if k == 3 { return }",
	}
	mapStatements = []string{
		"E = c.m[K]", "E = c.m[K]", "E = c.other.m[K]", "delete(c.m, K)", "delete(c.other.m, K)", "c.m[K] = E",
		"if E != nil { delete(c.m, KEY(E)) }", "c.m[K] = c.l.PushBack(MAKE(K))", "c.l = list.New()", "clear(c.m)",
		"if m := c.m; k < j { ~; E = m[K] }", "if m := c.m; k < j { ~; delete(m, K) }",
		"if l := c.l; E != nil { ~; if E != nil { l.Remove(E); delete(c.m, KEY(E)) } }",
		"c.other.m = c.m", "c.l, c.other.l = c.other.l, c.l", "*c.other = *c",
	}
)

// kinds are the ways to make a value, get its key, read it and change its key.
var kinds = [][4]string{
	{"%s", "%s.Value.(int)", "%s.Value.(int)", "_ = %s"},
	{"&entry{%s, unique()}", "%s.Value.(*entry).key", "%s.Value.(*entry).n", "%s.Value.(*entry).n++"},
	{"&entry{key: %s, n: unique()}", "%s.Value.(*entry).key", "%s.Value.(*entry).n", "_ = %s"},
	{"entry{%s, unique()}", "%s.Value.(entry).key", "%s.Value.(entry).n", "_ = %s"},
	{"&loose{%s, unique()}", "%s.Value.(*loose).key", "%s.Value.(*loose).n", "%s.Value.(*loose).key = j"},
}

type generator struct {
	*rand.Rand
	idioms     [][]string
	statements []string
}

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

// randomProgram returns the source of program number n.
func randomProgram(r *rand.Rand, n int) string {
	g, first := generator{r, plainIdioms, plainStatements}, plainIdioms[0]
	if r.IntN(3) > 0 {
		g.idioms, first = mapIdioms, pick(r, putIdioms)
		g.statements = append(append([]string(nil), plainStatements...), mapStatements...)
	}
	text := strings.NewReplacer("$C", fmt.Sprint("cache", n), "$N", fmt.Sprint(n),
		"$H", strings.ReplaceAll(g.block(1), "return }", "return nil }"),
		"$0", g.idiom(first), "$1", g.idiom(pick(r, g.idioms)), "$2", g.idiom(pick(r, g.idioms))+g.block(0),
	).Replace(programTemplate)

	var pairs []string
	kind := pick(r, kinds)
	for _, arg := range []string{"a", "b", "e", "k", "j"} {
		for i, macro := range []string{"MAKE", "KEY", "READ", "REKEY"} {
			pairs = append(pairs, macro+"("+arg+")", fmt.Sprintf(kind[i], arg))
		}
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

func (g generator) idiom(parts []string) string {
	var text string
	for _, part := range parts {
		switch g.IntN(30) {
		case 0:
		case 1:
			text = part + "\n" + text
		case 2, 3, 4:
			text += g.statement(1) + "\n" + part + "\n"
		default:
			text += part + "\n"
		}
	}
	return g.fill(text, 1)
}

func (g generator) block(depth int) (text string) {
	for range g.IntN(max(1, 4-depth)) {
		text += g.statement(depth+1) + "\n"
	}
	return text + "step()\n"
}

func (g generator) statement(depth int) string { return g.fill(pick(g.Rand, g.statements), depth) }

func (g generator) fill(text string, depth int) string {
	e, f := "a", "b"
	if g.IntN(4) == 0 {
		e, f = f, e
	}
	words := strings.NewReplacer("Element", "Element", "Front", "Front", "MAKE", "MAKE", "REKEY", "REKEY", "KEY", "KEY", "READ", "READ",
		"E", e, "F", f, "K", pick(g.Rand, []string{"k", "k", "j"}))
	text = words.Replace(text)
	for strings.Contains(text, "~") {
		text = strings.Replace(text, "~", strings.TrimSpace(g.block(depth+1)), 1)
	}
	return text
}
