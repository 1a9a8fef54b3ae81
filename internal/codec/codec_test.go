package codec_test

import (
	"encoding/json"
	"errors"
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/internal/codec"
)

// A table is the least container that has a format.
type table[K, V any] struct {
	format codec.Format
	pairs  []codec.Pair[K, V]
}

func newTable[K, V any](shape codec.Shape, order codec.Order, keys ...K) *table[K, V] {
	t := &table[K, V]{format: codec.Format{Name: "pkg.Table", Shape: shape, Order: order}}
	for _, k := range keys {
		t.pairs = append(t.pairs, codec.Pair[K, V]{Key: k})
	}
	return t
}

func (t *table[K, V]) contents() *codec.Contents {
	c := codec.NewContents(&t.format, (*K)(nil), len(t.pairs))
	for i := range t.pairs {
		if p := &t.pairs[i]; t.format.Shape == codec.MultiMap && i > 0 && any(p.Key) == any(t.pairs[i-1].Key) {
			c.Join(&p.Value)
		} else {
			c.Add(&p.Key, &p.Value)
		}
	}
	return c
}

func (t *table[K, V]) decode(doc codec.Document) error {
	return codec.Decode(&t.format, doc, func(pairs []codec.Pair[K, V]) error { t.pairs = pairs; return nil })
}

func (t *table[K, V]) String() string                        { return t.contents().String() }
func (t *table[K, V]) MarshalJSON() ([]byte, error)          { return t.contents().JSON() }
func (t *table[K, V]) MarshalYAML() (any, error)             { return t.contents().YAML() }
func (t *table[K, V]) UnmarshalJSON(data []byte) error       { return t.decode(codec.JSON(data)) }
func (t *table[K, V]) UnmarshalYAML(f func(any) error) error { return t.decode(codec.YAML(f)) }

func jsonOf(t *testing.T, v json.Marshaler) string {
	t.Helper()
	data, err := v.MarshalJSON()
	require.NoError(t, err)
	return string(data)
}

func yamlOf(t *testing.T, v any) string {
	t.Helper()
	data, err := yaml.Marshal(v)
	require.NoError(t, err)
	return string(data)
}

func TestShapesAndOrders(t *testing.T) {
	for _, c := range []struct {
		shape            codec.Shape
		order            codec.Order
		keys             []int8
		text, json, yaml string
	}{
		{codec.Set, codec.Kept, nil, "[]", "[]", "[]\n"},
		{codec.Set, codec.Kept, []int8{10, 2}, "[10 2]", "[10,2]", "- 10\n- 2\n"},
		{codec.Set, codec.Hashed, []int8{10, 2}, "[2 10]", "[2,10]", "- 2\n- 10\n"},
		{codec.Map, codec.Kept, nil, "map[]", "{}", "{}\n"},
		{codec.Map, codec.Kept, []int8{2, 10}, "map[2:0 10:0]", `{"2":0,"10":0}`, "2: 0\n10: 0\n"},
		{codec.Map, codec.Hashed, []int8{2, 10}, "map[2:0 10:0]", `{"10":0,"2":0}`, "2: 0\n10: 0\n"},
		{codec.Map, codec.Linked, []int8{10, -1, 2}, "map[10:0 -1:0 2:0]", `{"10":0,"-1":0,"2":0}`, "10: 0\n-1: 0\n2: 0\n"},
		{codec.MultiMap, codec.Hashed, []int8{3, 1, 1}, "map[1:[0 0] 3:[0]]", `{"1":[0,0],"3":[0]}`, "1:\n    - 0\n    - 0\n3:\n    - 0\n"},
	} {
		from := newTable[int8, byte](c.shape, c.order, c.keys...)
		require.Equal(t, c.text, from.String())
		require.Equal(t, c.json, jsonOf(t, from))
		require.Equal(t, c.yaml, yamlOf(t, from))

		into := newTable[int8, byte](c.shape, c.order, 99)
		require.NoError(t, json.Unmarshal([]byte(c.json), into))
		require.Equal(t, c.text, into.String())
		into = newTable[int8, byte](c.shape, c.order, 99)
		require.NoError(t, yaml.Unmarshal([]byte(c.yaml), into))
		require.Equal(t, c.text, into.String())
	}
}

func TestHashedKeysWithoutAnOrderAreSortedByText(t *testing.T) {
	for _, keys := range [][]any{{"1", true, 1}, {1, "1", true}} {
		set := newTable[any, any](codec.Set, codec.Hashed, keys...)
		require.Equal(t, `["1",1,true]`, jsonOf(t, set))
		set.format.Shape = codec.Map
		for i := range set.pairs {
			set.pairs[i].Value = set.pairs[i].Key == 1
		}
		require.Equal(t, "map[1:true 1:false true:false]", set.String())
	}
}

func TestLinkedOrderSurvivesYAML(t *testing.T) {
	keys := []string{"b", "a:1", "", "10", "true", "z", "9", "y, x", "-", "k", "c", "0", "d"}
	into := newTable[string, byte](codec.Map, codec.Linked)
	from := newTable[string, byte](codec.Map, codec.Linked, keys...)
	require.NoError(t, yaml.Unmarshal([]byte(yamlOf(t, from)), into))
	require.Equal(t, from.pairs, into.pairs)
}

func TestYAMLMergesAndNumbers(t *testing.T) {
	doc := struct{ Base, Own *table[int8, byte] }{newTable[int8, byte](codec.Map, codec.Linked), newTable[int8, byte](codec.Map, codec.Linked)}
	require.NoError(t, yaml.Unmarshal([]byte("base: &b {0x10: 1, 3: }\nown: {<<: *b, 1: 2}"), &doc))
	require.Equal(t, "map[16:1 3:0]", doc.Base.String())
	require.Equal(t, "map[1:2 16:1 3:0]", doc.Own.String())
}

func TestBadYAMLChangesNothing(t *testing.T) {
	for _, doc := range []string{"[1]", "1", "{x: 1}", "{300: 1}", "{1: 1, 2: x}", "{1: 1, 1: 2}"} {
		into := newTable[int8, byte](codec.Map, codec.Kept, 7)
		err := yaml.Unmarshal([]byte(doc), into)
		require.ErrorContains(t, err, "pkg: decoding YAML: ", doc)
		require.ErrorAs(t, err, new(*yaml.TypeError), doc)
		require.Equal(t, "map[7:0]", into.String())
	}
}

func TestYAMLRefusesTwoKeysOfOneName(t *testing.T) {
	_, err := yaml.Marshal(newTable[string, byte](codec.Map, codec.Kept, "a", "a"))
	require.ErrorContains(t, err, `two keys of a pkg.Table have the name "a"`)
}

type unwritable struct{}

var errUnwritable = errors.New("unwritable")

func (unwritable) MarshalText() ([]byte, error) { return nil, errUnwritable }

func TestEncodingErrorsComeThrough(t *testing.T) {
	_, err := newTable[unwritable, byte](codec.Map, codec.Kept, unwritable{}).MarshalJSON()
	require.ErrorIs(t, err, errUnwritable)
	for _, shape := range []codec.Shape{codec.Map, codec.MultiMap} {
		_, err = newTable[int8, unwritable](shape, codec.Kept, 1, 2).MarshalJSON()
		require.ErrorIs(t, err, errUnwritable)
	}
	_, err = newTable[any, any](codec.Map, codec.Kept).MarshalJSON()
	require.ErrorAs(t, err, new(*json.UnsupportedTypeError))
	for _, order := range []codec.Order{codec.Kept, codec.Hashed} {
		_, err = newTable[any, any](codec.Set, order, math.NaN(), 1).MarshalJSON()
		require.ErrorAs(t, err, new(*json.UnsupportedValueError))
	}
}

func TestDecodingErrorsNameTheKey(t *testing.T) {
	err := newTable[int8, byte](codec.Map, codec.Kept).UnmarshalJSON([]byte(`{"1":1,"300":2}`))
	require.ErrorContains(t, err, `pkg: decoding JSON: key "300": `)
	require.ErrorAs(t, err, new(*json.UnmarshalTypeError))
}

func TestBytesAreNotBase64(t *testing.T) {
	require.Error(t, codec.Decode(&codec.Format{}, codec.JSON(` "AQI="`), func([]byte) error { return nil }))
	require.Error(t, newTable[int8, byte](codec.MultiMap, codec.Kept).UnmarshalJSON([]byte(`{"1":"AQI="}`)))
}

func TestEscapingIsLeftToTheCallersEncoder(t *testing.T) {
	require.Equal(t, `{"<":0}`, jsonOf(t, newTable[string, byte](codec.Map, codec.Kept, "<")))
}
