// Package inspect lets tests outside a container's package check its structure,
// without that check becoming public API.
package inspect

// A Container is any of the module's containers.
type Container interface{ Len() int }

// Each of these returns the first broken invariant of a container of its
// package, or nil. The package sets it, and it takes O(n).
var (
	List    func(Container) error
	FList   func(Container) error
	RBTree  func(Container) error
	BTree   func(Container) error
	HashMap func(Container) error
)
