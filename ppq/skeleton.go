package ppq

import "math/bits"

// A skeleton is the part of a graph that a tree can use, with nothing left but
// its choices. A junction is a point, or a node where ways part. A hop leads from
// one junction to the next. A port is a junction with one of its sides; where
// turns are free, one port stands for all of them.
//
// The first junctions are the points, from the lowest node up. Junction 0 is the
// root, where every tree is priced from. Nothing here depends on the order they
// were given in.
type skeleton struct {
	points    int32
	prices    []Badness // by junction
	firstPort []int32   // by junction
	ports     []port
	firstHop  []int32 // by port
	hops      []hop
	edges     []int32 // of all the hops
}

type port struct {
	junction int32
	// first and count give the junction's ports.
	first, count int32
	// turns holds the cost of a turn into this port, from a stem at each of those.
	turns [Sides]Badness
}

type hop struct {
	from, to   int32 // ports
	start, end int32 // in the skeleton's edges
	// forth has the steps and turns up to and onto the far junction, and back
	// those of the other direction.
	forth, back cost
}

func (k *skeleton) junctions() int { return len(k.firstPort) - 1 }

func (k *skeleton) junctionOf(port int32) int32 { return k.ports[port].junction }

func (k *skeleton) hopsOf(port int32) []hop { return k.hops[k.firstHop[port]:k.firstHop[port+1]] }

func (k *skeleton) edgesOf(h *hop) []int32 { return k.edges[h.start:h.end] }

// A region is the blocks between some points, less what is avoided. Its nodes
// are numbered afresh, the points first.
type region struct {
	adjacency         // whose links have the graph's edge numbers
	node      []int32 // in the graph
}

func (f *Finder) newRegion(points []int32) region {
	g := f.graph
	var r region
	numbers := make([]int32, len(g.importance)) // from 1, or else -1 if avoided
	for node := range f.avoid {
		numbers[node] = -1
	}
	for _, node := range points {
		r.node = append(r.node, node)
		numbers[node] = int32(len(r.node))
	}
	number := func(node int) int {
		if numbers[node] == 0 {
			r.node = append(r.node, int32(node))
			numbers[node] = int32(len(r.node))
		}
		return int(numbers[node]) - 1
	}
	blocks, size := g.blocks.spanning(points)
	edges, original := make([]Edge, 0, size), make([]int32, 0, size)
	for _, block := range blocks {
		for _, e := range g.blocks.edgesOf(block) {
			if a, b := g.edges[e].A, g.edges[e].B; numbers[a] >= 0 && numbers[b] >= 0 {
				edges, original = append(edges, Edge{A: number(a), B: number(b)}), append(original, e)
			}
		}
	}
	r.adjacency = newAdjacency(len(r.node), edges)
	for i := range r.links {
		r.links[i].edge = original[r.links[i].edge]
	}
	return r
}

// spanning returns the blocks that lie between some nodes, and their number of edges.
func (t *blockTree) spanning(nodes []int32) (blocks []int32, edges int) {
	seen := map[int32]bool{}
	for _, node := range nodes[1:] {
		for _, c := range t.between(nodes[0], node) {
			if !seen[c.block] {
				seen[c.block] = true
				blocks = append(blocks, c.block)
				edges += len(t.edgesOf(c.block))
			}
		}
	}
	return blocks, edges
}

// A skeletonBuilder holds what is needed only while a skeleton is made.
type skeletonBuilder struct {
	*skeleton
	finder   *Finder
	region   region
	junction []int32 // by node of the region, or -1
	sides    []uint8 // by junction: a bit for each side with a port, or 0 if turns are free
}

// newSkeleton takes the points in rising order.
func (f *Finder) newSkeleton(points []int32) *skeleton {
	b := skeletonBuilder{finder: f, region: f.newRegion(points)}
	b.skeleton = &skeleton{points: int32(len(points))}
	b.junction = make([]int32, len(b.region.node))
	var nodes []int32 // by junction
	links := 0
	for at := range int32(len(b.junction)) {
		b.junction[at] = -1
		if degree := len(b.region.of(at)); at < b.points || degree != 2 {
			b.junction[at] = int32(len(nodes))
			nodes = append(nodes, at)
			links += degree
		}
	}
	b.ports = make([]port, 0, 2*len(nodes))
	for _, at := range nodes {
		b.addPorts(at)
	}
	b.firstPort = append(b.firstPort, int32(len(b.ports)))
	b.hops, b.edges = make([]hop, 0, links), make([]int32, 0, len(b.region.links))
	b.firstHop = make([]int32, len(b.ports)+1)
	for p := range int32(len(b.ports)) {
		at := nodes[b.junctionOf(p)]
		for _, l := range b.region.of(at) {
			if b.portOf(at, l.edge) == p {
				b.addHop(p, at, l)
			}
		}
		b.firstHop[p+1] = int32(len(b.hops))
	}
	return b.skeleton
}

func (b *skeletonBuilder) addPorts(at int32) {
	g, node := b.finder.graph, b.region.node[at]
	var mask uint8
	isPoint := at < b.points
	if g.treeTurnsAt(node, isPoint) != nil {
		for _, l := range b.region.of(at) {
			mask |= 1 << g.side(l.edge, node)
		}
	}
	sides := make([]Side, 0, Sides)
	for side := range Side(Sides) {
		if mask&(1<<side) != 0 {
			sides = append(sides, side)
		}
	}
	p := port{junction: b.junction[at], first: int32(len(b.ports)), count: int32(max(len(sides), 1))}
	b.prices = append(b.prices, b.finder.base(node))
	b.firstPort, b.sides = append(b.firstPort, p.first), append(b.sides, mask)
	for own := range p.count {
		for stem, side := range sides {
			p.turns[stem] = b.finder.treeTurn(node, isPoint, side, sides[own])
		}
		b.ports = append(b.ports, p)
	}
}

// portOf returns the port by which an edge meets a junction's node.
func (b *skeletonBuilder) portOf(at, edge int32) int32 {
	junction := b.junction[at]
	lower := uint8(1)<<b.finder.graph.side(edge, b.region.node[at]) - 1
	return b.firstPort[junction] + int32(bits.OnesCount8(b.sides[junction]&lower))
}

// addHop follows a link to the next junction. A way back to the same one is in no tree.
func (b *skeletonBuilder) addHop(from, at int32, l link) {
	f, nodes := b.finder, b.region.node
	h := hop{from: from, start: int32(len(b.edges))}
	for {
		b.edges = append(b.edges, l.edge)
		h.forth = h.forth.plus(f.step(l.edge, nodes[l.to]))
		h.back = h.back.plus(f.step(l.edge, nodes[at]))
		at = l.to
		if b.junction[at] >= 0 {
			break
		}
		both := b.region.of(at)
		next := both[0]
		if next.edge == l.edge {
			next = both[1]
		}
		in, out := f.graph.side(l.edge, nodes[at]), f.graph.side(next.edge, nodes[at])
		turn := min(f.treeTurn(nodes[at], false, in, out), f.treeTurn(nodes[at], false, out, in))
		h.forth.badness += turn
		h.back.badness += turn
		l = next
	}
	h.to, h.end = b.portOf(at, l.edge), int32(len(b.edges))
	if b.junction[at] != b.junctionOf(from) {
		b.hops = append(b.hops, h)
	}
}

// A meeting is the edges that a tree has at one junction so far. Any of them may
// be the stem, from which the turns into the others are paid.
type meeting struct {
	// turns is what is paid with the stem at each of the junction's ports.
	turns [Sides]Badness
	// stems has a bit for each port that has an edge.
	stems uint8
}

// with adds an edge at a port.
func (k *skeleton) with(m meeting, at int32) meeting {
	p := &k.ports[at]
	for stem := range p.count {
		if p.first+stem == at && !m.has(stem) {
			m.stems |= 1 << stem
		} else {
			m.turns[stem] += p.turns[stem]
		}
	}
	return m
}

func (m *meeting) has(stem int32) bool { return m.stems&(1<<stem) != 0 }

// price is what the turns cost if no edge is added.
func (m *meeting) price() Badness {
	if m.stems == 0 {
		return 0
	}
	least := unreachable.badness
	for stem := range int32(Sides) {
		if m.has(stem) {
			least = min(least, m.turns[stem])
		}
	}
	return least
}
