package offheap

import "os"

// A region is committed and released in chunks. They are small at first, so that
// a pool with few slots in use costs little. From hugeBytes on each is exactly one
// huge page where pages are 4 KiB, so that releasing a chunk never splits one.
const (
	smallBytes  = 64 << 10 // a multiple of every supported system's page size
	hugeBytes   = 2 << 20
	smallChunks = hugeBytes / smallBytes
)

// A region is reserved address space, followed by a page that is never
// committed. Memory that it commits is zero.
type region struct {
	mem       []byte // whole pages, without the guard page
	committed []bool // by chunk, up to the last that has ever been committed

	chunks, bytes int // committed now

	// commit and decommit are the system's, except in tests of their failure.
	commit, decommit func([]byte) error
}

// newRegion reserves size bytes, rounded up to whole pages.
func newRegion(size int) (region, error) {
	page := os.Getpagesize()
	size = (size + page - 1) / page * page
	slack := 0
	if size > hugeBytes {
		slack = hugeBytes
	}
	mem, err := reserve(slack + size + page)
	if err != nil {
		return region{}, err
	}
	if slack > 0 {
		mem = mem[-address(mem)%hugeBytes:]
		adviseHuge(mem[hugeBytes:size])
	}
	return region{mem: mem[:size:size], commit: commit, decommit: decommit}, nil
}

// chunkAt returns the chunk that holds the byte at offset.
func chunkAt(offset int) int {
	if offset < hugeBytes {
		return offset / smallBytes
	}
	return smallChunks - 1 + offset/hugeBytes
}

// bounds returns the offsets at which chunk i starts and ends.
func (r *region) bounds(i int) (start, end int) {
	start, size := i*smallBytes, smallBytes
	if i >= smallChunks {
		start, size = (i-smallChunks+1)*hugeBytes, hugeBytes
	}
	return start, start + min(size, len(r.mem)-start)
}

// ensure commits the chunks that hold the bytes from offset from up to offset to.
// It returns the offset where the last of them ends, or where the one starts that
// the system refused.
func (r *region) ensure(from, to int) (reached int) {
	for i := chunkAt(from); i <= chunkAt(to-1); i++ {
		start, end := r.bounds(i)
		if i == len(r.committed) {
			r.committed = append(r.committed, false)
		}
		if !r.committed[i] {
			if r.commit(r.mem[start:end]) != nil {
				return start
			}
			r.committed[i] = true
			r.chunks++
			r.bytes += end - start
		}
		reached = end
	}
	return reached
}

// release gives chunk i back to the system, and reports whether the system took
// it. If not, the chunk stays as it was.
func (r *region) release(i int) bool {
	start, end := r.bounds(i)
	if r.decommit(r.mem[start:end]) != nil {
		return false
	}
	if i >= smallChunks {
		adviseHuge(r.mem[start:end]) // the advice went with the old mapping
	}
	r.committed[i] = false
	r.chunks--
	r.bytes -= end - start
	return true
}

// close releases all the memory and makes it inaccessible. The addresses stay
// reserved.
func (r *region) close() error {
	mem := r.mem
	*r = region{}
	if len(mem) == 0 {
		return nil
	}
	return seal(mem)
}
