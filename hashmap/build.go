package hashmap

// This file gives a table's entries other nodes, or its nodes other entries. Each function
// takes the nodes in an order of the form's choosing, and returns the new ones in that order,
// so that the form can mend its own links.

import (
	"fmt"
	"reflect"
	"weak"

	"github.com/containers/containers/internal/codec"
	"github.com/containers/containers/internal/nodes"
)

// compact is Compact for a table whose live nodes are held.
func compact[K, V any](t *table[K, V], held []*Node[K, V]) []*Node[K, V] {
	if t.path == unready {
		return nil
	}
	entries := make([]Node[K, V], len(held))
	for i, n := range held {
		entries[i] = *n
	}
	held = nodes.Repack(&t.source, held)
	for i, n := range held {
		*n = entries[i]
	}
	t.floor = 0
	rechain(t, held, t.len)
	return held
}

// compactPlain is compact for a table whose nodes are linked by their chains alone.
func compactPlain[K, V any](t *table[K, V]) { compact(t, list(t)) }

// rechain makes t a table of the nodes held, of which so many have a tag.
func rechain[K, V any](t *table[K, V], held []*Node[K, V], keys int) {
	path := occupy(&t.chains)
	t.groups = make([]group, max(groupsFor(keys), 1<<t.floor))
	for _, n := range held {
		if n.next = nil; n.tag != 0 {
			push(t.groups, linkOf(n))
		}
	}
	t.len, t.pinned, t.watermark, t.spare = keys, false, nodes.Watermark[Node[K, V]]{}, weak.Pointer[spare]{}
	t.version += moved
	t.path = path
}

// readyDraft readies draft as a scratch table of the form f, whose tags are good in t.
func readyDraft[K, V any](draft, t *table[K, V], f form) {
	if ready(draft, f); t.path != unready {
		draft.seed = t.seed
	}
}

// replace gives t, whose live nodes are held, the entries of draft, whose nodes are from. It
// reuses t's nodes, so entries that fit the allocator always succeed; otherwise t stays as it
// was. A private table becomes the draft instead.
//
// A node off the Go heap must never point into it, so the form first clears its links in from.
func replace[K, V any](t, draft *table[K, V], held, from []*Node[K, V]) ([]*Node[K, V], error) {
	if isPrivate(t) {
		draft.version = t.version + moved
		*t = *draft
		return from, nil
	}
	to, err := nodes.Resize(&t.source, held, len(from))
	if err != nil {
		return nil, err
	}
	for i, n := range to {
		n.tag, n.value, n.key = from[i].tag, from[i].value, from[i].key
	}
	rechain(t, to, draft.len)
	return to, nil
}

// replacePlain is replace for a table whose nodes are linked by their chains alone.
func replacePlain[K, V any](t, draft *table[K, V]) error {
	_, err := replace(t, draft, list(t), list(draft))
	return err
}

// load replaces the contents of a Map or a Set with pairs.
func load[K comparable, V any](t *table[K, V], f form, pairs []codec.Pair[K, V]) error {
	var draft table[K, V]
	readyDraft(&draft, t, f)
	for i := range pairs {
		if err := checkHashable(&pairs[i].Key); err != nil {
			return err
		}
		n, _ := insert(&draft, pairs[i].Key)
		n.value = pairs[i].Value
	}
	return replacePlain(t, &draft)
}

// checkHashable returns an error if hashing what key points to would panic.
func checkHashable(key any) error {
	v := reflect.ValueOf(key).Elem()
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if v.IsValid() && !v.Comparable() {
		return fmt.Errorf("a key of type %v cannot be hashed", v.Type())
	}
	return nil
}
