package keyfile_test

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/bench/keyfile"
)

func read(s string) (*keyfile.File, error) { return keyfile.Read("f", strings.NewReader(s), 1<<28) }

func TestIntegers(t *testing.T) {
	f, err := read("7\n-3\n0\n-3\n")
	require.NoError(t, err)
	require.Equal(t, &keyfile.File{
		Ints: []int{7, -3, 0}, Requests: [][]uint32{{0, 1, 2, 1}}, Count: 4, TopKey: "-3", TopCount: 2,
	}, f)
}

func TestOneOddLineMakesKeysTextAndIsNamed(t *testing.T) {
	for _, odd := range []string{"id", "007", "+7", "-0", "7.0", "1e3", "1_000", "-", "9223372036854775808"} {
		f, err := read("7\n\n" + odd + "\n0\n")
		require.NoError(t, err)
		require.Equal(t, []string{"7", odd, "0"}, f.Texts)
		require.Nil(t, f.Ints)
		require.Equal(t, []int{3, 1}, []int{f.TextLine, f.TextLines}, odd)
	}
}

func TestCaseAndLegacyBytesMatter(t *testing.T) {
	f, err := read("key\nKey\ncaf\xe9\ncaf\xe8\ncaf\xe9\n")
	require.NoError(t, err)
	require.Equal(t, 4, f.Distinct())
}

func TestFirstCutsAcrossBlocks(t *testing.T) {
	f := keyfile.File{Requests: [][]uint32{{0, 1}, {2, 3}, {4}}}
	require.Equal(t, [][]uint32{{0, 1}, {2}}, f.First(3))
	require.Equal(t, f.Requests, f.First(9))
}

func TestAFileOfBlankLinesIsEmpty(t *testing.T) {
	_, err := read("\uFEFF \n\n")
	require.EqualError(t, err, "f: the file is empty; expected one key a line")
}

func TestTooManyKeysForMemoryAreRefused(t *testing.T) {
	_, err := keyfile.Read("f", strings.NewReader("a\nb\nc\nd\n"), 1000)
	require.ErrorContains(t, err, "f:3: 3 distinct keys")
}

// FuzzRead checks that what is read, written out cleanly, reads the same.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"1\n2\n1\n", "id\r\n 7\t\r\n", "\xff\xfe1\x00\n\x00", "\x1f\x8b\x08", "caf\xe9\r-0"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := keyfile.Read("f", bytes.NewReader(data), 1<<24)
		if err != nil {
			require.True(t, strings.HasPrefix(err.Error(), "f:"), err)
			return
		}
		keys := slices.Clone(file.Texts)
		for _, n := range file.Ints {
			keys = append(keys, strconv.Itoa(n))
		}
		// The leading space keeps a key from passing for a file's signature.
		var clean strings.Builder
		for _, i := range slices.Concat(file.Requests...) {
			clean.WriteString(" " + keys[i] + "\n")
		}

		again, err := read(clean.String())
		if err != nil && strings.Contains(err.Error(), "line is longer") {
			return
		}
		require.NoError(t, err)
		again.TextLine = file.TextLine
		require.Equal(t, file, again)
	})
}
