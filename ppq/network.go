package ppq

import "slices"

// A network is the part of a graph that one leg can use, renumbered, directed
// and priced. No arc enters its source or leaves its sink; for a cycle, these
// are two copies of one node.
type network struct {
	start []int32
	arcs  []arc
	queue heap[int32]
}

const source, sink int32 = 0, 1

// An arc is an edge as one end sees it, with its price in both directions.
type arc struct {
	to, edge int32
	out, in  Badness
	rest     int64
}

func (a *arc) forward() cost  { return cost{a.out, a.rest} }
func (a *arc) backward() cost { return cost{a.in, a.rest} }

func (n *network) size() int { return len(n.start) - 1 }

func (n *network) arcsOf(node int32) []arc { return n.arcs[n.start[node]:n.start[node+1]] }

// newNetwork strings together the blocks between two nodes.
func (f *Finder) newNetwork(from, to int32) *network {
	g := f.graph
	crossings := g.blocks.between(from, to)
	if from == to {
		crossings = g.blocks.around(g, from)
	}
	type joint struct{ a, b, edge int32 }
	room := 0
	for _, c := range crossings {
		room += len(g.blocks.edgesOf(c.block))
	}
	joints := make([]joint, 0, room)
	nodes, entry := int32(2), source
	for _, c := range crossings {
		number := func(node int32) int32 {
			switch node {
			case c.in:
				return entry
			case to:
				return sink
			}
			return nodes + g.blocks.placeIn(c.block, node)
		}
		for _, e := range g.blocks.edgesOf(c.block) {
			a, b := int32(g.edges[e].A), int32(g.edges[e].B)
			if len(f.avoid) > 0 && (f.avoid[a] && a != from && a != to || f.avoid[b] && b != from && b != to) {
				continue
			}
			joints = append(joints, joint{number(a), number(b), e})
			if from == to && a == to {
				joints = append(joints, joint{sink, number(b), e})
			} else if from == to && b == to {
				joints = append(joints, joint{number(a), sink, e})
			}
		}
		entry = number(c.out)
		nodes += g.blocks.size[c.block]
	}
	n := &network{start: make([]int32, nodes+1), arcs: make([]arc, 2*len(joints))}
	for _, j := range joints {
		n.start[j.a+1]++
		n.start[j.b+1]++
	}
	for i := range nodes {
		n.start[i+1] += n.start[i]
	}
	next := slices.Clone(n.start)
	for _, j := range joints {
		e := &g.edges[j.edge]
		ontoA, ontoB := f.step(j.edge, int32(e.A)), f.step(j.edge, int32(e.B))
		n.arcs[next[j.a]] = arc{j.b, j.edge, ontoB.badness, ontoA.badness, ontoA.rest}
		n.arcs[next[j.b]] = arc{j.a, j.edge, ontoA.badness, ontoB.badness, ontoA.rest}
		next[j.a]++
		next[j.b]++
	}
	return n
}
