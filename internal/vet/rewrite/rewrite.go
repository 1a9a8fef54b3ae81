// Package rewrite moves lists to the typed package, and gives pools to those that may have one.
//
// It works out the edits, and then type-checks their result. A list whose edits do not pass is
// tried again with any for its element type, and then left as it is.
package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/containers/containers/internal/vet/lists"
)

// A Change is what becomes of one list.
type Change struct {
	List *lists.List
	Elem types.Type // nil for any
	Pool bool

	Untyped *lists.Reason // why Elem is not the list's, if it has one
	Failure *lists.Reason // why nothing could be changed
}

// Changes reports whether the list is edited at all.
func (c *Change) Changes() bool { return c.Elem != nil || c.Pool }

// Plan returns the edits that make the changes, whose List and Pool the caller has set. It
// fills in the rest, and clears Pool where none can be given.
func Plan(p *lists.Package, changes []*Change) []analysis.TextEdit {
	reads := findReads(p)
	for _, c := range changes {
		c.Pool = c.Pool && canPool(p, c.List)
		if c.List.Elem != nil {
			if c.Untyped = disagreement(p, c.List, reads[c.List]); c.Untyped == nil {
				c.Untyped = unnameable(p, c.List)
			}
			if c.Untyped == nil {
				c.Elem = c.List.Elem
			}
		}
	}
	try := func(changes []*Change) ([]analysis.TextEdit, *lists.Reason) {
		e := &editor{Package: p, files: make(map[*ast.File]*fileEditor), changes: make(map[*lists.List]*Change)}
		edits := e.edit(changes, reads)
		return edits, check(p, edits)
	}
	edits, failure := try(changes)
	if failure == nil {
		return edits
	}

	// A list's type may come from another's values, so each is tried until no more can be added.
	edits = nil
	var good []*Change
	for rest := slices.Clone(changes); len(rest) > 0; {
		n := len(rest)
		rest = slices.DeleteFunc(rest, func(c *Change) bool {
			more, failure := try(append(good, c))
			if c.Failure = failure; failure == nil {
				edits, good = more, append(good, c)
			}
			return failure == nil
		})
		if len(rest) < n {
			continue
		}
		if c := rest[0]; c.Elem != nil {
			c.Elem, c.Untyped = nil, c.Failure
		} else {
			c.Pool, rest = false, rest[1:]
		}
	}
	return edits
}

// An editor gathers the edits of a package.
type editor struct {
	*lists.Package
	files   map[*ast.File]*fileEditor
	changes map[*lists.List]*Change
	edits   []analysis.TextEdit
}

func (e *editor) edit(changes []*Change, reads map[*lists.List][]read) []analysis.TextEdit {
	changes = slices.DeleteFunc(slices.Clone(changes), func(c *Change) bool { return !c.Changes() })
	for _, c := range changes {
		e.changes[c.List] = c
		for _, m := range c.List.Mentions {
			e.file(m).release(m.Node())
		}
	}
	for _, c := range changes {
		if c.Elem != nil {
			for _, r := range reads[c.List] {
				e.editRead(c, r)
			}
		}
		for _, m := range c.List.Mentions {
			e.editMention(c, m)
		}
	}
	for _, file := range e.Files {
		if f := e.files[file]; f != nil {
			f.editImports()
		}
	}

	// Insertions at one place become one edit, since drivers may reorder or merge equal ones.
	slices.SortStableFunc(e.edits, func(a, b analysis.TextEdit) int {
		if a.Pos != b.Pos {
			return int(a.Pos - b.Pos)
		}
		return int(a.End - b.End)
	})
	var edits []analysis.TextEdit
	for _, edit := range e.edits {
		if n := len(edits) - 1; n >= 0 && edits[n].End == edit.Pos {
			edits[n].End, edits[n].NewText = edit.End, append(edits[n].NewText, edit.NewText...)
		} else {
			edits = append(edits, edit)
		}
	}
	return edits
}

func (e *editor) replace(from, to token.Pos, text string) {
	e.edits = append(e.edits, analysis.TextEdit{Pos: from, End: to, NewText: []byte(text)})
}

func (e *editor) insert(at token.Pos, text string) { e.replace(at, at, text) }

// hasComment reports whether replacing a range of file would lose a comment.
func hasComment(file *ast.File, from, to token.Pos) bool {
	return slices.ContainsFunc(file.Comments, func(c *ast.CommentGroup) bool { return from < c.End() && c.Pos() < to })
}

// Apply returns the text of a file with those of the edits that are in it. They must be in order.
func Apply(file *token.File, text []byte, edits []analysis.TextEdit) (result []byte, changed bool) {
	done := 0
	for _, edit := range edits {
		if start := int(edit.Pos) - file.Base(); 0 <= start && start <= file.Size() {
			result = append(append(result, text[done:start]...), edit.NewText...)
			done, changed = file.Offset(edit.End), true
		}
	}
	return append(result, text[done:]...), changed
}
