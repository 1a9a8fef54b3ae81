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

	redBlack := zeroValue("rbtreeMap", "rbtree")
	redBlack.Seek = "for _, v := range c.From(k) { sum += uint64(v); if left--; left == 0 { break } }"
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

	return slices.Concat(
		group("hashmap", []string{"int", "string", "struct"}, hash, builtin, godsHash),
		group("btree", nil, redBlack, tidwall, godsTree),
	)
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
