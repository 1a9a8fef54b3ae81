package vet_test

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/containers/containers/internal/vet"
)

// root returns the module's top folder. The programs are in it so that they can import our packages.
func root(t *testing.T) string {
	dir, err := filepath.Abs("../..")
	require.NoError(t, err)
	return dir
}

func TestVerdicts(t *testing.T) {
	var patterns []string
	for _, name := range []string{"elements", "index", "keys", "pairs", "kept", "stale"} {
		patterns = append(patterns, "./internal/vet/testdata/"+name)
	}
	analysistest.Run(t, root(t), vet.Analyzer, patterns...)
}

func TestRewrites(t *testing.T) {
	analysistest.RunWithSuggestedFixes(t, root(t), vet.Analyzer, "./internal/vet/testdata/fix")
}
