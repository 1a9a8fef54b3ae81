package proof

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/containers/containers/internal/vet/lists"
)

// maxDepth is how many links from a variable a state remembers. It keeps states finite.
const maxDepth = 6

// settle forgets what can no longer matter in s. It returns a text that is the same for
// states that differ only in the numbers of their symbols.
func (p *proof) settle(s *state) string {
	top := s.top()
	maps.DeleteFunc(top.vars, func(v ssa.Value, _ symbol) bool { return !p.lifetimeOf(v).covers(top.block, top.next) })
	s.dropUnknowns()

	var text strings.Builder
	var order []symbol
	depth, number := make(map[symbol]int), make(map[symbol]int)
	name := func(label string, x symbol, d int) {
		if _, ok := number[x]; !ok {
			order = append(order, x)
			depth[x], number[x] = d, len(order)
		}
		fmt.Fprintf(&text, "%s=%d/%d ", label, number[x], min(x, 0))
	}
	labels := make(map[symbol][]string)
	for l := range s.links {
		labels[l.from] = append(labels[l.from], l.label)
	}

	name("", s.debt.owner, 0)
	name("", s.debt.element, 0)
	for _, x := range slices.Sorted(maps.Keys(labels)) {
		if x < 0 {
			name("", x, 0)
		}
	}
	for _, f := range s.frames {
		fmt.Fprintf(&text, "%p+%d ", f.block, f.next)
		byBirth := func(a, b ssa.Value) int { return p.lifetimeOf(a).id - p.lifetimeOf(b).id }
		for _, v := range slices.SortedFunc(maps.Keys(f.vars), byBirth) {
			name(fmt.Sprint(p.lifetimeOf(v).id), f.vars[v], 0)
		}
	}
	for i := 0; i < len(order); i++ {
		x := order[i]
		fmt.Fprintf(&text, "\n%d ", s.elements[x].status)
		slices.Sort(labels[x])
		for _, label := range labels[x] {
			if depth[x] < maxDepth {
				name(label, s.get(x, label), depth[x]+1)
			} else {
				s.set(x, label, 0)
			}
		}
		for j, y := range order[:i] {
			if s.apart[pair(x, y)] {
				fmt.Fprintf(&text, "!%d ", j)
			}
		}
	}

	maps.DeleteFunc(s.links, func(l link, _ symbol) bool { return number[l.from] == 0 })
	maps.DeleteFunc(s.elements, func(x symbol, _ element) bool { return number[x] == 0 })
	maps.DeleteFunc(s.apart, func(xy [2]symbol, _ bool) bool { return number[xy[0]] == 0 || number[xy[1]] == 0 })
	return text.String()
}

// dropUnknowns forgets each symbol that is mentioned only once, and so says nothing.
func (s *state) dropUnknowns() {
	mentions := map[symbol]int{s.debt.owner: 1, s.debt.element: 1}
	for x := range s.elements {
		mentions[x]++
	}
	for l, to := range s.links {
		mentions[l.from]++
		mentions[to]++
	}
	for _, f := range s.frames {
		for _, x := range f.vars {
			mentions[x]++
		}
	}
	maps.DeleteFunc(s.links, func(_ link, x symbol) bool { return x > 0 && mentions[x] == 1 })
	maps.DeleteFunc(s.top().vars, func(_ ssa.Value, x symbol) bool { return x > 0 && mentions[x] == 1 })
}

// A lifetime says where a value may yet be needed.
type lifetime struct {
	id    int
	until map[*ssa.BasicBlock]int // in each block, the number of instructions that it lasts for
}

func (l *lifetime) covers(block *ssa.BasicBlock, next int) bool { return next < l.until[block] }

func (pr *Prover) lifetimeOf(v ssa.Value) *lifetime {
	if l := pr.lifetimes[v]; l != nil {
		return l
	}
	l := &lifetime{len(pr.lifetimes), make(map[*ssa.BasicBlock]int)}
	pr.lifetimes[v] = l

	var birth *ssa.BasicBlock
	if instr, ok := v.(ssa.Instruction); ok {
		birth = instr.Block()
	}
	var extend func(block *ssa.BasicBlock, n int)
	extend = func(block *ssa.BasicBlock, n int) {
		first := l.until[block] == 0
		l.until[block] = max(l.until[block], n)
		if first && block != birth {
			for _, pred := range block.Preds {
				extend(pred, len(pred.Instrs))
			}
		}
	}
	var visit func(v ssa.Value)
	visit = func(v ssa.Value) {
		for _, user := range lists.Users(v) {
			if phi, ok := user.(*ssa.Phi); ok {
				for i, pred := range phi.Block().Preds {
					if phi.Edges[i] == v {
						extend(pred, len(pred.Instrs))
					}
				}
				continue
			}
			extend(user.Block(), slices.Index(user.Block().Instrs, user)+1)
			if derived, ok := user.(ssa.Value); ok && pr.isDerived(derived) {
				visit(derived)
			}
		}
	}
	visit(v)
	return l
}
