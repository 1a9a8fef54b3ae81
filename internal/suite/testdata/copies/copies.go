// Package copies passes each container by value, for go vet to complain about.
package copies

import (
	"github.com/containers/containers/btree"
	"github.com/containers/containers/flist"
	"github.com/containers/containers/hashmap"
	"github.com/containers/containers/list"
	"github.com/containers/containers/rbtree"
)

func _(list.List[int])              {}
func _(flist.List[int])             {}
func _(rbtree.Map[int, int])        {}
func _(rbtree.Set[int])             {}
func _(rbtree.MultiMap[int, int])   {}
func _(rbtree.MultiSet[int])        {}
func _(btree.Map[int, int])         {}
func _(btree.Set[int])              {}
func _(hashmap.Map[int, int])       {}
func _(hashmap.FuncMap[int, int])   {}
func _(hashmap.LinkedMap[int, int]) {}
func _(hashmap.Set[int])            {}
func _(hashmap.MultiMap[int, int])  {}
func _(hashmap.MultiSet[int])       {}
func _(hashmap.LinkedMap[int, int]) {}
