package hashmap

import (
	"slices"

	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

// Compact does what Map's does, and lays each key's entries side by side.
func (m *multiTable[K, V]) Compact() {
	if m.buckets != nil {
		entries := m.flatten()
		m.rebuild(entries, m.len, nodes.Repack(&m.source, slices.Collect(m.members)))
	}
}

// flatten returns copies of the entries in walking order, each with its head's tag
// and without the ring's links.
func (m *multiTable[K, V]) flatten() []entry[K, member[K, V]] {
	entries := make([]entry[K, member[K, V]], 0, m.total)
	for head := range m.nodes {
		for n, i := head, 0; i < head.value.count; n, i = n.value.newer, i+1 {
			entries = append(entries, entry[K, member[K, V]]{n.key, member[K, V]{value: n.value.value, serial: n.value.serial}, head.tag})
		}
	}
	return entries
}

// rebuild is build for what flatten returns, with the given number of distinct keys.
func (m *multiTable[K, V]) rebuild(entries []entry[K, member[K, V]], distinct int, free []*MultiNode[K, V]) {
	m.restart(distinct)
	m.total = len(entries)
	m.upsets++
	var head *MultiNode[K, V]
	for i, n := range free {
		*n = MultiNode[K, V]{key: entries[i].key, value: entries[i].value, tag: entries[i].tag}
		if i == 0 || entries[i].tag != entries[i-1].tag {
			m.append(head, n)
			head = n
		}
		enroll(head, n)
	}
}

// load is assign for the multi forms.
func (m *multiTable[K, V]) load(pairs []codec.Pair[K, V]) error {
	draft := multiTable[K, V]{serial: m.serial}
	draft.draftFor(&m.table)
	for _, p := range pairs {
		if err := m.hasher.validate(p.Key); err != nil {
			return err
		}
		draft.add(p.Key, p.Value, nil)
	}
	held, err := nodes.Resize(&m.source, slices.Collect(m.members), draft.total)
	if err != nil {
		return err
	}
	m.serial = draft.serial
	m.rebuild(draft.flatten(), draft.len, held)
	nodes.Shed(&m.source, m.members)
	return nil
}

// copyOf makes the zero m a copy of from.
func (m *multiTable[K, V]) copyOf(from *multiTable[K, V]) {
	m.initLike(&from.table, from.len)
	nodes.Fill(m, func() {
		for n := range from.members {
			m.add(n.key, n.value.value, nil)
		}
	})
}
