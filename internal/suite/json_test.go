package suite_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/containers/containers/btree"
	"github.com/containers/containers/compare"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/internal/suite/model"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

// Programs have stored documents like those in testdata/json, so every release must
// read and write them as they are. Add to them, and never change one.
func TestJSONFixtures(t *testing.T) {
	for name, fixture := range map[string]struct {
		into model.Whole
		want string
	}{
		"list":              {new(list.List[string]), `[b a é"\ b]`},
		"flist":             {new(flist.List[byte]), "[3 0 255 3]"},
		"rbtree-map":        {new(rbtree.Map[int, string]), "map[-1:z 2:b 10:j]"},
		"rbtree-set":        {new(rbtree.Set[float64]), "[-0.5 2 10]"},
		"rbtree-multimap":   {new(rbtree.MultiMap[int, byte]), "map[2:[9 1 9] 10:[4]]"},
		"rbtree-multiset":   {new(rbtree.MultiSet[string]), "[a b b]"},
		"btree-map":         {new(btree.Map[int, string]), "map[-1:z 2:b 10:j]"},
		"btree-set":         {new(btree.Set[float64]), "[-0.5 2 10]"},
		"hashmap-map":       {new(hashmap.Map[int, string]), "map[-1:z 2:b 10:j]"},
		"hashmap-funcmap":   {hashmap.NewFunc[string, int](compare.FoldHasher{}, nil), "map[Accept:1 host:2]"},
		"hashmap-linkedmap": {new(hashmap.LinkedMap[int, string]), "map[2:b 10:j -1:z]"},
		"hashmap-set":       {new(hashmap.Set[int]), "[-1 2 10]"},
		"hashmap-multimap":  {new(hashmap.MultiMap[int, byte]), "map[2:[9 1 9] 10:[4]]"},
		"hashmap-multiset":  {new(hashmap.MultiSet[string]), "[a b b]"},
	} {
		t.Run(name, func(t *testing.T) {
			doc, err := os.ReadFile(filepath.Join("testdata", "json", name+".json"))
			require.NoError(t, err)
			require.NoError(t, json.Unmarshal(doc, fixture.into))
			require.Equal(t, fixture.want, fixture.into.String())

			again, err := json.Marshal(fixture.into)
			require.NoError(t, err)
			require.Equal(t, strings.TrimSpace(string(doc)), string(again))
		})
	}
}

func TestBadJSONChangesNothing(t *testing.T) {
	model.Each(t, forms, 0, []model.Allocator{model.SmallChecked}, func(t *testing.T, f form, s *supply) {
		bad := []string{"", " ", "[", "{", "nul", "1", "true", `"AQI="`, `[1,"x"]`, "[1,2.5]", "[1,]", "[1] [2]", "[[1]]",
			`{"1":1,"x":2}`, `{"1":[1],"x":[2]}`, `{"1":"x"}`, `{"1":["x"]}`, `{"1":1,}`, `{1:1}`, `{"1.5":1}`, `{"99999999999999999999":1}`,
			string(documentOf(t, f, 0, roomIn(f, s.Limit)+1))}
		switch {
		case !f.Has(model.Keyed | model.Valued):
			bad = append(bad, "{}")
		case f.Has(model.Multi):
			bad = append(bad, "[]", `{"1":1}`)
		default:
			bad = append(bad, "[]", `{"1":[1]}`)
		}
		c := filled(s, 0, 3)
		pkg, _, _ := strings.Cut(f.Name, ".")
		for _, doc := range bad {
			require.ErrorContains(t, c.UnmarshalJSON([]byte(doc)), pkg+": decoding JSON: ", doc)
			require.Equal(t, numbers(0, 3), numbersIn(f, c), doc)
		}
		require.NoError(t, c.UnmarshalJSON([]byte(" null ")))
		require.Equal(t, numbers(0, 3), numbersIn(f, c))
		requireNoLeak(t, s, c)
	})
}

func TestContainersNestInJSON(t *testing.T) {
	var doc struct {
		Index  rbtree.Map[string, list.List[int]]
		Groups hashmap.MultiMap[string, *rbtree.Set[int]]
		Queue  flist.List[hashmap.Set[int]]
		Absent *list.List[int]
	}
	const text = `{"Index":{"a":[1,2],"b":[]},"Groups":{"g":[[1,2],null]},"Queue":[[3,4],[]],"Absent":null}`
	require.NoError(t, json.Unmarshal([]byte(text), &doc))
	doc.Index.Ref("b").PushBack(3)
	doc.Queue.Back().Value.Insert(5)

	got, err := json.Marshal(&doc)
	require.NoError(t, err)
	require.Equal(t, `{"Index":{"a":[1,2],"b":[3]},"Groups":{"g":[[1,2],null]},"Queue":[[3,4],[5]],"Absent":null}`, string(got))
}
