package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generate()
	require.NoError(t, err)
	require.NotEmpty(t, files)

	for name, want := range files {
		got, err := os.ReadFile(filepath.Join("..", name))
		require.NoError(t, err)
		current := strings.ReplaceAll(string(got), "\r\n", "\n") == string(want)
		require.True(t, current, "%s is stale; run go generate ./internal/bench/workload", name)
	}
}
