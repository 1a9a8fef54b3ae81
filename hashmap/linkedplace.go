package hashmap

import "github.com/containers/containers/internal/rings"

type stepper interface {
	step(p *rings.Place, d direction) (key, value any)
	ticks() *int64
}

func init() {
	rings.Step = func(m any, p *rings.Place, d int) (any, any) { return m.(stepper).step(p, d) }
	rings.Clock = func(m any) *int64 { return m.(stepper).ticks() }
}

func (m *LinkedMap[K, V]) ticks() *int64 { return &m.clock }

//go:noinline
func (m *LinkedMap[K, V]) step(p *rings.Place, d direction) (key, value any) {
	sign := int64(1 - 2*d)
	n, _ := p.Node.(*LinkedNode[K, V])
	if n != nil {
		n = n.value.near[d]
	} else {
		n = resume(&m.ring, d, sign*p.Rank, &[2]bookmark{markBeside(p, forward), markBeside(p, backward)})
	}
	if n == nil || sign*n.value.rank <= sign*p.Rank {
		return nil, nil
	}
	p.Node, p.Rank = n, n.value.rank
	for d, near := range &n.value.near {
		p.Near[d].Tag, p.Near[d].Rank = uint64(near.tag), near.value.rank
	}
	return &n.key, &n.value.value
}

// markBeside returns the mark of p's neighbor in the direction d, or one that finds nothing if the
// ring went round there.
func markBeside(p *rings.Place, d direction) bookmark {
	if near := p.Near[d]; int64(1-2*d)*(near.Rank-p.Rank) > 0 {
		return bookmark{tag(near.Tag), near.Rank}
	}
	return bookmark{}
}
