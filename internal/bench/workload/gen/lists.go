package main

// lists declares every list that is measured.
var lists = []container{
	{
		ID: "list", Groups: []string{"list"}, Node: "list.Element[KEY]",
		Type: "*list.List[KEY]", New: "list.New(a)",
		Insert:   "c.PushBack(v)",
		Delete:   "v := c.Remove(c.Front())",
		Walk:     "for v := range c.All() { VISIT }",
		RemoveIf: "c.DeleteFunc(func(v KEY) bool { return doomed(v, salt) })",
	},
	{
		ID: "flist", Groups: []string{"flist"}, Node: "flist.Element[KEY]",
		Type: "*flist.List[KEY]", New: "flist.New(a)",
		Insert:   "c.PushBack(v)",
		Delete:   "v, _ := c.PopFront()",
		Walk:     "for v := range c.All() { VISIT }",
		RemoveIf: "c.DeleteFunc(func(v KEY) bool { return doomed(v, salt) })",
	},
	{
		ID: "stdList", Groups: []string{"list", "flist"}, Peer: "container/list",
		Type: "*stdlist.List", New: "stdlist.New()",
		Insert: "c.PushBack(v)",
		Delete: "v := c.Remove(c.Front()).(KEY)",
		Walk:   "for e := c.Front(); e != nil; e = e.Next() { v := e.Value.(KEY); VISIT }",
		Clear:  "c.Init()",
		RemoveIf: `for e := c.Front(); e != nil; {
			next := e.Next()
			if doomed(e.Value.(KEY), salt) { c.Remove(e) }
			e = next
		}`,
	},
	{
		ID: "genericList", Groups: []string{"list"}, Peer: "generic-list",
		Type: "*genericlist.List[KEY]", New: "genericlist.New[KEY]()",
		Insert: "c.PushBack(v)",
		Delete: "v := c.Remove(c.Front())",
		Walk:   "for e := c.Front(); e != nil; e = e.Next() { v := e.Value; VISIT }",
		Clear:  "c.Init()",
		RemoveIf: `for e := c.Front(); e != nil; {
			next := e.Next()
			if doomed(e.Value, salt) { c.Remove(e) }
			e = next
		}`,
	},
	{
		ID: "slice", Groups: []string{"queue"}, Peer: "slice",
		Type: "*[]KEY", New: "new([]KEY)",
		Insert: "*c = append(*c, v)",
		Delete: "v := (*c)[0]; *c = (*c)[1:]",
		Walk:   "for _, v := range *c { VISIT }",
		Clear:  "*c = (*c)[:0]",
	},
	godsList("godsList", "list", "doublylinkedlist"),
	godsList("godsFlist", "flist", "singlylinkedlist"),
}

func godsList(id, group, pkg string) container {
	return container{
		ID: id, Groups: []string{group}, Peer: "gods",
		Type: "*" + pkg + ".List", New: pkg + ".New()",
		Insert: "c.Add(v)",
		Delete: "front, _ := c.Get(0); c.Remove(0); v := front.(KEY)",
		Walk:   "for it := c.Iterator(); it.Next(); { v := it.Value().(KEY); VISIT }",
		// Remove takes an index and searches for it, so Select is the linear way.
		RemoveIf: "*c = *c.Select(func(_ int, v any) bool { return !doomed(v.(KEY), salt) })",
	}
}
