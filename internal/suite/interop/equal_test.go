package interop_test

import (
	"fmt"
	"maps"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/stretchr/testify/require"

	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/rbtree"
)

func TestEqual(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		if s.isFacade() {
			return
		}
		of := func(keys ...string) any {
			c := s.make()
			for _, k := range keys {
				s.put(c, k, k)
			}
			return c
		}
		cleared := of("a", "b")
		cleared.(interface{ Clear() }).Clear()
		classes := [][]any{
			{reflect.Zero(reflect.PointerTo(s.typ)).Interface(), reflect.New(s.typ).Interface(), of(), cleared},
			{of("a"), of("a")},
			{of("b")},
			{of("a", "b"), of("a", "b")},
			{of("a", "c")},
		}
		if s.shape != asSet {
			other := s.make()
			s.put(other, "a", 1)
			classes = append(classes, []any{other})
		}
		for i, class := range classes {
			for j, others := range classes {
				for _, a := range class {
					for _, b := range others {
						require.Equal(t, i == j, s.equal(a, b), "%v and %v", a, b)
						if s.shape == asSet { // it has the method that go-cmp looks for
							require.Equal(t, i == j, cmp.Diff(struct{ S any }{a}, struct{ S any }{b}) == "", "%v and %v", a, b)
						}
					}
				}
			}
		}
	})
}

// These are the lines that docs/containers.md gives.
func TestComparingInTests(t *testing.T) {
	a, b := new(rbtree.Map[string, any]), new(rbtree.Map[string, any])
	a.Set("nail", 3)
	b.Set("screw", 1)
	b.Set("nail", 3)
	b.Delete("screw")
	require.False(t, reflect.DeepEqual(a, b), "it sees the bookkeeping")

	require.Equal(t, map[string]any{"nail": 3}, maps.Collect(b.All()))
	require.True(t, rbtree.Equal(a, b))

	type byPointer struct {
		Stock *rbtree.Map[string, any]
		Tags  *hashmap.Set[string]
	}
	comparer := cmp.Comparer(rbtree.Equal[string, any])
	asText := cmp.Transformer("text", func(c fmt.Stringer) string { return fmt.Sprint(c) })
	require.Empty(t, cmp.Diff(byPointer{Stock: a}, byPointer{Stock: b}, comparer))
	require.Empty(t, cmp.Diff(holder(a, "").Interface(), holder(b, "").Interface(), asText))

	b.Set("nail", 4)
	require.NotEmpty(t, cmp.Diff(byPointer{Stock: a}, byPointer{Stock: b}, comparer))
	require.Contains(t, cmp.Diff(holder(a, "").Interface(), holder(b, "").Interface(), asText), "map[nail:4]")
}
