package fix

import (
	// This comment stays with its import.
	"container/list"
	"strings"
)

func commented() {
	l := list.New() // want `safe to pool`
	l.PushBack(strings.NewReader(""))
}
