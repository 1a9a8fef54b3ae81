package twin

import (
	"cmp"
	"fmt"
	"math/rand/v2"

	"github.com/emirpasic/gods/utils"
)

// An Order is a comparator with keys that it takes.
type Order struct {
	Name       string
	Comparator utils.Comparator
	Key        func(*rand.Rand) any
}

// A Tagged is a key that is ordered by its Rank alone, so that equal keys can be
// told apart.
type Tagged struct{ Rank, Tag int }

// ByRank is the comparator of [Tagged] keys.
func ByRank(a, b any) int { return cmp.Compare(a.(Tagged).Rank, b.(Tagged).Rank) }

// Orders has one order for each path through the ordered facades.
var Orders = []Order{
	{"int", utils.IntComparator, func(r *rand.Rand) any { return r.IntN(60) - 20 }},
	{"uint64", utils.UInt64Comparator, func(r *rand.Rand) any { return Pick[uint64](r, 0, 1<<63) + r.Uint64N(30) - 15 }},
	{"int8", utils.Int8Comparator, func(r *rand.Rand) any { return int8(r.IntN(52) * 5) }},
	{"float64", utils.Float64Comparator, func(r *rand.Rand) any { return float64(r.IntN(60)-20) / 2 }},
	{"string", utils.StringComparator, func(r *rand.Rand) any { return fmt.Sprint(Pick(r, "", "é", "\xff"), r.IntN(20)) }},
	{"tagged", ByRank, func(r *rand.Rand) any { return Tagged{r.IntN(60), r.IntN(1000)} }},
}

// AnyKey is o.Key, but now and then returns a key that the comparator cannot take.
func (o Order) AnyKey(r *rand.Rand) any {
	if r.IntN(40) == 0 {
		return Pick[any](r, nil, true)
	}
	return o.Key(r)
}
