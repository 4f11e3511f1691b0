package lisad_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/route/verbal"
	"lisad-ls/ppq"
)

// BenchmarkRoutes lists ten routes between seeded pairs of tables. Nothing is
// kept from one search to the next.
func BenchmarkRoutes(b *testing.B) {
	b.Run("MusicBrainz", func(b *testing.B) { benchmarkRoutes(b, testkit.MusicBrainz(b), 1000, true) })
	b.Run("10000-tables", func(b *testing.B) { benchmarkRoutes(b, []string{generated(b, 10_000)}, 60, false) })
}

// tries is how often each side of a comparison is timed. Its best counts.
const tries = 3

func benchmarkRoutes(b *testing.B, files []string, pairs int, withGonum bool) {
	schema := on(b, files...).analyze("").Schema()
	g := graphOf(schema.Describe())
	graph, _ := ppq.NewGraph(g.importance, g.edges)
	finder, _ := ppq.NewFinder(graph, ppq.Options{Weight: ppq.DefaultWeight})
	series := map[string][]float64{}
	note := func(name string, value float64) { series[name] = append(series[name], value) }
	for b.Loop() {
		for r, n := rand.New(rand.NewPCG(8, 8)), 0; n < pairs; {
			from, to := pick(r, g.tables), pick(r, g.tables)
			if from == to || !graph.Connected(from, to) {
				continue
			}
			n++
			find := func(count int) []offer.Route {
				search, _ := schema.Search(lisad.Request{Points: []string{g.names[from], g.names[to]}})
				routes, _, _ := search.First(b.Context(), count)
				return routes
			}
			searching := testkit.Best(tries, func() { find(9) }) // it finds a tenth, to tell whether there are more
			pruned := g.pruned(from, to)
			dijkstras := searching / testkit.Best(tries, g.dijkstra(pruned, to))
			note("worst", dijkstras)
			if n > 30 {
				continue
			}
			whole := testkit.Best(tries, func() {
				for _, route := range find(10) {
					route.Text(verbal.Words)
				}
			})
			note("µs-with-sentences", whole*1e6)
			note("µs-search", searching*1e6)
			note("of-dijkstra", dijkstras)
			note("page100/page2", pageRatio(b, finder, from, to))
			if !withGonum {
				continue
			}
			peer := g.forGonum(pruned)
			note("pruned-nodes", float64(peer.Nodes().Len()))
			note("x-gonum-prepared", testkit.Best(tries, func() { yen(peer, from, to) })/whole)
			theirs := testkit.Best(tries, func() { yen(g.forGonum(pruned), from, to) })
			note("x-gonum-from-scratch", theirs/testkit.Best(tries, func() { g.fromScratch(b, pruned, from, to) }))
		}
	}
	b.ReportMetric(slices.Max(series["worst"]), "worst-of-dijkstra")
	delete(series, "worst")
	for name, values := range series {
		b.ReportMetric(testkit.Quantile(values, 0.5), name)
	}
}

func pageRatio(b *testing.B, finder *ppq.Finder, from, to int) float64 {
	best := slices.Repeat([]float64{1}, 101)
	for range 5 {
		search, _ := finder.Search(from, to)
		for page := 1; page <= 100; page++ {
			best[page] = min(best[page], testkit.Best(1, func() { _, _ = search.Next(b.Context(), 10) }))
		}
	}
	return best[100] / best[2]
}
