// Poolbench measures which allocator to pick, on your machine and your data.
//
// Usage:
//
//	poolbench [flags]
//	poolbench keys [flags] FILE
//	poolbench replay [flags] TRACE
//
// The first form compares each container on each allocator with its peers; with
// no flags it prints an overview in under a minute. The second runs an LRU
// cache, a frequency count and a sorted index on a file of one key a line. The
// third replays a trace from alloc.NewTraced on each allocator, and says which
// to use.
//
// Run poolbench -h for the flags. The manual is docs/poolbench.md.
package main

import (
	"context"
	"os"
	"os/signal"

	"github.com/containers/containers/internal/bench/cli"
	"github.com/containers/containers/internal/bench/machine"
)

func main() {
	os.Exit(cli.Process{
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		Memory: machine.Memory(),
		Interrupts: func() (context.Context, context.CancelFunc) {
			return signal.NotifyContext(context.Background(), os.Interrupt)
		},
	}.Run(os.Args[1:]))
}
