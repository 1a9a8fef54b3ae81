package fix

import "time"

func (t *timeline) first() float64 { return t.times.Front().Value.(time.Duration).Seconds() }
