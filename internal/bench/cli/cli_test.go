package cli_test

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/cli"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/scoreboard"
)

type outcome struct {
	code           int
	stdout, stderr string
}

// A tripwire acts as Ctrl-C once its text has been written.
type tripwire struct {
	strings.Builder
	text   string
	cancel func()
}

func (w *tripwire) Write(p []byte) (int, error) {
	if w.text != "" && strings.Contains(string(p), w.text) {
		w.cancel()
	}
	return w.Builder.Write(p)
}

// start runs the command with the shortest samples.
func start(stdin io.Reader, interruptAt string, args ...string) outcome {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	stdout, stderr := new(strings.Builder), &tripwire{text: interruptAt, cancel: cancel}
	code := cli.Process{
		Stdin: stdin, Stdout: stdout, Stderr: stderr, Memory: 1 << 30,
		Interrupts: func() (context.Context, context.CancelFunc) { return ctx, cancel },
	}.Run(append([]string{"-count", "1", "-time", "1ns"}, args...))
	return outcome{code, stdout.String(), stderr.String()}
}

func run(stdin string, args ...string) outcome { return start(strings.NewReader(stdin), "", args...) }

type document struct {
	Requests, Distinct, Hits, Leaks int
	KeyType                         string `json:"key_type"`
	PeakLive                        int    `json:"peak_live"`
	Interrupted                     bool
	Notes                           []string
	Advice                          struct{ Code, Reason string }
	Results                         []struct {
		Workload, Implementation string
		Size                     int
		Samples                  []float64
		Held                     int64 `json:"held_bytes"`
	}
}

func (o outcome) document(t *testing.T, code int) (doc document) {
	t.Helper()
	require.Equal(t, code, o.code, o.stderr)
	require.NoError(t, json.Unmarshal([]byte(o.stdout), &doc))
	return doc
}

func (o outcome) requireOneLine(t *testing.T, code int, want string) {
	t.Helper()
	require.Equal(t, code, o.code, o.stderr)
	require.Empty(t, o.stdout)
	require.Contains(t, o.stderr, want)
	require.Regexp(t, `^poolbench: [[:print:]]*\n$`, o.stderr)
}

func TestABadCommandLineExits2(t *testing.T) {
	for args, want := range map[string]string{
		"-nope":                    "-h lists the flags",
		"-format xml":              "expected one of table, bench, csv, json, html",
		"-count 0":                 "expected a whole number from 1 up",
		"-count 1e9":               "expected at most 10000",
		"-sizes 1,,2":              "such as 1000,1e6",
		"-sizes 1.5":               "such as 1000,1e6",
		"-sizes NaN":               "such as 1000,1e6",
		"-sizes 1e30":              "cannot fit in 1.00 GiB of memory",
		"-time 5":                  "such as 100ms",
		"-run (":                   "expected a regular expression",
		"-run nothing":             "-list names them",
		"-run ^list-churn$/vector": "list-churn has heap, arraystack",
		"-capacity 5":              "keys command only",
		"key f":                    `unknown command "key"`,
		"keys":                     "expected one",
		"keys a b":                 "expected one",
		"keys - -capacity -1":      "expected a whole number from 1 up",
		"replay f -sizes 1":        "do not apply to replay",
		"-o x -cpuprofile ./x":     "expected two files",
	} {
		run("", strings.Fields(args)...).requireOneLine(t, 2, want)
	}
}

func TestABadFileExits1(t *testing.T) {
	dir := t.TempDir()
	run("", "keys", filepath.Join(dir, "no\x1bfile")).requireOneLine(t, 1, `no\x1bfile: `)
	run("", "keys", dir).requireOneLine(t, 1, "is a directory")
	run("", "keys", "-").requireOneLine(t, 1, "standard input: the file is empty")
	run("1\n\x00", "keys", "-").requireOneLine(t, 1, "standard input:2: binary content")
	run("1\n", "keys", "-", "-o", filepath.Join(dir, "missing", "out")).requireOneLine(t, 1, "out: ")
	run("pooltrace 9\n", "replay", "-").requireOneLine(t, 1, "standard input:1: unknown trace version")
	run("pooltrace 1\nsize 48\ng 5e8\n", "replay", "-").requireOneLine(t, 1, "standard input:3: ")
	run("pooltrace 1\nsize 48\ng 500000000\na 1\n", "replay", "-").requireOneLine(t, 1, "do not fit")
}

func TestHelpVersionAndList(t *testing.T) {
	for arg, want := range map[string]string{"-h": "Examples:", "-version": "poolbench ", "-list": "\ntop-k "} {
		out := run("", arg)
		require.Zero(t, out.code)
		require.Contains(t, out.stdout, want)
	}
}

func TestTheOverviewHasEveryContainerAndPeer(t *testing.T) {
	out := run("", "-sizes", "10")
	require.Zero(t, out.code, out.stderr)
	for _, e := range scoreboard.Entries([]int{10}) {
		require.Regexp(t, "\n"+e.Job+" +10  "+regexp.QuoteMeta(e.Code), out.stdout)
	}
	for _, want := range []string{" list-", " flist-", " rbtree-", " hashmap-", "vs gods", "built-in map", "(list)"} {
		require.Contains(t, out.stdout, want)
	}
	require.NotContains(t, out.stdout, "\ngarbage collection")
	require.NotContains(t, out.stderr, "\r")
}

// bare runs the command with no flags but the given ones.
func bare(p cli.Process, args ...string) outcome {
	var stdout, stderr strings.Builder
	p.Stdout, p.Stderr = &stdout, &stderr
	p.Interrupts = func() (context.Context, context.CancelFunc) { return context.WithCancel(context.Background()) }
	return outcome{p.Run(args), stdout.String(), stderr.String()}
}

func TestASmallSlowMachineGetsAShorterOverview(t *testing.T) {
	var now time.Time
	crawling := measure.NewClock(func() time.Time { now = now.Add(time.Second); return now })

	doc := bare(cli.Process{Memory: 4 << 10, Clock: crawling}, "-format", "json").document(t, 0)

	require.Contains(t, doc.Notes, "This machine's clock ticks every 1s, so each sample takes at least 16s.")
	require.Contains(t, strings.Join(doc.Notes, ""), "too few samples")
	require.NotEmpty(t, doc.Results)
	for _, r := range doc.Results {
		require.Len(t, r.Samples, 1)
		require.LessOrEqual(t, r.Size, 10_000)
	}
}

func TestBenchstatGetsTenSamplesUnlessToldOtherwise(t *testing.T) {
	for args, want := range map[string]int{
		"-run ^list-walk$/^heap -sizes 5":          10,
		"-run ^list-walk$/^heap -sizes 5 -count 2": 2,
		"keys - -run count/builtin":                10,
	} {
		p := cli.Process{Memory: 1 << 30, Stdin: strings.NewReader("1\n")}
		out := bare(p, strings.Fields(args+" -format bench -time 1ns")...)
		require.Equal(t, want, strings.Count(out.stdout, "\nBenchmark"), args)
	}
}

func TestRunPicksWorkloadsAndRows(t *testing.T) {
	var got []string
	for _, r := range run("", "-run", "^list-walk$/free|container/list", "-sizes", "1e1,5", "-format", "json").document(t, 0).Results {
		got = append(got, fmt.Sprint(r.Implementation, " ", r.Size))
	}
	require.Equal(t, []string{"freelist 5", "container/list 5", "freelist 10", "container/list 10"}, got)
}

func TestKeys(t *testing.T) {
	doc := run("1\n2\n1\n3\n2\n1\n1\n", "keys", "-capacity", "2", "-", "-format", "json").document(t, 0)
	require.Equal(t, []int{7, 3, 2}, []int{doc.Requests, doc.Distinct, doc.Hits})
	require.Equal(t, "integer", doc.KeyType)
	require.Len(t, doc.Results, 22)

	doc = run("\nid\n1\n2\n1\n", "-format", "json", "keys", "-capacity", "1e18", "--", "-").document(t, 0)
	require.Equal(t, []int{4, 3, 1}, []int{doc.Requests, doc.Distinct, doc.Hits})
	require.Equal(t, "text", doc.KeyType)
	require.Contains(t, strings.Join(doc.Notes, ""), `line 2, "id"`)
}

func TestKeysFromASpreadsheetGetANote(t *testing.T) {
	for line, noted := range map[string]bool{"7,x": true, "7;": true, "7\tx": true, `"7"`: true, "7.0": true, "7": false, "/a/7.05": false} {
		doc := run(line+"\n", "keys", "-", "-run", "count/builtin", "-format", "json").document(t, 0)
		require.Equal(t, noted, strings.Contains(strings.Join(doc.Notes, ""), "If the file is a table"), line)
	}
}

func TestKeysOfRealRequestLogs(t *testing.T) {
	for _, c := range []struct {
		file               string
		requests, distinct int
		hits               map[int]int // by capacity
	}{
		{"web07.txt", 76_118, 20_484, map[int]int{1: 5162, 100: 25_427, 1000: 38_368, 10_000: 52_519}},
		{"web12.txt", 95_607, 13_756, map[int]int{1: 5521, 100: 34_631, 1000: 61_882, 10_000: 81_091}},
	} {
		path := filepath.Join("..", "..", "..", "..", "shared", "traces", c.file)
		if _, err := os.Stat(path); err != nil {
			t.Skipf("the request logs are not distributed with the module: %v", err)
		}
		for capacity, hits := range c.hits {
			doc := run("", "keys", path, "-run", "lru-cache$/simplelru|container", "-capacity", fmt.Sprint(capacity), "-format", "json").document(t, 0)
			require.Equal(t, []int{c.requests, c.distinct, hits}, []int{doc.Requests, doc.Distinct, doc.Hits})
		}
	}
}

func TestReplay(t *testing.T) {
	doc := run("", "replay", filepath.Join("..", "tracefile", "testdata", "v1.trace"), "-format", "json").document(t, 0)
	require.Equal(t, []int{3, 1}, []int{doc.PeakLive, doc.Leaks})
	require.Contains(t, doc.Advice.Code, "pool := alloc.")
	require.GreaterOrEqual(t, len(doc.Results), 5)
	for _, r := range doc.Results {
		require.GreaterOrEqual(t, r.Held, int64(3*24), r.Implementation)
	}
}

func TestReplayOfACutOffTraceWarnsAndEndsWithAdvice(t *testing.T) {
	for _, size := range []int{0, 48, 200, 1 << 20} {
		out := run(fmt.Sprintf("pooltrace 1\nsize %d\na 1\na 2\nf", size), "replay", "-")
		require.Zero(t, out.code, out.stderr)
		require.Contains(t, out.stderr, "warning: standard input:5: the trace is cut off")
		require.Regexp(t, `\tpool := alloc\..*\n$`, out.stdout)
	}
}

func TestOutputNeverOverwritesTheInput(t *testing.T) {
	dir := t.TempDir()
	input, link := filepath.Join(dir, "keys"), filepath.Join(dir, "link")
	require.NoError(t, os.WriteFile(input, []byte("1\n"), 0o600))
	require.NoError(t, os.Link(input, link))
	stdin, err := os.Open(input)
	require.NoError(t, err)

	run("", "keys", input, "-o", link).requireOneLine(t, 2, "is the input")
	run("", "keys", input, "-cpuprofile", input).requireOneLine(t, 2, "is the input")
	start(stdin, "", "keys", "-", "-o", input).requireOneLine(t, 2, "is the input")

	require.NoError(t, stdin.Close())
	requireFile(t, input, "^1\n$")
}

func TestOutputIsReplacedOnlyByAWholeReport(t *testing.T) {
	dir := t.TempDir()
	output, profile := filepath.Join(dir, "out"), filepath.Join(dir, "cpu")
	require.NoError(t, os.WriteFile(output, []byte("old"), 0o600))
	args := []string{"-run", "^list-walk$", "-sizes", "5,6", "-format", "json", "-o", output}

	require.Equal(t, 1, run("", "keys", "-", "-o", output).code)
	requireFile(t, output, "^old$")

	doc := start(nil, "[2/2]", args...).document(t, 130)
	requireFile(t, output, "^old$")
	require.True(t, doc.Interrupted)
	require.Equal(t, 5, doc.Results[len(doc.Results)-1].Size)

	out := run("", append(args, "-cpuprofile", profile)...)
	require.Zero(t, out.code, out.stderr)
	require.Empty(t, out.stdout)
	requireFile(t, output, `"size": 6`)
	requireFile(t, profile, "^\x1f")

	files, err := os.ReadDir(dir)
	require.NoError(t, err)
	require.Len(t, files, 2)
}

func requireFile(t *testing.T, path, pattern string) {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Regexp(t, pattern, string(data))
}
