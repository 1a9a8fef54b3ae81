package workload

import (
	"github.com/containers/containers/alloc"
	"github.com/containers/containers/internal/bench/measure"
)

type particle struct {
	x, y, dx, dy uint64
	life         uint64 // steps left
}

const longestLife = 32

func (p *particle) launch(serial int) {
	x := uint64(serial) * 0x9e3779b97f4a7c15
	x = (x ^ x>>32) * 0x9e3779b97f4a7c15
	p.dx, p.dy, p.life = x>>8&0xff, x>>16&0xff, 1+x>>32%longestLife
}

func (p *particle) move() uint64 {
	p.x += p.dx
	p.y += p.dy
	p.life--
	return p.x + p.y
}

// A swarm is the loops over a set of particles. Most keep them in the slice
// live; a Bitmap lists its own slots.
type swarm interface {
	spawn(live []*particle, from, n int) []*particle
	update(live []*particle) (kept []*particle, died int, sum uint64)
}

func particlesWorkload() measure.Workload {
	byValue := plain("slice", func(n int) (swarm, alloc.Reporter) { return &sliceSwarm{make([]particle, 0, n)}, nil })
	byValue.baseline = true
	return task[swarm]{
		about: "update a live particle, while one in sixteen dies and as many are born",
		trial: opened(particlesTrial),
	}.on("particles", append(particleSources(), byValue))
}

func particlesTrial(s *subject[swarm], n int) measure.Trial {
	live, born := s.loops.spawn(make([]*particle, 0, n), 0, n), n
	step := func() (int, uint64) {
		kept, died, sum := s.loops.update(live)
		live = s.loops.spawn(kept, born, died)
		born += died
		return n, sum
	}
	// Outlive the first generation, which lies in memory in perfect order.
	for range longestLife {
		step()
	}
	return measure.Trial{Run: step}
}

// A sliceSwarm holds the particles by value. It needs no allocator, but moves
// them, so nothing may point to one.
type sliceSwarm struct{ all []particle }

func (s *sliceSwarm) spawn(live []*particle, from, n int) []*particle {
	for i := range n {
		s.all = append(s.all, particle{})
		s.all[len(s.all)-1].launch(from + i)
	}
	return live
}

func (s *sliceSwarm) update(live []*particle) (_ []*particle, died int, sum uint64) {
	all := s.all
	for i := 0; i < len(all); {
		sum += all[i].move()
		if all[i].life > 0 {
			i++
			continue
		}
		all[i] = all[len(all)-1]
		all = all[:len(all)-1]
		died++
	}
	s.all = all
	return live, died, sum
}
