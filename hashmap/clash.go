package hashmap

// This file is about a container that is written without its lock. As in the built-in map,
// noticing that is best effort. There are four signs, which cost the hot paths very little:
//
//   - The table is busy. A resize says so in the table's path, which every search reads anyway.
//   - The allocator is already being asked for a node.
//   - The length has changed in the middle of an insertion or a deletion.
//   - A chain is longer than the table. So no search goes round a cycle for ever.

// clash returns the message to panic with.
//
//go:noinline
func clash(c *chains) string {
	return "hashmap: concurrent writes to a " + formats[c.form].Name + ", or a read during a write; guard it with a lock"
}

// occupy marks c busy, until the caller restores the path that it returns. No code of the
// user's may run meanwhile, since a panic would leave the mark.
func occupy(c *chains) path {
	p := c.path
	if p == busy {
		panic(clash(c))
	}
	c.path = busy
	return p
}
