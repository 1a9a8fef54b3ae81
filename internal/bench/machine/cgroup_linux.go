package machine

import (
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

// cgroupLimit returns the least memory limit of the process's control group and
// of those above it, or the largest int64. Whatever it cannot read in the file
// system sets no limit.
func cgroupLimit(system fs.FS) int64 {
	group, v1 := ownCgroup(system)
	file := "memory.max"
	if v1 {
		file = "memory.limit_in_bytes"
	}
	least := int64(math.MaxInt64)
	for line := range strings.Lines(contents(system, "/proc/self/mountinfo")) {
		root, point, ok := cgroupMount(line, v1)
		// A container's mount shows only the groups under its root.
		below, visible := strings.CutPrefix(group+"/", strings.TrimSuffix(root, "/")+"/")
		if !ok || !visible || strings.HasPrefix(below, "../") {
			continue
		}
		for dir := path.Clean("/" + below); ; dir = path.Dir(dir) {
			// The word "max" is no number, and no limit.
			if limit, err := strconv.ParseInt(contents(system, path.Join(point, dir, file)), 10, 64); err == nil {
				least = min(least, limit)
			}
			if dir == "/" {
				break
			}
		}
	}
	return least
}

// ownCgroup returns the group that accounts for the process's memory. Where a
// system has both versions, a controller of version 1 is absent from version 2.
func ownCgroup(system fs.FS) (group string, v1 bool) {
	for line := range strings.SplitSeq(contents(system, "/proc/self/cgroup"), "\n") {
		switch fields := strings.SplitN(line, ":", 3); {
		case len(fields) < 3:
		case hasMemory(fields[1]):
			return fields[2], true
		case fields[0] == "0":
			group = fields[2]
		}
	}
	return group, false
}

// cgroupMount reads a line of mountinfo, which proc(5) describes, and reports
// whether it mounts the memory controller of the given version.
func cgroupMount(line string, v1 bool) (root, point string, ok bool) {
	before, after, _ := strings.Cut(line, " - ")
	mount, kind := strings.Fields(before), strings.Fields(after)
	if len(mount) < 5 || len(kind) < 3 {
		return "", "", false
	}
	unescape := strings.NewReplacer(`\040`, " ", `\011`, "\t", `\012`, "\n", `\134`, `\`).Replace
	ok = kind[0] == "cgroup2"
	if v1 {
		ok = kind[0] == "cgroup" && hasMemory(kind[2])
	}
	return unescape(mount[3]), unescape(mount[4]), ok
}

func hasMemory(controllers string) bool {
	return slices.Contains(strings.Split(controllers, ","), "memory")
}

func contents(system fs.FS, name string) string {
	text, _ := fs.ReadFile(system, strings.TrimPrefix(name, "/"))
	return strings.TrimSpace(string(text))
}
