package main

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/tracefile"
)

func TestTheTraceIsWholeAndLeaksNothing(t *testing.T) {
	var out bytes.Buffer
	require.NoError(t, record(&out))

	trace, err := tracefile.Read("jobs.trace", &out, 1<<30)

	require.NoError(t, err)
	require.Empty(t, trace.Warning)
	require.Greater(t, trace.Allocs, 20_000)
	require.Equal(t, trace.Allocs, trace.Frees)
	require.Zero(t, trace.Leaks)
}
