package ordered

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strings"

	"github.com/emirpasic/gods/utils"
	"golang.org/x/exp/constraints"
)

// identity returns the address of c's code, by which gods tells comparators apart.
func identity(c utils.Comparator) uintptr { return reflect.ValueOf(c).Pointer() }

var intComparator, stringComparator = identity(utils.IntComparator), identity(utils.StringComparator)

// A number is the type of key that one of gods' numeric comparators takes.
type number struct {
	// parse reads a key. The comparators panic on the strings and float64s that JSON gives.
	parse func(text string) (any, error)

	// unbox maps keys to int64s in the same order, and panics as the comparator does on other
	// types. It is nil for floats, where gods makes NaN equal to everything.
	unbox func(key any) int64
}

var numbers = map[uintptr]number{
	identity(utils.IntComparator):     {parse[int], signed[int]},
	identity(utils.Int8Comparator):    {parse[int8], signed[int8]},
	identity(utils.Int16Comparator):   {parse[int16], signed[int16]},
	identity(utils.Int32Comparator):   {parse[int32], signed[int32]},
	identity(utils.Int64Comparator):   {parse[int64], signed[int64]},
	identity(utils.RuneComparator):    {parse[rune], signed[rune]},
	identity(utils.UIntComparator):    {parse[uint], unsigned[uint]},
	identity(utils.UInt8Comparator):   {parse[uint8], unsigned[uint8]},
	identity(utils.UInt16Comparator):  {parse[uint16], unsigned[uint16]},
	identity(utils.UInt32Comparator):  {parse[uint32], unsigned[uint32]},
	identity(utils.UInt64Comparator):  {parse[uint64], unsigned[uint64]},
	identity(utils.ByteComparator):    {parse[byte], unsigned[byte]},
	identity(utils.Float32Comparator): {parse: parse[float32]},
	identity(utils.Float64Comparator): {parse: parse[float64]},
}

func parse[N any](text string) (any, error) {
	var n *N
	if err := json.Unmarshal([]byte(text), &n); err != nil || n == nil {
		return nil, fmt.Errorf("gods: the key %q is not the %T that the comparator takes", text, *new(N))
	}
	return *n, nil
}

func signed[N constraints.Signed](key any) int64 { return int64(key.(N)) }

func unsigned[N constraints.Unsigned](key any) int64 { return int64(key.(N)) + math.MinInt64 }

// quickened returns a comparator with c's order, for a tree that compares boxed keys.
func quickened(c utils.Comparator) utils.Comparator {
	switch identity(c) {
	case intComparator:
		return compareInts
	case stringComparator:
		return compareStrings
	}
	return orNothing(c)
}

// compareInts is utils.IntComparator without its unpredictable branch.
func compareInts(a, b any) int {
	x, y, above, below := a.(int), b.(int), 0, 0
	if x > y {
		above = 1
	}
	if x < y {
		below = 1
	}
	return above - below
}

// compareStrings is utils.StringComparator without the loop over bytes.
func compareStrings(a, b any) int { return strings.Compare(a.(string), b.(string)) }

// orNothing stands in for a nil comparator, which gods accepts until a key comes.
func orNothing(c utils.Comparator) utils.Comparator {
	if c == nil {
		return func(_, _ any) int { panic("gods: the container's comparator is nil") }
	}
	return c
}
