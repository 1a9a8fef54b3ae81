// Package model tests every container, on every allocator, against a slice.
//
// A [Subject] runs a series of operations on two containers of one kind and on
// their slices. After each one it compares results and contents, checks the
// structure's invariants, and counts the allocator's live slots. The operations
// come from [Choices], so one model serves seeded tests and fuzz targets.
//
// [Forms] gives other tests the same containers behind one set of methods.
package model
