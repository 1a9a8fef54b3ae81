package lines_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/containers/containers/internal/bench/lines"
)

func read(r io.Reader, limits lines.Limits) (all []string, err error) {
	in := lines.NewReader("f", r, limits)
	for in.Next() {
		all = append(all, string(in.Line()))
	}
	return all, in.Err()
}

func gzipped(t *testing.T, s string) string {
	var out bytes.Buffer
	z := gzip.NewWriter(&out)
	_, err := io.WriteString(z, s)
	require.NoError(t, errors.Join(err, z.Close()))
	return out.String()
}

func TestEveryWayOfSavingReadsAlike(t *testing.T) {
	const clean = "12\nZoë b\n東京\n"
	in := func(e encoding.Encoding) string {
		s, err := e.NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
		require.NoError(t, err)
		return s
	}
	for name, file := range map[string]string{
		"clean":            clean,
		"UTF-8 mark":       in(unicode.UTF8BOM),
		"UTF-16LE":         in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":         in(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16LE no mark": in(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-16BE no mark": in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32LE":         in(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"UTF-32BE":         in(utf32.UTF32(utf32.BigEndian, utf32.UseBOM)),
		"CR":               "12\rZoë b\r東京\r",
		"padded":           "\n \t\n 12\t\n\n\tZoë b  \r\n東京\n\n",
		"no final newline": "12\nZoë b\n東京",
		"joined files":     "\uFEFF12\n\uFEFFZoë b\n東京\n",
		"DOS end mark":     clean + "\x1a",
	} {
		for _, file := range []string{file, gzipped(t, file)} {
			for _, r := range []io.Reader{strings.NewReader(file), iotest.OneByteReader(strings.NewReader(file))} {
				got, err := read(r, lines.DefaultLimits)
				require.NoError(t, err, name)
				require.Equal(t, []string{"12", "Zoë b", "東京"}, got, name)
			}
		}
	}
}

func TestALegacyCodePageKeepsItsBytes(t *testing.T) {
	got, err := read(strings.NewReader("caf\xe9\ncaf\xe8\n\x85\xa0\n"), lines.DefaultLimits)
	require.NoError(t, err)
	require.Equal(t, []string{"caf\xe9", "caf\xe8", "\x85\xa0"}, got)
}

// endless repeats its text forever, so only a refusal ends the reading.
type endless string

func (e endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(string(e), len(p)/len(e))), nil
}

func TestRefusalsNameTheLineAndTheLimit(t *testing.T) {
	limits := lines.Limits{LineBytes: 64 << 10, Lines: 5000, Bytes: 200 << 10}
	after := func(start string, rest endless) io.Reader { return io.MultiReader(strings.NewReader(start), rest) }
	whole := gzipped(t, "a\nb\n")
	for want, r := range map[string]io.Reader{
		"f:3: line is longer than the limit of 64 KiB":     after("a\r\n\r\n", "x"),
		"f:5001: more than the limit of 5000 lines":        endless("\n"),
		"f:2049: more than the limit of 200 KiB of text":   strings.NewReader(gzipped(t, strings.Repeat(strings.Repeat("k", 99)+"\n", 3000))),
		"f:2: binary content (a zero byte); expected text": after("a\n", "\x00"),
		"f:1: binary content (a zero byte); expected text": endless("\x00\x00\x00\x07"),
		"f:1: binary content (a zip archive":               after("PK\x03\x04", "x\n"),
		"f:3: the compressed data is cut off":              strings.NewReader(whole[:len(whole)-2]),
		"f:3: the compressed data is damaged":              strings.NewReader(whole[:len(whole)-8] + "12345678"),
	} {
		_, err := read(r, limits)
		require.ErrorContains(t, err, want)
	}
}

func TestInputExactlyAtTheLimitsIsRead(t *testing.T) {
	longest := strings.Repeat("x", 64<<10)
	file := longest + "\r\n" + longest
	got, err := read(strings.NewReader(file), lines.Limits{LineBytes: 64 << 10, Lines: 2, Bytes: int64(len(file))})
	require.NoError(t, err)
	require.Equal(t, []string{longest, longest}, got)
}

func TestWhatPrecedesAReadErrorIsNotALine(t *testing.T) {
	broken := errors.New("bad sector")
	got, err := read(io.MultiReader(strings.NewReader("a\nb"), iotest.ErrReader(broken)), lines.DefaultLimits)
	require.ErrorIs(t, err, broken)
	require.Equal(t, []string{"a"}, got)
}

func TestAppendKeepsOrderAcrossBlocks(t *testing.T) {
	var blocks [][]int
	var want []int
	for i := range 150_000 {
		blocks, want = lines.Append(blocks, i), append(want, i)
	}
	require.Len(t, blocks, 3)
	require.True(t, slices.Equal(want, slices.Concat(blocks...)))
}
