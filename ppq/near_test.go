package ppq_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lisad-ls/ppq"
)

// With no turns, no beginning of a best path can be crowded out.
func TestNearBeginsWithTheBestPathToEachNode(t *testing.T) {
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		importance, edges := make([]int, 9), make([]ppq.Edge, 14)
		for i := range importance {
			importance[i] = r.IntN(10)
		}
		for i := range edges {
			edges[i] = ppq.Edge{A: r.IntN(9), B: r.IntN(9), Doubtful: r.IntN(5) == 0}
		}
		g, _ := ppq.NewGraph(importance, edges)
		f, _ := ppq.NewFinder(g, ppq.Options{Weight: ppq.DefaultWeight, Avoid: []int{0, 1, 2}})
		got, want := map[int]ppq.Badness{}, map[int]ppq.Badness{}
		var order []ppq.Badness
		for p := range f.Near([]int{0, 1}, 2, func(int) bool { return true }) {
			end := p.Nodes[len(p.Nodes)-1]
			if _, seen := got[end]; !seen {
				got[end] = p.Badness
			}
			order = append(order, p.Badness)
		}
		for end := 2; end < len(importance); end++ {
			for _, start := range []int{0, 1} {
				for p, err := range f.Paths(t.Context(), start, end) {
					if err != nil {
						t.Fatal(err)
					}
					if old, seen := want[end]; !seen || p.Badness-f.Shares(p)[0] < old {
						want[end] = p.Badness - f.Shares(p)[0]
					}
					break
				}
			}
			if got[end] != want[end] || !slices.IsSorted(order) {
				t.Fatalf("seed %d: node %d is at %v, but the best path costs %v; the order is %v", seed, end, got[end], want[end], order)
			}
		}
	}
}
