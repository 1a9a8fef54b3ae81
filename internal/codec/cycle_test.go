package codec_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/internal/codec"
)

type queue = table[any, any]

func newQueue(values ...any) *queue { return newTable[any, any](codec.List, codec.Kept, values...) }

func push(q *queue, v any) { q.pairs = append(q.pairs, codec.Pair[any, any]{Key: v}) }

type job struct{ Queue *queue }

// An opaque reaches its queue only through methods of its own.
type opaque struct{ queue *queue }

func (o opaque) String() string               { return fmt.Sprint("in ", o.queue) }
func (o opaque) MarshalJSON() ([]byte, error) { return json.Marshal(o.queue) }
func (o opaque) MarshalYAML() (any, error)    { return map[string]any{"in": []any{o.queue}}, nil }

func TestContainerInsideItself(t *testing.T) {
	for want, item := range map[string]func(*queue) any{
		"[...]":    func(q *queue) any { return q },
		"{[...]}":  func(q *queue) any { return job{q} },
		"[[...]]":  func(q *queue) any { return newQueue(q) },
		"in [...]": func(q *queue) any { return opaque{q} },
	} {
		q := newQueue(1)
		push(q, item(q))
		push(q, item(q))
		require.Equal(t, "[1 "+want+" "+want+"]", q.String())

		_, err := json.Marshal(q)
		require.ErrorAs(t, err, new(*json.UnsupportedValueError))
		require.ErrorContains(t, err, "cycle via pkg.Table")
		_, err = yaml.Marshal(q)
		require.ErrorContains(t, err, "cycle via pkg.Table")
	}
}

func TestDenseGraphPrintsEachContainerOnce(t *testing.T) {
	const n = 30
	var all []*queue
	for range n {
		all = append(all, newQueue())
	}
	for _, q := range all {
		for _, to := range all {
			push(q, to)
		}
	}
	require.Equal(t, n*n-(n-1), strings.Count(all[0].String(), "[...]"))
}

// A sneak prints its queue while that is being encoded.
type sneak struct{ queue *queue }

func (s sneak) MarshalJSON() ([]byte, error) {
	return json.Marshal(len(s.queue.String()) > len("[...]"))
}

func TestWhatIsNoCycle(t *testing.T) {
	shared := newQueue(1)
	q := newQueue(shared, job{shared})
	require.Equal(t, "[[1] {[1]}]", q.String())
	require.Equal(t, `[[1],{"Queue":[1]}]`, jsonOf(t, q))
	require.Equal(t, "- - 1\n- queue:\n    - 1\n", yamlOf(t, q))

	q = newQueue()
	push(q, &struct {
		Back *queue `json:"-" yaml:"-"`
		back *queue
	}{q, q})
	require.Equal(t, "[{}]", jsonOf(t, q))
	require.Equal(t, "- {}\n", yamlOf(t, q))

	q = newQueue()
	push(q, sneak{q})
	require.Equal(t, "[true]", jsonOf(t, q))

	q = newQueue(1)
	for range 500 {
		q = newQueue(q)
	}
	require.Equal(t, strings.Repeat("[", 501)+"1"+strings.Repeat("]", 501), q.String())
}

// A meeting holds each goroutine that prints it until all are there.
type meeting struct{ all *sync.WaitGroup }

func (m meeting) String() string {
	m.all.Done()
	m.all.Wait()
	return "met"
}

func TestGoroutinesInOneContainerAreNoCycle(t *testing.T) {
	var all, done sync.WaitGroup
	q := newQueue(meeting{&all}, newQueue(2))
	push(q, q)
	texts := make([]string, 70)
	all.Add(len(texts))
	for i := range texts {
		done.Go(func() { texts[i] = q.String() })
	}
	done.Wait()
	for _, text := range texts {
		require.Equal(t, "[met [2] [...]]", text)
	}
}

type bomb struct{ fuse *bool }

func (b bomb) MarshalJSON() ([]byte, error) {
	if *b.fuse {
		panic("bang")
	}
	return []byte("0"), nil
}

func TestPanicLeavesNoTrail(t *testing.T) {
	fuse := true
	q := newQueue(bomb{&fuse})
	require.Panics(t, func() { _, _ = q.MarshalJSON() })
	fuse = false
	require.Equal(t, "[0]", jsonOf(t, q))
}
