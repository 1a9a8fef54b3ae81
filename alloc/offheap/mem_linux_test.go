package offheap

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// resident asks the kernel how many bytes of mem are in memory.
func resident(t *testing.T, mem []byte) (bytes int) {
	pages := make([]byte, len(mem)/os.Getpagesize())
	_, _, errno := unix.Syscall(unix.SYS_MINCORE, address(mem), uintptr(len(mem)), uintptr(unsafe.Pointer(&pages[0])))
	if errno != 0 {
		t.Skip("mincore:", errno)
	}
	for _, page := range pages {
		bytes += int(page&1) * os.Getpagesize()
	}
	return bytes
}

func TestTheKernelGetsThePagesBack(t *testing.T) {
	const size = 4 * hugeBytes
	p := newPool[[1024]byte](t, size/1024)
	mem := p.region.mem
	require.Zero(t, address(mem)%hugeBytes, "huge pages need the alignment")
	trim := func() {
		for x := range p.All() {
			p.Free(x)
		}
		p.Trim()
	}
	for _, giveBack := range []func(){trim, p.Reset, func() { require.NoError(t, p.Close()) }} {
		for _, x := range take(p, size/1024) {
			x[0] = 1
		}
		require.Equal(t, size, resident(t, mem))
		giveBack()
		require.Zero(t, resident(t, mem))
	}
}

// flagsAt returns the kernel's flags for the mapping that holds the start of mem.
func flagsAt(t *testing.T, mem []byte) []string {
	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	inside := false
	for line := range strings.Lines(string(maps)) {
		var start, end uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &start, &end); err == nil {
			inside = start <= address(mem) && address(mem) < end
		} else if flags, ok := strings.CutPrefix(line, "VmFlags:"); ok && inside {
			return strings.Fields(flags)
		}
	}
	t.Skip("/proc/self/smaps shows no flags")
	return nil
}

// A mapping counts against ulimit -d if it is writable, and against strict overcommit if
// it is accounted.
func TestTheKernelDropsItsCharge(t *testing.T) {
	const size, writable, accounted, huge = 3 * hugeBytes, "wr", "ac", "hg"
	p := newPool[[1024]byte](t, size/1024)
	small, large := p.region.mem, p.region.mem[2*hugeBytes:]
	advised := slices.Contains(flagsAt(t, large), huge)
	trim := func() {
		for x := range p.All() {
			p.Free(x)
		}
		p.Trim()
	}
	for _, giveBack := range []func(){trim, p.Reset, trim} {
		for _, x := range take(p, size/1024) {
			x[0] = 1
		}
		require.Contains(t, flagsAt(t, large), writable)
		require.Equal(t, advised, slices.Contains(flagsAt(t, large), huge))
		giveBack()
		for _, mem := range [][]byte{small, large} {
			require.NotContains(t, flagsAt(t, mem), writable)
			require.NotContains(t, flagsAt(t, mem), accounted)
			require.Zero(t, mem[0], "a stale read")
		}
	}
}
