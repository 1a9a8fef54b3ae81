package format

import (
	"encoding/json"
	"iter"

	"github.com/containers/containers/internal/codec"
)

// A Decoder stores a document in what its argument points to. A YAML package passes one to
// UnmarshalYAML.
type Decoder = func(into any) error

// JSON returns the decoder of a JSON document.
func JSON(data []byte) Decoder { return func(into any) error { return json.Unmarshal(data, into) } }

// A Member is a name and a value from an object.
type Member = codec.Pair[string, any]

// Members returns the members of an object in the document's order.
func (o Object) Members(doc codec.Document) (members []Member, err error) {
	err = codec.Decode(o.format(), doc, func(all []Member) error {
		members = all
		return nil
	})
	return members, err
}

// A Table is a typed map.
type Table[V any] interface {
	TrySet(key any, value V) (old V, added bool, err error)
	Contains(key any) bool
	Delete(key any) (V, bool)
}

// Admit adds to t each of the keys that it lacks, with a zero value. If the
// allocator runs out, it takes them out again and returns the error. After it, a
// decoded document can be stored without needing a node.
func Admit[K, V any](t Table[V], keys iter.Seq[K]) error {
	var added []any
	for k := range keys {
		if t.Contains(k) {
			continue
		}
		var zero V
		if _, _, err := t.TrySet(k, zero); err != nil {
			for _, k := range added {
				t.Delete(k)
			}
			return err
		}
		added = append(added, k)
	}
	return nil
}
