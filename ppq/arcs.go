package ppq

// An arc is an edge as one end sees it.
type arc struct {
	to, edge int32
	tie      uint8
	// plain says that a step over it costs just what its target does.
	plain bool
}

// blockArcs holds the arcs of every block, compiled once for all searches.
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

// nodesOf returns a block's nodes, by place.
func (b *blockArcs) nodesOf(block int32) []int32 {
	return b.node[b.firstSlot[block]:b.firstSlot[block+1]]
}

func (b *blockArcs) at(block, place int32) []arc {
	slot := b.firstSlot[block] + place
	return b.arcs[b.start[slot]:b.start[slot+1]]
}
