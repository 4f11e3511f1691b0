package ppq

import (
	"fmt"
	"slices"
	"sync"
)

// MaxImportance bounds a node's importance, so that no sum of costs overflows.
const MaxImportance = 1_000_000

// An Edge joins two nodes, in no direction. Edges may be parallel. An edge
// from a node to itself lies on no path.
type Edge struct {
	A, B int
	// Doubtful adds Max to the badness of a path that takes this edge.
	Doubtful bool
	// Tie orders paths of equal badness and length: the lower sum comes first.
	Tie uint8
}

// A Graph is an immutable multigraph, safe for concurrent use. It need not be
// connected. Nodes and edges are known by their index.
type Graph struct {
	importance []int
	edges      []Edge
	max        int
	adjacency  adjacency
	blocks     blockTree
	arcs       blockArcs
	terms      Terms

	clusterMu sync.Mutex
	clusters  []cluster // the reference engine's hierarchy, made on first use
}

// NewGraph returns the graph with a node for each importance.
func NewGraph(importance []int, edges []Edge) (*Graph, error) {
	g := &Graph{importance: slices.Clone(importance), edges: slices.Clone(edges)}
	for n, w := range importance {
		if w < 0 || w > MaxImportance {
			return nil, fmt.Errorf("node %d has importance %d, outside 0 to %d", n, w, MaxImportance)
		}
		g.max = max(g.max, w)
	}
	for i, e := range edges {
		if !g.has(e.A) || !g.has(e.B) {
			return nil, fmt.Errorf("edge %d joins %d and %d, but the graph has %d nodes", i, e.A, e.B, len(importance))
		}
	}
	g.adjacency = newAdjacency(len(importance), edges)
	g.blocks = newBlockTree(g)
	g.arcs = newBlockArcs(g)
	return g, nil
}

// Connected reports whether any path leads from one node to the other. For a
// node and itself, it reports whether a cycle passes through the node.
func (g *Graph) Connected(from, to int) bool {
	if !g.has(from) || !g.has(to) {
		return false
	}
	if from == to {
		return len(g.blocks.around(g, int32(from))) > 0
	}
	return g.blocks.root[from] == g.blocks.root[to]
}

func (g *Graph) has(node int) bool { return node >= 0 && node < len(g.importance) }

// A link is an edge as one of its ends sees it.
type link struct{ to, edge int32 }

// An adjacency holds every node's links in one array.
type adjacency struct {
	start []int32
	links []link
}

func (a adjacency) of(node int32) []link { return a.links[a.start[node]:a.start[node+1]] }

func newAdjacency(nodes int, edges []Edge) adjacency {
	start := make([]int32, nodes+1)
	for _, e := range edges {
		if e.A != e.B {
			start[e.A+1]++
			start[e.B+1]++
		}
	}
	for n := range nodes {
		start[n+1] += start[n]
	}
	links, next := make([]link, start[nodes]), slices.Clone(start)
	for i, e := range edges {
		if e.A != e.B {
			links[next[e.A]] = link{int32(e.B), int32(i)}
			links[next[e.B]] = link{int32(e.A), int32(i)}
			next[e.A]++
			next[e.B]++
		}
	}
	return adjacency{start, links}
}
