package ppq

import (
	"fmt"
	"slices"
)

// A Side is one of the few ways in which an edge can meet a node. What the
// sides stand for is the caller's business.
type Side uint8

// Sides is the number of sides that a node has.
const Sides = 4

// Turns holds what it costs to pass through a node, by the side on which a path
// comes in and the side on which it goes out.
type Turns [Sides][Sides]Badness

// MaxTerm bounds one term, so that no sum of costs overflows.
const MaxTerm Badness = MaxImportance * 1000

// Terms are further parts of badness, each from 0 to [MaxTerm]. They are given
// as they count at [DefaultWeight], and grow with C, so that at 0 length alone
// still counts. A list is either nil, or has an entry for every node or edge.
type Terms struct {
	// Nodes and Edges hold what each adds to a path that has it.
	Nodes, Edges []Badness
	// Sides holds the sides on which each edge meets its A and its B.
	Sides [][2]Side
	// Turns holds what a path pays for passing through each node. A path does
	// not pass through its ends. An entry may be nil.
	Turns []*Turns
	// TreeTurns, unless nil, takes the place of Turns in a [Tree]. PointTurns does
	// so at its points, which pay nothing if it is nil.
	TreeTurns, PointTurns []*Turns
}

// WithTerms returns the same graph with other terms. The two share their index,
// so this is quicker than [NewGraph].
func (g *Graph) WithTerms(t Terms) (*Graph, error) {
	if err := g.checkTerms(t); err != nil {
		return nil, err
	}
	priced := &Graph{importance: g.importance, edges: g.edges, max: g.max, adjacency: g.adjacency, blocks: g.blocks}
	priced.terms = Terms{Nodes: slices.Clone(t.Nodes), Edges: slices.Clone(t.Edges), Sides: slices.Clone(t.Sides)}
	priced.terms.Turns = priced.withoutReversals(t.Turns)
	priced.terms.TreeTurns = priced.withoutReversals(t.TreeTurns)
	priced.terms.PointTurns = priced.withoutReversals(t.PointTurns)
	priced.arcs = g.arcs.withTerms(priced)
	return priced, nil
}

func (g *Graph) checkTerms(t Terms) error {
	nodes, edges := len(g.importance), len(g.edges)
	nodesFit := (t.Nodes == nil || len(t.Nodes) == nodes) && (t.Turns == nil || len(t.Turns) == nodes)
	edgesFit := (t.Edges == nil || len(t.Edges) == edges) && (t.Sides == nil || len(t.Sides) == edges)
	treesFit := (t.TreeTurns == nil || len(t.TreeTurns) == nodes) && (t.PointTurns == nil || len(t.PointTurns) == nodes)
	if !nodesFit || !edgesFit || !treesFit {
		return fmt.Errorf("the terms do not fit a graph of %d nodes and %d edges", nodes, edges)
	}
	for edge, sides := range t.Sides {
		if max(sides[0], sides[1]) >= Sides {
			return fmt.Errorf("edge %d has the sides %v, but a node has only %d", edge, sides, Sides)
		}
	}
	outside := func(b Badness) bool { return b < 0 || b > MaxTerm }
	bad := slices.ContainsFunc(t.Nodes, outside) || slices.ContainsFunc(t.Edges, outside)
	for _, turns := range slices.Concat(t.Turns, t.TreeTurns, t.PointTurns) {
		for in := 0; turns != nil && in < Sides; in++ {
			bad = bad || slices.ContainsFunc(turns[in][:], outside)
		}
	}
	if bad {
		return fmt.Errorf("a term is outside 0 to %v", MaxTerm)
	}
	return nil
}

// reversal is the price of a turn that no acyclic path can take.
const reversal = MaxTerm

// withoutReversals copies the turns. Where a side has just one edge, a turn from
// that side to itself goes back the way it came. No path does that, but a lower
// bound would, to dodge a dearer turn at the node before.
func (g *Graph) withoutReversals(given []*Turns) []*Turns {
	turns := slices.Clone(given)
	// Few nodes' turns differ, and those that are shared stay in the cache.
	shared := map[Turns]*Turns{}
	for node, own := range given {
		if own == nil {
			continue
		}
		var count [Sides]int
		for _, l := range g.adjacency.of(int32(node)) {
			count[g.side(l.edge, int32(node))]++
		}
		barred := *own
		for side, edges := range count {
			if edges == 1 {
				barred[side][side] = reversal
			}
		}
		if shared[barred] == nil {
			shared[barred] = new(barred)
		}
		turns[node] = shared[barred]
	}
	return turns
}

// side returns the side on which an edge meets one of its ends.
func (g *Graph) side(edge, node int32) Side {
	switch {
	case g.terms.Sides == nil:
		return 0
	case g.edges[edge].A == int(node):
		return g.terms.Sides[edge][0]
	}
	return g.terms.Sides[edge][1]
}

func (g *Graph) turnsAt(node int32) *Turns {
	if g.terms.Turns == nil {
		return nil
	}
	return g.terms.Turns[node]
}

// treeTurnsAt returns what a tree pays for turns at a node, or nil if they are free.
func (g *Graph) treeTurnsAt(node int32, isPoint bool) *Turns {
	switch {
	case isPoint && g.terms.PointTurns == nil:
		return nil
	case isPoint:
		return g.terms.PointTurns[node]
	case g.terms.TreeTurns == nil:
		return g.turnsAt(node)
	}
	return g.terms.TreeTurns[node]
}

func termOf(terms []Badness, index int32) Badness {
	if terms == nil {
		return 0
	}
	return terms[index]
}
