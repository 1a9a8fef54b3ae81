package cli

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"

	"github.com/containers/containers/internal/bench/report"
)

// A progress shows a bar on a terminal, and elsewhere a line for each step.
type progress struct {
	w        io.Writer
	terminal bool
	steps    int

	mu     sync.Mutex // an interrupted step may still report
	closed bool
}

const progressWidth = 79

func newProgress(w io.Writer, steps int) *progress {
	p := &progress{w: w, steps: steps}
	if f, ok := w.(interface{ Stat() (fs.FileInfo, error) }); ok && os.Getenv("TERM") != "dumb" {
		info, err := f.Stat()
		p.terminal = err == nil && info.Mode()&fs.ModeCharDevice != 0
	}
	return p
}

// begin announces step i, and returns the function that reports its progress.
func (p *progress) begin(i int, s step) func(share float64) {
	name := fmt.Sprintf("%s, size %s", s.workload.Name, report.Grouped(s.size))
	if !p.terminal {
		p.printf("[%d/%d] %s\n", i+1, p.steps, name)
		return nil
	}
	return func(share float64) {
		const cells = 20
		done := (float64(i) + share) / float64(p.steps)
		line := fmt.Sprintf("[%-*s] %3.0f%% %s", cells, strings.Repeat("#", int(done*cells)), 100*done, name)
		p.printf("\r%-*.*s", progressWidth, progressWidth, line)
	}
}

// close erases the bar.
func (p *progress) close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed = true; p.terminal {
		_, _ = fmt.Fprintf(p.w, "\r%*s\r", progressWidth, "")
	}
}

// printf ignores errors: progress is not worth failing for.
func (p *progress) printf(format string, args ...any) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.closed {
		_, _ = fmt.Fprintf(p.w, format, args...)
	}
}
