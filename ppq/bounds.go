package ppq

import (
	"context"
	"slices"
)

// A pointSet has a bit for each point but the root, which is junction 0.
type pointSet uint32

func (s pointSet) lowest() pointSet { return s & -s }

// setOf returns the set of a junction, which is empty unless that is a point.
func (k *skeleton) setOf(junction int32) pointSet {
	if junction >= k.points {
		return 0
	}
	return 1 << junction >> 1
}

func (k *skeleton) allPoints() pointSet { return 1<<(k.points-1) - 1 }

// bounds holds the least cost of reaching each set of points from each port, by
// Dreyfus and Wagner's recurrence. Its branches may overlap, and may go round a
// cycle to dodge a turn, so for trees these are lower bounds.
type bounds struct {
	*skeleton
	rows []boundsRow // by set
}

// A boundsRow holds the costs of one set, by port.
type boundsRow struct {
	// arrive is for a tree that comes in by the port.
	arrive []cost
	// leave is for one branch that goes out by it.
	leave []cost
	// spokes is for any branches, with their turns from a stem at the port.
	spokes []cost
	// stemmed is the same, where that stem is one of the branches.
	stemmed []cost
}

func newBounds(k *skeleton) *bounds {
	b := &bounds{k, make([]boundsRow, k.allPoints()+1)}
	n := len(k.ports)
	for set := range b.rows {
		room := make([]cost, 4*n)
		b.rows[set] = boundsRow{room[:n], room[n : 2*n], room[2*n : 3*n], room[3*n:]}
	}
	return b
}

// fill works out the bounds for branches that enter no taken junction.
func (b *bounds) fill(ctx context.Context, taken []bool) error {
	none := slices.Repeat([]cost{unreachable}, len(b.ports))
	var queue heap[int32]
	for set := pointSet(1); set <= b.allPoints(); set++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		row := &b.rows[set]
		for _, costs := range [][]cost{row.arrive, row.leave, row.spokes, row.stemmed} {
			copy(costs, none)
		}
		b.split(set)
		b.seed(set, taken, &queue)
		b.spread(row, taken, &queue)
	}
	return nil
}

// split prices the ways to reach a set by two branches or more.
func (b *bounds) split(set pointSet) {
	row := &b.rows[set]
	for part := (set - 1) & set; part > 0; part = (part - 1) & set {
		rest := b.rows[set&^part].spokes
		lower(row.stemmed, b.rows[part].leave, rest)
		if part&set.lowest() != 0 {
			lower(row.spokes, b.rows[part].spokes, rest)
		}
	}
}

// lower brings each cost down to the sum of two others.
func lower(costs, a, b []cost) {
	a, b = a[:len(costs)], b[:len(costs)]
	for i := range costs {
		if sum := a[i].plus(b[i]); sum.less(costs[i]) {
			costs[i] = sum
		}
	}
}

// seed queues the ports at which the set's tree forks, or meets one of its points.
func (b *bounds) seed(set pointSet, taken []bool, queue *heap[int32]) {
	row := &b.rows[set]
	for at := range int32(len(b.ports)) {
		p := &b.ports[at]
		if taken[p.junction] {
			continue
		}
		own := b.setOf(p.junction)
		if p.junction < b.points && own&set == 0 {
			continue
		}
		onward := &b.rows[set&^own]
		least := onward.spokes[at]
		for stem := range p.count {
			least = least.min(onward.stemmed[p.first+stem].plus(cost{badness: p.turns[stem]}))
		}
		row.arrive[at] = least
		if least != unreachable {
			queue.push(least, at)
		}
	}
}

// spread is Dijkstra's search, backwards from the seeds.
func (b *bounds) spread(row *boundsRow, taken []bool, queue *heap[int32]) {
	for !queue.empty() {
		reached, at := queue.pop()
		if reached != row.arrive[at] {
			continue
		}
		hops := b.hopsOf(at)
		for i := range hops {
			out, leaving := hops[i].to, reached.plus(hops[i].back)
			if !leaving.less(row.leave[out]) {
				continue
			}
			row.leave[out] = leaving
			row.stemmed[out] = row.stemmed[out].min(leaving)
			p := &b.ports[out]
			// A branch passes through a point only if that is in its set, and then it is a seed.
			passable := p.junction >= b.points && !taken[p.junction]
			for side := range p.count {
				in := p.first + side
				row.spokes[in] = row.spokes[in].min(leaving.plus(cost{badness: p.turns[side]}))
				// Where a branch only passes through, either of its two edges may be the stem.
				c := leaving.plus(cost{badness: min(p.turns[side], b.ports[in].turns[out-p.first])})
				if passable && c.less(row.arrive[in]) {
					row.arrive[in] = c
					queue.push(c, in)
				}
			}
		}
	}
}

// of returns the least that a bud can cost, with the turns at its junction.
func (b *bounds) of(d *bud) cost {
	if d.set == 0 {
		return cost{badness: d.price()}
	}
	row, least := &b.rows[d.set], unreachable
	first := b.firstPort[d.junction]
	for stem := range b.ports[first].count {
		rest := row.stemmed[first+stem]
		if d.has(stem) {
			rest = row.spokes[first+stem]
		}
		least = least.min(rest.plus(cost{badness: d.turns[stem]}))
	}
	return least
}
