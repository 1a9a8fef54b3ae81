package sequence

const (
	// heapNodes is how many nodes a list takes from the Go heap before it gets a
	// pool. A pool costs about as much as that to set up, and programs hold many
	// tiny lists.
	heapNodes = 16

	// keptNodes is how many nodes a private pool may keep however empty it is.
	keptNodes = 2048

	// A list leaves its pool once it is down to one part in sparseness of its
	// highest length, so the copying is constant for each removal.
	sparseness = 16
)

// A home is where a list's nodes are. The zero value is the default: the Go heap at first,
// then a private pool, and a smaller one after mass removal.
type home struct {
	place place
	count int // on the heap, the nodes taken; on a private pool, the highest length
}

type place uint8

const (
	heap place = iota
	private
	chosen // the user's allocator, which a list never leaves
)

// reserve prepares l for n more values. It may move those that l has.
func (l *List) reserve(n int) {
	if l.home.place == heap {
		if l.home.count += n; l.home.count > heapNodes {
			l.move(n)
		}
	}
}

// sparse is called after a removal with the new length, and reports whether the list must
// now move.
func (h *home) sparse(length int) bool {
	if h.place != private {
		return false
	}
	h.count = max(h.count, length)
	return h.count > keptNodes && length <= h.count/sparseness
}

// move copies the values to a new private pool, which is about to get n more.
func (l *List) move(n int) {
	old, size := l.front(), l.size
	l.home = home{private, size + n}
	l.restart(min(max(size+n, 2*heapNodes), keptNodes))
	for range size {
		l.add(*old.value())
		old = old.next()
	}
	l.journal.record(move, 0)
}
