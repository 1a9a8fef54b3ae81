package model

import "math/rand/v2"

// Choices makes every decision in a run.
type Choices struct {
	rand  *rand.Rand // nil if bytes decide
	bytes []byte
	steps int
}

// Seeded returns random choices for a run of the given number of steps.
func Seeded(seed uint64, steps int) *Choices {
	return &Choices{rand: rand.New(rand.NewPCG(seed, 0)), steps: steps}
}

// FromBytes returns the choices that data spells out. The run ends with data.
func FromBytes(data []byte) *Choices {
	const mostSteps = 400 // keeps a fuzzer's long inputs quick
	return &Choices{bytes: data, steps: mostSteps}
}

// more reports whether the run has another step.
func (c *Choices) more() bool {
	c.steps--
	return c.steps >= 0 && (c.rand != nil || len(c.bytes) > 0)
}

// below returns a number in [0, n). It is 0 once the bytes have run out.
func (c *Choices) below(n int) int {
	if c.rand != nil {
		return c.rand.IntN(n)
	}
	v := 0
	for span := 1; span < n && len(c.bytes) > 0; span <<= 8 {
		v, c.bytes = v<<8|int(c.bytes[0]), c.bytes[1:]
	}
	return v % n
}

// oneIn reports true once in n times, and false once the bytes have run out.
func (c *Choices) oneIn(n int) bool { return c.below(n) == n-1 }

// fork returns a generator for decisions too many to spell out one by one.
func (c *Choices) fork() *rand.Rand { return rand.New(rand.NewPCG(uint64(c.below(1<<16)), 1)) }

// Pick returns one of options.
func Pick[T any](c *Choices, options ...T) T { return options[c.below(len(options))] }
