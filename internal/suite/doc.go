// Package suite holds the tests that span containers: faults, misuse, memory, JSON,
// the machine code of the hot paths, and the docs. It has no code of its own.
package suite
