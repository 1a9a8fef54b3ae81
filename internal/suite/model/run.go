package model

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/containers/containers/alloc"
)

// TB is the part of [testing.TB] that a run needs.
type TB interface {
	Helper()
	Fatalf(format string, args ...any)
	Cleanup(func())
}

// A Subject is a kind of container, with its model.
type Subject struct {
	Name string // begins with the container's package

	// Run checks the container on a, and ends with every node returned.
	Run func(t TB, a Allocator, c *Choices)
}

// A run is what the models of lists and of keyed containers have in common.
type run struct {
	TB
	*Choices
	history []string // names of the operations so far
	depth   int      // loops in progress
	latest  int      // the last number that fresh returned
}

// An operation is something to do to the container S and to its model.
type operation[S any] struct {
	name   string
	weight int
	do     func(S)
}

// perform does one of ops to s, chosen by weight.
func perform[S any](r *run, ops []operation[S], s S) {
	total := 0
	for _, op := range ops {
		total += op.weight
	}
	n := r.below(total)
	for _, op := range ops {
		if n -= op.weight; n < 0 {
			r.history = append(r.history, strings.Repeat(">", r.depth)+op.name)
			op.do(s)
			return
		}
	}
}

// fresh returns a number larger than any before it.
func (r *run) fresh() int {
	r.latest++
	return r.latest
}

func (r *run) fail(format string, args ...any) {
	r.Helper()
	r.Fatalf("operation %d: %s\nthe last operations, with > for those in a loop: %v",
		len(r.history), fmt.Sprintf(format, args...), r.history[max(len(r.history)-20, 0):])
}

func expect[T comparable](r *run, what string, got, want T) {
	if got != want {
		r.Helper()
		r.fail("%s is %+v, want %+v", what, got, want)
	}
}

func expectAll[T comparable](r *run, what string, got, want []T) {
	if !slices.Equal(got, want) {
		r.Helper()
		r.fail("%s is\n%v, want\n%v", what, got, want)
	}
}

// expectSeq also breaks out of seq halfway, which panics if seq then goes on.
func expectSeq[T comparable](r *run, what string, seq iter.Seq[T], want []T) {
	expectAll(r, what, slices.Collect(seq), want)
	n := 0
	for range seq {
		if n++; n > len(want)/2 {
			break
		}
	}
}

// attempt calls f, which needs that many more nodes of p than the used ones, and
// reports whether it got them. Up to unsure other slots may be live.
func (r *run) attempt(p *Pool, used, need, unsure int, f func()) bool {
	exhausted := Exhausts(f)
	if exhausted && (need <= 0 || used+need+unsure <= p.Limit) || !exhausted && used+need > p.Limit {
		r.fail("exhausted is %v with %d of %d slots in use and %d needed", exhausted, used, p.Limit, need)
	}
	return !exhausted
}

// Exhausts reports whether f panics with [alloc.ErrExhausted]. It lets any other
// panic through.
func Exhausts(f func()) bool {
	return Catch(f, func(v any) bool {
		err, _ := v.(error)
		return errors.Is(err, alloc.ErrExhausted)
	})
}

// Catch reports whether f panics with a value that is expected.
func Catch(f func(), expected func(any) bool) (caught bool) {
	defer func() {
		if v := recover(); v != nil {
			if caught = expected(v); !caught {
				panic(v)
			}
		}
	}()
	f()
	return false
}

// raise turns the error of a Try method, which has just been called in place of
// its plain form, into the panic of that form. The method itself must not panic.
func (r *run) raise(try func() error) {
	var err error
	expect(r, "whether a method that returns an error panicked", Exhausts(func() { err = try() }), false)
	if err != nil {
		panic(err)
	}
}

// spoil sometimes has c decode a variant of the JSON document that must change
// nothing. It reports whether it did.
func (r *run) spoil(c Whole, doc string) bool {
	if !r.oneIn(3) {
		return false
	}
	body, end := doc[:len(doc)-1], doc[len(doc)-1:]
	if len(body) > 1 {
		body += ","
	}
	if end == "}" {
		body += `"1":`
	}
	bad := Pick(r.Choices, "null", doc[:r.below(len(doc))], doc+"x", body+"true"+end, "7")
	expect(r, "whether decoding "+bad+" succeeds", c.UnmarshalJSON([]byte(bad)) == nil, bad == "null")
	return true
}

// expectText checks the two forms of c as text.
func (r *run) expectText(c Whole, text, doc string) {
	expect(r, "String", c.String(), text)
	got, err := c.MarshalJSON()
	expect(r, "MarshalJSON's error", err, nil)
	expect(r, "MarshalJSON", string(got), doc)
}
