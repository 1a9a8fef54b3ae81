package fix

import (
	"time"

	queue "github.com/containers/containers/compat/list"
)

func now() time.Time { return time.Now() }

func fromCompat() string {
	var pending, done = queue.New(), queue.New() // want `pending \(list of string\): safe` `done \(list of string\): safe`
	done.PushBack(pending.Remove(pending.PushBack("")))
	return done.Front().Value.(string)
}
