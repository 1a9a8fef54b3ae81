package measure

import "runtime/metrics"

// A heapState is how far the heap is from its next collection.
type heapState struct {
	cycles    uint64
	allocated float64 // bytes, ever
	runway    float64 // bytes, until the heap reaches its goal
}

// A heapReader reads the heap's state without stopping the world or allocating.
type heapReader []metrics.Sample

func newHeapReader() heapReader {
	return heapReader{
		{Name: "/gc/cycles/total:gc-cycles"},
		{Name: "/gc/heap/allocs:bytes"},
		{Name: "/gc/heap/goal:bytes"},
		{Name: "/memory/classes/heap/objects:bytes"},
	}
}

func (r heapReader) read() heapState {
	metrics.Read(r)
	return heapState{
		cycles:    r[0].Value.Uint64(),
		allocated: float64(r[1].Value.Uint64()),
		runway:    float64(r[2].Value.Uint64()) - float64(r[3].Value.Uint64()),
	}
}
