// Package keyfile reads a file of one key a line.
package keyfile

import (
	"fmt"
	"io"
	"strconv"

	"github.com/containers/containers/internal/bench/lines"
)

// bytesPerKey estimates what the hungriest job needs for a distinct key beside
// its text, with the collector's headroom.
const bytesPerKey = 400

// A File is a sequence of requests for keys.
type File struct {
	// The distinct keys in order of appearance: Ints if every key is an int in
	// its plain decimal form, and Texts otherwise.
	Ints  []int
	Texts []string

	Requests [][]uint32 // indexes of keys, in blocks
	Count    int        // of requests

	TextLines int    // how many requests are not integers
	TextLine  int    // the line of the first
	TextKey   string // and its key

	TopKey   string // the most requested key; of several, the first to appear
	TopCount int
}

// Distinct returns the number of distinct keys.
func (f *File) Distinct() int { return len(f.Ints) + len(f.Texts) }

// First returns the first n requests, or all if there are no more.
func (f *File) First(n int) [][]uint32 {
	var blocks [][]uint32
	for _, block := range f.Requests {
		if n > 0 {
			blocks = append(blocks, block[:min(n, len(block))])
		}
		n -= len(block)
	}
	return blocks
}

// Read reads the file called name from r. It fails if there is no key, or if
// the jobs on the keys would not fit in the given bytes of memory.
func Read(name string, r io.Reader, memory int64) (*File, error) {
	var (
		f       File
		indexes = map[string]uint32{}
		counts  []uint32
		need    int64
	)
	in := lines.NewReader(name, r, lines.DefaultLimits)
	for in.Next() {
		i, seen := indexes[string(in.Line())]
		if !seen {
			key := string(in.Line())
			i = uint32(len(f.Texts))
			indexes[key] = i
			f.Texts, counts = append(f.Texts, key), append(counts, 0)
			if f.TextLine == 0 && !isInteger(key) {
				f.TextLine, f.TextKey = in.Number(), key
			}
			need += bytesPerKey + 2*int64(len(key))
		}
		counts[i]++
		f.Requests = lines.Append(f.Requests, i)
		f.Count++
		if need += 8; need > memory {
			return nil, in.Errorf("%d distinct keys in %d lines pass the limit of this machine's %d MiB of memory",
				len(f.Texts), in.Number(), memory>>20)
		}
	}
	if err := in.Err(); err != nil {
		return nil, err
	}
	if f.Count == 0 {
		return nil, fmt.Errorf("%s: the file is empty; expected one key a line", name)
	}
	f.summarize(counts)
	return &f, nil
}

func (f *File) summarize(counts []uint32) {
	for i, key := range f.Texts {
		if int(counts[i]) > f.TopCount {
			f.TopKey, f.TopCount = key, int(counts[i])
		}
		if f.TextLine > 0 && !isInteger(key) {
			f.TextLines += int(counts[i])
		}
	}
	if f.TextLine == 0 {
		f.Ints = make([]int, len(f.Texts))
		for i, key := range f.Texts {
			f.Ints[i], _ = strconv.Atoi(key) // isInteger has checked
		}
		f.Texts = nil
	}
}

// isInteger reports whether key is exactly how an int prints. Other
// spellings, such as 007 and +7, would merge keys that differ.
func isInteger(key string) bool {
	if c := key[0]; c != '-' && (c < '0' || c > '9') {
		return false
	}
	var buf [20]byte
	n, err := strconv.Atoi(key)
	return err == nil && string(strconv.AppendInt(buf[:0], int64(n), 10)) == key
}
