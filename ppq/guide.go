package ppq

import "slices"

// A guide holds each node's distance to the sink, with some nodes left out.
// For a trail that has passed those nodes, it is a lower bound on what is
// still to pay, and exact wherever its best way on misses the trail.
type guide struct {
	network  *network
	distance []cost
	best     []int32 // by node: the next node on its best way to the sink
	exits    map[int32][]exit
}

// An exit is an arc with the least cost of reaching the sink through it.
type exit struct {
	*arc
	total cost
}

// newGuide is Dijkstra's search, backwards from the sink. The source is
// always among the blocked nodes.
func newGuide(n *network, blocked []bool) *guide {
	g := &guide{n, slices.Repeat([]cost{unreachable}, n.size()), make([]int32, n.size()), map[int32][]exit{}}
	bestEdge := make([]int32, n.size())
	g.distance[sink] = cost{}
	n.queue.push(cost{}, sink)
	for !n.queue.empty() {
		reached, node := n.queue.pop()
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
					n.queue.push(d, a.to)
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

// exitsOf returns the node's ways on, best first. The first leads to g.best.
func (g *guide) exitsOf(node int32) []exit {
	exits, ok := g.exits[node]
	if ok {
		return exits
	}
	arcs := g.network.arcsOf(node)
	exits = make([]exit, 0, len(arcs))
	for i := range arcs {
		if a := &arcs[i]; g.distance[a.to] != unreachable {
			exits = append(exits, exit{a, g.network.step(a, a.to).plus(g.distance[a.to])})
		}
	}
	slices.SortFunc(exits, func(a, b exit) int {
		if a.total != b.total {
			return a.total.compare(b.total)
		}
		return int(a.edge - b.edge)
	})
	g.exits[node] = exits
	return exits
}
