package suite_test

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/suite/model"
)

var onChecked = []model.Allocator{model.Checked}

func TestVetFlagsACopyOfEachContainer(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip(err)
	}
	source, err := os.ReadFile("testdata/copies/copies.go")
	require.NoError(t, err)
	out, err := exec.Command("go", "vet", "-copylocks", "./testdata/copies").CombinedOutput()
	require.Error(t, err)
	require.Equal(t, strings.Count(string(source), "\nfunc "), strings.Count(string(out), "passes lock by value"), "%s", out)
}

func TestCheckedReportsAContainerThatWasNotCleared(t *testing.T) {
	model.Each(t, forms, 0, onChecked, func(t *testing.T, _ form, s *supply) {
		c := filled(s, 0, 3)
		require.ErrorIs(t, s.Check(), alloc.ErrLeak)
		requireNoLeak(t, s, c)
	})
}

func TestCheckedReportsAWriteThroughAStaleRef(t *testing.T) {
	model.Each(t, forms, model.Keyed|model.Valued, onChecked, func(t *testing.T, f form, s *supply) {
		if f.Has(model.Multi) {
			return
		}
		c := s.New()
		ref := c.Whole.(interface{ Ref(int) *int }).Ref(1)
		c.Delete(1)
		*ref = 7
		require.ErrorIs(t, s.Check(), alloc.ErrUseAfterFree)
	})
}

func TestCheckedReportsAClearAfterReset(t *testing.T) {
	model.Each(t, forms, 0, onChecked, func(t *testing.T, f form, s *supply) {
		if strings.HasPrefix(f.Name, "hashmap.Multi") {
			t.Skip("Reset has wiped the counts of its rings, so it frees nothing")
		}
		c := filled(s, 0, 3)
		require.True(t, s.Reset())
		require.True(t, model.Catch(c.Clear, func(v any) bool {
			err, _ := v.(error)
			return errors.Is(err, alloc.ErrDoubleFree)
		}))
	})
}
