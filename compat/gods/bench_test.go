package gods_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"testing"

	godsdoublylinkedlist "github.com/emirpasic/gods/lists/doublylinkedlist"
	godssinglylinkedlist "github.com/emirpasic/gods/lists/singlylinkedlist"
	"github.com/emirpasic/gods/maps"
	godshashmap "github.com/emirpasic/gods/maps/hashmap"
	godslinkedhashmap "github.com/emirpasic/gods/maps/linkedhashmap"
	godstreemap "github.com/emirpasic/gods/maps/treemap"
	"github.com/emirpasic/gods/sets"
	godstreeset "github.com/emirpasic/gods/sets/treeset"
	"github.com/emirpasic/gods/utils"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/compat/gods/lists/doublylinkedlist"
	"github.com/containers/containers/compat/gods/lists/singlylinkedlist"
	"github.com/containers/containers/compat/gods/maps/hashmap"
	"github.com/containers/containers/compat/gods/maps/linkedhashmap"
	"github.com/containers/containers/compat/gods/maps/treemap"
	"github.com/containers/containers/compat/gods/sets/treeset"
	"github.com/containers/containers/compat/internal/twin"
)

// A rivalry makes an empty container of gods, and an empty facade.
type rivalry[C any] [2]func(utils.Comparator) C

// sides returns the work that prepare makes for each of the two.
func (r rivalry[C]) sides(order utils.Comparator, prepare func(empty func() C) func()) func() (_, _ func()) {
	return func() (_, _ func()) {
		return prepare(func() C { return r[0](order) }), prepare(func() C { return r[1](order) })
	}
}

func BenchmarkTreeMap(b *testing.B) {
	benchKeyed(b, rivalry[any]{
		func(c utils.Comparator) any { return godstreemap.NewWith(c) },
		func(c utils.Comparator) any { return treemap.NewWith(c) },
	})
}

func BenchmarkTreeSet(b *testing.B) {
	benchKeyed(b, rivalry[any]{
		func(c utils.Comparator) any { return godstreeset.NewWith(c) },
		func(c utils.Comparator) any { return treeset.NewWith(c) },
	})
}

func BenchmarkHashMap(b *testing.B) {
	benchKeyed(b, rivalry[any]{
		func(utils.Comparator) any { return godshashmap.New() },
		func(utils.Comparator) any { return hashmap.New() },
	})
}

func BenchmarkLinkedHashMap(b *testing.B) {
	benchKeyed(b, rivalry[any]{
		func(utils.Comparator) any { return godslinkedhashmap.New() },
		func(utils.Comparator) any { return linkedhashmap.New() },
	})
}

func BenchmarkTreeMapOnFreeList(b *testing.B) {
	benchKeys(b, "int", utils.IntComparator, intKey, 1000, rivalry[any]{
		func(c utils.Comparator) any { return godstreemap.NewWith(c) },
		func(c utils.Comparator) any { return treemap.NewIn(c, alloc.NewFreeList[treemap.Node]()) },
	})
}

func intKey(i int) int { return 1000 + 7*i }

func stringKey(i int) string {
	return fmt.Sprintf("%s%08x", []string{"u", "img/", "user:", "session:"}[i%4], uint32(i)*2654435761)
}

// A structKey needs a comparator of the user's.
type structKey struct{ rank, tag int }

func byRank(a, b any) int { return cmp.Compare(a.(structKey).rank, b.(structKey).rank) }

func benchKeyed(b *testing.B, r rivalry[any]) {
	for _, n := range []int{4, 1000, 100_000} {
		benchKeys(b, "int", utils.IntComparator, intKey, n, r)
		benchKeys(b, "string", utils.StringComparator, stringKey, n, r)
		benchKeys(b, "struct", byRank, func(i int) structKey { return structKey{rank: i, tag: 1} }, n, r)
	}
}

// A job is what is done with each key.
type job uint8

const (
	lookUp job = 0
	insert job = 1
	remove job = 2
)

// through is direct by way of gods' interfaces, with keys that are boxed already.
func through(c any, j job, keys []any) (missed int) {
	switch c := c.(type) {
	case maps.Map:
		for _, k := range keys {
			if j&remove != 0 {
				c.Remove(k)
			}
			if j&insert != 0 {
				c.Put(k, true)
			} else if _, found := c.Get(k); !found {
				missed++
			}
		}
	case sets.Set:
		for i := range keys {
			if j&remove != 0 {
				c.Remove(keys[i : i+1]...)
			}
			if j&insert != 0 {
				c.Add(keys[i : i+1]...)
			} else if !c.Contains(keys[i : i+1]...) {
				missed++
			}
		}
	}
	return missed
}

// A way returns a function that does a job on a container with some of the keys, and panics if
// one is missing.
type way[K any] func(keys []K) func(c any, j job, from, to int)

func viaDirect[K any](keys []K) func(c any, j job, from, to int) {
	return func(c any, j job, from, to int) { requireNone(direct(c, j, keys[from:to])) }
}

func viaInterface[K any](keys []K) func(c any, j job, from, to int) {
	boxes := make([]any, len(keys))
	for i, k := range keys {
		boxes[i] = k
	}
	return func(c any, j job, from, to int) { requireNone(through(c, j, boxes[from:to])) }
}

func requireNone(missed int) {
	if missed != 0 {
		panic("an entry is missing")
	}
}

// shuffles returns the n keys in one random order after another, until there are too many for the
// processor to learn their branches.
func shuffles[K any](key func(int) K, n int, seed uint64) (keys []K) {
	for r := rand.New(rand.NewPCG(seed, 0)); len(keys) < min(n*n, 8000); {
		for _, i := range r.Perm(n) {
			keys = append(keys, key(i))
		}
	}
	return keys
}

// batch is how many keys are probed at a time. It divides every size that is probed.
const batch = 50

func benchKeys[K any](b *testing.B, name string, order utils.Comparator, key func(int) K, n int, r rivalry[any]) {
	row := func(op string, ops int, prepare func(empty func() any) func()) {
		twin.Versus(b, fmt.Sprintf("op=%s/key=%s/len=%d", op, name, n), ops, r.sides(order, prepare))
	}
	filled := func(empty func() any) any {
		c := empty()
		viaInterface(shuffles(key, n, 1))(c, insert, 0, n)
		return c
	}
	cycle := func(via way[K], step int, j job, container func() any) func() {
		keys, at := shuffles(key, n, 2), 0
		do, end := via(keys), len(keys)
		return func() {
			do(container(), j, at, at+step)
			at = (at + step) % end
		}
	}
	rows := func(label string, via way[K]) {
		row("Build"+label, n, func(empty func() any) func() { return cycle(via, n, insert, empty) })
		probe := func(op string, j job) {
			row(op+label, batch, func(empty func() any) func() {
				c := filled(empty)
				return cycle(via, batch, j, func() any { return c })
			})
		}
		if n >= batch {
			probe("LookUp", lookUp)
			probe("RemoveInsert", remove|insert)
		}
	}
	rows("/via=direct", viaDirect)
	rows("/via=interface", viaInterface)

	if n < batch || name != "int" {
		return
	}
	row("Keys", n, func(empty func() any) func() {
		c := filled(empty)
		if m, ok := c.(maps.Map); ok {
			return func() { m.Keys() }
		}
		return func() { c.(sets.Set).Values() }
	})
	if _, unordered := r[0](order).(*godshashmap.Map); !unordered {
		row("Walk", n, func(empty func() any) func() { return walking(walk, filled(empty), n) })
		row("WalkInClause", n, func(empty func() any) func() { return walking(walkInClause, filled(empty), n) })
	}
}

func walking(walk func(any) int, c any, n int) func() {
	return func() { requireNone(n - walk(c)) }
}

func BenchmarkSinglyLinkedList(b *testing.B) {
	benchList(b, rivalry[twin.List]{
		func(utils.Comparator) twin.List { return godssinglylinkedlist.New() },
		func(utils.Comparator) twin.List { return singlylinkedlist.New() },
	})
}

func BenchmarkDoublyLinkedList(b *testing.B) {
	benchList(b, rivalry[twin.List]{
		func(utils.Comparator) twin.List { return godsdoublylinkedlist.New() },
		func(utils.Comparator) twin.List { return doublylinkedlist.New() },
	})
}

func benchList(b *testing.B, r rivalry[twin.List]) {
	row := func(op string, n int, prepare func(empty func() twin.List) func()) {
		twin.Versus(b, fmt.Sprintf("op=%s/len=%d", op, n), n, r.sides(nil, prepare))
	}
	for _, n := range []int{4, 32, 1000, 100_000} {
		values := twin.Ints(n)
		row("FillDrainNew", n, func(empty func() twin.List) func() { return func() { fillAndDrain(empty(), values) } })
		row("FillDrainAgain", n, func(empty func() twin.List) func() {
			l := empty()
			return func() { fillAndDrain(l, values) }
		})
	}

	// Indexes are in the front half, since gods' doubly linked list is faulty in the other.
	values := twin.Ints(1000)
	full := func(op string, work func(l twin.List)) {
		row(op, len(values), func(empty func() twin.List) func() {
			l := empty()
			l.Add(values...)
			return func() { work(l) }
		})
	}
	full("Queue", func(l twin.List) { rotate(l, len(values)) })
	full("Get", func(l twin.List) { l.Get(400) })
	full("Set", func(l twin.List) { l.Set(400, values[0]) })
	full("Contains", func(l twin.List) { l.Contains(values[999:]...) })
	full("Values", func(l twin.List) { l.Values() })
	full("Each", func(l twin.List) { l.Each(func(int, any) {}) })
	full("All", func(l twin.List) { l.All(func(int, any) bool { return true }) })
	full("Walk", func(l twin.List) { walking(walk, l, len(values))() })
	full("WalkInClause", func(l twin.List) { walking(walkInClause, l, len(values))() })
}
