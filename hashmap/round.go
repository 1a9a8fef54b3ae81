package hashmap

import "math/bits"

// A round is a walk through the groups. A node's place is the half of its tag that picks its
// group. The round takes the places in ascending order, wrapping once, which is the order of
// the groups at every size. So it can go on after a resize.
//
// It gathers the nodes of some groups at a time, with their tags. If a node may have been
// freed since, it goes by the tags alone. The zero value is at the start.
type round struct {
	next, end uint64 // the places not yet gathered, before wrapping
	width     int    // groups to gather next
	most      int    // keys beyond which the table has grown too much

	version   uint64 // the table's, when the batch was gathered
	at, count int
	links     batch
	tags      [len(batch{})]tag
	spill     []tag // those that did not fit
}

const places = 1 << 32

// placesIn returns the number of places in each of c's groups.
func placesIn(c *chains) uint64 { return places >> bits.TrailingZeros(uint(len(c.groups))) }

// begin starts r at a group that depends on c's seed and version. At first it gathers one
// group at a time, which wastes little on a loop that stops early.
func (r *round) begin(c *chains) {
	r.next = (c.seed + c.version*golden) >> 32 &^ (placesIn(c) - 1)
	r.end, r.width, r.most = r.next+places, 1, 2*c.len+len(r.links)
}

// gathered is the part of step that inlines. It returns nil unless the next node is at hand.
func (r *round) gathered(c *chains) *link {
	if r.at >= r.count || c.version != r.version {
		return nil
	}
	r.at++
	return r.links[r.at-1]
}

// step returns the next node, or nil at the end. c must be ready.
func (r *round) step(c *chains) *link {
	for {
		if l := r.gathered(c); l != nil {
			return l
		}
		var h tag
		switch {
		case r.at < r.count:
			h = r.tags[r.at]
			r.at++
		case r.end == 0:
			r.begin(c)
			continue
		case len(r.spill) > 0:
			h, r.spill = r.spill[0], r.spill[1:]
		case r.next == r.end:
			return nil
		default:
			// A loop that keeps adding keys ahead of itself would hardly end. Once the table
			// has doubled, it takes all that is left in one go.
			for r.gather(c); c.len > r.most && r.next != r.end; r.gather(c) {
				r.spill = append(r.spill, r.tags[:r.count]...)
			}
			continue
		}
		if l := *seek(c, h); l != nil {
			return l
		}
	}
}

// gather makes the next few groups r's batch.
func (r *round) gather(c *chains) {
	from, each := int(groupOf(tag(r.next<<32), len(c.groups))), placesIn(c)
	groups := c.groups[from:min(from+r.width, len(c.groups))]
	first, span, count := r.next, min(r.next&^(each-1)+uint64(len(groups))*each, r.end)-r.next, 0
	for _, l := range collect(c, groups, &r.links) {
		switch {
		case (uint64(l.tag>>32)-first)%places >= span: // the table has shrunk
		case count < len(r.links):
			r.links[count], r.tags[count] = l, l.tag
			count++
		default:
			r.spill = append(r.spill, l.tag)
		}
	}
	r.next, r.width = first+span, min(2*r.width, batchGroups)
	r.version, r.at, r.count = c.version, 0, count
}

// roll returns a number below n, and moves the dice on.
func roll(dice *uint64, n int) int {
	*dice = fold(golden, *dice, 0) + golden
	below, _ := bits.Mul64(*dice, uint64(n))
	return int(below)
}
