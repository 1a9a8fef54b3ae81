package lines

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// sniffed is how much of a file decides its encoding.
const sniffed = 512

// archives are the formats most often mistaken for gzip or text.
var archives = []struct{ magic, name string }{
	{"PK\x03\x04", "a zip archive or spreadsheet"},
	{"\xfd7zXZ", "xz data"},
	{"\x28\xb5\x2f\xfd", "zstd data"},
	{"BZh91AY&SY", "bzip2 data"},
	{"%PDF-", "a PDF document"},
}

// decode returns r's text, of which at most limit bytes may be read. Wide
// encodings become UTF-8. All others pass unchanged: a key's bytes identify it
// in any code page, so there is no need to guess which.
func decode(r io.Reader, limit int64) (io.Reader, error) {
	raw := bufio.NewReader(r)
	r = raw
	if magic, _ := raw.Peek(2); string(magic) == "\x1f\x8b" {
		z, err := gzip.NewReader(raw)
		if err != nil {
			return nil, gzipError(err)
		}
		r = unzipper{z}
	}

	text := bufio.NewReader(&limiter{r: r, limit: limit})
	// The limiter repeats any error when reading gets that far.
	head, _ := text.Peek(sniffed)
	for _, a := range archives {
		if bytes.HasPrefix(head, []byte(a.magic)) {
			return nil, fmt.Errorf("binary content (%s); expected text, plain or gzipped", a.name)
		}
	}
	if e := wideEncoding(head); e != nil {
		return e.NewDecoder().Reader(text), nil
	}
	return text, nil
}

// wideEncoding returns the encoding of a file that starts with head, or nil if
// it is one in which ASCII takes one byte.
func wideEncoding(head []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	little := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	big := unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM)
	case starts("\xff\xfe"):
		return little
	case starts("\xfe\xff"):
		return big
	case bytes.IndexByte(head, 0) < 0:
		return nil
	case readsAsUTF16(head, 0):
		return little
	case readsAsUTF16(head, 1):
		return big
	}
	return nil
}

// readsAsUTF16 reports whether head is plausible as UTF-16 without a mark, with
// the low byte of each unit at the given offset: no stray control characters,
// and an eighth or more of ASCII, which line ends alone nearly provide.
func readsAsUTF16(head []byte, low int) bool {
	ascii := 0
	for i := 0; i+1 < len(head); i += 2 {
		switch c := head[i+low]; {
		case head[i+1-low] != 0:
		case c < ' ' && c != '\t' && c != '\n' && c != '\r':
			return false
		case c < 0x80:
			ascii++
		}
	}
	return len(head)%2 == 0 && ascii*8 >= len(head)/2
}

// An unzipper puts gzip's errors in a user's terms.
type unzipper struct{ z *gzip.Reader }

func (u unzipper) Read(p []byte) (int, error) {
	n, err := u.z.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = gzipError(err)
	}
	return n, err
}

func gzipError(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return ErrCutOff
	}
	return fmt.Errorf("the compressed data is damaged: %w", err)
}

// A limiter fails once more than limit bytes have passed. Its errors stick.
type limiter struct {
	r           io.Reader
	limit, read int64
	err         error
}

func (l *limiter) Read(p []byte) (n int, err error) {
	if l.err != nil {
		return 0, l.err
	}
	n, l.err = l.r.Read(p)
	if l.read += int64(n); l.read > l.limit {
		n -= int(l.read - l.limit)
		l.err = fmt.Errorf("more than the limit of %s of text", byteCount(l.limit))
	}
	return n, l.err
}
