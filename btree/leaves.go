package btree

import "github.com/containers/containers/internal/leaves"

type opened interface {
	leafValues(index int, values any) (first int)
	reorder(cmp any)
}

func init() {
	leaves.Values = func(m any, index int, values any) int { return m.(opened).leafValues(index, values) }
	leaves.Reorder = func(m, cmp any) { m.(opened).reorder(cmp) }
}

func (m *Map[K, V]) reorder(cmp any) { m.t.order.Func = cmp.(func(a, b K) int) }

func (m *Map[K, V]) leafValues(index int, values any) (first int) {
	at := nth(&m.t, index)
	*values.(*[]V) = at.leaf.values[:at.leaf.len]
	return index - at.i
}
