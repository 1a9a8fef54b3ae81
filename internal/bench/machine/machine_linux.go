package machine

import (
	"os"
	"strconv"
	"strings"
)

func processor() string {
	if name := field("/proc/cpuinfo", "model name"); name != "" {
		return name
	}
	return field("/proc/cpuinfo", "Model") // some ARM boards
}

// installedMemory heeds the limit of a container or a service.
func installedMemory() int64 {
	kib, err := strconv.ParseInt(strings.TrimSuffix(field("/proc/meminfo", "MemTotal"), " kB"), 10, 64)
	if err != nil {
		return 0
	}
	return min(kib<<10, cgroupLimit(os.DirFS("/")))
}

// field returns the first value of name in a file of "name: value" lines, or ""
// if there is none or the file cannot be read.
func field(path, name string) string {
	text, _ := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		if key, value, ok := strings.Cut(line, ":"); ok && strings.TrimSpace(key) == name {
			return strings.TrimSpace(value)
		}
	}
	return ""
}
