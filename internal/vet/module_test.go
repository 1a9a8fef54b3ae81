package vet_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/vet/cli"
	"github.com/containers/containers/internal/vet/lists"
)

// A module is a user's module in a temporary folder.
type module struct {
	*testing.T
	dir string
}

// newModule returns a module that depends on this one, with the files given by name.
func newModule(t *testing.T, files map[string]string) module {
	m, ours := module{t, t.TempDir()}, module{t, root(t)}
	m.write("go.sum", ours.read("go.sum"))
	m.write("go.mod", strings.Replace(ours.read("go.mod"), lists.Module, "example.com/user", 1)+
		fmt.Sprintf("require %s v0.0.0\nreplace %[1]s => %q\n", lists.Module, ours.dir))
	for name, text := range files {
		m.write(name, text)
	}
	return m
}

func (m module) read(name string) string {
	text, err := os.ReadFile(filepath.Join(m.dir, name))
	require.NoError(m, err)
	return string(text)
}

func (m module) write(name, text string) {
	name = filepath.Join(m.dir, name)
	require.NoError(m, os.MkdirAll(filepath.Dir(name), 0o777))
	require.NoError(m, os.WriteFile(name, []byte(text), 0o666))
}

// poolvet runs the command, which must exit with the code given, and returns all that it prints.
func (m module) poolvet(code int, args ...string) string {
	var out bytes.Buffer
	require.Equal(m, code, cli.Run(m.dir, args, &out, &out), out.String())
	return filepath.ToSlash(out.String())
}

func (m module) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = m.dir
	cmd.Env = append(cmd.Environ(), "GOARCH=") // what it builds must run, also when the test is emulated
	out, err := cmd.CombinedOutput()
	return string(out), err
}
