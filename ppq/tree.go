package ppq

import (
	"cmp"
	"slices"
)

// A Tree links some points. It has each node once, and every leaf is a point.
// Callers must not change its slices.
//
// Its badness is that of a path, with these rules for what a path lacks:
//   - A node pays for the turn from one of its edges, the stem, into each of the
//     others. The stem is the edge that makes the sum least, so a node with two
//     edges pays for the cheaper of the two directions.
//   - [Terms] may have other turns for trees, and for their points.
//   - Discounts come off the steps that lead away from the lowest-numbered point.
type Tree struct {
	// Nodes is in preorder from the first point.
	Nodes []int
	// Edges[i] joins Nodes[Parents[i]] to Nodes[i+1].
	Edges, Parents []int
	// Points holds each point once, in the order in which they were given.
	Points  []int
	Badness Badness
}

// TreeShares splits a tree's badness by node. Each has its own share, that of the
// edge from its parent, and that of the turns at it.
func (f *Finder) TreeShares(t Tree) []Badness {
	shares := make([]Badness, len(t.Nodes))
	root := slices.Index(t.Nodes, slices.Min(t.Points))
	shares[root] = f.base(int32(t.Nodes[root]))
	leadsToRoot := make([]bool, len(t.Nodes))
	for place := root; place > 0; place = t.Parents[place-1] {
		leadsToRoot[place] = true
	}
	sides := make([][]Side, len(t.Nodes))
	for i, e := range t.Edges {
		edge, parent, child := int32(e), t.Parents[i], i+1
		onto := child
		if leadsToRoot[child] {
			onto = parent
		}
		node := int32(t.Nodes[onto])
		own := f.over(edge, f.onto(node, f.base(node)))
		shares[onto] += own
		shares[child] += f.step(edge, node).badness - own
		for _, end := range []int{parent, child} {
			sides[end] = append(sides[end], f.graph.side(edge, int32(t.Nodes[end])))
		}
	}
	for place, node := range t.Nodes {
		if sides[place] != nil {
			shares[place] += f.forkAt(int32(node), slices.Contains(t.Points, node), sides[place])
		}
	}
	return shares
}

// forkAt is what a tree pays at a node where its edges meet on some sides.
func (f *Finder) forkAt(node int32, isPoint bool, sides []Side) Badness {
	least := unreachable.badness
	for stem, in := range sides {
		var sum Badness
		for i, out := range sides {
			if i != stem {
				sum += f.treeTurn(node, isPoint, in, out)
			}
		}
		least = min(least, sum)
	}
	return least
}

// treeTurn is the cost of a turn in a tree, from a stem into another edge.
func (f *Finder) treeTurn(node int32, isPoint bool, stem, out Side) Badness {
	turns := f.graph.treeTurnsAt(node, isPoint)
	if turns == nil {
		return 0
	}
	return f.onto(node, f.scaled(turns[stem][out]))
}

// newTree lays out some edges from the first point. A node's children are in the
// order of their edges.
func (g *Graph) newTree(points []int, edges []int32, badness Badness) Tree {
	type end struct{ node, edge int }
	ends := make([]end, 0, 2*len(edges))
	for _, e := range edges {
		ends = append(ends, end{g.edges[e].A, int(e)}, end{g.edges[e].B, int(e)})
	}
	slices.SortFunc(ends, func(a, b end) int { return cmp.Or(a.node-b.node, a.edge-b.edge) })
	t := Tree{
		Nodes: make([]int, 0, len(edges)+1), Edges: make([]int, 0, len(edges)), Parents: make([]int, 0, len(edges)),
		Points: points, Badness: badness,
	}
	var visit func(node, via int)
	visit = func(node, via int) {
		place := len(t.Nodes)
		t.Nodes = append(t.Nodes, node)
		i, _ := slices.BinarySearchFunc(ends, node, func(e end, node int) int { return e.node - node })
		for ; i < len(ends) && ends[i].node == node; i++ {
			if edge := ends[i].edge; edge != via {
				t.Edges, t.Parents = append(t.Edges, edge), append(t.Parents, place)
				visit(g.edges[edge].A+g.edges[edge].B-node, edge)
			}
		}
	}
	visit(points[0], -1)
	return t
}
