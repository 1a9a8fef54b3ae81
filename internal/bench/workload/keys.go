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

// keys is a sequence of integers, structs or strings. The strings lie end to end
// in one, so that the harness gives the collector no pointers to follow, and no
// search is cut short by finding its own pointer in the container.
type keys struct {
	ints   []int
	points []point
	text   string
	bounds []int // where the strings start and end; nil if all have textWidth
}

func (k keys) len() int {
	if k.bounds != nil {
		return len(k.bounds) - 1
	}
	return len(k.ints) + len(k.points) + len(k.text)/textWidth
}

func (k keys) slice(from, to int) keys {
	switch {
	case k.ints != nil:
		return keys{ints: k.ints[from:to]}
	case k.points != nil:
		return keys{points: k.points[from:to]}
	case k.bounds != nil:
		return keys{text: k.text, bounds: k.bounds[from : to+1]}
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

// A point is a small struct key.
type point struct {
	X, Y int32
	Z    int64
}

// A keyspace numbers the keys of a workload.
type keyspace struct {
	key     func(i uint32) uint64
	spell   func(s keyspace, numbers []uint32) keys // nil for integers
	inOrder bool                                    // insert by number, not shuffled
}

var (
	randomInts   = randomBits(bits.UintSize)
	randomTexts  = keyspace{key: randomBits(64).key, spell: keyspace.hexadecimal}
	randomNames  = keyspace{key: randomBits(32).key, spell: keyspace.names}
	randomPoints = keyspace{key: randomBits(64).key, spell: keyspace.points}
	ascending    = keyspace{key: func(i uint32) uint64 { return firstValue + uint64(i) }, inOrder: true}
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
	if s.spell != nil {
		return s.spell(s, numbers)
	}
	ints := make([]int, len(numbers))
	for i, number := range numbers {
		ints[i] = int(s.key(number))
	}
	return keys{ints: ints}
}

func (s keyspace) points(numbers []uint32) keys {
	points := make([]point, len(numbers))
	for i, number := range numbers {
		x := s.key(number)
		points[i] = point{X: int32(x & 0xfff), Y: int32(x >> 12 & 0xfff), Z: int64(x >> 24)}
	}
	return keys{points: points}
}

// prefixes have from 1 to 17 bytes.
var prefixes = [...]string{"u", "img/", "user:", "order-", "session:", "/api/items/", "cache:product:", "https://shop.com/"}

// names spells each key, which has 32 bits, as a prefix and eight digits.
func (s keyspace) names(numbers []uint32) keys {
	text, bounds := make([]byte, 0, 17*len(numbers)), make([]int, 1, len(numbers)+1)
	var raw [4]byte
	for _, number := range numbers {
		x := uint32(s.key(number))
		binary.BigEndian.PutUint32(raw[:], x)
		text = hex.AppendEncode(append(text, prefixes[x%uint32(len(prefixes))]...), raw[:])
		bounds = append(bounds, len(text))
	}
	return keys{text: string(text), bounds: bounds}
}

func (s keyspace) hexadecimal(numbers []uint32) keys {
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

// probes hands out random keys that are among the first n, or else absent.
func (s keyspace) probes(n int, absent bool) func() (keys, int) {
	from, choices := 0, n
	if absent {
		from, choices = 2*n, max(n, 1000) // a few could all be lucky
	}
	return s.at(picks(from, choices, max(unlearnable, n))).cycle(stride)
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

func weighPoint(p point) uint64 { return uint64(p.Z) }
