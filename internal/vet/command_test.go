package vet_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const queue = `package p

import "container/list"

var jobs = list.New()

func Cycle() int {
	jobs.PushBack(1)
	return jobs.Remove(jobs.Front()).(int)
}
`

const pooledQueue = `package p

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/list"
)

var jobs = list.New(alloc.NewFreeList[list.Element[int]]())

func Cycle() int {
	jobs.PushBack(1)
	return jobs.Remove(jobs.Front())
}
`

func TestOnlyFixChangesFiles(t *testing.T) {
	m := newModule(t, map[string]string{"p.go": queue})

	require.Equal(t, "p.go:5:5: jobs (list of int): safe to pool\n", m.poolvet(0))

	require.Equal(t, `--- p.go
+++ p.go
@@ -1,10 +1,13 @@
 package p
 
-import "container/list"
+import (
+	"github.com/containers/containers/alloc"
+	"github.com/containers/containers/list"
+)
 
-var jobs = list.New()
+var jobs = list.New(alloc.NewFreeList[list.Element[int]]())
 
 func Cycle() int {
 	jobs.PushBack(1)
-	return jobs.Remove(jobs.Front()).(int)
+	return jobs.Remove(jobs.Front())
 }
`, m.poolvet(0, "-fix", "-diff", "./..."))

	var tree map[string]map[string][]struct{ Category, Message string }
	require.NoError(t, json.Unmarshal([]byte(m.poolvet(0, "-json")), &tree))
	require.Equal(t, "safe", tree["example.com/user"]["poolvet"][0].Category)
	require.Equal(t, queue, m.read("p.go"))

	require.Contains(t, m.poolvet(0, "-fix"), "rewrote p.go")
	require.Equal(t, pooledQueue, m.read("p.go"))
}

func TestFixCompilesAndIsFinal(t *testing.T) {
	ours, files := module{t, root(t)}, make(map[string]string)
	pattern := "testdata/fix/*.go"
	if os.Getenv("CONTAINERS_LONG") != "" {
		pattern = "testdata/*/*.go"
	}
	names, err := filepath.Glob(pattern)
	require.NoError(t, err)
	for _, name := range append(names, "sample/before/lru.go") {
		if !strings.Contains(name, "stale") {
			files[strings.TrimPrefix(name, "testdata")] = ours.read("internal/vet/" + name)
		}
	}
	m := newModule(t, files)

	m.poolvet(0, "-fix", "./...")

	require.Equal(t, ours.read("internal/vet/sample/after/lru.go"), m.read("sample/before/lru.go"))
	require.Empty(t, m.poolvet(0, "-diff", "./..."))
}

func TestTestsAreRewrittenAndHaveASay(t *testing.T) {
	m := newModule(t, map[string]string{"p.go": queue, "p_test.go": `package p

import "container/list"

var first *list.Element

func peek() int { first = jobs.Front(); return first.Value.(int) }
`})

	out := m.poolvet(0, "-fix")

	require.Equal(t, 1, strings.Count(out, "jobs (list of int)"), out)
	require.Contains(t, out, "cannot be pooled: p_test.go:7")
	require.Contains(t, m.read("p.go"), "list.New[int](nil)")
	require.Contains(t, m.read("p_test.go"), "var first *list.Element[int]")
}

func TestTypeOfATestStaysOutOfThePackage(t *testing.T) {
	m := newModule(t, map[string]string{
		"p.go":      "package p\nimport \"container/list\"\nvar jobs = list.New()\n",
		"p_test.go": "package p\ntype fake int\nvar _ = jobs.PushBack(fake(1)).Value\n",
	})
	require.Contains(t, m.poolvet(0), "its values stay any: p.go:3: fake cannot be named here")
}

func TestCommandHasAnAPIOnlyIfItsTestsImportIt(t *testing.T) {
	m := newModule(t, map[string]string{"main.go": "package main\nimport \"container/list\"\nvar Jobs = list.New()\nfunc main() {}\n"})
	require.Contains(t, m.poolvet(0), "safe to pool")

	m.write("main_test.go", "package main_test\nimport main \"example.com/user\"\nvar _ = main.Jobs\n")
	require.Contains(t, m.poolvet(0), "exported API")
}

func TestFixKeepsLineEndsMarkAndMode(t *testing.T) {
	windows := func(text string) string { return "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n") }
	m := newModule(t, map[string]string{"p.go": windows(queue)})
	name := filepath.Join(m.dir, "p.go")
	require.NoError(t, os.Chmod(name, 0o640))
	before, err := os.Stat(name)
	require.NoError(t, err)

	m.poolvet(0, "-fix")

	require.Equal(t, windows(pooledQueue), m.read("p.go"))
	after, err := os.Stat(name)
	require.NoError(t, err)
	require.Equal(t, before.Mode(), after.Mode())
}

func TestFailureChangesNoFile(t *testing.T) {
	for message, spoil := range map[string]func(module){
		"b/p.go:2:9: undefined: missing": func(m module) { m.write("b/p.go", "package p\nvar _ = missing\n") },
		"b/p_test.go:2:":                 func(m module) { m.write("b/p_test.go", "package p\nfunc {\n") },
		"b/p.go is read-only":            func(m module) { require.NoError(m, os.Chmod(filepath.Join(m.dir, "b/p.go"), 0o444)) },
		`run "go get`:                    func(m module) { m.write("go.mod", "module example.com/user\ngo 1.26\n") },
	} {
		m := newModule(t, map[string]string{"a/p.go": queue, "b/p.go": queue})
		spoil(m)

		out := m.poolvet(1, "-fix", "./...")

		require.Contains(t, out, message)
		require.Contains(t, out, "no file was changed")
		require.Equal(t, queue, m.read("a/p.go"))
		left, err := os.ReadDir(filepath.Join(m.dir, "a"))
		require.NoError(t, err)
		require.Len(t, left, 1)
	}
}

func TestVerdictsNeedCodeThatCompiles(t *testing.T) {
	m := newModule(t, map[string]string{"p.go": queue + "var _ = missing\n"})
	require.Contains(t, m.poolvet(1), "p.go:11:9: undefined: missing")

	m.write("p.go", queue+"func {\n")
	require.Contains(t, m.poolvet(1), "p.go:11:6: expected")
}

func TestPackagesWithoutListsHaveToCompileToo(t *testing.T) {
	for name, pkg := range map[string]string{"q/q.go": "q", "q/q_test.go": "q", "q/x_test.go": "q_test", "x_test.go": "p_test"} {
		m := newModule(t, map[string]string{"p.go": queue, "q/q.go": "package q\n"})
		m.write(name, "package "+pkg+"\nvar _ = missing\n")
		require.Contains(t, m.poolvet(1, "./..."), name+":2:9: undefined: missing")
	}

	m := newModule(t, map[string]string{"p.go": "package p\nvar _ = missing\n"})
	require.Contains(t, m.poolvet(1), "p.go:2:9: undefined: missing")
	require.Contains(t, m.poolvet(1, "p.go"), "p.go:2:9: undefined: missing")
}

func TestListHeldByValueIsToldHowToGetAPool(t *testing.T) {
	m := newModule(t, map[string]string{"p.go": `package p
import "container/list"
var global list.List
type holder struct{ field list.List; pointer *list.List }
func add(l *list.List) { l.PushBack(1) }
func Run() { h := holder{pointer: list.New()}; add(&global); add(&h.field); add(h.pointer) }
`})
	const advice = ", but it stays on the heap, since only a constructor takes a pool: make it a *list.List from list.New() before -fix"
	require.Equal(t, "p.go:3:5: global (list of int): safe to pool"+advice+"\n"+
		"p.go:4:21: field (list of int): safe to pool"+advice+"\n"+
		"p.go:4:38: pointer (list of int): safe to pool\n", m.poolvet(0))
}

func TestExternalTestSeesWhatInternalTestsExport(t *testing.T) {
	m := newModule(t, map[string]string{
		"p.go":           "package p\ntype Job int\n",
		"export_test.go": "package p\nfunc Sample() Job { return 1 }\n",
		"q/q.go":         "package q\nimport p \"example.com/user\"\nfunc Next(j p.Job) p.Job { return j + 1 }\n",
		"p_test.go": `package p_test
import ("container/list"; p "example.com/user"; "example.com/user/q")
func run() { list.New().PushBack(q.Next(p.Sample())) }
`,
	})
	require.Contains(t, m.poolvet(0), "(list of p.Job): safe to pool")
}

func TestMisuse(t *testing.T) {
	m := newModule(t, map[string]string{"p.go": queue})
	require.Contains(t, m.poolvet(2, "./...", "-fix"), "-fix has to come before the packages")
	require.Contains(t, m.poolvet(2, "-fix", "p.go"), "name directories, not files")
	require.Contains(t, m.poolvet(2, "-json", "-diff"), "give one of them")
	require.Contains(t, m.poolvet(1, "./nowhere"), "nowhere")
}

func TestStaleUseFails(t *testing.T) {
	m := newModule(t, map[string]string{"p.go": pooledQueue + "func Late() int { e := jobs.Front(); jobs.Init(); return e.Value }\n"})
	require.Contains(t, m.poolvet(3), "p.go:14:60: stale element")
}

func TestRunsUnderGoVet(t *testing.T) {
	if os.Getenv("CONTAINERS_LONG") == "" {
		t.Skip("it links the command, and vets the standard library; set CONTAINERS_LONG=1")
	}
	m := newModule(t, map[string]string{"p.go": queue})
	tool := filepath.Join(t.TempDir(), "poolvet"+map[string]string{"windows": ".exe"}[runtime.GOOS])
	out, err := module{t, root(t)}.goTool("build", "-o", tool, "./cmd/poolvet")
	require.NoError(t, err, out)

	out, _ = m.goTool("vet", "-vettool="+tool, ".")
	require.Contains(t, out, "jobs (list of int): safe to pool")

	out, err = m.goTool("vet", "-vettool="+tool, "-fix", ".")
	require.NoError(t, err, out)
	require.Equal(t, pooledQueue, m.read("p.go"))
}
