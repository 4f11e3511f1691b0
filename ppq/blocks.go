package ppq

import "slices"

// A blockTree is the graph's block-cut forest. A block is a largest set of
// edges that no single node cuts apart. An acyclic path between two nodes uses
// only the blocks on the tree path between them, and every edge of those
// blocks lies on some such path: the reduction is exact.
type blockTree struct {
	root    []int32 // by node: the root of its component
	parent  []int32 // by node: the block that leads towards the root, or -1
	depth   []int32 // by node: the number of blocks between it and the root
	ofEdge  []int32 // by edge: its block
	head    []int32 // by block: its node nearest the root
	start   []int32 // by block: where its edges begin in members
	members []int32
	// place numbers each node within its parent block, from 1; a head is 0.
	place []int32
	size  []int32 // by block: its number of nodes
}

func (t *blockTree) edgesOf(block int32) []int32 {
	return t.members[t.start[block]:t.start[block+1]]
}

// placeIn returns the number of a node within one of its blocks.
func (t *blockTree) placeIn(block, node int32) int32 {
	if t.head[block] == node {
		return 0
	}
	return t.place[node]
}

// newBlockTree is Hopcroft and Tarjan's search, with its own stack because a
// schema may be one long chain.
func newBlockTree(g *Graph) blockTree {
	n := len(g.importance)
	t := blockTree{
		root: make([]int32, n), parent: slices.Repeat([]int32{-1}, n), depth: make([]int32, n),
		place: make([]int32, n), ofEdge: make([]int32, len(g.edges)), members: make([]int32, 0, len(g.edges)),
		head: make([]int32, 0, n), size: make([]int32, 0, n), start: make([]int32, 1, n+1), // there are fewer blocks than nodes
	}
	type frame struct{ node, via, next, pending int32 }
	var stack []frame
	var pending []int32
	order := make([]int32, 0, n)
	seen, low := make([]int32, n), make([]int32, n)
	visit := func(node, via, root int32) {
		order = append(order, node)
		seen[node], low[node], t.root[node] = int32(len(order)), int32(len(order)), root
		stack = append(stack, frame{node, via, 0, int32(len(pending))})
	}
	for root := range int32(n) {
		if seen[root] == 0 {
			visit(root, -1, root)
		}
		for len(stack) > 0 {
			f := &stack[len(stack)-1]
			if links := g.adjacency.of(f.node); int(f.next) < len(links) {
				l := links[f.next]
				f.next++
				if seen[l.to] == 0 {
					visit(l.to, l.edge, root)
					pending = append(pending, l.edge)
				} else if l.edge != f.via && seen[l.to] < seen[f.node] {
					low[f.node] = min(low[f.node], seen[l.to])
					pending = append(pending, l.edge)
				}
				continue
			}
			stack = stack[:len(stack)-1]
			if len(stack) == 0 {
				break
			}
			above := stack[len(stack)-1].node
			low[above] = min(low[above], low[f.node])
			if low[f.node] >= seen[above] {
				t.addBlock(g, above, pending[f.pending:])
				pending = pending[:f.pending]
			}
		}
	}
	for _, node := range order {
		if b := t.parent[node]; b >= 0 {
			t.depth[node] = t.depth[t.head[b]] + 1
		}
	}
	return t
}

func (t *blockTree) addBlock(g *Graph, head int32, edges []int32) {
	block, size := int32(len(t.head)), int32(1)
	for _, e := range edges {
		t.ofEdge[e] = block
		for _, node := range [2]int{g.edges[e].A, g.edges[e].B} {
			if int32(node) != head && t.parent[node] < 0 {
				t.parent[node], t.place[node] = block, size
				size++
			}
		}
	}
	t.head, t.size = append(t.head, head), append(t.size, size)
	t.members = append(t.members, edges...)
	t.start = append(t.start, int32(len(t.members)))
}

// A crossing is a block with the nodes at which paths enter and leave it.
type crossing struct{ block, in, out int32 }

// between returns the blocks that lead from one node to another, in order.
func (t *blockTree) between(from, to int32) []crossing {
	if t.root[from] != t.root[to] {
		return nil
	}
	var up, down []crossing
	for from != to {
		switch a, b := t.parent[from], t.parent[to]; {
		case a == b:
			up, from = append(up, crossing{a, from, to}), to
		case t.depth[from] >= t.depth[to]:
			up, from = append(up, crossing{a, from, t.head[a]}), t.head[a]
		default:
			down, to = append(down, crossing{b, t.head[b], to}), t.head[b]
		}
	}
	slices.Reverse(down)
	return append(up, down...)
}

// around returns the blocks that hold a cycle through node.
func (t *blockTree) around(g *Graph, node int32) []crossing {
	var found []crossing
	seen := map[int32]bool{}
	for _, l := range g.adjacency.of(node) {
		if b := t.ofEdge[l.edge]; len(t.edgesOf(b)) > 1 && !seen[b] {
			seen[b] = true
			found = append(found, crossing{b, node, node})
		}
	}
	return found
}
