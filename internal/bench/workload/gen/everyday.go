package main

import "slices"

// everyday declares the maps as someone who tunes nothing has them.
func everyday() []container {
	hash := zeroValue("hashmapMap", "hashmap")
	hash.Count = "*c.Ref(k)++"
	builtin := declared("builtinMap")
	builtin.Count = "c[k]++"
	godsHash := declared("godsHashMap")
	godsHash.Count = "v, _ := c.Get(k); n, _ := v.(int); c.Put(k, n+1)"

	bTree, redBlack := zeroValue("btreeMap", "btree"), zeroValue("rbtreeMap", "rbtree")
	bTree.Seek = "for _, v := range c.From(k) { sum += uint64(v); if left--; left == 0 { break } }"
	redBlack.Seek = bTree.Seek
	tidwall := declared("tidwallMap")
	tidwall.Seek = "c.Ascend(k, func(_ KEY, v int) bool { sum += uint64(v); left--; return left > 0 })"
	// A treemap cannot start at a key, but the tree under it can.
	godsTree := declared("godsTreeMap")
	godsTree.Type, godsTree.New = "*redblacktree.Tree", "redblacktree.NewWith(ORDER)"
	godsTree.Seek = `if node, ok := c.Ceiling(k); ok {
		for it := c.IteratorAt(node); ; {
			sum += uint64(it.Value().(int))
			if left--; left == 0 || !it.Next() { break }
		}
	}`

	godsLinked := declared("godsTreeMap")
	godsLinked.ID, godsLinked.Type, godsLinked.New = "godsLinkedMap", "*linkedhashmap.Map", "linkedhashmap.New()"

	return slices.Concat(
		group("hashmap", []string{"int", "string", "struct"}, hash, builtin, godsHash),
		group("linkedmap", nil, zeroValue("linkedMap", "linkedmap"), declared("orderedMap"), godsLinked),
		group("btree", nil, bTree, redBlack, tidwall, godsTree),
		group("btree-func", []string{"int"}, byFunc(bTree, "btree"), byFunc(redBlack, "rbtree"), tidwallGeneric),
	)
}

// byFunc returns one of our trees with an ordering that it has to call.
func byFunc(c container, pkg string) container {
	c.ID, c.New = c.ID+"Func", pkg+".NewFunc[KEY, int](compareInts, nil)"
	return c
}

var tidwallGeneric = container{
	ID: "tidwallGeneric", Peer: "tidwall",
	Type: "*tidwall.BTreeG[item]", New: "tidwall.NewBTreeGOptions(lessItem, tidwall.Options{NoLocks: true})",
	Insert: "c.Set(item{k, v})",
	Get:    "if it, ok := c.Get(item{key: k}); ok { sum += uint64(it.value) }",
	Delete: "c.Delete(item{key: k})",
	Walk:   "c.Scan(func(it item) bool { sum += uint64(it.key) + uint64(it.value); return true })",
	Seek:   "c.Ascend(item{key: k}, func(it item) bool { sum += uint64(it.value); left--; return left > 0 })",
}

// declared returns one of the tables.
func declared(id string) container {
	return tables[slices.IndexFunc(tables, func(c container) bool { return c.ID == id })]
}

// zeroValue returns one of our tables, made by no constructor.
func zeroValue(id, row string) container {
	c := declared(id)
	c.Row, c.New = row, "new("+c.Type[1:]+")"
	return c
}

// group enters the rivals in one family of everyday workloads.
func group(name string, keys []string, rivals ...container) []container {
	for i := range rivals {
		c := &rivals[i]
		c.ID, c.Groups, c.Keys = "everyday"+title(c.ID), []string{"everyday-" + name}, keys
	}
	return rivals
}
