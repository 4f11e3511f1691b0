package ppq

import "slices"

// An arc is an edge as one end sees it.
type arc struct {
	to, edge int32
	term     int32
	tie      uint8
	doubtful bool
	// near is the side on which it leaves, and far that on which it arrives.
	near, far Side
	// turns says whether turns cost anything where it arrives.
	turns bool
}

// blockArcs holds the arcs of every block, compiled once for all searches.
// A slot is a node within one block, and an arc leads to a place in its block.
type blockArcs struct {
	firstSlot []int32 // by block
	node      []int32 // by slot
	start     []int32 // by slot
	sides     []uint8 // by slot: a bit for each side that has an arc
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
	b.sides = slices.Repeat([]uint8{1}, int(slots))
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
		e := &g.edges[l.edge]
		b.arcs[i] = arc{to: l.to - b.firstSlot[t.ofEdge[l.edge]], edge: l.edge, tie: e.Tie, doubtful: e.Doubtful}
	}
	return b
}

// withTerms returns the same arcs with the terms and sides of a graph.
func (b blockArcs) withTerms(g *Graph) blockArcs {
	b.arcs = slices.Clone(b.arcs)
	b.sides = make([]uint8, len(b.sides))
	for slot, node := range b.node {
		for i := b.start[slot]; i < b.start[slot+1]; i++ {
			a := &b.arcs[i]
			e := &g.edges[a.edge]
			a.term = int32(termOf(g.terms.Edges, a.edge))
			a.near = g.side(a.edge, node)
			other := int32(e.A+e.B) - node
			a.far = g.side(a.edge, other)
			a.turns = g.turnsAt(other) != nil
			b.sides[slot] |= 1 << a.near
		}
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
