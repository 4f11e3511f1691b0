package ppq

import (
	"context"
	"slices"
)

// clusterWorkLimit bounds the links that one clustering may scan. Cluster is
// quadratic, and this is some seconds of it.
const clusterWorkLimit = 2_000_000_000

// A cluster is a node of a hypergraph. At the lowest level it has no parts.
type cluster struct {
	parts []cluster
	nodes []int32 // the graph's nodes within it
}

func (g *Graph) hierarchy(ctx context.Context) ([]cluster, error) {
	g.clusterMu.Lock()
	defer g.clusterMu.Unlock()
	if g.clusters != nil {
		return g.clusters, nil
	}
	level := make([]cluster, len(g.importance))
	for n := range level {
		level[n].nodes = []int32{int32(n)}
	}
	var err error
	g.clusters, err = hCluster(ctx, g, level)
	return g.clusters, err
}

// hCluster is HCluster: it clusters until the hypergraph has no cycle.
func hCluster(ctx context.Context, g *Graph, level []cluster) ([]cluster, error) {
	components := 0
	for n, root := range g.blocks.root {
		if int32(n) == root {
			components++
		}
	}
	for {
		h := newHypergraph(g, level)
		if h.edges == len(level)-components {
			return level, nil
		}
		next, err := h.cluster(ctx, level)
		if err != nil {
			return nil, err
		}
		// Where every node is a branch (a clique, say), each takes a cluster
		// of its own until few are left; those always merge, so this ends.
		level = next
	}
}

// owners maps each node to its cluster's index in level, or to -1.
func owners(g *Graph, level []cluster) []int {
	owner := slices.Repeat([]int{-1}, len(g.importance))
	for i, c := range level {
		for _, n := range c.nodes {
			owner[n] = i
		}
	}
	return owner
}

// A hypergraph is one level, less the nodes of the finished clusters.
type hypergraph struct {
	near  [][]int
	edges int
	deg   []int // Deg
	done  []bool
}

func newHypergraph(g *Graph, level []cluster) *hypergraph {
	h := &hypergraph{near: make([][]int, len(level)), deg: make([]int, len(level)), done: make([]bool, len(level))}
	owner := owners(g, level)
	for _, e := range g.edges {
		if a, b := owner[e.A], owner[e.B]; a != b {
			h.near[a], h.near[b] = append(h.near[a], b), append(h.near[b], a)
		}
	}
	for n := range h.near {
		slices.Sort(h.near[n])
		h.near[n] = slices.Compact(h.near[n])
		h.deg[n] = len(h.near[n])
		h.edges += h.deg[n]
	}
	h.edges /= 2
	return h
}

// nDeg is NDeg: the number of neighbours that are not leaves.
func (h *hypergraph) nDeg(n int) int {
	count := 0
	for _, m := range h.near[n] {
		if !h.done[m] && h.deg[m] > 1 {
			count++
		}
	}
	return count
}

// cluster is Cluster: it starts each cluster at a node of least NDeg.
func (h *hypergraph) cluster(ctx context.Context, level []cluster) ([]cluster, error) {
	var clusters []cluster
	for work := 0; ; work += 2*h.edges + len(level) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if work > clusterWorkLimit {
			return nil, ErrWorkLimit
		}
		seed, least := -1, len(level)
		for n := range level {
			if d := h.nDeg(n); !h.done[n] && d < least {
				seed, least = n, d
			}
		}
		if seed < 0 {
			return clusters, nil
		}
		var c cluster
		for _, n := range h.propagate(seed) {
			c.parts, c.nodes = append(c.parts, level[n]), append(c.nodes, level[n].nodes...)
			h.done[n] = true
			for _, m := range h.near[n] {
				h.deg[m]--
			}
		}
		clusters = append(clusters, c)
	}
}

// propagate is Propagate: a cluster grows past every member that is no
// branch, and takes in the leaves of those that are.
func (h *hypergraph) propagate(seed int) []int {
	members, in := []int{seed}, map[int]bool{seed: true}
	for i := 0; i < len(members); i++ {
		branch := h.nDeg(members[i]) > 2
		for _, m := range h.near[members[i]] {
			if !h.done[m] && !in[m] && (!branch || h.deg[m] == 1) {
				members, in[m] = append(members, m), true
			}
		}
	}
	return members
}
