package ppq

import (
	"cmp"
	"slices"
)

// A guide holds each node's distance to the sink, with some nodes left out.
// For a trail that has passed those nodes, it is a lower bound on what is
// still to pay, and exact wherever its best way on misses the trail.
type guide struct {
	network  *network
	distance []cost
	best     []int32 // by node: the next node on its best way to the sink
	exits    map[int32]*exits
}

// An exit is an arc with the least cost of reaching the sink through it.
type exit struct {
	*arc
	total cost
}

// newGuide is Dijkstra's search, backwards from the sink. The source is
// always among the blocked nodes.
func newGuide(n *network, blocked []bool) *guide {
	g := &guide{n, slices.Repeat([]cost{unreachable}, n.size()), make([]int32, n.size()), map[int32]*exits{}}
	space := newScratch(n.size())
	defer scratches.Put(space)
	queue, bestEdge := &space.queue, space.edge
	g.distance[n.sink] = cost{}
	queue.push(cost{}, n.sink)
	for !queue.empty() {
		reached, node := queue.pop()
		if reached != g.distance[node] {
			continue
		}
		arcs := n.arcsOf(node)
		for i := range arcs {
			// Most nodes of a schema are binary facts. A node with two arcs
			// offers no choice, so it is passed without a turn in the queue.
			for a, from, d := &arcs[i], node, reached; !blocked[a.to]; {
				d = d.plus(n.step(a, from))
				if !d.less(g.distance[a.to]) {
					if d == g.distance[a.to] && a.edge < bestEdge[a.to] {
						g.best[a.to], bestEdge[a.to] = from, a.edge
					}
					break
				}
				g.distance[a.to], g.best[a.to], bestEdge[a.to] = d, from, a.edge
				onward := n.arcsOf(a.to)
				if len(onward) != 2 {
					queue.push(d, a.to)
					break
				}
				if onward[0].edge == a.edge && onward[0].to == from {
					onward = onward[1:]
				}
				a, from = &onward[0], a.to
			}
		}
	}
	return g
}

// exitsOf returns the node's ways on. The best leads to g.best.
func (g *guide) exitsOf(node int32) *exits {
	if known, ok := g.exits[node]; ok {
		return known
	}
	arcs := g.network.arcsOf(node)
	e := &exits{list: make([]exit, 0, len(arcs))}
	for i := range arcs {
		if a := &arcs[i]; g.distance[a.to] != unreachable {
			e.list = append(e.list, exit{a, g.network.step(a, a.to).plus(g.distance[a.to])})
		}
	}
	g.exits[node] = e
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
