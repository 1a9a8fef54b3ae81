package cli

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/containers/containers/internal/bench/report"
)

const usage = `Poolbench measures what these containers gain and which allocator to pick, on
this machine and on your data.

Usage:
  poolbench [flags]               compare containers, allocators and peers
  poolbench keys [flags] FILE     run a cache, a count and an index on your keys
  poolbench replay [flags] TRACE  replay an alloc.NewTraced trace and get advice

With no arguments it prints, in under a minute, a scoreboard of everyday jobs
against the best alternatives. FILE has one key a line. FILE and TRACE may be
gzipped, or - for standard input.

Flags, before or after the file name:
  -run REGEXP       the workloads to run; WORKLOAD/IMPL also picks the rows
  -sizes LIST       elements, such as 1000,1e6 (with -run: 1000,1e5,1e6)
  -list             name the workloads and do not run them
  -capacity N       keys only: entries in the cache (default 1000)
  -count N          samples of each row (default 5, or fewer where time is
                    short; 10 with -format bench)
  -time DURATION    least length of a sample (default 50ms; less in the overview)
  -format FORMAT    table (default), bench, csv, json or html
  -o FILE           write the report to FILE
  -cpuprofile FILE  write a CPU profile to FILE
  -version          print the version

Examples:
  poolbench -run '^everyday-hashmap-.*-string$/hashmap|builtin'
  poolbench -run '^rbtree-(lookup|insert)$' -sizes 1000,1e6
  poolbench -run '^list-churn$/freelist|container' -count 10 -format bench
  poolbench -format html -o report.html
  poolbench keys -capacity 10000 requests.txt.gz
  poolbench replay orders.trace -format json
`

const (
	defaultCount    = 5
	benchCount      = 10 // with fewer, benchstat cannot tell most differences from chance
	defaultTime     = 50 * time.Millisecond
	defaultCapacity = 1000
	maxCount        = 10_000
)

// options is the command line. Where a default depends on the command, the
// zero value stands for it.
type options struct {
	command, file   string
	workloads, rows *regexp.Regexp
	sizes           []int
	count, capacity int
	time            time.Duration
	format          string
	output, profile string
	list, version   bool
}

func parse(args []string) (*options, error) {
	o := &options{format: "table"}
	flags := flag.NewFlagSet("poolbench", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("run", "", o.setRun)
	flags.Func("sizes", "", o.setSizes)
	flags.Func("count", "", number(&o.count, maxCount))
	flags.Func("capacity", "", number(&o.capacity, math.MaxInt))
	flags.Func("time", "", o.setTime)
	flags.Func("format", "", o.setFormat)
	flags.Func("o", "", fileName(&o.output))
	flags.Func("cpuprofile", "", fileName(&o.profile))
	flags.BoolVar(&o.list, "list", false, "")
	flags.BoolVar(&o.version, "version", false, "")

	// Package flag stops at the first operand, but flags may follow it.
	var operands []string
	for len(args) > 0 {
		if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			return nil, usagef("%w; poolbench -h lists the flags", err)
		}
		rest := flags.Args()
		if used := len(args) - len(rest); len(rest) == 0 || used > 0 && args[used-1] == "--" {
			operands = append(operands, rest...)
			break
		}
		operands, args = append(operands, rest[0]), rest[1:]
	}
	return o, o.setOperands(operands)
}

func (o *options) setOperands(operands []string) error {
	if len(operands) > 0 {
		o.command = operands[0]
	}
	switch {
	case o.command == "help":
		return flag.ErrHelp
	case o.version:
		return nil
	case len(operands) > 0 && o.command != "keys" && o.command != "replay":
		return usagef("unknown command %q; expected keys FILE, replay TRACE, or flags alone", o.command)
	case o.capacity != 0 && o.command != "keys":
		return usagef("-capacity is for the keys command only")
	case o.command == "":
		return nil
	case len(operands) != 2:
		return usagef("%s got %d file names; expected one, or - for standard input", o.command, len(operands)-1)
	case o.sizes != nil || o.list:
		return usagef("-sizes and -list do not apply to %s; its file sets the work", o.command)
	}
	o.file = operands[1]
	return nil
}

// setRun splits its pattern at the first slash, much as go test does.
func (o *options) setRun(s string) (err error) {
	workloads, rows, _ := strings.Cut(s, "/")
	if o.workloads, err = regexp.Compile(workloads); err == nil {
		o.rows, err = regexp.Compile(rows)
	}
	if err != nil {
		return fmt.Errorf("expected a regular expression, or two with / between them: %w", err)
	}
	return nil
}

func (o *options) setSizes(s string) error {
	o.sizes = nil
	for part := range strings.SplitSeq(s, ",") {
		size, ok := wholeNumber(part)
		if !ok {
			return errors.New("expected whole numbers from 1 up, with commas between them, such as 1000,1e6")
		}
		o.sizes = append(o.sizes, size)
	}
	slices.Sort(o.sizes)
	o.sizes = slices.Compact(o.sizes)
	return nil
}

func (o *options) setTime(s string) (err error) {
	if o.time, err = time.ParseDuration(s); err != nil || o.time <= 0 {
		return errors.New("expected a positive duration such as 100ms")
	}
	return nil
}

func (o *options) setFormat(s string) error {
	if !slices.Contains(report.Formats, s) {
		return fmt.Errorf("expected one of %s", strings.Join(report.Formats, ", "))
	}
	o.format = s
	return nil
}

func number(to *int, most int) func(string) error {
	return func(s string) error {
		n, ok := wholeNumber(s)
		switch {
		case !ok:
			return errors.New("expected a whole number from 1 up")
		case n > most:
			return fmt.Errorf("expected at most %d", most)
		}
		*to = n
		return nil
	}
}

// wholeNumber accepts 1e6 as well as 1000000. A number too large for an int
// becomes the largest.
func wholeNumber(s string) (int, bool) {
	f, err := strconv.ParseFloat(strings.TrimSpace(s), 64)
	switch {
	case err != nil || f < 1 || f != math.Trunc(f) || math.IsInf(f, 0):
		return 0, false
	case f >= math.MaxInt:
		return math.MaxInt, true
	}
	return int(f), true
}

func fileName(to *string) func(string) error {
	return func(s string) error {
		if s == "" {
			return errors.New("expected a file name")
		}
		*to = s
		return nil
	}
}
