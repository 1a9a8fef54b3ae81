// Package leaves gives the gods facades two ways into a *btree.Map[K, V], without those becoming
// public API. Package btree sets them.
package leaves

// Values sets *values, a slice of V, to the values in the leaf that has the entry at index, and
// returns the index of the first of them. The slice is the leaf's own, and is good until a key is
// added or deleted.
var Values func(m any, index int, values any) (first int)

// Reorder gives a map from NewFunc another func(a, b K) int, and leaves its entries where they are.
var Reorder func(m, cmp any)
