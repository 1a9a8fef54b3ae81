// Package cli is the command line of poolvet.
//
// The standard driver would not do. It analyzes a package both with and without its tests and
// merges the two fixes, though the tests may be what forbids a pool. It also fixes some packages
// when others do not compile, and overwrites files in place.
package cli

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/checker"

	"github.com/containers/containers/internal/vet"
)

// The exit codes.
const (
	exitOK    = 0
	exitError = 1
	exitUsage = 2
	exitStale = 3
)

// FromGoVet reports whether the arguments are those that "go vet -vettool" gives its tool.
func FromGoVet(args []string) bool {
	return len(args) > 0 && (args[0] == "-flags" || args[0] == "-V=full" || strings.HasSuffix(args[len(args)-1], ".cfg"))
}

type options struct {
	dir, tags       string
	fix, diff, json bool
	patterns        []string
}

// Run runs poolvet in a directory, or the current one if dir is empty, and returns its exit code.
func Run(dir string, args []string, stdout, stderr io.Writer) int {
	o := options{dir: dir}
	flags := flag.NewFlagSet("poolvet", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.BoolVar(&o.fix, "fix", false, "rewrite the packages and their tests")
	flags.BoolVar(&o.diff, "diff", false, "print the rewrite as a unified diff, and change no file")
	flags.BoolVar(&o.json, "json", false, "print the verdicts and edits as JSON")
	flags.StringVar(&o.tags, "tags", "", "build `tags`, separated by commas")
	flags.Usage = func() {
		_, _ = fmt.Fprintf(stderr, "poolvet: %s\n\nUsage: poolvet [flags] [packages]\n\n", vet.Analyzer.Doc)
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return exitOK
	} else if err != nil {
		return exitUsage
	}
	if o.patterns = flags.Args(); len(o.patterns) == 0 {
		o.patterns = []string{"."}
	}

	code, err := exitUsage, o.validate()
	if err == nil {
		code, err = o.run(stdout)
	}
	if err != nil {
		_, _ = fmt.Fprintln(stderr, "poolvet:", err)
	}
	return code
}

func (o options) validate() error {
	if i := slices.IndexFunc(o.patterns, func(p string) bool { return strings.HasPrefix(p, "-") }); i >= 0 {
		return fmt.Errorf("the flag %s has to come before the packages", o.patterns[i])
	}
	if o.json && o.diff {
		return errors.New("-json and -diff both print the edits; give one of them")
	}
	if (o.fix || o.diff) && o.namesFiles() {
		return errors.New("a rewrite has to see whole packages; name directories, not files")
	}
	return nil
}

func (o options) run(stdout io.Writer) (int, error) {
	pkgs, err := o.load()
	if err != nil {
		return exitError, err
	}
	graph, err := checker.Analyze([]*analysis.Analyzer{vet.Analyzer}, pkgs, nil)
	if err != nil {
		return exitError, err
	}
	for _, action := range graph.Roots {
		if action.Err != nil {
			return exitError, fmt.Errorf("%s: %w", action.Package.PkgPath, action.Err)
		}
	}
	var files []rewritten
	if o.fix || o.diff {
		if files, err = o.rewrite(graph); err != nil {
			return exitError, fmt.Errorf("%w; no file was changed", err)
		}
	}
	if o.diff {
		for _, file := range files {
			if _, err := io.WriteString(stdout, unified(o.relative(file.name), file.before, file.after)); err != nil {
				return exitError, err
			}
		}
		return exitOK, nil
	}
	if err := replaceAll(files); err != nil {
		return exitError, err
	}
	if o.json {
		if err := graph.PrintJSON(stdout); err != nil {
			return exitError, err
		}
		return exitOK, nil
	}
	return o.print(stdout, graph, files)
}

func (o options) print(stdout io.Writer, graph *checker.Graph, files []rewritten) (int, error) {
	var text strings.Builder
	code := exitOK
	for _, action := range graph.Roots {
		for _, d := range action.Diagnostics {
			at := action.Package.Fset.Position(d.Pos)
			at.Filename = o.relative(at.Filename)
			fmt.Fprintf(&text, "%s: %s\n", at, d.Message)
			if d.Category == vet.Stale {
				code = exitStale
			}
		}
	}
	for _, file := range files {
		fmt.Fprintf(&text, "rewrote %s\n", o.relative(file.name))
	}
	if _, err := io.WriteString(stdout, text.String()); err != nil {
		return exitError, err
	}
	return code, nil
}

// relative returns a file's name as the go command would show it.
func (o options) relative(name string) string {
	dir, err := filepath.Abs(o.dir)
	if err != nil {
		return name
	}
	if rel, err := filepath.Rel(dir, name); err == nil && filepath.IsLocal(rel) {
		return rel
	}
	return name
}

func (o options) namesFiles() bool {
	return slices.ContainsFunc(o.patterns, func(p string) bool { return strings.HasSuffix(p, ".go") })
}
