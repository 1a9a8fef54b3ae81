package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"time"

	"github.com/containers/containers/internal/bench/advice"
	"github.com/containers/containers/internal/bench/keyfile"
	"github.com/containers/containers/internal/bench/lines"
	"github.com/containers/containers/internal/bench/measure"
	"github.com/containers/containers/internal/bench/report"
	"github.com/containers/containers/internal/bench/tracefile"
	"github.com/containers/containers/internal/bench/workload"
)

// fileBudget is the time after which a job on a large file takes no further
// samples, unless -count asks for them.
const fileBudget = 6 * time.Second

// A tree of millions of strings costs microseconds a request. So beyond
// manyKeys distinct keys the sorted index takes only the first indexedRequests,
// unless -count asks for full samples.
const (
	manyKeys        = 250_000
	indexedRequests = 1_000_000
)

// exported matches a line that a spreadsheet may have written.
var exported = regexp.MustCompile(`[,;\t]|^".*"$|^-?\d+\.0+$`)

func (p Process) planKeys(o *options) (*plan, error) {
	f, err := readInput(p, o, keyfile.Read)
	if err != nil {
		return nil, err
	}
	capacity := cmp.Or(o.capacity, defaultCapacity)
	indexed := f.Count
	if o.count == 0 && f.Distinct() > manyKeys {
		indexed = min(indexed, indexedRequests)
	}
	todo, err := filePlan(o, workload.KeyJobs(f, capacity, indexed))
	if err != nil {
		return nil, err
	}
	if indexed < f.Count {
		todo.report.Notes = append(todo.report.Notes, fmt.Sprintf(
			"To save time, sorted-index takes only the first %s requests; -count 1 gives it them all.", report.Grouped(indexed)))
	}

	keyType := "integer"
	if f.Ints == nil {
		keyType = "text"
	}
	todo.fact("key_type", "key type", keyType)
	todo.fact("requests", "requests", f.Count)
	todo.fact("distinct", "distinct keys", f.Distinct())
	todo.fact("capacity", "cache capacity", capacity)
	todo.fact("hits", "cache hits", workload.Hits(f, capacity))
	todo.fact("top_key", "most requested key", f.TopKey)
	todo.fact("top_requests", "its requests", f.TopCount)

	if f.TextLines > 0 && f.TextLines < f.Count {
		todo.fact("first_text_line", "first line of text", f.TextLine)
		note := fmt.Sprintf("Keys are text because line %d, %.40q, is not an int in plain decimal form", f.TextLine, f.TextKey)
		if f.TextLines == 1 {
			note += ". Every other line is; if that one is a header, remove it."
		} else {
			note += fmt.Sprintf("; %s lines in all are not.", report.Grouped(f.TextLines))
		}
		todo.report.Notes = append(todo.report.Notes, note)
	}
	if exported.MatchString(f.TopKey) {
		todo.report.Notes = append(todo.report.Notes, fmt.Sprintf(
			"Each whole line, such as %.40q, is one key of text. If the file is a table, keep only the column of keys, without quotes or decimals.", f.TopKey))
	}
	return todo, nil
}

func (p Process) planReplay(o *options) (*plan, error) {
	t, err := readInput(p, o, tracefile.Read)
	if err != nil {
		return nil, err
	}
	replay, err := workload.NewReplay(t, p.Memory)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", o.inputName(), err)
	}
	todo, err := filePlan(o, []measure.Workload{replay.Workload})
	if err != nil {
		return nil, err
	}
	if t.Warning != "" {
		p.warn("warning: " + t.Warning)
	}

	todo.fact("slot_size", "bytes in a slot", t.SlotSize)
	todo.fact("allocs", "allocations", t.Allocs)
	todo.fact("frees", "frees", t.Frees)
	todo.fact("resets", "resets", t.Resets)
	todo.fact("refused", "refused allocations", t.Refused)
	todo.fact("peak_live", "peak live slots", t.Peak)
	todo.fact("leaks", "leaks (live at the end)", t.Leaks)
	if t.Leaks > 0 {
		todo.fact("first_leak_line", "oldest leak's line", t.LeakLine)
	}
	todo.fact("cut_off", "cut off", t.CutOff)

	r := &todo.report
	if t.CutOff {
		r.Notes = append(r.Notes, t.Warning+". Its leaks may only be slots that were in use.")
	}
	if int64(replay.StandIn) != t.SlotSize {
		r.Notes = append(r.Notes, fmt.Sprintf("Times are for slots of %d bytes; memory is scaled to the trace's %d.", replay.StandIn, t.SlotSize))
	}
	todo.conclude = func() {
		r.Held = replay.Held
		r.Advice = advice.For(t, r.Comparisons[0].Results, replay.Held)
	}
	return todo, nil
}

func filePlan(o *options, workloads []measure.Workload) (*plan, error) {
	workloads, err := o.pick(workloads)
	if err != nil {
		return nil, err
	}
	todo := &plan{report: report.Report{Title: "poolbench " + o.command}}
	todo.fact("file", "file", o.inputName())
	todo.options = measure.Options{Count: o.count, Time: cmp.Or(o.time, defaultTime)}
	if o.count == 0 {
		todo.options.Count, todo.options.Budget = defaultCount, fileBudget
	}
	for _, w := range workloads {
		todo.steps = append(todo.steps, step{w, w.Size})
	}
	return todo, nil
}

func (o *options) inputName() string {
	if o.file == "-" {
		return "standard input"
	}
	return o.file
}

func readInput[T any](p Process, o *options, read func(name string, r io.Reader, memory int64) (*T, error)) (*T, error) {
	if o.file == "-" {
		return read(o.inputName(), p.Stdin, p.Memory)
	}
	f, err := os.Open(o.file)
	if err != nil {
		return nil, fileError(o.file, err)
	}
	defer f.Close() //nolint:errcheck // only read from

	switch info, err := f.Stat(); {
	case err != nil:
		return nil, fileError(o.file, err)
	case info.IsDir():
		return nil, fmt.Errorf("%s: is a directory; expected a file", o.file)
	case info.Size() > lines.DefaultLimits.Bytes:
		return nil, fmt.Errorf("%s:1: the file's %s bytes pass the limit of %d GiB",
			o.file, report.Grouped(info.Size()), lines.DefaultLimits.Bytes>>30)
	}
	return read(o.file, f, p.Memory)
}

// fileError names the file that the user named, and not the system call or a
// temporary file.
func fileError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
