package ppq

// detours is the scratch space of [fast.detour].
type detours struct {
	queue   heap[int32]
	reached []cost
	round   []int32 // by node: the search that last set reached
	rounds  int32
}

// detour returns the distance from node to the sink around the marked trail.
// It is an A* search steered by the fork's guide, and ends at the first node
// whose own way is clear. It gives up, with false, once the fork has spent a
// fair part of what a new guide would cost.
func (s *fast) detour(f *fork, node int32) (cost, bool) {
	d, g := &s.detours, f.guide
	if d.round == nil {
		d.reached, d.round = make([]cost, s.network.size()), make([]int32, s.network.size())
	}
	d.rounds++
	d.queue.items = d.queue.items[:0]
	d.reached[node], d.round[node] = cost{}, d.rounds
	d.queue.push(g.distance[node], node)
	for !d.queue.empty() {
		bound, at := d.queue.pop()
		if bound != d.reached[at].plus(g.distance[at]) {
			continue
		}
		if s.isClear(g, at) {
			return bound, true
		}
		arcs := s.network.arcsOf(at)
		if f.spent += len(arcs); f.spent > len(s.network.arcs)/2 {
			return unreachable, false
		}
		for i := range arcs {
			a := &arcs[i]
			if s.onTrail[a.to] || g.distance[a.to] == unreachable {
				continue
			}
			if c := d.reached[at].plus(s.network.step(a, a.to)); d.round[a.to] != d.rounds || c.less(d.reached[a.to]) {
				d.reached[a.to], d.round[a.to] = c, d.rounds
				d.queue.push(c.plus(g.distance[a.to]), a.to)
			}
		}
	}
	return unreachable, true
}
