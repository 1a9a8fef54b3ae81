package cli

import (
	"bytes"
	"fmt"
	"go/format"
	"os"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"

	"github.com/containers/containers/internal/vet/lists"
	"github.com/containers/containers/internal/vet/rewrite"
)

// A rewritten is a file that is to change.
type rewritten struct {
	name          string
	before, after []byte
}

// rewrite returns the files that the fixes change, without writing any.
func (o options) rewrite(graph *checker.Graph) ([]rewritten, error) {
	var files []rewritten
	ready := make(map[string]bool) // by module
	for _, action := range graph.Roots {
		pkg := action.Package
		for _, d := range action.Diagnostics {
			if d.SuggestedFixes == nil {
				continue
			}
			if !o.diff && (pkg.Module == nil || !ready[pkg.Module.Path]) {
				if err := o.checkModule(pkg); err != nil {
					return nil, err
				}
				ready[pkg.Module.Path] = true
			}
			edited, err := edit(pkg, d.SuggestedFixes[0].TextEdits)
			if err != nil {
				return nil, err
			}
			files = append(files, edited...)
		}
	}
	return files, nil
}

// checkModule makes sure that pkg is the user's to change, and will find its new imports.
func (o options) checkModule(pkg *packages.Package) error {
	if pkg.Module == nil || !pkg.Module.Main {
		return fmt.Errorf("%s is not in the main module", pkg.PkgPath)
	}
	if _, err := o.goList("Deps", nil, []string{lists.TypedPath, lists.AllocPath}); err != nil {
		return fmt.Errorf("the rewrite imports %s, which %s cannot; run \"go get %[1]s\" first", lists.TypedPath, pkg.Module.Path)
	}
	return nil
}

func edit(pkg *packages.Package, edits []analysis.TextEdit) ([]rewritten, error) {
	var files []rewritten
	for _, syntax := range pkg.Syntax {
		file := pkg.Fset.File(syntax.FileStart)
		before, err := os.ReadFile(file.Name())
		if err != nil {
			return nil, err
		}
		if len(before) != file.Size() {
			return nil, fmt.Errorf("%s has changed since it was read", file.Name())
		}
		after, changed := rewrite.Apply(file, before, edits)
		if !changed {
			continue
		}
		if after, err = formatLike(before, after); err != nil {
			return nil, fmt.Errorf("%s: %w", file.Name(), err)
		}
		files = append(files, rewritten{file.Name(), before, after})
	}
	return files, nil
}

// formatLike formats text, but keeps the line ends and the byte order mark of the original.
func formatLike(original, text []byte) ([]byte, error) {
	text, err := format.Source(text)
	if err != nil {
		return nil, err
	}
	if 2*bytes.Count(original, []byte("\r\n")) > bytes.Count(original, []byte("\n")) {
		text = bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n"))
	}
	if mark := []byte("\ufeff"); bytes.HasPrefix(original, mark) {
		text = append(mark, text...)
	}
	return text, nil
}
