package ppq

import (
	"cmp"
	"math/bits"
	"slices"
)

// A guide holds each arrival's distance to the sink, with some nodes left out.
// For a trail that has passed those nodes, it is a lower bound on what is
// still to pay, and exact wherever its best way on is clear.
type guide struct {
	network  *network
	distance []cost    // by arrival, with the turn that comes next
	best     []arrival // by arrival: the next on its best way to the sink
	exits    map[arrival]*exits
}

// An exit is an arc with the least cost of reaching the sink through it.
type exit struct {
	*arc
	total cost
}

// newGuide is Dijkstra's search, backwards from the sink. The source is
// always among the blocked nodes.
func newGuide(n *network, blocked []bool) *guide {
	size := n.size() * Sides
	g := &guide{n, slices.Repeat([]cost{unreachable}, size), make([]arrival, size), map[arrival]*exits{}}
	space := newScratch(n)
	defer scratches.Put(space)
	for lane := range Side(Sides) {
		g.distance[arrivalAt(n.sink, lane)] = cost{}
	}
	fromSink := n.arcsOf(n.sink)
	for i := range fromSink {
		g.spread(space, blocked, arrivalAt(n.sink, 0), &fromSink[i])
	}
	for !space.queue.empty() {
		reached, at := space.queue.pop()
		if reached != g.distance[at] {
			continue
		}
		arcs := n.arcsOf(at.node())
		for i := range arcs {
			if arcs[i].near == at.lane() {
				g.spread(space, blocked, at, &arcs[i])
			}
		}
	}
	return g
}

// spread carries an arrival's distance back over the arc that it came by.
func (g *guide) spread(space *scratch, blocked []bool, at arrival, back *arc) {
	n := g.network
	for !blocked[back.to] && back.to != n.sink {
		node := back.to
		leaving := g.distance[at].plus(n.step(back, at.node()))
		arcs := n.arcsOf(node)
		if len(arcs) != 2 {
			g.spreadAround(space, arrivalAt(node, back.far), leaving, at, back.edge)
			return
		}
		// Most nodes of a schema are binary facts. A node with two arcs offers no
		// choice, so it is passed without a wait in the queue.
		var lane Side
		if arcs[0].edge == back.edge {
			lane = 1
		}
		earlier := arrivalAt(node, lane)
		if back.turns {
			leaving.badness += n.turn(node, arcs[lane].near, back.far)
		}
		if !g.improve(space, earlier, leaving, at, back.edge) {
			return
		}
		at, back = earlier, &arcs[lane]
	}
}

// spreadAround offers a way on to each arrival at a node. door is the node with the
// side on which that way leaves it, and leaving what it costs from there.
func (g *guide) spreadAround(space *scratch, door arrival, leaving cost, next arrival, edge int32) {
	// A cheaper way by the same side is cheaper after any turn.
	if space.round[door] == space.rounds && space.reached[door].less(leaving) {
		return
	}
	space.reached[door], space.round[door] = leaving, space.rounds
	node := door.node()
	for sides := g.network.sidesOf(node); sides != 0; sides &= sides - 1 {
		side := Side(bits.TrailingZeros8(sides))
		at := arrivalAt(node, side)
		d := leaving.plus(cost{badness: g.network.turn(node, side, door.lane())})
		if g.improve(space, at, d, next, edge) {
			space.queue.push(d, at)
		}
	}
}

// improve offers an arrival a way on, and reports whether that shortens its
// distance. Of two ways that cost the same, that of the lower edge is the best.
func (g *guide) improve(space *scratch, at arrival, d cost, next arrival, edge int32) bool {
	shorter := d.less(g.distance[at])
	if shorter || d == g.distance[at] && edge < space.edge[at] {
		g.distance[at], g.best[at], space.edge[at] = d, next, edge
	}
	return shorter
}

// exitsOf returns an arrival's ways on. The best leads to g.best.
func (g *guide) exitsOf(at arrival) *exits {
	if known, ok := g.exits[at]; ok {
		return known
	}
	n := g.network
	arcs, in := n.waysOn(at), n.sideOf(at)
	var turns [Sides]cost
	for out := range Side(Sides) {
		turns[out].badness = n.turn(at.node(), in, out)
	}
	e := &exits{list: make([]exit, 0, len(arcs))}
	for i := range arcs {
		a := &arcs[i]
		if rest := g.distance[n.over(a)]; rest != unreachable {
			e.list = append(e.list, exit{a, turns[a.near].plus(n.step(a, a.to)).plus(rest)})
		}
	}
	g.exits[at] = e
	return e
}

// exits is a list that is sorted only as far as it is read: a hub has thousands
// of exits, and few are ever tried.
type exits struct {
	list   []exit
	sorted int32
}

// fewExits is how many exits are picked out one by one, before the rest are sorted.
const fewExits = 8

// at returns the exit of some rank.
func (e *exits) at(rank int32) *exit {
	for ; e.sorted <= min(rank, fewExits-1); e.sorted++ {
		rest, best := e.list[e.sorted:], 0
		for i := range rest {
			if a, b := &rest[i], &rest[best]; a.total.less(b.total) || a.total == b.total && a.edge < b.edge {
				best = i
			}
		}
		rest[0], rest[best] = rest[best], rest[0]
	}
	if e.sorted <= rank {
		slices.SortFunc(e.list[e.sorted:], func(a, b exit) int { return cmp.Or(a.total.compare(b.total), int(a.edge-b.edge)) })
		e.sorted = int32(len(e.list))
	}
	return &e.list[rank]
}
