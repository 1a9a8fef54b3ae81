// Package gods_test checks what all the facades have in common, and sets their speed against gods'.
package gods_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/emirpasic/gods/containers"
	"github.com/emirpasic/gods/maps"
	"github.com/emirpasic/gods/utils"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/lists/doublylinkedlist"
	"github.com/containers/containers/compat/gods/lists/singlylinkedlist"
	"github.com/containers/containers/compat/gods/maps/hashmap"
	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
	"github.com/containers/containers/compat/gods/maps/treemap"
	"github.com/containers/containers/compat/gods/sets/treeset"
)

type facade = containers.Container

// byText orders values of any type.
func byText(a, b any) int {
	return utils.StringComparator(fmt.Sprintf("%T %[1]v", plainOr(a)), fmt.Sprintf("%T %[1]v", plainOr(b)))
}

// plainOr stands in for a pointer, whose text would lead into the container.
func plainOr(v any) any {
	if reflect.ValueOf(v).Kind() == reflect.Pointer {
		return reflect.ValueOf(v).Pointer()
	}
	return v
}

// facades make each facade, in its default form and on an allocator.
var facades = map[string]func() facade{
	"singlylinkedlist":    func() facade { return singlylinkedlist.New() },
	"singlylinkedlist/in": func() facade { return singlylinkedlist.NewIn(alloc.NewFreeList[singlylinkedlist.Node]()) },
	"doublylinkedlist":    func() facade { return doublylinkedlist.New() },
	"doublylinkedlist/in": func() facade { return doublylinkedlist.NewIn(alloc.NewFreeList[doublylinkedlist.Node]()) },
	"treeset":             func() facade { return treeset.NewWith(byText) },
	"treeset/in":          func() facade { return treeset.NewIn(byText, alloc.NewFreeList[treeset.Node]()) },
	"treemap":             func() facade { return treemap.NewWithStringComparator() },
	"treemap/in":          func() facade { return treemap.NewIn(utils.StringComparator, alloc.NewFreeList[treemap.Node]()) },
	"hashmap":             func() facade { return hashmap.New() },
	"hashmap/in":          func() facade { return hashmap.NewIn(alloc.NewFreeList[hashmap.Node]()) },
	"linkedhashmap":       func() facade { return linkedhashmap.New() },
	"linkedhashmap/in":    func() facade { return linkedhashmap.NewIn(alloc.NewFreeList[linkedhashmap.Node]()) },
}

func forAll(t *testing.T, test func(t *testing.T, pkg string, empty func() facade)) {
	for name, empty := range facades {
		t.Run(name, func(t *testing.T) { test(t, strings.TrimSuffix(name, "/in"), empty) })
	}
}

// add puts the value in c, under the key if c is a map.
func add(c facade, key string, value any) {
	if m, ok := c.(maps.Map); ok {
		m.Put(key, value)
	} else {
		c.(interface{ Add(...any) }).Add(value)
	}
}

// take undoes the earliest add that still stands.
func take(c facade, key string, value any) {
	switch c := c.(type) {
	case maps.Map:
		c.Remove(key)
	case *treeset.Set:
		c.Remove(value)
	case interface{ Remove(int) }:
		c.Remove(0)
	}
}

// shape picks what is right for a map, or for any other container.
func shape(c facade, object, array string) string {
	if _, ok := c.(maps.Map); ok {
		return object
	}
	return array
}

// holder returns a pointer to a struct whose field Stock is a copy of *c.
func holder(c facade, tag reflect.StructTag) reflect.Value {
	value := reflect.ValueOf(c).Elem()
	s := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "Stock", Type: value.Type(), Tag: tag}}))
	s.Elem().Field(0).Set(value)
	return s
}

func TestCopyThatIsDrainedLeavesEveryContainerSound(t *testing.T) {
	forAll(t, func(t *testing.T, _ string, empty func() facade) {
		each := func(do func(facade, string, any), c facade, owner string, n int) (values []any) {
			for i := range n {
				value := fmt.Sprint(owner, i)
				do(c, value, value)
				values = append(values, value)
			}
			return values
		}
		for _, n := range []int{3, 20, 2100} {
			first := empty()
			each(add, first, "first", n)
			byValue := holder(first, "").Elem().Field(0).Addr().Interface().(facade)
			each(take, byValue, "first", n)

			second := empty()
			theirs := each(add, second, "second", 20)
			require.Empty(t, first.Values(), "a copy is the same container")
			ours := each(add, first, "again", 20)

			require.ElementsMatch(t, ours, first.Values())
			require.ElementsMatch(t, ours, byValue.Values())
			require.ElementsMatch(t, theirs, second.Values())
		}
	})
}

func TestFieldOfAStructThatIsPassedByValue(t *testing.T) {
	forAll(t, func(t *testing.T, _ string, empty func() facade) {
		c := empty()
		add(c, "nail", 3)
		s := holder(c, `json:",omitzero" yaml:",omitempty"`)

		data, err := json.Marshal(s.Elem().Interface())
		require.NoError(t, err)
		require.Equal(t, shape(c, `{"Stock":{"nail":3}}`, `{"Stock":[3]}`), string(data))
		data, err = yaml.Marshal(s.Elem().Interface())
		require.NoError(t, err)
		require.YAMLEq(t, shape(c, `stock: {nail: 3}`, `stock: [3]`), string(data))
		require.Equal(t, "&{"+c.String()+"}", fmt.Sprint(s.Interface()))

		s.Elem().SetZero()
		data, err = json.Marshal(s.Elem().Interface())
		require.NoError(t, err)
		require.Equal(t, `{}`, string(data))
		data, err = json.Marshal(s.Elem().Field(0).Interface())
		require.NoError(t, err)
		require.Equal(t, shape(c, `{}`, `[]`), string(data))
	})
}

func TestYAMLReplacesTheContentsOrChangesNothing(t *testing.T) {
	forAll(t, func(t *testing.T, _ string, empty func() facade) {
		c := empty()
		add(c, "old", "old")
		document := shape(c, "dns: 53\nweb: 80\n", "- 53\n- 80\n")

		require.NoError(t, yaml.Unmarshal([]byte(document), c))
		require.Error(t, yaml.Unmarshal([]byte(shape(c, "[1]", "{a: 1}")), c))

		require.ElementsMatch(t, []any{53, 80}, c.Values())
		data, err := yaml.Marshal(c)
		require.NoError(t, err)
		require.Equal(t, document, string(data))
	})
}

func TestYAMLKeysTakeTheComparatorsType(t *testing.T) {
	m, s := treemap.NewWith(utils.UInt8Comparator), treeset.NewWith(utils.Int64Comparator)
	require.NoError(t, yaml.Unmarshal([]byte(`{10: a, "9": b}`), m))
	require.NoError(t, yaml.Unmarshal([]byte(`[10, -9]`), s))
	require.ErrorContains(t, yaml.Unmarshal([]byte(`{256: a}`), m), `"256" is not the uint8`)

	require.Equal(t, []any{uint8(9), uint8(10)}, m.Keys())
	require.Equal(t, []any{int64(-9), int64(10)}, s.Values())
}

// A task points back to the container that it is in.
type task struct{ Queue facade }

func (t *task) String() string { return "task in " + t.Queue.String() }

func TestContainerThatHoldsItself(t *testing.T) {
	forAll(t, func(t *testing.T, pkg string, empty func() facade) {
		c := empty()
		for i := range 20 {
			add(c, fmt.Sprint(i), &task{c})
		}

		require.Equal(t, 20, strings.Count(c.String(), shape(c, "task in map[...]", "task in [...]")))
		_, err := json.Marshal(c)
		require.ErrorContains(t, err, "cycle via "+pkg)
		_, err = yaml.Marshal(c)
		require.ErrorContains(t, err, "cycle via "+pkg)
	})
}

func TestContainerThatIsHeldTwiceIsNoCycle(t *testing.T) {
	forAll(t, func(t *testing.T, _ string, empty func() facade) {
		inner := empty()
		add(inner, "a", []int{1})
		outer := doublylinkedlist.New(inner, inner)

		require.Equal(t, 2, strings.Count(outer.String(), inner.String()))
		data, err := json.Marshal(outer)
		require.NoError(t, err)
		require.Equal(t, shape(inner, `[{"a":[1]},{"a":[1]}]`, `[[[1]],[[1]]]`), string(data))
		_, err = yaml.Marshal(outer)
		require.NoError(t, err)
	})
}

// Each race runs in a process of its own, because now and then the built-in map under hashmap is the
// first to notice, and that is fatal.
func TestConcurrentWritesPanic(t *testing.T) {
	const variable = "CONTAINERS_RACE_ON"
	if name := os.Getenv(variable); name != "" {
		c := facades[name]()
		write := func(owner string) {
			for i := 0; ; i = (i + 1) % 100_000 {
				key := fmt.Sprint(owner, i)
				for range 10 { // most of the time is spent in the container
					add(c, key, "")
				}
			}
		}
		go write("a")
		write("b")
	}
	for name := range facades {
		if strings.Contains(name, "list") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			pkg, said := strings.TrimSuffix(name, "/in"), ""
			for range 8 {
				ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
				child := exec.CommandContext(ctx, os.Args[0], "-test.run=^TestConcurrentWritesPanic$")
				child.Env = append(os.Environ(), variable+"="+name)
				out, err := child.CombinedOutput()
				hung := ctx.Err()
				cancel()
				if !errors.As(err, new(*exec.ExitError)) {
					t.Skipf("cannot run this test in another process: %v", err)
				}
				require.NoError(t, hung)
				if said = string(out); strings.Contains(said, "panic: "+pkg+": concurrent writes") {
					return
				}
			}
			t.Fatalf("no run named the container; the last said:\n%s", said)
		})
	}
}
