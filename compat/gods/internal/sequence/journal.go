package sequence

import "sync/atomic"

// A journal records the edits that shift a list's values, for its iterators to
// replay. Appending shifts nothing and need not be recorded.
//
// Iterators are values that nobody closes, so a list cannot know of them. It holds
// only the last page of its journal, and each iterator holds the page that it has
// read up to: the collector drops the pages that none can need. A list that was
// never iterated has no page and records nothing.
type journal struct {
	version uint64               // how many edits have been recorded
	last    atomic.Pointer[page] // atomic because concurrent readers may race to start it
}

type page struct {
	edits []edit
	next  *page
}

// pageEdits is the size that pages grow to.
const pageEdits = 64

type edit struct {
	index int
	kind  editKind
}

type editKind uint8

const (
	insertion editKind = iota // of a value at index
	removal                   // of the value at index
	move                      // of all values to other nodes
	reset                     // the loss of all values
)

// record notes an edit, if any iterator could need it.
func (j *journal) record(kind editKind, index int) {
	if j.last.Load() != nil {
		j.write(edit{index, kind})
	}
}

// close records that all values are gone. No iterator reads beyond that.
func (j *journal) close() {
	if j.last.Load() != nil {
		j.write(edit{kind: reset})
		j.last.Store(nil)
	}
}

func (j *journal) write(e edit) {
	p := j.last.Load()
	if len(p.edits) == cap(p.edits) {
		p.next = &page{edits: make([]edit, 0, min(2*cap(p.edits)+2, pageEdits))}
		p = p.next
		j.last.Store(p)
	}
	p.edits = append(p.edits, e)
	j.version++
}

// open returns the last page, which it starts if there is none.
func (j *journal) open() *page {
	if j.last.Load() == nil {
		j.last.CompareAndSwap(nil, new(page))
	}
	return j.last.Load()
}
