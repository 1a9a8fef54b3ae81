package hashmap

import (
	"math/rand/v2"
	"reflect"
	"weak"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/nodes"
	"github.com/containers/containers/internal/slab"
)

// A table is the hash table under every container here. It chains one node for each key.
// A form that relates its nodes in other ways too keeps those links in their values.
//
// Like chains, it has functions in place of methods. Nothing points to it, so it may move.
type table[K, V any] struct {
	chains
	source    nodes.Source[Node[K, V]]
	watermark nodes.Watermark[Node[K, V]]
	spare     weak.Pointer[spare]
}

// A start is all that a small table on a private pool allocates, if its nodes are small too.
// Their number and size are what keeps a map of one entry within 512 bytes.
type start[K, V any] struct {
	footing[K, V]
	nodes [groupKeys + extraKeys]Node[K, V]
}

const smallNode = 40

// A footing is a start without the nodes.
type footing[K, V any] struct {
	groups [1]group
	pool   slab.Pool[Node[K, V]]
}

// ready makes a table that is not ready the form f, on a private pool.
func ready[K, V any](t *table[K, V], f form) {
	if t.path != unready {
		return
	}
	t.path, t.form = busy, f
	var first *footing[K, V]
	if sizeOf[Node[K, V]]() <= smallNode {
		s := new(start[K, V])
		slab.Start(&s.pool, s.nodes[:])
		first = &s.footing
	} else {
		first = new(footing[K, V])
	}
	t.source.Pool, t.groups, t.seed = &first.pool, first.groups[:], rand.Uint64()
	t.path = pathOf(reflect.TypeOf((*K)(nil)).Elem())
}

// readyOn is ready for a zero table, on the allocator a unless that is nil.
func readyOn[K, V any](t *table[K, V], f form, a alloc.Allocator[Node[K, V]]) {
	if a == nil {
		ready(t, f)
		return
	}
	t.source, t.form, t.path, t.seed = nodes.From(a), f, pathOf(reflect.TypeOf((*K)(nil)).Elem()), rand.Uint64()
	t.groups = make([]group, 1)
}

// readyLike makes the zero table t the same form as from, on the same allocator or a private
// pool, and with buckets for n keys.
func readyLike[K, V any](t, from *table[K, V], n int) {
	switch t.form = from.form; {
	case !isPrivate(from):
		t.source, t.path, t.seed = from.source, from.path, rand.Uint64()
		t.groups = make([]group, groupsFor(n))
	case n > 0:
		ready(t, from.form)
		reserve(t, n)
	}
}

// isPrivate reports whether t has a pool of its own, or will once it is ready.
func isPrivate[K, V any](t *table[K, V]) bool { return t.path == unready || t.source.IsPrivate() }

// add adds and returns a node for key with a zero value. The table must be ready, and h must
// come from a search for key that failed, with no insertion since.
//
// If the allocator is exhausted, add stores the error in *err and returns nil, or panics if
// err is nil.
func add[K, V any](t *table[K, V], key K, h tag, err *error) *Node[K, V] {
	n := allocate(t, err)
	if n != nil {
		n.key = key
		if attach(&t.chains, linkOf(n), h); t.len > roomIn(len(t.groups)) {
			resize(t, grown(len(t.groups)))
		}
	}
	return n
}

// allocate returns a zero node. It treats exhaustion as add does.
func allocate[K, V any](t *table[K, V], err *error) (n *Node[K, V]) {
	if pool, count := t.source.Pool, t.len; pool != nil {
		if n = pool.Top(); n != nil {
			pool.Pop(n.next)
			n.next = nil
		} else {
			n = pool.Carve()
		}
		if t.len != count {
			panic(clash(&t.chains))
		}
	}
	if n == nil {
		if n = askAllocator(t); n == nil {
			nodes.Fail(&t.source, err)
		}
	}
	return n
}

// askAllocator returns a zero node or nil. It stops a second writer short of the allocator, which
// would fail in ways that do not name the cause.
func askAllocator[K, V any](t *table[K, V]) *Node[K, V] {
	if t.asking {
		panic(clash(&t.chains))
	}
	t.asking = true
	defer func() {
		if !t.asking { // two began at once, and the other has ended
			panic(clash(&t.chains))
		}
		t.asking = false
	}()
	return nodes.Alloc(&t.source)
}

// release takes n out of its chain and frees it. The caller sees to shrinking.
func release[K, V any](t *table[K, V], n *Node[K, V]) {
	detach(&t.chains, n.tag)
	nodes.Free(&t.source, n)
}

// remove deletes n from a table of one node for each entry, and returns its value.
func remove[K, V any](t *table[K, V], n *Node[K, V]) V {
	value := n.value
	if release(t, n); t.watermark.Fell(t.len) {
		shrinkPlain(t)
	}
	return value
}

// all yields every chained node, as each does.
func all[K, V any](t *table[K, V]) func(yield func(*Node[K, V]) bool) {
	return func(yield func(*Node[K, V]) bool) {
		each(&t.chains, func(l *link) bool { return yield(nodeOf[K, V](l)) })
	}
}

// list returns every chained node, in the order of the buckets.
func list[K, V any](t *table[K, V]) []*Node[K, V] {
	held := make([]*Node[K, V], 0, t.len)
	each(&t.chains, func(l *link) bool {
		held = append(held, nodeOf[K, V](l))
		return true
	})
	return held
}
