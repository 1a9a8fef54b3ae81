package tracefile_test

import (
	"bytes"
	"compress/gzip"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/bench/tracefile"
)

const header = "pooltrace 1\nsize 8\n"

func read(s string) (*tracefile.Trace, error) {
	return tracefile.Read("t", strings.NewReader(s), 1<<24)
}

// record makes every kind of call on a real Traced.
func record(t *testing.T) string {
	var out strings.Builder
	a := alloc.NewTraced(alloc.NewFreeList[[3]uint64](alloc.Limit(3)), &out)
	a.Grow(2)
	first, second := a.Alloc(), a.Alloc()
	a.Free(first)
	a.Alloc()
	a.Alloc()
	require.Nil(t, a.Alloc())
	a.Free(second)
	a.Trim()
	a.Reset()
	a.Free(a.Alloc())
	a.Alloc()
	require.NoError(t, a.Flush())
	return out.String()
}

// The fixture is what record wrote in the first release. Users keep traces, so
// it is never regenerated.
func TestVersion1StaysReadable(t *testing.T) {
	fixture, err := os.ReadFile("testdata/v1.trace")
	require.NoError(t, err)

	for _, text := range []string{string(fixture), record(t)} {
		trace, err := read(text)
		require.NoError(t, err)
		trace.Calls = nil
		require.Equal(t, &tracefile.Trace{
			SlotSize: 24, Count: 12, Allocs: 6, Frees: 3, Resets: 1, Trims: 1, Refused: 1,
			Peak: 3, Reserved: 3, Span: 4, Leaks: 1, LeakLine: 15,
		}, trace)
	}
}

func TestFaultsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"":                              `t: the file ends too soon; expected "pooltrace 1"`,
		"1\n2\n":                        "t:1: not a trace",
		"\npooltrace 2\n":               `t:2: unknown trace version "2"`,
		"pooltrace 1\nsize -1\n":        `t:2: found "size -1"`,
		"pooltrace 1\nsize 1e99\n":      `t:2: found "size 1e99"`,
		header:                          "t: the trace has no allocation",
		header + "a 1\nf 2\n":           "t:4: free of unknown slot 2",
		header + "a 1\nf 1\nf 1\n":      "t:5: free of unknown slot 1",
		header + "a 1\nr\nf 1\n":        "t:5: free of unknown slot 1",
		header + "a 1\nf 0":             "t:4: free of an unknown slot",
		header + "a 1\na 1\n":           "t:4: allocation of slot 1; expected an ID above 1",
		header + "a\na 1\n":             `t:3: found "a"`,
		header + "a 1\nr 1\n":           `t:4: found "r 1"`,
		header + "a 1\nhello":           `t:4: found "hello"`,
		header + "a 1\ng 99999999999\n": "t:4: growth by 99999999999 slots passes the limit",
	} {
		_, err := read(text)
		require.ErrorContains(t, err, want)
	}
}

func TestATraceCutAnywhereIsReadAsFarAsItIsWhole(t *testing.T) {
	const start = header + "a 10\n"
	const rest = "a 11\nf 10\ng 25\na 12\nf 11\n"
	for n := range len(rest) {
		trace, err := read(start + rest[:n])
		require.NoError(t, err, rest[:n])

		whole := 1 + strings.Count(rest[:n], "\n")
		atLineEnd := n == 0 || rest[n-1] == '\n'
		require.Equal(t, atLineEnd, trace.Warning == "", rest[:n])
		if !atLineEnd && !trace.CutOff {
			whole++ // what there is of the line makes sense
		}
		require.Equal(t, whole, trace.Count, rest[:n])
	}
}

func TestACutOffGzipIsReadAsFarAsItIsWhole(t *testing.T) {
	var out bytes.Buffer
	z := gzip.NewWriter(&out)
	_, err := z.Write([]byte(header + "a 1\na 2\nf 1"))
	require.NoError(t, err)
	require.NoError(t, z.Flush())

	trace, err := read(out.String())

	require.NoError(t, err)
	require.Equal(t, "t:5: the trace is cut off here; replaying the 2 calls before", trace.Warning)
}

// FuzzRead checks that whatever is accepted is safe to replay.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{header + "g 2\na 1\na 2\nx\nf 1\nt\nr\na 3\n", header + "a 1\r\nf", "pooltrace 2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		trace, err := read(text)
		if err != nil {
			require.True(t, strings.HasPrefix(err.Error(), "t:"), err)
			return
		}
		live := map[int]bool{}
		for _, call := range slices.Concat(trace.Calls...) {
			switch i := call.Arg(); call.Kind() {
			case tracefile.Alloc:
				require.False(t, live[i])
				require.Less(t, i, trace.Peak)
				live[i] = true
			case tracefile.Free:
				require.True(t, live[i])
				delete(live, i)
			case tracefile.Reset:
				require.LessOrEqual(t, i, trace.Peak)
				for below := range i {
					delete(live, below)
				}
				require.Empty(t, live)
			}
		}
		require.Len(t, live, trace.Leaks)
	})
}
