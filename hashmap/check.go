package hashmap

import (
	"errors"
	"fmt"

	"github.com/containers/containers/internal/inspect"
)

func init() {
	inspect.HashMap = func(c inspect.Container) error { return c.(interface{ check() error }).check() }
}

// checkChains returns the first invariant that c breaks. It asks isFound whether a node's key
// leads to it, or equals nothing.
func checkChains(c *chains, isFound func(*link) bool) error {
	count := 0
	for i := range len(c.groups) * groupSize {
		g := &c.groups[i/groupSize]
		l := g.heads[i%groupSize]
		if l == nil && uint8(g.filters>>(i%groupSize*8)) != 0 {
			return fmt.Errorf("bucket %d is empty, but its filter is not", i)
		}
		for ; l != nil; l, count = l.next, count+1 {
			switch {
			case count == c.len:
				return fmt.Errorf("the buckets hold more keys than the count of %d", c.len)
			case l.tag&chained == 0 || *seek(c, l.tag) != l:
				return fmt.Errorf("bucket %d holds a node with the wrong tag", i)
			case g.filters&(1<<bitOf(l.tag)) == 0:
				return fmt.Errorf("bucket %d holds a node that is not in its filter", i)
			case !isFound(l):
				return fmt.Errorf("bucket %d holds a node that its key does not lead to", i)
			}
		}
	}
	if count != c.len || count > roomIn(len(c.groups)) {
		return fmt.Errorf("%d groups hold %d keys, and the count is %d", len(c.groups), count, c.len)
	}
	return nil
}

// checkTable is checkChains for comparable keys.
func checkTable[K comparable, V any](t *table[K, V]) error {
	return checkChains(&t.chains, func(l *link) bool {
		key := nodeOf[K, V](l).key
		n, _ := find(t, key)
		return linkOf(n) == l || key != key // a NaN
	})
}

//go:noinline
func (m *Map[K, V]) check() error { return checkTable(&m.table) }

func (s *Set[K]) check() error { return checkTable(&s.table) }

func (m *FuncMap[K, V]) check() error {
	return checkChains(&m.chains, func(l *link) bool {
		n := nodeOf[K, V](l)
		return findFunc(m, n.key) == n || !m.hasher.Equal(n.key, n.key)
	})
}

func (m *multiTable[K, V]) check() error {
	total := 0
	for head := range all(&m.table) {
		n := head
		for i := range head.value.count {
			newer := n.value.newer
			if newer.value.older != n || i > 0 && (n.tag != 0 || n.key != head.key || n.value.serial <= n.value.older.value.serial) {
				return errors.New("a ring is broken or out of order")
			}
			n = newer
		}
		if n != head || head.value.count < 1 {
			return errors.New("a ring has the wrong count")
		}
		total += head.value.count
	}
	if total != m.total {
		return fmt.Errorf("the rings hold %d entries, but Len is %d", total, m.total)
	}
	return checkTable(&m.table)
}
