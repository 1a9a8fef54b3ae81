package interop_test

// These tests check what the manual says cannot be mended, and the way out that it gives.

import (
	"cmp"
	"encoding/gob"
	"encoding/json"
	"io"
	"maps"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/alloc"
	"github.com/containers/containers/btree"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

func TestDecoderOptionsStopAtAContainer(t *testing.T) {
	decode := func(doc string, into any) error {
		dec := json.NewDecoder(strings.NewReader(doc))
		dec.UseNumber()
		dec.DisallowUnknownFields()
		return dec.Decode(into)
	}
	const big = `{"id":9007199254740993}`
	var m rbtree.Map[string, any]
	require.NoError(t, decode(big, &m))
	require.Equal(t, `{"id":9007199254740992}`, jsonOf(t, &m))

	var plain map[string]any
	require.NoError(t, decode(big, &plain))
	m.SetAll(maps.All(plain))
	require.Equal(t, big, jsonOf(t, &m))

	require.NoError(t, decode(`[{"unknown":1}]`, new(list.List[struct{}])))
	require.Error(t, decode(`[{"unknown":1}]`, new([]struct{})))
}

func TestGobRefusesContainers(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		require.Error(t, gob.NewEncoder(io.Discard).Encode(holder(s.with(3), "").Interface()))
	})
}

func TestCopyOfAListClaimsTheOriginalsElements(t *testing.T) {
	var l list.List[any]
	e := l.PushBack(1)
	copied := holder(&l, "").Elem().Field(0).Addr().Interface().(*list.List[any])
	require.NotNil(t, copied.InsertAfter(2, e))
	require.Nil(t, l.Clone().InsertAfter(2, e))
}

func TestCopyThatGetReturnsSharesItsNodes(t *testing.T) {
	var queues rbtree.Map[string, list.List[any]]
	queues.Ref("a").PushBack(1)
	copied, _ := queues.Get("a") // go vet says nothing
	require.Same(t, queues.Ref("a").Front(), copied.Front())
	copied.PushBack(2)
	require.Equal(t, 1, queues.Ref("a").Len())
}

func (l level) Compare(other level) int { return cmp.Compare(other, l) }

func TestZeroTreeIgnoresTheCompareMethodOfAnOrderedType(t *testing.T) {
	for want, trees := range map[string][]interface {
		Set(level, any) (any, bool)
		String() string
	}{
		"map[1:a 2:b]": {new(rbtree.Map[level, any]), new(btree.Map[level, any])},
		"map[2:b 1:a]": {rbtree.NewFunc[level, any](level.Compare, nil), btree.NewFunc[level, any](level.Compare, nil)},
	} {
		for _, m := range trees {
			m.Set("1", "a")
			m.Set("2", "b")
			require.Equal(t, want, m.String())
		}
	}
}

func TestFinalizerOnASlotIsFatal(t *testing.T) {
	const child = "CONTAINERS_FINALIZE_A_SLOT"
	if os.Getenv(child) != "" {
		pool := alloc.NewArrayStack[list.Element[any]](2)
		for range 2 {
			runtime.SetFinalizer(pool.Alloc(), func(*list.Element[any]) {})
		}
		return
	}
	cmd := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), child+"=1")
	out, _ := cmd.CombinedOutput()
	if len(out) == 0 {
		t.Skip("cannot run the test binary again")
	}
	require.Contains(t, string(out), "fatal error: runtime.SetFinalizer")
}
