// Package lines reads text files line by line, however they were saved:
// compressed or not, in UTF-8, UTF-16, UTF-32 or a legacy code page, with any
// line ends. It refuses input that is binary or too large as soon as that shows.
package lines

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

// Limits bound what a Reader accepts.
type Limits struct {
	LineBytes int   // of one line, as UTF-8
	Lines     int   // blank ones included
	Bytes     int64 // after decompression
}

// DefaultLimits are the limits of the poolbench command.
var DefaultLimits = Limits{LineBytes: 64 << 10, Lines: 100_000_000, Bytes: 4 << 30}

// ErrCutOff means that a compressed file ends before its data does.
var ErrCutOff = errors.New("the compressed data is cut off")

// A Reader yields the lines of a file that are not blank.
type Reader struct {
	name    string
	limits  Limits
	scanner *bufio.Scanner
	input   *failures
	line    []byte
	number  int
	unended bool
	err     error
}

// NewReader returns a Reader of r. Errors call the file name.
func NewReader(name string, r io.Reader, limits Limits) *Reader {
	lr := &Reader{name: name, limits: limits}
	text, err := decode(r, limits.Bytes)
	if err != nil {
		lr.err = fmt.Errorf("%s:1: %w", name, err)
		return lr
	}
	lr.input = &failures{Reader: text}
	lr.scanner = bufio.NewScanner(lr.input)
	size := max(2*limits.LineBytes, 4096)
	lr.scanner.Buffer(make([]byte, size), size)
	lr.scanner.Split(lr.split)
	return lr
}

// Next advances to the next line that is not blank. It returns false at the end
// of the file or on an error.
func (r *Reader) Next() bool {
	for r.err == nil {
		if !r.scanner.Scan() {
			if err := r.scanner.Err(); err != nil {
				r.number++
				r.err = r.Errorf("%w", err)
			}
			break
		}
		r.number++
		if r.number > r.limits.Lines {
			r.err = r.Errorf("more than the limit of %d lines", r.limits.Lines)
			break
		}
		if r.line = trim(r.scanner.Bytes()); len(r.line) > 0 {
			return true
		}
	}
	return false
}

// Line returns the current line without the spaces and tabs around it. It is
// valid until Next is called again.
func (r *Reader) Line() []byte { return r.line }

// Number returns the number of the current line, counting blank ones, from 1.
func (r *Reader) Number() int { return r.number }

// Unended reports whether the file stops in the current line.
func (r *Reader) Unended() bool { return r.unended }

// Err returns the error that stopped Next, if any.
func (r *Reader) Err() error { return r.err }

// Errorf returns an error that names the file and the current line.
func (r *Reader) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", r.name, r.number, fmt.Errorf(format, args...))
}

// split is a [bufio.SplitFunc] for lines that end in LF, CRLF or CR.
func (r *Reader) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	for i, c := range data[:min(len(data), r.limits.LineBytes+1)] {
		switch {
		case c > '\r':
		case c == 0:
			return 0, nil, errors.New("binary content (a zero byte); expected text")
		case c == '\n':
			return i + 1, data[:i], nil
		case c == '\r' && i+1 == len(data) && !atEOF:
			return 0, nil, nil // an LF may follow
		case c == '\r' && i+1 < len(data) && data[i+1] == '\n':
			return i + 2, data[:i], nil
		case c == '\r':
			return i + 1, data[:i], nil
		}
	}
	switch {
	case len(data) > r.limits.LineBytes:
		return 0, nil, fmt.Errorf("line is longer than the limit of %s", byteCount(int64(r.limits.LineBytes)))
	case !atEOF || len(data) == 0 || r.input.failed:
		// What precedes a read error is not a whole line.
		return 0, nil, nil
	}
	r.unended = true
	// DOS tools mark the end of a file with Ctrl-Z.
	return len(data), bytes.TrimSuffix(data, []byte{0x1a}), nil
}

// trim also drops a byte-order mark, which joined files have in mid-stream.
func trim(line []byte) []byte {
	line = bytes.TrimPrefix(line, []byte("\uFEFF"))
	for len(line) > 0 && (line[0] == ' ' || line[0] == '\t') {
		line = line[1:]
	}
	for n := len(line); n > 0 && (line[n-1] == ' ' || line[n-1] == '\t'); n-- {
		line = line[:n-1]
	}
	return line
}

// failures notes whether a reader has failed, which a Scanner does not tell
// its split function.
type failures struct {
	io.Reader
	failed bool
}

func (f *failures) Read(p []byte) (int, error) {
	n, err := f.Reader.Read(p)
	f.failed = err != nil && !errors.Is(err, io.EOF)
	return n, err
}

func byteCount(n int64) string {
	switch {
	case n%(1<<30) == 0:
		return fmt.Sprintf("%d GiB", n>>30)
	case n%(1<<10) == 0:
		return fmt.Sprintf("%d KiB", n>>10)
	}
	return fmt.Sprintf("%d bytes", n)
}
