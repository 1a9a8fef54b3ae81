//go:build race

package model

// Race reports whether the race detector is on.
const Race = true
