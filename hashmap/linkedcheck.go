package hashmap

import "errors"

var errRing = errors.New("the ring does not hold the table's nodes in the order of their ranks")

//go:noinline
func (m *LinkedMap[K, V]) check() error {
	n, rank := m.front, -m.clock-1
	for range m.t.len {
		if n == nil || n.value.rank <= rank || marked(&m.ring, bookmark{n.tag, n.value.rank}) != n ||
			n.value.near[forward].value.near[backward] != n {
			return errRing
		}
		n, rank = n.value.near[forward], n.value.rank
	}
	if n != m.front || rank > m.clock || m.t.len == 0 && n != nil {
		return errRing
	}
	return checkTable(&m.t)
}
