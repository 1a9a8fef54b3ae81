package model_test

// These tests put every container through the garbage collector. They find most with
// GOGC=1 GODEBUG=clobberfree=1, and without the race detector, which hides some faults.
// They stand apart from the module's root so that the two compile side by side.

import (
	"hash/maphash"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unsafe"
	"weak"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/internal/suite/model"
)

// A payload holds its number behind each kind of pointer.
type payload struct {
	Text  string
	Slice []int
	Map   map[int]int
	Boxed any
}

// nameOf returns a string with an allocation of its own: shorter ones share.
func nameOf(n int) string { return strings.Repeat("-", 16) + strconv.Itoa(n) }

func payloadOf(n int) payload {
	return payload{nameOf(n), []int{n, n, n, n}, map[int]int{n: n}, nameOf(n)}
}

// numberIn returns the number of an entry made by nameOf and payloadOf, or -1 if it
// is damaged.
func numberIn(f form, key string, p payload) int {
	if !f.Has(model.Keyed) {
		key = p.Text
	}
	n, err := strconv.Atoi(strings.TrimLeft(key, "-"))
	if err != nil || key != nameOf(n) ||
		f.Has(model.Valued) && (p.Text != key || !slices.Equal(p.Slice, []int{n, n, n, n}) || p.Map[n] != n || p.Boxed != key) {
		return -1
	}
	return n
}

type textHasher struct{}

func (textHasher) Hash(h *maphash.Hash, s string) { _, _ = h.WriteString(s) }
func (textHasher) Equal(a, b string) bool         { return a == b }

type (
	form      = model.Form[string, payload]
	supply    = model.Supply[string, payload]
	container = model.Container[string, payload]
)

var (
	forms = model.Forms[string, payload](strings.Compare, textHasher{})

	// One of each strategy and wrapper that can hold pointers.
	allocators = []model.Allocator{model.Default, model.Heap, model.FreeList, model.Linear, model.SmallArray, model.Bitmap,
		model.Arena, model.Checked, model.Locked, model.Shared, model.Fallback, model.Traced, model.User}

	// The other forms differ from these only in comparing.
	plainForms = slices.DeleteFunc(slices.Clone(forms), func(f form) bool { return f.Has(model.Custom) })
)

func fill(c *container, first, end int) {
	for n := first; n < end; n++ {
		c.Put(nameOf(n), payloadOf(n))
	}
}

func requireHolds(t *testing.T, f form, c *container, first, end int) {
	t.Helper()
	require.NoError(t, c.Check())
	var got, want []int
	for k, p := range c.All {
		got = append(got, numberIn(f, k, p))
	}
	for n := first; n < end; n++ {
		want = append(want, n)
	}
	slices.Sort(got)
	require.Equal(t, want, got)
}

func TestCollectorKeepsWhatContainersHold(t *testing.T) {
	model.Each(t, plainForms, 0, allocators, func(t *testing.T, f form, s *supply) {
		random := rand.New(rand.NewPCG(1, 2))
		c, first, end := s.New(), 0, 0
		for round := range model.Size(3, 300) {
			size := min(s.Limit/2, 20+random.IntN(60))
			for range 2 * size {
				for ; end-first >= size; first++ {
					c.Delete(nameOf(first))
				}
				fill(c, end, end+1)
				end++
			}
			switch round % 3 {
			case 0:
				clone := c.Clone()
				c.Clear()
				c = clone
			case 1:
				if compacter, ok := c.Whole.(interface{ Compact() }); ok {
					compacter.Compact()
				}
			case 2:
				if s.Reset() {
					c = s.New()
					fill(c, first, end)
				}
			}
			s.Trim()
			runtime.GC()
			for n := range 4 * size { // takes the place of whatever was wrongly collected
				decoy = payloadOf(-n)
			}
			requireHolds(t, f, c, first, end)
		}
	})
}

var decoy payload

// fillWatched is fill from 0, and returns weak pointers to what the entries point to.
func fillWatched(c *container, size int) (watched []weak.Pointer[byte]) {
	for n := range size {
		key, p := nameOf(n), payloadOf(n)
		c.Put(key, p)
		watched = append(watched, weak.Make(unsafe.StringData(key)), weak.Make(unsafe.StringData(p.Text)))
	}
	return watched
}

func TestCollectorTakesWhatContainersDrop(t *testing.T) {
	const size = 4
	model.Each(t, plainForms, 0, allocators, func(t *testing.T, f form, s *supply) {
		other := f.Open(t, model.Default).New()
		fill(other, size, size+2)
		doc, err := other.MarshalJSON()
		require.NoError(t, err)

		// A pooled list keeps what it last removed until its next step.
		step := func(c *container) { fill(c, size, size+1) }
		watched, kept := map[string][]weak.Pointer[byte]{}, []*container{}
		for name, drop := range map[string]func(*container){
			"deleting": func(c *container) {
				for n := range size {
					c.Delete(nameOf(n))
				}
				step(c)
			},
			"DeleteFunc": func(c *container) { c.DeleteFunc(func(string, payload) bool { return true }); step(c) },
			"Clear":      func(c *container) { c.Delete(nameOf(0)); c.Clear() },
			"decoding":   func(c *container) { require.NoError(t, c.UnmarshalJSON(doc)) },
			"Compact and Clear": func(c *container) {
				if compacter, ok := c.Whole.(interface{ Compact() }); ok {
					compacter.Compact()
				}
				c.Clear()
			},
			"Reset": func(c *container) {},
		} {
			s := f.Open(t, s.Kind) // so that no later insertion overwrites a slot
			c := s.New()
			watched[name] = fillWatched(c, size)
			drop(c)
			if name == "Reset" {
				if !s.Reset() {
					delete(watched, name)
				}
				c = s.New()
			}
			kept = append(kept, c)
		}
		runtime.GC()
		for name, pointers := range watched {
			for i, p := range pointers {
				require.Nil(t, p.Value(), "after %s, pointer %d", name, i)
			}
		}
		runtime.KeepAlive(kept)
	})
}

// Using a container after its pool's Reset may give wrong entries or a panic, but
// whatever it gives is a whole value of the right type.
func TestCollectorIsSafeFromUseAfterReset(t *testing.T) {
	const size = 20
	model.Each(t, plainForms, 0, []model.Allocator{model.FreeList, model.Bitmap, model.Arena}, func(t *testing.T, f form, s *supply) {
		stale := s.New()
		fill(stale, 0, size)
		require.True(t, s.Reset())
		fill(s.New(), size, 2*size)
		runtime.GC()

		steps := 0
		model.Catch(func() {
			for k, p := range stale.All {
				require.GreaterOrEqual(t, numberIn(f, k, p), size)
				if steps++; steps > size {
					break
				}
			}
		}, func(v any) bool { _, ok := v.(runtime.Error); return ok })
	})
}
