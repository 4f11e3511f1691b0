package lisad_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"lisad-ls/lisad"
	"lisad-ls/ppq"
)

// A plainGraph is a schema's graph, for ppq and for its peers alike.
type plainGraph struct {
	importance []int
	edges      []ppq.Edge
	tables     []int
	names      []string
}

func graphOf(d lisad.Description) (g plainGraph) {
	ids := map[string]int{}
	for i, t := range d.Types {
		g.names = append(g.names, t.Name)
		if ids[t.Name], g.importance = i, append(g.importance, t.Importance); t.Table != "" && t.Column == "" {
			g.tables = append(g.tables, i)
		}
	}
	for _, r := range d.Roles {
		g.edges = append(g.edges, ppq.Edge{A: ids[r.Player], B: ids[r.Fact]})
	}
	for _, s := range d.Subtypes {
		g.edges = append(g.edges, ppq.Edge{A: ids[s[0]], B: ids[s[1]]})
	}
	return g
}

// pruned drops leaves, again and again, but for the two points.
func (g plainGraph) pruned(from, to int) []ppq.Edge {
	for edges := slices.Clone(g.edges); ; {
		degree := make([]int, len(g.importance))
		degree[from], degree[to] = 1, 1
		for _, e := range edges {
			degree[e.A]++
			degree[e.B]++
		}
		before := len(edges)
		if edges = slices.DeleteFunc(edges, func(e ppq.Edge) bool { return degree[e.A] == 1 || degree[e.B] == 1 }); len(edges) == before {
			return edges
		}
	}
}

// weight puts half of each node's cost on each of its edges, which ranks paths alike.
func (g plainGraph) weight(e ppq.Edge) int { return 40 - g.importance[e.A] - g.importance[e.B] }

func (g plainGraph) forGonum(edges []ppq.Edge) *simple.WeightedUndirectedGraph {
	peer := simple.NewWeightedUndirectedGraph(0, 0)
	for _, e := range edges {
		peer.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.A), T: simple.Node(e.B), W: float64(g.weight(e))})
	}
	return peer
}

func yen(peer *simple.WeightedUndirectedGraph, from, to int) {
	path.YenKShortestPaths(peer, 10, 1e18, simple.Node(from), simple.Node(to))
}

// fromScratch finds ten paths with package ppq, and does all that it needs for that: it
// numbers the nodes that some edges have, and builds its index of them.
func (g plainGraph) fromScratch(b *testing.B, edges []ppq.Edge, from, to int) {
	var importance []int
	numbers := map[int]int{}
	number := func(node int) int {
		if _, known := numbers[node]; !known {
			numbers[node] = len(importance)
			importance = append(importance, g.importance[node])
		}
		return numbers[node]
	}
	own := make([]ppq.Edge, len(edges))
	for i, e := range edges {
		own[i] = ppq.Edge{A: number(e.A), B: number(e.B)}
	}
	graph, _ := ppq.NewGraph(importance, own)
	finder, _ := ppq.NewFinder(graph, ppq.Options{Weight: ppq.DefaultWeight})
	search, _ := finder.Search(numbers[from], numbers[to])
	if found, err := search.Next(b.Context(), 10); len(found) == 0 {
		b.Fatal("there is no path: ", err)
	}
}

// dijkstra is the textbook search with a binary heap, on a compact graph built in advance.
func (g plainGraph) dijkstra(edges []ppq.Edge, from int) func() {
	type arc struct{ to, cost int }
	ids := map[int]int{from: 0}
	arcs := make([][]arc, 2*len(edges)+1)
	for _, e := range edges {
		for _, n := range []int{e.A, e.B} {
			if _, ok := ids[n]; !ok {
				ids[n] = len(ids)
			}
		}
		a, b := ids[e.A], ids[e.B]
		arcs[a], arcs[b] = append(arcs[a], arc{b, g.weight(e)}), append(arcs[b], arc{a, g.weight(e)})
	}
	return func() {
		distance, heap := slices.Repeat([]int{1 << 60}, len(ids)), []arc{{}}
		for distance[0] = 0; len(heap) > 0; {
			top := heap[0]
			heap[0], heap = heap[len(heap)-1], heap[:len(heap)-1]
			for i, down := 0, 1; down < len(heap); i, down = down, 2*down+1 {
				if down+1 < len(heap) && heap[down+1].cost < heap[down].cost {
					down++
				}
				if heap[i].cost <= heap[down].cost {
					break
				}
				heap[i], heap[down] = heap[down], heap[i]
			}
			for _, a := range arcs[top.to] {
				if d := top.cost + a.cost; top.cost == distance[top.to] && d < distance[a.to] {
					distance[a.to], heap = d, append(heap, arc{a.to, d})
					for i := len(heap) - 1; i > 0 && heap[i].cost < heap[(i-1)/2].cost; i = (i - 1) / 2 {
						heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
					}
				}
			}
		}
	}
}
