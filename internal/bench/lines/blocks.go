package lines

// blockLen bounds the memory that a block wastes.
const blockLen = 1 << 16

// Append adds one value, typically a line's, to a sequence kept in blocks.
// Unlike a single slice it never needs room for two copies of the whole.
func Append[T any](blocks [][]T, v T) [][]T {
	if len(blocks) == 0 {
		blocks = append(blocks, nil)
	} else if len(blocks[len(blocks)-1]) == blockLen {
		blocks = append(blocks, make([]T, 0, blockLen))
	}
	last := &blocks[len(blocks)-1]
	*last = append(*last, v)
	return blocks
}
