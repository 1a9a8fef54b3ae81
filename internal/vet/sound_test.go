package vet_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// pools is added to the rewritten programs, so that one build can run each on any allocator.
const pools = `package programs

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/list"
)

var Allocator string

func pool[T any]() alloc.Allocator[list.Element[T]] {
	switch Allocator {
	case "FreeList":
		return alloc.NewFreeList[list.Element[T]]()
	case "Checked":
		return alloc.NewChecked(alloc.NewFreeList[list.Element[T]]())
	}
	return nil
}
`

// judge prints each program and allocator on which it does not do as it did before.
const judge = `package main

import (
	after "example.com/user/after"
	before "example.com/user/before"
)

func main() {
	for n := range before.Programs {
		for _, after.Allocator = range []string{"heap", "FreeList", "Checked"} {
			for seed := range uint64(8) {
				want, wantPanic := before.Run(n, seed)
				if got, gotPanic := after.Run(n, seed); got != want || gotPanic != wantPanic {
					println(n, after.Allocator)
					break
				}
			}
		}
	}
}
`

// TestApprovedProgramsBehaveAsBefore rewrites random programs, and compares what they do with
// what they did on container/list. It forces a pool on the refused ones too, to show that it
// would notice.
func TestApprovedProgramsBehaveAsBefore(t *testing.T) {
	batches, size := 1, 100
	if os.Getenv("CONTAINERS_LONG") != "" {
		batches, size = 4, 600
	}
	first, _ := strconv.Atoi(os.Getenv("CONTAINERS_SEED"))
	for seed := first; seed < first+batches; seed++ {
		t.Run(fmt.Sprint("seed=", seed), func(t *testing.T) { testBatch(t, uint64(seed), size) })
	}
}

func testBatch(t *testing.T, seed uint64, size int) {
	r := rand.New(rand.NewPCG(seed, 0))
	programs := make([]string, size)
	for n := range programs {
		programs[n] = randomProgram(r, n)
	}
	source := prelude + strings.Join(programs, "")
	m := newModule(t, map[string]string{"before/p.go": source, "after/p.go": source, "main.go": judge})

	verdicts := strings.Split(m.poolvet(0, "-fix", "./after"), "\n")
	verdicts = verdicts[:len(verdicts)-2]
	require.Len(t, verdicts, size)
	rewritten := regexp.MustCompile(`alloc\.NewFreeList\[\w+\.Element\[(\*?\w+)\]\]\(\)`).ReplaceAllString(m.read("after/p.go"), "pool[$1]()")
	rewritten = regexp.MustCompile(`New\[(\*?\w+)\]\(nil\)`).ReplaceAllString(rewritten, "New(pool[$1]())")
	m.write("after/p.go", rewritten+"\nvar _ alloc.Option\n")
	m.write("after/pools.go", pools)
	out, err := m.goTool("run", "-gcflags=example.com/user/...=-N -l", ".")
	require.NoError(t, err, out)

	broken := make(map[int]bool)
	for line := range strings.Lines(out) {
		var n int
		var allocator string
		_, err := fmt.Sscan(line, &n, &allocator)
		require.NoError(t, err, line)
		require.NotContains(t, verdicts[n], "safe to pool", "it differs on %s:\n%s", allocator, programs[n])
		// An element from before Init corrupts a container/list, and ours ignores it.
		require.True(t, allocator != "heap" || strings.Contains(programs[n], "Init"), "typing changed it:\n%s", programs[n])
		broken[n] = true
	}
	approved := strings.Count(strings.Join(verdicts, "\n"), "safe to pool")
	t.Logf("%d programs: %d approved, %d refused, of which a pool breaks %d", size, approved, size-approved, len(broken))
	require.Greater(t, approved, size/10)
	require.Greater(t, len(broken), size/10)
}
