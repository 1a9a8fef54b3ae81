package suite_test

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// root is the module's top folder.
const root = "../.."

// pages returns the text of the README and each page of the manual, by file name.
func pages(t *testing.T) map[string]string {
	names, err := fs.Glob(os.DirFS(root), "docs/*.md")
	require.NoError(t, err)
	text := make(map[string]string)
	for _, name := range append(names, "README.md") {
		data, err := os.ReadFile(filepath.Join(root, name))
		require.NoError(t, err)
		text[name] = strings.ReplaceAll(string(data), "\r\n", "\n")
	}
	return text
}

// TestDocsCompile compiles every block of Go in the pages. A block is a whole program, or
// statements that become the body of one.
func TestDocsCompile(t *testing.T) {
	dir, overlay := t.TempDir(), make(map[string]string)
	var packages []string
	for name, text := range pages(t) {
		for _, at := range regexp.MustCompile("(?ms)^```go\n(.*?)^```").FindAllStringSubmatchIndex(text, -1) {
			line := strings.Count(text[:at[2]], "\n") + 1
			source := filepath.Join(dir, fmt.Sprint(len(overlay), ".go"))
			require.NoError(t, os.WriteFile(source, []byte(program(name, line, text[at[2]:at[3]])), 0o666))

			pkg := fmt.Sprint("./testdata/block", len(overlay))
			overlay[pkg+"/main.go"], packages = source, append(packages, pkg)
		}
	}
	require.Greater(t, len(overlay), 1)

	// The overlay puts the blocks inside this module without writing to it.
	data, err := json.Marshal(map[string]map[string]string{"Replace": overlay})
	require.NoError(t, err)
	file := filepath.Join(dir, "overlay.json")
	require.NoError(t, os.WriteFile(file, data, 0o666))
	goTool(t, append([]string{"build", "-overlay", file}, packages...)...)
}

// program returns the block at a line of a page as a Go file.
func program(page string, line int, block string) string {
	origin := fmt.Sprintf("//line /%s:%d\n", filepath.ToSlash(page), line)
	if strings.HasPrefix(block, "package ") {
		return origin + block
	}
	const module = "github.com/containers/containers/"
	imports := ""
	for _, pkg := range []string{
		"bytes", "cmp", "encoding/json", "errors", "fmt", "maps", "os", "slices", "strings", "testing", "time",
		module + "alloc", module + "alloc/alloctest", module + "alloc/offheap", module + "compare",
		module + "btree", module + "flist", module + "hashmap", module + "list", module + "rbtree",
	} {
		if regexp.MustCompile(`(?m)^[^/\n]*\b` + path.Base(pkg) + `\.[A-Z]`).MatchString(block) {
			imports += fmt.Sprintf("import %q\n", pkg)
		}
	}
	return "package main\n" + imports + "func main() {\n" + origin + block + "}\n"
}

func TestDocsLinkToFilesThatExist(t *testing.T) {
	for name, text := range pages(t) {
		text = regexp.MustCompile("(?s)```.*?```|`[^`]*`").ReplaceAllString(text, "")
		for _, m := range regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`).FindAllStringSubmatch(text, -1) {
			_, err := os.Stat(filepath.Join(root, filepath.Dir(name), m[1]))
			require.NoError(t, err, "a link in %s", name)
		}
	}
}
