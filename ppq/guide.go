package ppq

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"sync"
)

// A guide holds each arrival's distance to the sink, with some nodes left out.
// For a trail that has passed those nodes, it is a lower bound on what is
// still to pay, and exact wherever its best way on is clear.
type guide struct {
	network *network
	// rows holds only the nodes that were reached. The first stands for all the others.
	rows  []row
	rowOf []int32 // by node
	exits map[arrival]*exits
	// horizon may be nil. It is dropped once the guide is made.
	horizon *horizon
}

// A row holds the arrivals at one node, by lane.
type row struct {
	distance [Sides]cost    // with the turn that comes next
	best     [Sides]arrival // the next on its best way to the sink
}

var unreached = row{distance: [Sides]cost{unreachable, unreachable, unreachable, unreachable}}

func (g *guide) distanceOf(at arrival) cost { return g.rows[g.rowOf[at.node()]].distance[at.lane()] }

func (g *guide) bestFrom(at arrival) arrival { return g.rows[g.rowOf[at.node()]].best[at.lane()] }

// rowAt returns a node's own row, which is good until the next is made.
func (g *guide) rowAt(node int32) *row {
	if g.rowOf[node] == 0 {
		g.rowOf[node] = int32(len(g.rows))
		g.rows = append(g.rows, unreached)
	}
	return &g.rows[g.rowOf[node]]
}

// An exit is an arc with the least cost of reaching the sink through it.
type exit struct {
	*arc
	total cost
}

// newGuide returns the guide for the paths within a horizon, which may be nil.
// The source is always among the blocked nodes.
func newGuide(n *network, blocked []bool, h *horizon) *guide {
	draft := borrowGuide(n)
	defer drafts.Put(draft)
	draft.horizon = h
	draft.search(blocked, math.MaxInt)
	draft.horizon = nil
	return &guide{network: n, rows: slices.Clone(draft.rows), rowOf: slices.Clone(draft.rowOf), exits: map[arrival]*exits{}}
}

// drafts holds guides to search in. Nobody knows beforehand how many rows one will need, and
// the garbage of growing them afresh for each search would keep the collector busy.
var drafts = sync.Pool{New: func() any { return new(guide) }}

// borrowGuide returns a guide that has reached nothing, to be put back among the drafts.
func borrowGuide(n *network) *guide {
	g := drafts.Get().(*guide)
	g.network = n
	g.rows = append(g.rows[:0], unreached)
	g.rowOf = slices.Grow(g.rowOf[:0], n.size())[:n.size()]
	clear(g.rowOf)
	return g
}

// search is Dijkstra's, backwards from the sink. It stops once it has reached more than
// some number of nodes, and returns the distance below which the guide is then exact.
func (g *guide) search(blocked []bool, nodes int) (radius Badness) {
	n := g.network
	space := newScratch(n)
	defer scratches.Put(space)
	g.rowAt(n.sink).distance = [Sides]cost{}
	fromSink := n.arcsOf(n.sink)
	for i := range fromSink {
		g.spread(space, blocked, arrivalAt(n.sink, 0), &fromSink[i])
	}
	for !space.queue.empty() {
		reached, at := space.queue.pop()
		if reached != g.distanceOf(at) {
			continue
		}
		if len(g.rows) > nodes {
			return reached.badness
		}
		arcs := n.arcsOf(at.node())
		for i := range arcs {
			if arcs[i].near == at.lane() {
				g.spread(space, blocked, at, &arcs[i])
			}
		}
	}
	return unreachable.badness / 2 // what is unreachable stays beyond it
}

// spread carries an arrival's distance back over the arc that it came by.
func (g *guide) spread(space *scratch, blocked []bool, at arrival, back *arc) {
	n := g.network
	for !blocked[back.to] && back.to != n.sink {
		node := back.to
		leaving := g.distanceOf(at).plus(n.step(back, at.node()))
		if g.horizon != nil && !g.horizon.admits(back, leaving.badness) {
			return
		}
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
	known := g.distanceOf(at)
	shorter := d.less(known)
	if shorter || d == known && edge < space.edge[at] {
		row := g.rowAt(at.node())
		row.distance[at.lane()], row.best[at.lane()], space.edge[at] = d, next, edge
	}
	return shorter
}

// exitsOf returns an arrival's ways on. The best leads to [guide.bestFrom].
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
	e := &exits{list: make([]exit, 0, min(len(arcs), 64))} // a horizon hides most of a hub's
	for i := range arcs {
		a := &arcs[i]
		if rest := g.distanceOf(n.over(a)); rest != unreachable {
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
