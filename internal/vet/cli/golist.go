package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"os/exec"
	"strings"
)

// A listed is a package as the go command describes it.
type listed struct {
	ImportPath, ForTest, Dir, Export                   string
	GoFiles, CgoFiles, CompiledGoFiles, IgnoredGoFiles []string
	Imports                                            []string
	ImportMap                                          map[string]string
	Module                                             *struct {
		Path, GoVersion string
		Main            bool
	}
}

// pathOf drops the mark of a package that is built for a test, as in "p [p.test]".
func pathOf(importPath string) string {
	path, _, _ := strings.Cut(importPath, " ")
	return path
}

// goList runs go list for some fields of [listed]. If that fails, the error is what it printed.
func (o options) goList(fields string, flags, patterns []string) ([]*listed, error) {
	args := append([]string{"list", "-json=ImportPath," + fields}, flags...)
	if o.tags != "" {
		args = append(args, "-tags="+o.tags)
	}
	var stderr bytes.Buffer
	cmd := exec.Command("go", append(append(args, "--"), patterns...)...)
	cmd.Dir, cmd.Stderr = o.dir, &stderr
	out, err := cmd.Output()
	if err != nil && stderr.Len() > 0 {
		return nil, broken(strings.TrimSpace(stderr.String()))
	} else if err != nil {
		return nil, err
	}
	var pkgs []*listed
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		pkgs = append(pkgs, new(listed))
		if err := decoder.Decode(pkgs[len(pkgs)-1]); err != nil {
			return nil, err
		}
	}
	return pkgs, nil
}

func broken(messages string) error {
	return errors.New("the packages do not build; no file was changed\n" + messages)
}
