package lisad_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
	"lisad-ls/ppq"
)

// BenchmarkTrees times the trees of seeded tables beside the routes between two of
// them. Nothing is kept from one search to the next.
func BenchmarkTrees(b *testing.B) {
	b.Run("MusicBrainz", func(b *testing.B) { benchmarkTrees(b, testkit.MusicBrainz(b), 100) })
	b.Run("10000-tables", func(b *testing.B) { benchmarkTrees(b, []string{generated(b, 10_000)}, 5) })
}

func benchmarkTrees(b *testing.B, files []string, sets int) {
	schema := on(b, files...).analyze("").Schema()
	g := graphOf(schema.Describe())
	seconds := func(request lisad.Request, n int) float64 {
		return testkit.Best(3, func() {
			search, err := schema.Search(request)
			if err == nil {
				_, _, err = search.First(b.Context(), n-1) // it finds one more, to tell whether there is one
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
	for _, size := range []struct{ points, trees, sets int }{{5, 1, sets}, {5, 10, sets}, {6, 10, sets}, {12, 10, 3}, {64, 10, 1}} {
		b.Run(fmt.Sprintf("%d-points/first-%d", size.points, size.trees), func(b *testing.B) {
			var trees, routes []float64
			for b.Loop() {
				r := rand.New(rand.NewPCG(8, 8))
				for range size.sets {
					points := g.linkedTables(r, size.points)
					trees = append(trees, seconds(lisad.Request{Points: points, Tree: true}, size.trees))
					routes = append(routes, seconds(lisad.Request{Points: points[:2]}, size.trees))
				}
			}
			usual := testkit.Quantile(routes, 0.5)
			b.ReportMetric(testkit.Quantile(trees, 0.5)*1e3, "ms")
			b.ReportMetric(testkit.Quantile(trees, 0.5)/usual, "of-two-points")
			b.ReportMetric(slices.Max(trees)/usual, "worst-of-two-points")
		})
	}
}

// linkedTables picks some tables of the largest part of a schema, each once.
func (g plainGraph) linkedTables(r *rand.Rand, count int) (names []string) {
	graph, _ := ppq.NewGraph(g.importance, g.edges)
	for len(names) < count {
		first := pick(r, g.tables)
		names = nil
		for _, i := range r.Perm(len(g.tables)) {
			if table := g.tables[i]; len(names) < count && table != first && graph.Connected(first, table) {
				names = append(names, g.names[table])
			}
		}
	}
	return names
}
