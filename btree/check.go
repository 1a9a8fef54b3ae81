package btree

// This file checks a tree's invariants for the tests. It works by reflection, because a method
// would be compiled for every type of tree in every program.

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/containers/containers/internal/inspect"
	"github.com/containers/containers/internal/keys"
)

func init() { inspect.BTree = check }

// A checker goes through a tree in order.
type checker struct {
	kind       keys.Kind
	flip       uint64
	blank      reflect.Value
	prev, next uintptr // the latest leaf, and the one that it links to
	leaves     int
}

// check returns the first invariant that a Map or Set breaks. The order of the keys is left
// to the caller, who can list them.
func check(container inspect.Container) error {
	t := reflect.ValueOf(container).Elem().FieldByName("t")
	first, root := t.FieldByName("first"), t.FieldByName("root")
	c := checker{
		kind: keys.Kind(t.FieldByName("order").FieldByName("Kind").Uint() & 0xff),
		flip: t.FieldByName("flip").Uint(), blank: t.FieldByName("blank"), next: first.Pointer(),
	}
	var err error
	switch {
	case !root.IsNil():
		_, _, err = c.branch(root, 0, container.Len(), true)
	case !first.IsNil():
		_, err = c.leaf(first, container.Len(), true)
	case container.Len() != 0:
		err = errors.New("the tree has no leaf, but is not empty")
	}
	if err == nil && (c.next != 0 || c.prev != t.FieldByName("last").Pointer() || c.leaves != number(t, "leaves")) {
		err = errors.New("the tree is wrong about its last leaf, or about their number")
	}
	return err
}

func number(v reflect.Value, field string) int { return int(v.FieldByName(field).Int()) }

// branch checks the branch that p points to, and returns its first key and its height.
func (c *checker) branch(p reflect.Value, parent uintptr, count int, atEdge bool) (first reflect.Value, height int, err error) {
	b := p.Elem()
	n, kids, smallest := number(b, "len"), b.FieldByName("kids"), b.FieldByName("keys")
	switch {
	case b.FieldByName("parent").Pointer() != parent:
		return first, 0, errors.New("a branch has the wrong parent")
	case n < 2 || n < branchMin && !atEdge:
		return first, 0, fmt.Errorf("a branch has only %d kids", n)
	case !zeroFrom(kids, n) || !zeroFrom(smallest, n):
		return first, 0, errors.New("a branch holds something in an unused place")
	}
	for i := range n {
		k, h := kids.Index(i), 0
		if below := k.FieldByName("branch"); below.IsNil() {
			first, err = c.leaf(k.FieldByName("leaf"), number(k, "count"), atEdge && i == n-1)
		} else if number(below.Elem(), "slot") != i {
			err = errors.New("a branch has the wrong slot")
		} else {
			first, h, err = c.branch(below, p.Pointer(), number(k, "count"), atEdge && i == n-1)
		}
		switch {
		case err != nil:
			return first, 0, err
		case i > 0 && h != height:
			return first, 0, errors.New("two leaves differ in depth")
		case !identical(smallest.Index(i), first):
			return first, 0, errors.New("a branch has the wrong key for a kid")
		}
		count, height = count-number(k, "count"), h
	}
	if count != 0 {
		return first, 0, fmt.Errorf("the count of a branch is off by %d", count)
	}
	return smallest.Index(0), height + 1, c.index(b.FieldByName("index"), smallest, n)
}

// leaf checks the leaf that p points to, and returns its first key.
func (c *checker) leaf(p reflect.Value, count int, atEdge bool) (first reflect.Value, err error) {
	leaf := p.Elem()
	n, held := number(leaf, "len"), leaf.FieldByName("keys")
	switch {
	case p.Pointer() != c.next || leaf.FieldByName("prev").Pointer() != c.prev:
		return first, errors.New("the leaves are not linked in order")
	case n != count:
		return first, fmt.Errorf("the count of a leaf is off by %d", count-n)
	case n == 0 || n < leafMin && !atEdge:
		return first, fmt.Errorf("a leaf has only %d entries", n)
	case !zeroFrom(leaf.FieldByName("values"), n):
		return first, errors.New("a leaf holds a value in an unused place")
	}
	for i := n; i < leafSize; i++ {
		if key := held.Index(i); c.blank.IsZero() && !key.IsZero() || !c.blank.IsZero() && !key.Equal(c.blank) {
			return first, errors.New("a leaf holds a key in an unused place")
		}
	}
	c.prev, c.next = p.Pointer(), leaf.FieldByName("next").Pointer()
	c.leaves++
	return held.Index(0), nil
}

// index checks the index of a branch that has n keys.
func (c *checker) index(x, smallest reflect.Value, n int) error {
	skip, heads := number(x, "skip"), x.FieldByName("heads")
	for i := range branchSize {
		want := uint64(noHead)
		switch key := smallest.Index(i); {
		case i >= n:
		case c.kind == keys.Signed || c.kind == keys.Unsigned:
			word := key.Convert(reflect.TypeFor[int64]()).Int()
			unused := 64 - key.Type().Bits()
			want = (uint64(word<<unused>>unused) ^ c.flip) - 1
		case c.kind == keys.String:
			if first := smallest.Index(0).String(); len(first) < skip || !strings.HasPrefix(key.String(), first[:skip]) {
				return errors.New("a branch skips bytes that its keys do not share")
			}
			want = headAt(key.String(), skip)
		}
		if heads.Index(i).Uint() != want {
			return errors.New("a branch has the wrong head for a key")
		}
	}
	return nil
}

// identical is ==, except that it passes values that == cannot tell anything about.
func identical(a, b reflect.Value) bool {
	return !a.Comparable() || a.Equal(b) || !a.Equal(a) && !b.Equal(b)
}

func zeroFrom(array reflect.Value, i int) bool {
	for ; i < array.Len(); i++ {
		if !array.Index(i).IsZero() {
			return false
		}
	}
	return true
}
