package suite_test

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// goTool runs the go command and returns its output.
func goTool(t *testing.T, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("needs the go command")
	}
	skipUnderRace(t)
	out, err := exec.Command("go", args...).CombinedOutput()
	require.NoError(t, err, "go %s\n%s", strings.Join(args, " "), out)
	return string(out)
}

const inlinedBy = "go1.26"

// TestHotPathsStayInline reads the machine code of a user's program. Each hot function
// may call only what is listed, so a helper that outgrows the inliner's budget fails here
// and not in somebody's profile.
func TestHotPathsStayInline(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("reads amd64 machine code")
	}
	if version := runtime.Version(); !strings.HasPrefix(version, inlinedBy+".") {
		t.Skipf("what inlines changes with the compiler: the lists below are for %s, and this is %s", inlinedBy, version)
	}
	program := filepath.Join(t.TempDir(), "hot.exe")
	goTool(t, "build", "-o", program, "./testdata/hot")
	code := functions(goTool(t, "tool", "objdump", "-s", `^main\.|/containers/`, program))

	for name, want := range map[string][]string{
		"list.List.PushBack":    {"list.List.insert"},
		"list.List.PushFront":   {"list.List.insert"},
		"list.List.Remove":      {"list.List.removeAny"},
		"list.List.MoveToFront": {"nodes.Verify"},
		"flist.List.PushBack":   {"flist.List.insert"},
		"flist.List.PushFront":  {"flist.List.insert"},
		"flist.List.PopFront":   {"flist.List.remove"},
		"hashmap.find":          {"hashmap.search"},
		"hashmap.insert":        {"hashmap.add", "hashmap.clash", "hashmap.hash", "hashmap.hashText", "hashmap.ready"},
		"hashmap.erase":         {"hashmap.clash", "hashmap.hash", "hashmap.hashText", "hashmap.remove"},
		"rbtree.searchNumber":   nil,
		"rbtree.locateNumber":   nil,
		"rbtree.findNumbers":    nil,
		"rbtree.attach":         {"rbtree.rotate"},
		"btree.search":          {"btree.index.below", "btree.searchAny"},
		"main.walkBTree":        {"btree.advance"},
		"main.useHashMap":       {"hashmap.erase", "hashmap.find", "hashmap.insert"},
		"main.useTextMap":       {"hashmap.erase", "hashmap.find", "hashmap.insert"},
		"main.usePool":          {"slab.Alloc"},
		"main.walkList":         nil,
		"main.walkHashMap":      {"hashmap.advance", "hashmap.begin"},
	} {
		require.Contains(t, code, name)
		assert.Equal(t, want, callees(code[name]), "calls made by %s", name)
	}
	for _, name := range []string{"rbtree.searchNumber", "rbtree.locateNumber"} {
		require.Contains(t, code[name], "CMOV", "%s branches on the comparison", name)
	}
}

// functions splits a disassembly by function. Instantiations share one name.
func functions(listing string) map[string]string {
	code := make(map[string]string)
	for _, text := range strings.Split("\n"+listing, "\nTEXT ")[1:] {
		symbol, body, _ := strings.Cut(text, "(SB)")
		if strings.Contains(symbol, "go.shape") || strings.HasPrefix(symbol, "main.") {
			code[plainName(symbol)] += body
		}
	}
	return code
}

// callees returns the sorted functions outside the runtime that code calls, and the
// registers that it calls through.
func callees(code string) []string {
	var names []string
	for _, m := range regexp.MustCompile(`CALL (.*\(SB\)|\w+)`).FindAllStringSubmatch(code, -1) {
		if !strings.HasPrefix(m[1], "runtime.") {
			names = append(names, plainName(strings.TrimSuffix(m[1], "(SB)")))
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// plainName drops a symbol's import path, type arguments and receiver punctuation.
func plainName(symbol string) string {
	if open := strings.IndexByte(symbol, '['); open >= 0 {
		symbol = symbol[:open] + symbol[strings.LastIndexByte(symbol, ']')+1:]
	}
	return strings.NewReplacer("(*", "", ")", "").Replace(symbol[strings.LastIndexByte(symbol, '/')+1:])
}
