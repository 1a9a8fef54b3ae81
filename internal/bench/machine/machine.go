// Package machine describes the computer that the program runs on.
package machine

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"runtime"
	"runtime/debug"
)

// A Machine is what a measurement depends on beside the code.
type Machine struct {
	Go   string `json:"go"`
	OS   string `json:"os"`
	Arch string `json:"arch"`
	CPU  string `json:"cpu"`
	CPUs int    `json:"cpus"` // GOMAXPROCS
}

// This returns the machine that the program runs on.
func This() Machine {
	return Machine{
		Go: runtime.Version(), OS: runtime.GOOS, Arch: runtime.GOARCH,
		CPU: cmp.Or(processor(), "unknown processor"), CPUs: runtime.GOMAXPROCS(0),
	}
}

func (m Machine) String() string {
	return fmt.Sprintf("%s %s/%s, %s, GOMAXPROCS=%d", m.Go, m.OS, m.Arch, m.CPU, m.CPUs)
}

// assumedMemory serves where the system does not tell.
const assumedMemory = 16 << 30

// Memory returns the bytes that the program may use: the machine's memory,
// or GOMEMLIMIT if that is less.
func Memory() int64 {
	addressable := int64(math.MaxInt64)
	if bits.UintSize == 32 {
		addressable = 2 << 30
	}
	return min(cmp.Or(installedMemory(), assumedMemory), debug.SetMemoryLimit(-1), addressable)
}
