package ppq

import "slices"

// A network is the part of a graph that one leg can use, renumbered and priced.
// For a cycle, its source and its sink are two copies of one node.
//
// A schema is mostly one large block. So the largest block of a network keeps
// its places as node numbers, and its arcs are the graph's own, but for those of
// its two doors: the nodes where paths enter and leave it.
type network struct {
	finder       *Finder
	source, sink int32
	node         []int32   // in the graph
	price        []Badness // of a step onto the node, or irregular
	avoided      []int32
	// reversed says that its paths are walked backwards, and so are their turns.
	reversed bool

	shared   arcTable
	sides    []uint8 // of the largest block's nodes
	doors    [2]int32
	doorArcs [2][]arc
	own      arcTable // of the nodes after the largest block's
}

// irregular is the price of a node whose steps a discount touches.
const irregular = -1

type arcTable struct {
	start []int32
	arcs  []arc
}

func (n *network) size() int { return len(n.node) }

func (n *network) arcsOf(node int32) []arc {
	table := &n.shared
	if large := int32(len(table.start) - 1); node >= large {
		table, node = &n.own, node-large
	} else if node == n.doors[0] {
		return n.doorArcs[0]
	} else if node == n.doors[1] {
		return n.doorArcs[1]
	}
	return table.arcs[table.start[node]:table.start[node+1]]
}

// sidesOf returns a bit for each side on which a node may have an arc.
func (n *network) sidesOf(node int32) uint8 {
	if int(node) >= len(n.sides) || node == n.doors[0] || node == n.doors[1] {
		return 1<<Sides - 1
	}
	return n.sides[node]
}

// step is the cost of going over an arc, in either direction, onto a node.
func (n *network) step(a *arc, onto int32) cost {
	price := n.price[onto]
	if a.doubtful || price == irregular {
		return n.finder.step(a.edge, n.node[onto])
	}
	return cost{price + n.finder.scaled(Badness(a.term)), 1<<lengthShift | int64(a.tie)}
}

// turn is the cost of passing through a node, from one side to another.
func (n *network) turn(node int32, in, out Side) Badness {
	turns := n.finder.graph.turnsAt(n.node[node])
	if turns == nil || node == n.source {
		return 0
	}
	if n.reversed {
		in, out = out, in
	}
	price := n.finder.scaled(turns[in][out])
	if n.price[node] == irregular {
		return n.finder.onto(n.node[node], price)
	}
	return price
}

// newNetwork strings together the blocks between two nodes. It returns nil if
// there are none.
func (f *Finder) newNetwork(from, to int32) *network {
	g, cycle := f.graph, from == to
	crossings := g.blocks.between(from, to)
	if cycle {
		crossings = g.blocks.around(g, from)
	}
	if crossings == nil {
		return nil
	}
	large := slices.MaxFunc(crossings, func(a, b crossing) int { return int(g.blocks.size[a.block] - g.blocks.size[b.block]) })
	n := &network{
		finder: f, node: slices.Clip(g.arcs.nodesOf(large.block)), own: arcTable{start: []int32{0}},
		shared: arcTable{g.arcs.start[g.arcs.firstSlot[large.block] : g.arcs.firstSlot[large.block+1]+1], g.arcs.arcs},
		sides:  g.arcs.sides[g.arcs.firstSlot[large.block]:g.arcs.firstSlot[large.block+1]],
		doors:  [2]int32{g.blocks.placeIn(large.block, large.in), g.blocks.placeIn(large.block, large.out)},
	}
	numbers := map[int32]int32{large.in: n.doors[0], large.out: n.doors[1]}
	lists := map[int32][]arc{}
	for _, door := range n.doors {
		lists[door] = slices.Clip(g.arcs.at(large.block, door))
	}
	add := func(node int32) int32 {
		if _, known := numbers[node]; !known {
			numbers[node], n.node = int32(len(n.node)), append(n.node, node)
		}
		return numbers[node]
	}
	for _, c := range crossings {
		if c == large {
			continue
		}
		nodes := g.arcs.nodesOf(c.block)
		for place, node := range nodes {
			at := add(node)
			for _, a := range g.arcs.at(c.block, int32(place)) {
				a.to = add(nodes[a.to])
				lists[at] = append(lists[at], a)
			}
		}
	}
	n.source, n.sink = numbers[from], numbers[to]
	if cycle {
		n.source, n.node = int32(len(n.node)), append(n.node, from)
		lists[n.source] = lists[n.sink]
	}
	n.doorArcs = [2][]arc{lists[n.doors[0]], lists[n.doors[1]]}
	for at := g.blocks.size[large.block]; int(at) < n.size(); at++ {
		n.own.arcs = append(n.own.arcs, lists[at]...)
		n.own.start = append(n.own.start, int32(len(n.own.arcs)))
	}
	n.applyOptions(func(node int) (int32, bool) {
		if g.blocks.parent[node] == large.block || g.blocks.head[large.block] == int32(node) {
			return g.blocks.placeIn(large.block, int32(node)), true
		}
		at, ok := numbers[int32(node)]
		return at, ok
	})
	return n
}

// applyOptions prices the nodes, and notes those to avoid. find returns the
// number of one of the graph's nodes, if it is in the network.
func (n *network) applyOptions(find func(node int) (int32, bool)) {
	f := n.finder
	n.price = make([]Badness, n.size())
	for at, node := range n.node {
		n.price[at] = f.base(node)
	}
	discount := func(node int) {
		if at, ok := find(node); ok {
			n.price[at] = irregular
		}
	}
	for node := range f.options.NodeDiscounts {
		discount(node)
	}
	for edge := range f.options.EdgeDiscounts {
		discount(f.graph.edges[edge].A)
		discount(f.graph.edges[edge].B)
	}
	for node := range f.avoid {
		if at, ok := find(int(node)); ok && at != n.source && at != n.sink {
			n.avoided = append(n.avoided, at)
		}
	}
}
