package fix

import "container/list"

var Public = list.New() // want `keeps its type`

var last *list.Element

func onHeap(alloc int) {
	l := list.New() // want `list of int\): cannot be pooled`
	last = l.PushBack(alloc)
}

func pooled() {
	l := list.New() // want `safe to pool`
	l.PushBack(now())
}
