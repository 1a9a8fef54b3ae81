package offheap

import "golang.org/x/sys/unix"

// decommit drops mem's pages, which then read as zero. Only a new mapping that cannot be
// written stops counting against ulimit -d and strict overcommit. But each hole is a mapping
// of its own, and past vm.max_map_count of those the pages are dropped in place.
func decommit(mem []byte) error {
	if remap(mem, unix.PROT_READ) == nil {
		return nil
	}
	return unix.Madvise(mem, unix.MADV_DONTNEED)
}

// adviseHuge asks for huge pages. A kernel without them refuses, which is fine.
func adviseHuge(mem []byte) { _ = unix.Madvise(mem, unix.MADV_HUGEPAGE) }
