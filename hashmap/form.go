package hashmap

import "github.com/containers/containers/internal/codec"

// A form says which of the containers a table is.
type form uint8

const (
	unwritten form = iota // a zero value
	asMap
	asFuncMap
	asSet
	asMultiMap
	asMultiSet
	asLinkedMap
)

// formats has each form's name, and how it is written out.
var formats = [...]codec.Format{
	unwritten:   {Name: "hashmap container"},
	asMap:       {Name: "hashmap.Map", Shape: codec.Map, Order: codec.Hashed},
	asFuncMap:   {Name: "hashmap.FuncMap", Shape: codec.Map, Order: codec.Hashed},
	asSet:       {Name: "hashmap.Set", Shape: codec.Set, Order: codec.Hashed},
	asMultiMap:  {Name: "hashmap.MultiMap", Shape: codec.MultiMap, Order: codec.Hashed},
	asMultiSet:  {Name: "hashmap.MultiSet", Shape: codec.Set, Order: codec.Hashed},
	asLinkedMap: {Name: "hashmap.LinkedMap", Shape: codec.Map, Order: codec.Linked},
}
