package ppq

import "sync"

// scratch is the space that one shortest-path search works in. None outlives a
// call, so all searches share a pool of them.
type scratch struct {
	queue   heap[arrival]
	reached []cost
	round   []int // by arrival: the search that last set reached
	rounds  int
	edge    []int32 // by arrival: the first edge of its best way
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

// newScratch returns an empty space for a network, to be put back in the pool.
func newScratch(n *network) *scratch {
	size := n.size() * Sides
	s := scratches.Get().(*scratch)
	if len(s.round) < size {
		s.reached, s.round, s.edge = make([]cost, size), make([]int, size), make([]int32, size)
	}
	s.rounds++
	s.queue.items = s.queue.items[:0]
	return s
}

// detour returns a lower bound on the distance from an arrival to the sink around
// the marked trail, and whether no such search could better it. It is an A* search
// steered by the fork's guide. It ends at the first arrival whose own way is clear,
// or once the bound passes enough, or when the fork has overspent.
func (s *fast) detour(f *fork, start arrival, enough Badness) (bound cost, exact bool) {
	n, g := s.network, f.guide
	d := newScratch(n)
	defer scratches.Put(d)
	d.reached[start], d.round[start] = cost{}, d.rounds
	d.queue.push(g.distanceOf(start), start)
	for !d.queue.empty() {
		bound, at := d.queue.pop()
		if bound != d.reached[at].plus(g.distanceOf(at)) {
			continue
		}
		if s.isClear(g, at) {
			return bound, true
		}
		if bound.badness > enough || s.overspent(f) {
			return bound, false
		}
		arcs := n.waysOn(at)
		f.spent += len(arcs)
		for i := range arcs {
			a := &arcs[i]
			next := n.over(a)
			if s.onTrail[a.to] || g.distanceOf(next) == unreachable {
				continue
			}
			c := d.reached[at].plus(n.leave(at, a))
			if d.round[next] != d.rounds || c.less(d.reached[next]) {
				d.reached[next], d.round[next] = c, d.rounds
				d.queue.push(c.plus(g.distanceOf(next)), next)
			}
		}
	}
	return unreachable, true
}

// overspent reports whether a fork's detours have cost a fair part of what a
// new guide would.
func (s *fast) overspent(f *fork) bool { return f.spent > s.network.size() }
