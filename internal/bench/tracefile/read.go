package tracefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/containers/containers/internal/bench/lines"
)

const (
	// bytesPerLive estimates what reading needs for each live slot.
	bytesPerLive = 100

	// maxSlotSize is beyond any type that Go can allocate.
	maxSlotSize = 1 << 36
)

// Read reads the trace called name from r. A trace that stops in mid-line is
// read as far as it is whole. Read fails if the trace would not fit in the
// given bytes of memory.
func Read(name string, r io.Reader, memory int64) (*Trace, error) {
	in := lines.NewReader(name, r, lines.DefaultLimits)
	p := parser{live: map[uint64]slot{}}
	if err := p.header(name, in); err != nil {
		return nil, err
	}
	for in.Next() {
		err := p.call(in.Line(), in.Number())
		switch {
		case err != nil && in.Unended() && couldBeCut(in.Line()):
			p.cutOff(in)
		case err != nil:
			return nil, in.Errorf("%w", err)
		case in.Unended():
			p.Warning = in.Errorf("the last line has no line end, so the trace may be cut off").Error()
		}
		if 8*int64(p.Count)+bytesPerLive*int64(p.Peak) > memory {
			return nil, in.Errorf("the trace passes the limit of this machine's %d MiB of memory", memory>>20)
		}
	}
	if err := in.Err(); errors.Is(err, lines.ErrCutOff) {
		p.cutOff(in)
	} else if err != nil {
		return nil, err
	}
	if p.Allocs == 0 {
		return nil, fmt.Errorf("%s: the trace has no allocation to replay; was Flush called?", name)
	}

	p.Leaks = len(p.live)
	for _, s := range p.live {
		if p.LeakLine == 0 || int(s.line) < p.LeakLine {
			p.LeakLine = int(s.line)
		}
	}
	return &p.Trace, nil
}

type slot struct{ number, line uint32 }

type parser struct {
	Trace
	live   map[uint64]slot // by ID
	spare  []uint32        // numbers of freed slots
	lastID uint64
	span   int
}

func (p *parser) header(name string, in *lines.Reader) error {
	next := func(want string) (word, arg []byte, err error) {
		if in.Next() {
			word, arg = fields(in.Line())
			return word, arg, nil
		}
		if in.Err() != nil {
			return nil, nil, in.Err()
		}
		return nil, nil, fmt.Errorf("%s: the file ends too soon; expected %q", name, want)
	}

	word, arg, err := next("pooltrace 1")
	switch {
	case err != nil:
		return err
	case string(word) != "pooltrace":
		return in.Errorf(`not a trace; expected "pooltrace 1", as alloc.NewTraced writes`)
	case string(arg) != "1":
		return in.Errorf("unknown trace version %.20q; this poolbench reads version 1", arg)
	}

	if word, arg, err = next("size N"); err != nil {
		return err
	}
	size, err := strconv.ParseUint(string(arg), 10, 64)
	if string(word) != "size" || err != nil {
		return in.Errorf(`found %.40q; expected "size N", the bytes in a slot`, in.Line())
	}
	if size > maxSlotSize {
		return in.Errorf("a slot of %d bytes passes the limit of %d GiB", size, maxSlotSize>>30)
	}
	p.SlotSize = int64(size)
	return nil
}

// call adds one line to the trace, or fails and changes nothing.
func (p *parser) call(line []byte, number int) error {
	word, arg := fields(line)
	if len(word) == 1 && len(arg) == 0 {
		switch word[0] {
		case 'x':
			p.Refused++
			return nil
		case 'r':
			p.reset()
			return nil
		case 't':
			p.Trims++
			p.add(Trim, 0)
			return nil
		}
	} else if n, err := strconv.ParseUint(string(arg), 10, 64); len(word) == 1 && err == nil {
		switch word[0] {
		case 'a':
			return p.alloc(n, number)
		case 'f':
			return p.free(n)
		case 'g':
			return p.grow(n)
		}
	}
	return fmt.Errorf(`found %.40q; expected "a ID", "f ID", "g N", "r", "t" or "x"`, line)
}

func (p *parser) alloc(id uint64, line int) error {
	if id <= p.lastID {
		return fmt.Errorf("allocation of slot %d; expected an ID above %d", id, p.lastID)
	}
	number := uint32(len(p.live))
	if n := len(p.spare); n > 0 {
		number, p.spare = p.spare[n-1], p.spare[:n-1]
	}
	p.live[id] = slot{number, uint32(line)}
	p.lastID = id
	p.Allocs++
	p.span++
	p.Span = max(p.Span, p.span)
	p.Peak = max(p.Peak, len(p.live))
	p.Reserved = max(p.Reserved, p.Peak)
	p.add(Alloc, number)
	return nil
}

func (p *parser) free(id uint64) error {
	s, ok := p.live[id]
	switch {
	case id == 0:
		return errors.New("free of an unknown slot: the program freed a pointer twice, or one from another allocator")
	case !ok:
		return fmt.Errorf("free of unknown slot %d, which is not live here", id)
	}
	delete(p.live, id)
	p.spare = append(p.spare, s.number)
	p.Frees++
	p.add(Free, s.number)
	return nil
}

func (p *parser) grow(n uint64) error {
	if n > maxArg {
		return fmt.Errorf("growth by %d slots passes the limit of %d", n, maxArg)
	}
	p.Reserved = max(p.Reserved, len(p.live)+int(n))
	p.add(Grow, uint32(n))
	return nil
}

func (p *parser) reset() {
	p.Resets++
	p.add(Reset, uint32(len(p.live)+len(p.spare)))
	// Clearing would cost the map's largest size at every Reset.
	p.live, p.spare, p.span = map[uint64]slot{}, p.spare[:0], 0
}

func (p *parser) add(kind Kind, arg uint32) {
	p.Calls = lines.Append(p.Calls, Call(arg<<kindBits|uint32(kind)))
	p.Count++
}

func (p *parser) cutOff(in *lines.Reader) {
	p.CutOff = true
	p.Warning = in.Errorf("the trace is cut off here; replaying the %d calls before", p.Count).Error()
}

// couldBeCut reports whether line is the start of a valid one.
func couldBeCut(line []byte) bool {
	word, arg := fields(line)
	return len(word) == 1 && bytes.ContainsAny(word, "afg") &&
		len(bytes.TrimLeft(arg, "0123456789")) == 0 && !bytes.HasPrefix(arg, []byte("0"))
}

// fields splits line at its first run of spaces and tabs.
func fields(line []byte) (word, rest []byte) {
	i := bytes.IndexAny(line, " \t")
	if i < 0 {
		return line, nil
	}
	return line[:i], bytes.TrimLeft(line[i:], " \t")
}
