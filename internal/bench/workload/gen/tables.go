package main

import "slices"

// tables declares every map, set, multimap and multiset that is measured. The
// peers have no multi forms, so they get what their users write: a map of
// slices and a map of counts.
var tables = slices.Concat(ours("rbtree"), ours("btree")[:2], ours("hashmap"), []container{
	{
		ID: "godsTreeMap", Groups: []string{"rbtree", "btree"}, Peer: "gods",
		Type: "*treemap.Map", New: "treemap.NewWith(ORDER)",
		Insert: "c.Put(k, v)",
		Get:    "if v, ok := c.Get(k); ok { sum += uint64(v.(int)) }",
		Delete: "c.Remove(k)",
		Walk:   "for it := c.Iterator(); it.Next(); { sum += WEIGH(it.Key().(KEY)) + uint64(it.Value().(int)) }",
	},
	{
		ID: "tidwallMap", Groups: []string{"rbtree", "btree"}, Peer: "tidwall",
		Type: "*tidwall.Map[KEY, int]", New: "new(tidwall.Map[KEY, int])",
		Insert: "c.Set(k, v)",
		Get:    "if v, ok := c.Get(k); ok { sum += uint64(v) }",
		Delete: "c.Delete(k)",
		Walk:   "c.Scan(func(k KEY, v int) bool { sum += WEIGH(k) + uint64(v); return true })",
	},
	{
		ID: "godsHashMap", Groups: []string{"hashmap"}, Peer: "gods",
		Type: "*godsmap.Map", New: "godsmap.New()",
		Insert: "c.Put(k, v)",
		Get:    "if v, ok := c.Get(k); ok { sum += uint64(v.(int)) }",
		Delete: "c.Remove(k)",
		// It has no iterator.
		Walk: `for _, k := range c.Keys() { sum += WEIGH(k.(KEY)) }
			for _, v := range c.Values() { sum += uint64(v.(int)) }`,
	},
	{
		ID: "builtinMap", Groups: []string{"hashmap"}, Peer: "builtin",
		Type: "map[KEY]int", New: "map[KEY]int{}",
		Insert: "c[k] = v",
		Get:    "if v, ok := c[k]; ok { sum += uint64(v) }",
		Delete: "delete(c, k)",
		Walk:   "for k, v := range c { sum += WEIGH(k) + uint64(v) }",
		Clear:  "clear(c)",
	},

	{
		ID: "linkedMap", Groups: []string{"linkedmap"}, Node: "hashmap.LinkedNode[KEY, int]",
		Type: "*hashmap.LinkedMap[KEY, int]", New: "hashmap.NewLinkedMap(a)",
		Insert:  "c.Set(k, v)",
		Get:     "if v, ok := c.Get(k); ok { sum += uint64(v) }",
		Delete:  "c.Delete(k)",
		Walk:    "for k, v := range c.All() { sum += WEIGH(k) + uint64(v) }",
		Batched: true,
	},
	{
		ID: "orderedMap", Groups: []string{"linkedmap"}, Peer: "orderedmap",
		Type: "*orderedmap.OrderedMap[KEY, int]", New: "orderedmap.NewOrderedMap[KEY, int]()",
		Insert: "c.Set(k, v)",
		Get:    "if v, ok := c.Get(k); ok { sum += uint64(v) }",
		Delete: "c.Delete(k)",
		Walk:   "for e := c.Front(); e != nil; e = e.Next() { sum += WEIGH(e.Key) + uint64(e.Value) }",
		Clear:  "*c = *orderedmap.NewOrderedMap[KEY, int]()",
	},

	{
		ID: "godsTreeSet", Groups: []string{"rbtree-set", "btree-set"}, Peer: "gods",
		Type: "*treeset.Set", New: "treeset.NewWith(ORDER)",
		Insert: "c.Add(k)",
		Get:    "if c.Contains(k) { sum++ }",
		Delete: "c.Remove(k)",
		Walk:   "for it := c.Iterator(); it.Next(); { sum += WEIGH(it.Value().(KEY)) }",
		Min:    "it := c.Iterator(); it.First(); least = it.Value().(KEY)",
	},
	{
		ID: "tidwallSet", Groups: []string{"rbtree-set", "btree-set"}, Peer: "tidwall",
		Type: "*tidwall.Set[KEY]", New: "new(tidwall.Set[KEY])",
		Insert: "c.Insert(k)",
		Get:    "if c.Contains(k) { sum++ }",
		Delete: "c.Delete(k)",
		Walk:   "c.Scan(func(k KEY) bool { sum += WEIGH(k); return true })",
		Min:    "least, _ = c.Min()",
	},
	{
		ID: "godsHashSet", Groups: []string{"hashmap-set"}, Peer: "gods",
		Type: "*hashset.Set", New: "hashset.New()",
		Insert: "c.Add(k)",
		Get:    "if c.Contains(k) { sum++ }",
		Delete: "c.Remove(k)",
		Walk:   "for _, k := range c.Values() { sum += WEIGH(k.(KEY)) }",
	},
	{
		ID: "builtinSet", Groups: []string{"hashmap-set"}, Peer: "builtin",
		Type: "map[KEY]struct{}", New: "map[KEY]struct{}{}",
		Insert: "c[k] = struct{}{}",
		Get:    "if _, ok := c[k]; ok { sum++ }",
		Delete: "delete(c, k)",
		Walk:   "for k := range c { sum += WEIGH(k) }",
		Clear:  "clear(c)",
	},

	{
		ID: "godsMultiMap", Groups: []string{"rbtree-multimap"}, Peer: "gods",
		Type: "*treemap.Map", New: "treemap.NewWith(ORDER)",
		Insert: "if vs, ok := c.Get(k); ok { p := vs.(*[]int); *p = append(*p, v) } else { c.Put(k, &[]int{v}) }",
		Get:    "if vs, ok := c.Get(k); ok { sum += uint64(len(*vs.(*[]int))) }",
		Delete: "if vs, ok := c.Get(k); ok { if p := vs.(*[]int); len(*p) > 1 { *p = (*p)[1:] } else { c.Remove(k) } }",
		Walk: `for it := c.Iterator(); it.Next(); {
			k := it.Key().(KEY)
			for _, v := range *it.Value().(*[]int) { sum += WEIGH(k) + uint64(v) }
		}`,
	},
	{
		ID: "builtinMultiMap", Groups: []string{"hashmap-multimap"}, Peer: "builtin",
		Type: "map[KEY][]int", New: "map[KEY][]int{}",
		Insert: "c[k] = append(c[k], v)",
		Get:    "sum += uint64(len(c[k]))",
		Delete: "if vs := c[k]; len(vs) > 1 { c[k] = vs[1:] } else { delete(c, k) }",
		Walk:   "for k, vs := range c { for _, v := range vs { sum += WEIGH(k) + uint64(v) } }",
		Clear:  "clear(c)",
	},

	{
		ID: "godsMultiSet", Groups: []string{"rbtree-multiset"}, Peer: "gods",
		Type: "*treemap.Map", New: "treemap.NewWith(ORDER)",
		Insert: "if n, ok := c.Get(k); ok { *n.(*int)++ } else { c.Put(k, new(1)) }",
		Get:    "if n, ok := c.Get(k); ok { sum += uint64(*n.(*int)) }",
		Delete: "if n, ok := c.Get(k); ok { if p := n.(*int); *p > 1 { *p-- } else { c.Remove(k) } }",
		Walk:   "for it := c.Iterator(); it.Next(); { k := it.Key().(KEY); for range *it.Value().(*int) { sum += WEIGH(k) } }",
	},
	{
		ID: "builtinMultiSet", Groups: []string{"hashmap-multiset"}, Peer: "builtin",
		Type: "map[KEY]int", New: "map[KEY]int{}",
		Insert: "c[k]++",
		Get:    "sum += uint64(c[k])",
		Delete: "if n := c[k]; n > 1 { c[k] = n - 1 } else { delete(c, k) }",
		Walk:   "for k, n := range c { for range n { sum += WEIGH(k) } }",
		Clear:  "clear(c)",
	},
})

// ours declares a package's map and set, and then its multi forms, which btree
// lacks.
func ours(pkg string) []container {
	const (
		walkPairs = "for k, v := range c.All() { sum += WEIGH(k) + uint64(v) }"
		walkKeys  = "for k := range c.All() { sum += WEIGH(k) }"
	)
	set := container{
		ID: pkg + "Set", Groups: []string{pkg + "-set"}, Node: pkg + ".Node[KEY, struct{}]",
		Type: "*" + pkg + ".Set[KEY]", New: pkg + ".NewSet(a)",
		Insert: "c.Insert(k)",
		Get:    "if c.Contains(k) { sum++ }",
		Delete: "c.Delete(k)",
		Walk:   walkKeys,
	}
	var keys []string
	switch pkg {
	case "hashmap":
		keys = []string{"int", "string", "userID", "int32", "uint16"}
	case "rbtree":
		set.Min = "least, _ = c.Min()"
	case "btree":
		set.Keys, set.Packs = []string{"int"}, 12
	}
	return []container{
		{
			ID: pkg + "Map", Groups: []string{pkg}, Node: pkg + ".Node[KEY, int]",
			Type: "*" + pkg + ".Map[KEY, int]", New: pkg + ".New(a)",
			Insert:  "c.Set(k, v)",
			Get:     "if v, ok := c.Get(k); ok { sum += uint64(v) }",
			Delete:  "c.Delete(k)",
			Walk:    walkPairs,
			Batched: true, Keys: keys, Packs: set.Packs,
		},
		set,
		{
			ID: pkg + "MultiMap", Groups: []string{pkg + "-multimap"}, Node: pkg + ".MultiNode[KEY, int]",
			Type: "*" + pkg + ".MultiMap[KEY, int]", New: pkg + ".NewMultiMap(a)",
			Insert: "c.Insert(k, v)",
			Get:    "sum += uint64(c.Count(k))",
			Delete: "c.DeleteOne(k)",
			Walk:   walkPairs,
		},
		{
			ID: pkg + "MultiSet", Groups: []string{pkg + "-multiset"}, Node: pkg + ".MultiNode[KEY, struct{}]",
			Type: "*" + pkg + ".MultiSet[KEY]", New: pkg + ".NewMultiSet(a)",
			Insert: "c.Insert(k)",
			Get:    "sum += uint64(c.Count(k))",
			Delete: "c.DeleteOne(k)",
			Walk:   walkKeys,
		},
	}
}
