// Package format writes and reads containers as gods does, in text and in JSON, and gives
// them the same shapes in YAML.
//
// Whatever writes takes an id: a pointer that a container shares only with its copies. By it a
// container that holds itself is printed short, and is an error to encode.
package format

import "slices"

// watched returns id, or nil if none of the values could lead to a container. Watching for a
// cycle costs more than writing a few values does.
func watched(id any, values ...[]any) any {
	for _, some := range values {
		if slices.ContainsFunc(some, mayNest) {
			return id
		}
	}
	return nil
}

func mayNest(v any) bool {
	switch v.(type) {
	case nil, bool, string, int, int32, int64, uint, uint32, uint64, float64:
		return false
	}
	return true
}
