package workload

import (
	"encoding/binary"
	"encoding/hex"
	"math/bits"
	"math/rand/v2"
	"strings"
)

const (
	// unlearnable is the least number of random choices before any repeat. A
	// branch predictor learns shorter sequences, and a search then looks several
	// times faster than it is.
	unlearnable = 1 << 18

	// stride is the number of operations in a round that could go on forever.
	stride = 1 << 14

	// firstValue is the first value stored. Go boxes smaller integers without
	// allocating, which a peer that stores interfaces can rarely count on.
	firstValue = 256

	textWidth = 16
)

// keys is a sequence of integers or of strings. The strings lie end to end in
// one, so that the harness gives the collector no pointers to follow, and no
// search is cut short by finding its own pointer in the container.
type keys struct {
	ints []int
	text string
}

func (k keys) len() int { return len(k.ints) + len(k.text)/textWidth }

func (k keys) slice(from, to int) keys {
	if k.ints != nil {
		return keys{ints: k.ints[from:to]}
	}
	return keys{text: k.text[from*textWidth : to*textWidth]}
}

// cycle returns a function that hands out k in pieces of at most n keys, over
// and over, each with its position.
func (k keys) cycle(n int) func() (piece keys, at int) {
	next := 0
	return func() (keys, int) {
		at := next % k.len()
		next = min(at+n, k.len())
		return k.slice(at, next), at
	}
}

// userID is a named integer type.
type userID int64

// A keyspace numbers the keys of a workload.
type keyspace struct {
	key     func(i uint32) uint64
	text    bool
	inOrder bool // insert by number, not shuffled
}

var (
	randomInts  = randomBits(bits.UintSize)
	randomTexts = keyspace{key: randomBits(64).key, text: true}
	ascending   = keyspace{key: func(i uint32) uint64 { return firstValue + uint64(i) }, inOrder: true}
)

// randomBits returns distinct keys that look random and fit in width bits. Each
// step of the mixing is reversible, so no two collide.
func randomBits(width int) keyspace {
	mask := ^uint64(0) >> (64 - width)
	return keyspace{key: func(i uint32) uint64 {
		x := uint64(i)
		for range 3 {
			x = (x + 0x2545f4914f6cdd1d) * 0x9e3779b97f4a7c15 & mask
			x ^= x >> (width / 2)
		}
		return x
	}}
}

// repeated returns s with each key occurring the given number of times.
func (s keyspace) repeated(times uint32) keyspace {
	key := s.key
	s.key = func(i uint32) uint64 { return key(i / times) }
	return s
}

// at returns the keys that have the given numbers.
func (s keyspace) at(numbers []uint32) keys {
	if !s.text {
		ints := make([]int, len(numbers))
		for i, number := range numbers {
			ints[i] = int(s.key(number))
		}
		return keys{ints: ints}
	}
	var (
		text   strings.Builder
		raw    [textWidth / 2]byte
		digits [textWidth]byte
	)
	text.Grow(len(numbers) * textWidth)
	for _, number := range numbers {
		binary.BigEndian.PutUint64(raw[:], s.key(number))
		hex.Encode(digits[:], raw[:])
		text.Write(digits[:])
	}
	return keys{text: text.String()}
}

// first returns the first n keys in an order for inserting them.
func (s keyspace) first(n int) keys { return s.at(s.orders(n, 1)) }

// refills returns a function that gives the first n keys, each time in the next
// of enough orders that the whole is unlearnable.
func (s keyspace) refills(n int) func() keys {
	next := s.at(s.orders(n, max(2, unlearnable/n))).cycle(n)
	return func() keys {
		k, _ := next()
		return k
	}
}

func (s keyspace) orders(n, count int) []uint32 {
	if s.inOrder {
		return upTo(n)
	}
	return shuffles(n, count)
}

// seeded returns the generator behind every input, so that all rivals and all
// runs get the same.
func seeded(stream uint64) *rand.Rand { return rand.New(rand.NewPCG(1, stream)) }

// upTo returns the numbers below n in order.
func upTo(n int) []uint32 {
	numbers := make([]uint32, n)
	for i := range numbers {
		numbers[i] = uint32(i)
	}
	return numbers
}

// shuffles returns count permutations of the numbers below n, end to end.
func shuffles(n, count int) []uint32 {
	r, numbers := seeded(1), make([]uint32, n*count)
	for rest := numbers; len(rest) > 0; rest = rest[n:] {
		for i := range uint32(n) {
			j := r.Uint32N(i + 1)
			rest[i] = rest[j]
			rest[j] = i
		}
	}
	return numbers
}

// picks returns count random numbers from the n that start at from.
func picks(from, n, count int) []uint32 {
	r, numbers := seeded(2), make([]uint32, count)
	for i := range numbers {
		numbers[i] = uint32(from + r.IntN(n))
	}
	return numbers
}

// weigh stands for a string in a checksum, without touching its bytes.
func weigh(s string) uint64 { return uint64(len(s)) }
