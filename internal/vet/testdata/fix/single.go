package fix

import "container/list" // so does this

func single() {
	l := list.New() // want `safe to pool`
	l.PushBack(1)
}
