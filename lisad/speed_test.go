package lisad_test

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"lisad-ls/internal/testkit"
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

func (g plainGraph) yen(edges []ppq.Edge, from, to int) func() {
	peer := simple.NewWeightedUndirectedGraph(0, 0)
	for _, e := range edges {
		peer.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.A), T: simple.Node(e.B), W: float64(g.weight(e))})
	}
	return func() { path.YenKShortestPaths(peer, 10, 1e18, simple.Node(from), simple.Node(to)) }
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

// BenchmarkRoutes lists ten routes between seeded pairs of tables. Nothing is
// kept from one search to the next.
func BenchmarkRoutes(b *testing.B) {
	b.Run("MusicBrainz", func(b *testing.B) { benchmarkRoutes(b, testkit.MusicBrainz(b), 1000, true) })
	b.Run("10000-tables", func(b *testing.B) { benchmarkRoutes(b, []string{generated(b, 10_000)}, 60, false) })
}

func generated(b testing.TB, tables int) string {
	return testkit.Write(b, b.TempDir(), "generated.sql", testkit.Generate(tables))
}

func benchmarkRoutes(b *testing.B, files []string, pairs int, withYen bool) {
	schema := on(b, files...).analyze("").Schema()
	g := graphOf(schema.Describe())
	graph, _ := ppq.NewGraph(g.importance, g.edges)
	finder, _ := ppq.NewFinder(graph, ppq.Options{Weight: ppq.DefaultWeight})
	series := map[string][]float64{}
	for b.Loop() {
		for r, n := rand.New(rand.NewPCG(8, 8)), 0; n < pairs; {
			from, to := pick(r, g.tables), pick(r, g.tables)
			if from == to || !graph.Connected(from, to) {
				continue
			}
			ours := testkit.Best(5, func() {
				search, _ := schema.Search(lisad.Request{Points: []string{g.names[from], g.names[to]}})
				_, _, _ = search.First(b.Context(), 9) // it finds a tenth, to tell whether there are more
			})
			pruned := g.pruned(from, to)
			ratio := ours / testkit.Best(5, g.dijkstra(pruned, to))
			series["worst"] = append(series["worst"], ratio)
			if n++; n > 30 {
				continue
			}
			series["µs"], series["of-dijkstra"] = append(series["µs"], ours*1e6), append(series["of-dijkstra"], ratio)
			series["page100/page2"] = append(series["page100/page2"], pageRatio(b, finder, from, to))
			if withYen {
				series["x-yen"] = append(series["x-yen"], testkit.Best(2, g.yen(g.edges, from, to))/ours)
				series["x-pruned-yen"] = append(series["x-pruned-yen"], testkit.Best(2, g.yen(pruned, from, to))/ours)
			}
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

// BenchmarkLoad reads a script and builds its schema and graph.
func BenchmarkLoad(b *testing.B) {
	var seconds, megabytes [2]float64
	for b.Loop() {
		for i, tables := range []int{1000, 10_000} {
			file := generated(b, tables)
			read := func() { on(b, file).analyze("") }
			seconds[i], megabytes[i] = testkit.Best(5, read), testkit.PeakHeap(read)
		}
	}
	b.ReportMetric(seconds[1]*1000, "ms")
	b.ReportMetric(megabytes[1], "peak-MB")
	b.ReportMetric(seconds[1]/seconds[0], "time-ratio")
	b.ReportMetric(megabytes[1]/megabytes[0], "memory-ratio")
}

// BenchmarkDump reads 500 MB: a third each of COPY rows, INSERTs, and one text.
func BenchmarkDump(b *testing.B) {
	file := filepath.Join(b.TempDir(), "dump.sql")
	f, err := os.Create(file)
	if err != nil {
		b.Fatal(err)
	}
	w, filler := bufio.NewWriter(f), strings.Repeat("some words; ", 7)
	fmt.Fprint(w, "CREATE TABLE a (id int PRIMARY KEY, t text);\nCOPY a FROM stdin;\n")
	for _, part := range [][2]string{{"1\t" + filler + "\n", "\\.\nINSERT INTO a VALUES "}, {"(1,'" + filler + "'),", "(2, '"}, {filler, "');\n"}} {
		for range 500 << 20 / 3 / len(part[0]) {
			_, _ = w.WriteString(part[0])
		}
		fmt.Fprint(w, part[1])
	}
	if fmt.Fprint(w, "CREATE TABLE b (x int REFERENCES a);"); w.Flush() != nil || f.Close() != nil {
		b.Fatal("cannot write the dump")
	}
	b.SetBytes(500 << 20)
	peak := 0.0
	for b.Loop() {
		peak = testkit.PeakHeap(func() {
			if keys := on(b, file).analyze("").Schema().Describe().ForeignKeys; len(keys) != 1 {
				b.Fatal(keys)
			}
		})
	}
	b.ReportMetric(peak, "peak-MB")
}

// BenchmarkGrowth reports what ten times the input costs, for inputs of many shapes.
func BenchmarkGrowth(b *testing.B) {
	repeat := func(n int, format string) string {
		var all strings.Builder
		for i := range n {
			all.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(format))
		}
		return all.String()
	}
	for name, text := range map[string]func(n int) string{
		"queries":      func(n int) string { return repeat(n, "LIST Party AS p# FROM PPQ(Party, Election);\n") },
		"errors":       func(n int) string { return repeat(n, "Party with membr Politician#;\n") },
		"declarations": func(n int) string { return "ENTITY E0;" + repeat(n, "ENTITY E+; FACT F# (a: E#, b: E+);\n") },
		"subtypes":     func(n int) string { return "ENTITY E0;" + repeat(n, "ENTITY E+ SUBTYPE OF E#;\n") },
		"unknown":      func(n int) string { return repeat(n, "ENTITY E#; PPQ(E#, Missing#);\n") },
		"lets":         func(n int) string { return repeat(n, "LET L# BE Party; L#;\n") },
		"one-path":     func(n int) string { return "Administration" + repeat(n/4, " following Administration") },
		"one-list":     func(n int) string { return "Year IN (0" + repeat(n, ", #") + ")" },
	} {
		b.Run(name, func(b *testing.B) {
			var seconds [2]float64
			for b.Loop() {
				for i, input := range []string{text(300), text(3000)} {
					seconds[i] = testkit.Best(3, func() { on(b).lenient(input).Diagnostics() })
				}
			}
			b.ReportMetric(seconds[1]/seconds[0], "ratio")
		})
	}
}
