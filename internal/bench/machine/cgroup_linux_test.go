package machine

import (
	"math"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
)

func TestTheLimitComesFromTheOwnCgroupAndItsParents(t *testing.T) {
	const (
		v2     = "30 23 0:26 / /cg rw shared:4 - cgroup2 cgroup2 rw\n"
		hybrid = v2 + "33 32 0:30 / /cpu rw - cgroup cgroup rw,cpu\n36 32 0:33 / /mem rw - cgroup cgroup rw,memory\n"
		none   = math.MaxInt64
	)
	limits := map[string]string{
		"cg/a/memory.max": "500", "cg/a/b/memory.max": "300", "cg/a/c/memory.max": "max", "cg/a/d:e/memory.max": "200",
		"cg/free/memory.max": "max", "own space/memory.max": "900", "own space/b/memory.max": "800",
		"mem/memory.limit_in_bytes": "9223372036854771712", "mem/a/memory.limit_in_bytes": "700",
		"cpu/a/memory.limit_in_bytes": "1",
	}
	for name, c := range map[string]struct {
		cgroup, mounts string
		want           int64
	}{
		"its own":               {"0::/a/b\n", v2, 300},
		"a parent's":            {"0::/a/c\n", v2, 500},
		"a colon in the name":   {"0::/a/d:e\n", v2, 200},
		"unlimited":             {"0::/free\n", v2, none},
		"version 1 beside 2":    {"0::/a/b\n4:memory:/a\n1:cpu:/\n", hybrid, 700},
		"a namespace":           {"0::/\n", `1 0 0:1 / /own\040space rw - cgroup2 none rw`, 900},
		"a mount of a subtree":  {"0::/pod/b\n", `1 0 0:1 /pod /own\040space rw - cgroup2 none rw`, 800},
		"another's subtree":     {"0::/pod2/b\n", `1 0 0:1 /pod /own\040space rw - cgroup2 none rw`, none},
		"outside the namespace": {"0::/../a\n", v2, none},
		"no cgroups":            {"", "", none},
	} {
		system := fstest.MapFS{"proc/self/cgroup": {Data: []byte(c.cgroup)}, "proc/self/mountinfo": {Data: []byte(c.mounts)}}
		for file, limit := range limits {
			system[file] = &fstest.MapFile{Data: []byte(limit + "\n")}
		}
		require.Equal(t, c.want, cgroupLimit(system), name)
	}
}
