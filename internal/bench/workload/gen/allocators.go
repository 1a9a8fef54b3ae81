package main

import "strings"

// An allocator says how to spell the use of one allocator, which the code calls
// a, for slots of type SLOT.
type allocator struct {
	ID   string // also names the function that opens it: on + ID
	Type string

	// For allocators that are not an alloc.Allocator.
	AllocAs string // an expression
	FreeAs  string // frees p
}

var (
	heap       = allocator{ID: "New", Type: "struct{}", AllocAs: "new(SLOT)", FreeAs: "_, _ = a, p"}
	syncPool   = allocator{ID: "SyncPool", Type: "*sync.Pool", AllocAs: "a.Get().(*SLOT)", FreeAs: "*p = SLOT{}; a.Put(p)"}
	arrayStack = allocator{ID: "ArrayStack", Type: "*alloc.ArrayStack[SLOT]"}
	freeList   = allocator{ID: "FreeList", Type: "*alloc.FreeList[SLOT]"}
	bitmap     = allocator{ID: "Bitmap", Type: "*alloc.Bitmap[SLOT]"}
	arena      = allocator{ID: "Arena", Type: "*alloc.Arena[SLOT]"}
	offHeap    = allocator{ID: "OffHeap", Type: "*offheap.Pool[SLOT]"}
	locked     = allocator{ID: "Locked", Type: "*alloc.Locked[SLOT]"}
	shared     = allocator{ID: "Shared", Type: "*alloc.Shared[SLOT]"}
	checked    = allocator{ID: "Checked", Type: "*alloc.Checked[SLOT]"}
)

// An allocatorJob is a set of loops over one slot type.
type allocatorJob struct {
	Loops     string // the template that holds them
	Interface string // that they implement
	Slot      string
	Params    string // the job's type parameters, if any,
	Args      string // and the same as arguments
	On        []allocator
}

func allocatorJobs() []allocatorJob {
	onGoHeap := []allocator{arrayStack, freeList, bitmap, arena, heap, syncPool}
	return []allocatorJob{
		{
			Loops: "slots", Interface: "slots[record]", Slot: "record",
			On: []allocator{arrayStack, freeList, bitmap, arena, shared, checked, locked, heap, syncPool},
		},
		{
			Loops: "slots", Interface: "slots[linked]", Slot: "linked",
			On: []allocator{arrayStack, freeList, bitmap, arena, offHeap, heap, syncPool},
		},
		{Loops: "vertices", Interface: "vertices", Slot: "vertex", On: onGoHeap},
		{Loops: "edges", Interface: "edges", Slot: "edge", On: onGoHeap},
		{
			Loops: "swarm", Interface: "swarm", Slot: "particle",
			On: []allocator{arrayStack, freeList, bitmap, offHeap, heap, syncPool},
		},
		{
			Loops: "player", Interface: "player[P]", Slot: "padded[P]", Params: "[P any]", Args: "[P]",
			On: []allocator{arrayStack, freeList, bitmap, arena, offHeap, heap},
		},
	}
}

// Base returns the slot type's name without type arguments.
func (j allocatorJob) Base() string { return strings.TrimSuffix(j.Slot, j.Args) }

// Uses returns the job on each of its allocators.
func (j allocatorJob) Uses() []use {
	var uses []use
	for _, a := range j.On {
		uses = append(uses, use{j, a})
	}
	return uses
}

// A use is one job on one allocator.
type use struct {
	allocatorJob
	allocator
}

// Name returns the name of the generated type.
func (u use) Name() string { return u.Base() + "On" + u.ID }

// Pool returns the allocator's type.
func (u use) Pool() string { return u.code(u.Type, "") }

// Alloc returns an expression that allocates a slot.
func (u use) Alloc() string { return u.code(u.AllocAs, "a.Alloc()") }

// Free returns statements that free p.
func (u use) Free() string { return u.code(u.FreeAs, "a.Free(p)") }

func (u use) code(code, otherwise string) string {
	if code == "" {
		return otherwise
	}
	return strings.ReplaceAll(code, "SLOT", u.Slot)
}
