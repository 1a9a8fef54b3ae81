// Poolbench measures what these containers gain and which allocator to pick, on
// your machine and your data.
//
// Usage:
//
//	poolbench [flags]
//	poolbench keys [flags] FILE
//	poolbench replay [flags] TRACE
//
// The first form compares each container on each allocator with its peers; with
// no flags it prints a scoreboard of everyday jobs in under a minute. The second
// runs LRU caches, a frequency count and a sorted index on a file of one key a
// line. The third replays a trace from alloc.NewTraced on each allocator, and
// says which to use.
//
// Run poolbench -h for the flags. The manual is docs/poolbench.md.
package main

import (
	"context"
	"os"
	"os/signal"
	"time"

	"github.com/containers/containers/internal/bench/cli"
	"github.com/containers/containers/internal/bench/machine"
	"github.com/containers/containers/internal/bench/measure"
)

func main() {
	os.Exit(cli.Process{
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		Memory: machine.Memory(), Clock: measure.NewClock(time.Now),
		Interrupts: func() (context.Context, context.CancelFunc) {
			return signal.NotifyContext(context.Background(), os.Interrupt)
		},
	}.Run(os.Args[1:]))
}
