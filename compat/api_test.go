package compat_test

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	facades = "github.com/containers/containers/compat/"
	gods    = "github.com/emirpasic/gods/"
	caches  = "github.com/hashicorp/golang-lru/v2"
)

var godsPackages = []string{"lists/singlylinkedlist", "lists/doublylinkedlist", "maps/treemap", "maps/hashmap", "maps/linkedhashmap", "sets/treeset"}

var cachePackages = []string{"", "/simplelru"}

// forEncoders matches the methods that a gods facade has besides the original's: those for YAML, and
// those that fmt and encoding/json need of a value.
var forEncoders = regexp.MustCompile(`^method (\*?\w+\.(MarshalYAML|UnmarshalYAML|IsZero)|\w+\.(String|MarshalJSON))\(`)

func TestFacadesHaveTheOriginalsAPI(t *testing.T) {
	load := loader(t)

	t.Run("list", func(t *testing.T) {
		original := describe(load("container/list"))
		require.Contains(t, original, "method *List.InsertAfter(any, *list.Element) (*list.Element)")
		require.Contains(t, original, "field Element.Value any")
		assert.Subset(t, describe(load(facades+"list")), original)
	})

	for _, path := range cachePackages {
		t.Run("lru"+path, func(t *testing.T) {
			original := describe(load(caches + path))
			require.Greater(t, len(original), 20)
			facade := describe(load(facades+"lru"+path), "Node", "NewIn", "NewWithEvictIn", "New2QIn", "New2QParamsIn", "NewLRUIn")
			assert.ElementsMatch(t, original, facade)
		})
	}

	for _, path := range godsPackages {
		t.Run(path, func(t *testing.T) {
			original := describe(load(gods + path))
			require.Greater(t, len(original), 10)
			facade := describe(load(facades+"gods/"+path), "NewIn", "Node")
			assert.ElementsMatch(t, original, slices.DeleteFunc(facade, forEncoders.MatchString))
		})
	}
}

// loader returns a function that reads the compiler's record of a package's API.
func loader(t *testing.T) func(path string) *types.Package {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skipf("needs the go command: %v", err)
	}
	args := []string{"list", "-export", "-f", "{{.ImportPath}}={{.Export}}", "container/list", facades + "list"}
	for _, path := range godsPackages {
		args = append(args, gods+path, facades+"gods/"+path)
	}
	for _, path := range cachePackages {
		args = append(args, caches+path, facades+"lru"+path)
	}
	list := exec.Command("go", args...)
	list.Stderr = os.Stderr
	out, err := list.Output()
	require.NoError(t, err)

	files := map[string]string{}
	for line := range strings.Lines(string(out)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), "=")
		files[path] = file
	}
	from := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(files[path])
	})
	return func(path string) *types.Package {
		pkg, err := from.Import(path)
		require.NoError(t, err)
		return pkg
	}
}

// describe returns a line for each thing that a program can rely on in pkg, leaving
// out the given names.
func describe(pkg *types.Package, except ...string) []string {
	lines := []string{"package " + pkg.Name()}
	for _, name := range pkg.Scope().Names() {
		object := pkg.Scope().Lookup(name)
		if !object.Exported() || slices.Contains(except, name) {
			continue
		}
		if _, ok := object.(*types.TypeName); ok {
			lines = append(lines, describeType(name, object.Type())...)
		} else {
			lines = append(lines, fmt.Sprintf("%T %s %s", object, name, spell(object.Type())))
		}
	}
	return lines
}

func describeType(name string, t types.Type) []string {
	lines := []string{fmt.Sprintf("type %s %T, comparable: %t", name, t.Underlying(), types.Comparable(t))}
	if s, ok := t.Underlying().(*types.Struct); ok {
		for f := range s.Fields() {
			if f.Exported() {
				lines = append(lines, fmt.Sprintf("field %s.%s %s", name, f.Name(), spell(f.Type())))
			}
		}
	}
	for receiver, t := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for m := range types.NewMethodSet(t).Methods() {
			if m.Obj().Exported() {
				lines = append(lines, fmt.Sprintf("method %s.%s%s", receiver, m.Obj().Name(), spell(m.Type())))
			}
		}
	}
	return lines
}

// spell writes t without import paths or the names of parameters.
func spell(t types.Type) string {
	s, ok := t.(*types.Signature)
	if !ok {
		text := types.TypeString(t, (*types.Package).Name)
		return strings.NewReplacer("interface{}", "any", "[any]", "").Replace(text)
	}
	text := spellAll(s.Params()) + " " + spellAll(s.Results())
	if s.Variadic() {
		text += " variadic"
	}
	return text
}

func spellAll(vars *types.Tuple) string {
	var each []string
	for v := range vars.Variables() {
		each = append(each, spell(v.Type()))
	}
	return "(" + strings.Join(each, ", ") + ")"
}
