package ppq

// An arc is an edge as one end sees it.
type arc struct {
	to, edge int32
	tie      uint8
	// plain says that a step over it costs just what its target does.
	plain bool
}

// blockArcs holds the arcs of every block, ready to be copied into a network.
// A slot is a node within one block, and an arc leads to a place in its block.
type blockArcs struct {
	firstSlot []int32 // by block
	node      []int32 // by slot
	start     []int32 // by slot
	arcs      []arc
}

func newBlockArcs(g *Graph) blockArcs {
	t := &g.blocks
	b := blockArcs{firstSlot: make([]int32, len(t.size)+1)}
	for block, size := range t.size {
		b.firstSlot[block+1] = b.firstSlot[block] + size
	}
	slots := b.firstSlot[len(t.size)]
	b.node = make([]int32, slots)
	slot := func(edge int32, node int) int {
		s := b.firstSlot[t.ofEdge[edge]] + t.placeIn(t.ofEdge[edge], int32(node))
		b.node[s] = int32(node)
		return int(s)
	}
	inSlots := make([]Edge, len(g.edges)) // a loop stays one, and so is left out
	for _, e := range t.members {
		inSlots[e] = Edge{A: slot(e, g.edges[e].A), B: slot(e, g.edges[e].B)}
	}
	a := newAdjacency(int(slots), inSlots)
	b.start, b.arcs = a.start, make([]arc, len(a.links))
	for i, l := range a.links {
		b.arcs[i] = arc{l.to - b.firstSlot[t.ofEdge[l.edge]], l.edge, g.edges[l.edge].Tie, !g.edges[l.edge].Doubtful}
	}
	return b
}

// A network is the part of a graph that one leg can use, renumbered and priced.
// For a cycle, its source and its sink are two copies of one node.
type network struct {
	finder *Finder
	node   []int32 // in the graph
	price  []Badness
	start  []int32
	arcs   []arc
	queue  heap[int32]
}

const source, sink int32 = 0, 1

func (n *network) size() int { return len(n.node) }

func (n *network) arcsOf(node int32) []arc { return n.arcs[n.start[node]:n.start[node+1]] }

// step is the cost of going over an arc, in either direction, onto a node.
func (n *network) step(a *arc, onto int32) cost {
	if a.plain {
		return cost{n.price[onto], 1<<lengthShift | int64(a.tie)}
	}
	return n.finder.step(a.edge, n.node[onto])
}

// newNetwork strings together the blocks between two nodes. It numbers the
// source, the sink, the nodes where two blocks meet, and then each block's own.
func (f *Finder) newNetwork(from, to int32) *network {
	g, cycle := f.graph, from == to
	crossings := g.blocks.between(from, to)
	if cycle {
		crossings = g.blocks.around(g, from)
	}
	offsets, size, room := make([]int32, len(crossings)), int32(len(crossings)+2), 0
	for i, c := range crossings {
		offsets[i], size, room = size, size+g.blocks.size[c.block], room+2*len(g.blocks.edgesOf(c.block))
	}
	n := &network{finder: f, node: make([]int32, 0, size), price: make([]Badness, 0, size), start: make([]int32, 0, size+1), arcs: make([]arc, 0, room+16)}
	n.queue.items = make([]entry[int32], 0, size/4)
	open := func(node int32) {
		n.node, n.price, n.start = append(n.node, node), append(n.price, f.onto(node, f.base(node))), append(n.start, int32(len(n.arcs)))
	}
	special := len(f.avoid)+len(f.options.EdgeDiscounts) > 0
	// copyArcs gives the node last opened its arcs in one of the blocks.
	copyArcs := func(i int, node int32) {
		c, entry, exit := crossings[i], int32(i)+1, int32(i)+2
		if i == 0 {
			entry = source
		}
		if cycle || i == len(crossings)-1 {
			exit = sink
		}
		first, in, out := g.arcs.firstSlot[c.block], g.blocks.placeIn(c.block, c.in), g.blocks.placeIn(c.block, c.out)
		slot := first + g.blocks.placeIn(c.block, node)
		for _, a := range g.arcs.arcs[g.arcs.start[slot]:g.arcs.start[slot+1]] {
			if special {
				if target := g.arcs.node[first+a.to]; f.avoid[target] && target != from && target != to {
					continue
				}
				a.plain = a.plain && f.options.EdgeDiscounts[int(a.edge)] == 0
			}
			switch a.to {
			case out:
				a.to = exit
			case in:
				a.to = entry
			default:
				a.to += offsets[i]
			}
			n.arcs = append(n.arcs, a)
		}
	}
	for _, end := range [2]int32{from, to} {
		open(end)
		for i, c := range crossings {
			if c.in == end || c.out == end {
				copyArcs(i, end)
			}
		}
	}
	for i, c := range crossings {
		if open(c.out); c.out != to {
			copyArcs(i, c.out)
			copyArcs(i+1, c.out)
		}
	}
	for i, c := range crossings {
		for _, node := range g.arcs.node[g.arcs.firstSlot[c.block]:g.arcs.firstSlot[c.block+1]] {
			if open(node); node != c.in && node != c.out {
				copyArcs(i, node)
			}
		}
	}
	n.start = append(n.start, int32(len(n.arcs)))
	return n
}
