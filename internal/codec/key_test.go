package codec_test

import (
	"bytes"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/internal/codec"
)

// Key types with each mix of kind and methods that there is a rule for.
type (
	shout  string // reads its own string back, if that is in capitals
	tagged string // reads back only its text
	hex    int8   // is text both ways
	late   int8   // has MarshalText only through a pointer
	dual   int8   // is text as a key, and an array anywhere else
	halves struct{ a, b string }
)

func (s shout) MarshalText() ([]byte, error)  { return []byte(s + "!"), nil }
func (s tagged) MarshalText() ([]byte, error) { return []byte("#" + s), nil }
func (h hex) MarshalText() ([]byte, error)    { return strconv.AppendInt(nil, int64(h), 16), nil }
func (l *late) MarshalText() ([]byte, error)  { return hex(*l).MarshalText() }
func (d dual) MarshalText() ([]byte, error)   { return hex(d).MarshalText() }
func (d dual) MarshalJSON() ([]byte, error)   { return fmt.Appendf(nil, "[%d]", d), nil }
func (h halves) MarshalText() ([]byte, error) { return []byte(h.a + "/" + h.b), nil }

func (s *shout) UnmarshalText(text []byte) error {
	*s = shout(bytes.ToUpper(text))
	return nil
}

func (s *tagged) UnmarshalText(text []byte) error {
	rest, ok := strings.CutPrefix(string(text), "#")
	if *s = tagged(rest); !ok {
		return errors.New("no tag")
	}
	return nil
}

func (h *hex) UnmarshalText(text []byte) error {
	n, err := strconv.ParseInt(string(text), 16, 8)
	*h = hex(n)
	return err
}

func (l *late) UnmarshalText(text []byte) error { return (*hex)(l).UnmarshalText(text) }
func (d *dual) UnmarshalText(text []byte) error { return (*hex)(d).UnmarshalText(text) }

func (d *dual) UnmarshalJSON(data []byte) error {
	if string(data) == `"one"` {
		*d = 1
		return nil
	}
	_, err := fmt.Sscanf(string(data), "[%d]", d)
	return err
}

func (h *halves) UnmarshalText(text []byte) error {
	h.a, h.b, _ = strings.Cut(string(text), "/")
	return nil
}

func requireWritten[K any](t *testing.T, key K, name string) *table[K, byte] {
	t.Helper()
	from := newTable[K, byte](codec.Map, codec.Kept, key)
	require.Equal(t, `{"`+name+`":0}`, jsonOf(t, from))
	return from
}

func requireRead[K any](t *testing.T, name string, key K) {
	t.Helper()
	into := newTable[K, byte](codec.Map, codec.Kept)
	require.NoError(t, into.UnmarshalJSON([]byte(`{"`+name+`":0}`)))
	require.Equal(t, []codec.Pair[K, byte]{{Key: key}}, into.pairs)
}

func requireBothWays[K any](t *testing.T, key K, name string) {
	t.Helper()
	from, into := requireWritten(t, key, name), newTable[K, byte](codec.Map, codec.Kept)
	requireRead(t, name, key)
	require.NoError(t, yaml.Unmarshal([]byte(yamlOf(t, from)), into))
	require.Equal(t, from.pairs, into.pairs)
}

func requireRefused[K any](t *testing.T, names ...string) {
	t.Helper()
	for _, name := range names {
		require.Error(t, newTable[K, byte](codec.Map, codec.Kept).UnmarshalJSON([]byte(`{"`+name+`":0}`)), name)
	}
}

// Programs have stored these names. Add to them, and never change one.
func TestKeyNames(t *testing.T) {
	requireBothWays(t, "", "")
	requireBothWays(t, "null", "null")
	requireBothWays(t, `<é>"`, `<é>\"`)
	requireBothWays(t, int8(-128), "-128")
	requireBothWays(t, uint64(math.MaxUint64), "18446744073709551615")
	requireBothWays(t, shout("A"), "A")
	requireBothWays(t, tagged("a"), "#a")
	requireBothWays(t, hex(127), "7f")
	requireBothWays(t, late(9), "9")
	requireBothWays(t, late(16), "10")
	requireBothWays(t, dual(17), "11")
	requireBothWays(t, halves{"a", "b"}, "a/b")

	requireWritten(t, shout("a"), "a")
	requireWritten(t, (*hex)(nil), "")
	requireWritten(t, new(hex(16)), "10")
	requireWritten[encoding.TextMarshaler](t, nil, "")
	requireWritten[encoding.TextMarshaler](t, shout("a"), "a!")

	requireRead(t, `\u0031`, "1")
	requireRead(t, `\ud800`, "\uFFFD")
	requireRead(t, "a", shout("A"))
	requireRead(t, "+01", int8(1))
	requireRead(t, "-0", int8(0))
	requireRead(t, "one", dual(1))

	requireRefused[int8](t, "", "128", "-129", "1e2", "1.0", " 1", "ff", "0x1", "null")
	requireRefused[uint64](t, "-0", "+1", "18446744073709551616")
	requireRefused[tagged](t, "a")
	requireRefused[dual](t, "two")
	requireRefused[*hex](t, "1")
	requireRefused[float64](t, "1")
}

// Whatever decodes is written so that it decodes to the same again.
func FuzzKeys(f *testing.F) {
	for _, doc := range []string{"", "null", " {} ", "[]", "1", `"x"`, `{"2":1,"10":2,"2":3}`, `{"1":null}`, `{"1":"x"}`, `{"1":1}x`, `{"1":1,}`,
		`{"#a/b":1}`, `{"\ud800":1}`, "{\"\xff\":1}", `{"-7f":1}`} {
		f.Add([]byte(doc))
	}
	f.Fuzz(func(t *testing.T, doc []byte) {
		requireStable[string](t, doc)
		requireStable[int8](t, doc)
		requireStable[uint64](t, doc)
		requireStable[tagged](t, doc)
		requireStable[late](t, doc)
		requireStable[dual](t, doc)
		requireStable[halves](t, doc)
	})
}

func requireStable[K any](t *testing.T, doc []byte) {
	first, second := newTable[K, byte](codec.Map, codec.Kept), newTable[K, byte](codec.Map, codec.Kept)
	if first.UnmarshalJSON(doc) != nil {
		require.Empty(t, first.pairs)
		return
	}
	require.True(t, json.Valid(doc))
	require.NoError(t, second.UnmarshalJSON([]byte(jsonOf(t, first))))
	require.Equal(t, first.pairs, second.pairs)
}
