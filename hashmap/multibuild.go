package hashmap

import (
	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

// Compact does what Map's does, and lays each key's entries side by side.
func (m *multiTable[K, V]) Compact() { rejoin(m, compact(&m.table, disband(m))) }

// listMembers returns what members yields.
func listMembers[K comparable, V any](m *multiTable[K, V]) []*MultiNode[K, V] {
	held := make([]*MultiNode[K, V], 0, m.total)
	for n := range members(m) {
		held = append(held, n)
	}
	return held
}

// disband is listMembers for nodes that are to be copied. It undoes their rings.
func disband[K comparable, V any](m *multiTable[K, V]) []*MultiNode[K, V] {
	held := listMembers(m)
	for _, n := range held {
		n.value.newer, n.value.older, n.value.count = nil, nil, 0
	}
	return held
}

// rejoin makes the rings of nodes that are in the order of disband.
func rejoin[K comparable, V any](m *multiTable[K, V], held []*MultiNode[K, V]) {
	var head *MultiNode[K, V]
	for _, n := range held {
		if n.tag != 0 {
			head = n
		}
		join(head, n)
	}
	m.total = len(held)
	m.upsets++
}

// loadMulti is load for the multi forms.
func loadMulti[K comparable, V any](m *multiTable[K, V], f form, pairs []codec.Pair[K, V]) error {
	draft := multiTable[K, V]{serial: m.serial}
	readyDraft(&draft.table, &m.table, f)
	for i := range pairs {
		if err := checkHashable(&pairs[i].Key); err != nil {
			return err
		}
		enroll(&draft, pairs[i].Key, pairs[i].Value, f, nil)
	}
	held, err := replace(&m.table, &draft.table, listMembers(m), disband(&draft))
	if err == nil {
		m.serial = draft.serial
		rejoin(m, held)
	}
	return err
}

// copyMulti makes the zero m a copy of from.
func copyMulti[K comparable, V any](m, from *multiTable[K, V]) {
	readyLike(&m.table, &from.table, from.len)
	nodes.Fill(m, func() {
		for n := range members(from) {
			enroll(m, n.key, n.value.value, from.form, nil)
		}
	})
}
