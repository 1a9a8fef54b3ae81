package twin

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/emirpasic/gods/containers"
	"github.com/emirpasic/gods/utils"
)

// A List is the part of a gods list that the tests call directly.
type List interface {
	containers.Container
	containers.EnumerableWithIndex
	containers.JSONSerializer
	containers.JSONDeserializer
	Add(values ...any)
	Prepend(values ...any)
	Insert(index int, values ...any)
	Get(index int) (any, bool)
	Set(index int, value any)
	Swap(i, j int)
	Remove(index int)
	Contains(values ...any) bool
	IndexOf(value any) int
	Sort(utils.Comparator)
}

// byLength has many ties, so it shows whether two sorts are unstable alike.
func byLength(a, b any) int { return cmp.Compare(len(fmt.Sprint(a)), len(fmt.Sprint(b))) }

// DriveLists makes random calls on a pair of lists. Where doubly is set, it allows
// for the faults of gods' doubly linked list.
func (p Pair) DriveLists(r *rand.Rand, doubly bool) {
	facade, original := p.Facade.(List), p.Original.(List)
	it, on := p.Iterator(), false
	for range 300 {
		size := original.Size()
		i, j, values := r.IntN(size+3)-1, r.IntN(size+3)-1, Some(r, Value)
		inside := 0 <= i && i < size
		derails := true // whether gods' iterator may be wrong afterwards
		switch r.IntN(20) {
		case 0, 1:
			p.Call(Pick(r, "Add", "Append"), values...)
			derails = !on
		case 2:
			p.Call("Prepend", values...)
		case 3, 4:
			if inside && (i == 0 && len(values) == 0 || doubly && size+len(values) < 2*i) {
				facade.Insert(i, values...) // gods panics or misplaces
				refill(original, slices.Insert(original.Values(), i, values...))
			} else {
				p.Call("Insert", append([]any{i}, values...)...)
			}
		case 5, 6, 7, 8:
			p.Call("Remove", i)
		case 9:
			if v := Value(r); inside && doubly && size < 2*i {
				facade.Set(i, v) // gods prints
				refill(original, slices.Replace(original.Values(), i, i+1, v))
			} else {
				p.Call("Set", i, v)
				derails = !on
			}
		case 10:
			p.Call("Swap", i, j)
			derails = !on
		case 11:
			Pick(r,
				func() { p.Call("Clear") },
				func() { p.Call("Sort", byLength) },
				func() { p.Call("Sort", byLength) },
				func() { p.Decode(r, `[]`, `{}`, `[1, "a", null, true, 2.5]`, `[1, 1e999]`) })()
		case 12, 13, 14:
			p.Call("Get", i)
			p.Call("IndexOf", Value(r))
			p.Call("Contains", values...)
			p.Read(r, func(i, v any) []any { return []any{fmt.Sprint(i, v)} })
			derails = false
		default:
			for range 3 {
				on = it.Move(r)
			}
			derails = false
		}
		if derails {
			it.Call("Begin")
			on = false
		}
		it.Look()
		p.Call("Values")
	}
}

func refill(l List, values []any) {
	l.Clear()
	l.Add(values...)
}
