package suite_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// A user who imports the library gets neither a wing nor a peer, and allocators and
// orderings know nothing of containers.
func TestTheLibraryImportsNoWing(t *testing.T) {
	const module = "github.com/containers/containers/"
	var (
		apart   = regexp.MustCompile(`^(cmd|examples|internal/(bench|vet|suite)|compat/internal/twin)(/|$)`)
		bottom  = regexp.MustCompile(`^(alloc|compare|internal/slab)(/|$)`)
		allowed = regexp.MustCompile(`^([^.]*$|vendor/|golang\.org/x/(exp|sys)/)`)
		gods    = regexp.MustCompile(`^github\.com/emirpasic/gods/(utils|containers)$`)
	)
	checked := 0
	for line := range strings.Lines(goTool(t, "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, root+"/...")) {
		fields := strings.Fields(line)
		pkg, ours := strings.CutPrefix(fields[0], module)
		if !ours || apart.MatchString(pkg) {
			continue
		}
		checked++
		for _, imported := range fields[1:] {
			ok := allowed.MatchString(imported) || strings.HasPrefix(pkg, "compat/gods/") && gods.MatchString(imported)
			if inner, ours := strings.CutPrefix(imported, module); ours {
				ok = !apart.MatchString(inner) && (!bottom.MatchString(pkg) || bottom.MatchString(inner))
			}
			if !ok {
				t.Errorf("%s imports %s", pkg, imported)
			}
		}
	}
	require.Greater(t, checked, 10)
}
