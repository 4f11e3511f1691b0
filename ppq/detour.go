package ppq

import "sync"

// scratch is the space that one shortest-path search works in. None outlives a
// call, so all searches share a pool of them.
type scratch struct {
	queue   heap[int32]
	reached []cost
	round   []int // by node: the search that last set reached
	rounds  int
	edge    []int32 // by node: the first edge of its best way
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

// newScratch returns an empty space for some nodes, to be put back in the pool.
func newScratch(nodes int) *scratch {
	s := scratches.Get().(*scratch)
	if len(s.round) < nodes {
		s.reached, s.round, s.edge = make([]cost, nodes), make([]int, nodes), make([]int32, nodes)
	}
	s.rounds++
	s.queue.items = s.queue.items[:0]
	return s
}

// detour returns a lower bound on the distance from node to the sink around the
// marked trail, and whether that is the distance itself. It is an A* search
// steered by the fork's guide. It ends at the first node whose own way is clear,
// or once the bound passes enough, or when the fork has overspent.
func (s *fast) detour(f *fork, node int32, enough Badness) (bound cost, exact bool) {
	d, g := newScratch(s.network.size()), f.guide
	defer scratches.Put(d)
	d.reached[node], d.round[node] = cost{}, d.rounds
	d.queue.push(g.distance[node], node)
	for !d.queue.empty() {
		bound, at := d.queue.pop()
		if bound != d.reached[at].plus(g.distance[at]) {
			continue
		}
		if exact = s.isClear(g, at); exact || bound.badness > enough || s.overspent(f) {
			return bound, exact
		}
		arcs := s.network.arcsOf(at)
		f.spent += len(arcs)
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

// overspent reports whether a fork's detours have cost a fair part of what a
// new guide would.
func (s *fast) overspent(f *fork) bool { return f.spent > s.network.size() }
