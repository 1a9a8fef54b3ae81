package interop_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/btree"
	"github.com/containers/containers/compat/list"
	"github.com/containers/containers/compat/lru"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/rbtree"
)

func jsonOf(t *testing.T, v any) string {
	t.Helper()
	data, err := json.Marshal(v)
	require.NoError(t, err)
	return string(data)
}

func yamlOf(t *testing.T, v any) string {
	t.Helper()
	data, err := yaml.Marshal(v)
	require.NoError(t, err)
	return strings.TrimSpace(string(data))
}

func TestFieldOfAStructIsWrittenOut(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		c := s.with(3)
		text := c.(fmt.Stringer).String()
		if !s.isFacade() {
			require.Equal(t, s.text, text)
		}
		h := holder(c, `yaml:",flow"`)
		require.Equal(t, "&{"+text+"}", fmt.Sprint(h.Interface()))
		require.Equal(t, "{"+text+"}", fmt.Sprint(h.Elem().Interface()))
		for _, v := range []any{h.Interface(), h.Elem().Interface()} {
			require.Equal(t, `{"Stock":`+s.json+`}`, jsonOf(t, v))
			require.Equal(t, "stock: "+s.yaml, yamlOf(t, v))
		}
	})
}

func TestValueThatIsAContainerIsWrittenOut(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		for _, inner := range specimens {
			c := inner.with(3)
			for _, value := range []any{c, reflect.ValueOf(c).Elem().Interface()} {
				outer := s.with(value)
				require.Contains(t, fmt.Sprint(outer), fmt.Sprint(c), inner.name)
				require.Equal(t, strings.Replace(s.json, "3", inner.json, 1), jsonOf(t, outer), inner.name)
				require.YAMLEq(t, jsonOf(t, outer), yamlOf(t, outer), inner.name)
			}
		}
	}, asList, asMap, asMultiMap)
}

func TestEmptyAndNilContainersAreWrittenOut(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		require.Equal(t, s.emptyJSON, jsonOf(t, s.make()))
		require.Equal(t, s.emptyJSON, yamlOf(t, s.make()))

		absent := reflect.Zero(reflect.PointerTo(s.typ)).Interface()
		require.Equal(t, "<nil>", fmt.Sprint(absent))
		require.Equal(t, "null", jsonOf(t, absent))
		require.Equal(t, "null", yamlOf(t, absent))
	})
}

func TestOmittingLosesNoEntry(t *testing.T) {
	const tag = `json:",omitzero" yaml:",omitempty,flow"`
	each(t, func(t *testing.T, s specimen) {
		zero := holder(reflect.New(s.typ).Interface(), tag).Interface()
		require.Equal(t, "{}", jsonOf(t, zero))
		require.Equal(t, "{}", yamlOf(t, zero))

		c := s.with(3)
		require.Equal(t, `{"Stock":`+s.json+`}`, jsonOf(t, holder(c, tag).Interface()))
		require.Equal(t, "stock: "+s.yaml, yamlOf(t, holder(c, tag).Interface()))

		if !s.isFacade() {
			c.(interface{ Clear() }).Clear()
			require.Equal(t, `{"Stock":`+s.emptyJSON+`}`, jsonOf(t, holder(c, tag).Interface()), "it has been written")
		}
	})
}

func TestYAMLIsRead(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		c := s.make()
		s.put(c, "old", 0)
		h := holder(c, "").Interface()
		want := `{"Stock":` + s.json + `}`
		require.NoError(t, yaml.Unmarshal([]byte("stock: "+s.yaml), h))
		require.Equal(t, want, jsonOf(t, h))

		wrong := map[string]string{"[]": "{a: 1}", "{}": "[a]"}[s.emptyJSON]
		for _, bad := range []string{wrong, "7", "[a"} {
			require.Error(t, yaml.Unmarshal([]byte("stock: "+bad), h), bad)
			require.Equal(t, want, jsonOf(t, h), bad)
		}
	})
}

func TestContainerInsideItself(t *testing.T) {
	type job struct{ Queue any }
	each(t, func(t *testing.T, s specimen) {
		const n = 200
		c := s.make()
		for i := range n {
			s.put(c, fmt.Sprint(i), job{c})
		}
		text := fmt.Sprint(job{c})
		require.Equal(t, n, strings.Count(text, "..."))
		require.Less(t, len(text), 40*n)

		_, err := json.Marshal(job{c})
		require.ErrorContains(t, err, "cycle")
		_, err = yaml.Marshal(job{c})
		require.ErrorContains(t, err, "cycle")
	}, asList, asMap, asMultiMap)
}

// A copy of a container has the same entries, so it too can be inside them.
func TestCopyInsideItsOriginal(t *testing.T) {
	each(t, func(t *testing.T, s specimen) {
		box := []any{nil}
		c := s.with(box)
		box[0] = reflect.ValueOf(c).Elem().Interface()
		require.Equal(t, 1, strings.Count(fmt.Sprint(c), "..."))
		_, err := json.Marshal(c)
		require.ErrorContains(t, err, "cycle")
	}, asList, asMap, asMultiMap)
}

// A level is text as a key, and a number anywhere else.
type level string

func (l level) MarshalText() ([]byte, error) { return []byte("L" + l), nil }
func (l level) MarshalJSON() ([]byte, error) { return []byte(l), nil }

func (l *level) UnmarshalText(text []byte) error {
	_, err := fmt.Sscanf(string(text), "L%s", l)
	return err
}

func (l *level) UnmarshalJSON(data []byte) error {
	var n int
	err := json.Unmarshal(data, &n)
	*l = level(fmt.Sprint(n))
	return err
}

func TestKeyWithTextAndJSONMethodsIsReadBack(t *testing.T) {
	type levels interface {
		Set(level, any) (any, bool)
		Get(level) (any, bool)
	}
	for _, pair := range [][2]levels{
		{new(rbtree.Map[level, any]), new(rbtree.Map[level, any])},
		{new(btree.Map[level, any]), new(btree.Map[level, any])},
		{new(hashmap.Map[level, any]), new(hashmap.Map[level, any])},
	} {
		from, into := pair[0], pair[1]
		from.Set("7", true)
		require.Equal(t, `{"L7":true}`, jsonOf(t, from))
		require.NoError(t, json.Unmarshal([]byte(jsonOf(t, from)), into))
		value, _ := into.Get("7")
		require.Equal(t, true, value, "%T", into)
	}
}

func TestJobOnItsOwnQueue(t *testing.T) {
	type job struct{ Queue *list.List }
	j := job{list.New()}
	j.Queue.PushBack(j)
	require.Equal(t, "{[{[...]}]}", fmt.Sprint(j))
	_, err := json.Marshal(j)
	require.ErrorContains(t, err, "encountered a cycle via list.List")
}

func TestLinkedMapKeepsItsOrderThroughYAML(t *testing.T) {
	const doc = "web: 80\ndb: 5432\n\"10\": 1\ncache: 6379\n\"9\": 2"
	var m hashmap.LinkedMap[string, any]
	require.NoError(t, yaml.Unmarshal([]byte(doc), &m))
	require.Equal(t, "map[web:80 db:5432 10:1 cache:6379 9:2]", m.String())
	require.Equal(t, doc, yamlOf(t, &m))
}

// As in the package that it replaces, a cache shows nothing of its entries.
func TestJobInItsOwnCache(t *testing.T) {
	type job struct{ Cache *lru.Cache[string, any] }
	cache, err := lru.New[string, any](2)
	require.NoError(t, err)
	cache.Add("nail", job{cache})
	require.NotContains(t, fmt.Sprint(job{cache}, cache), "nail")
	require.Equal(t, `{"Cache":{}}`, jsonOf(t, job{cache}))
}
