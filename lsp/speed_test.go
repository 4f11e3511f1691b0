package lsp_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
)

// BenchmarkRouteCompletion times a new placeholder, from the edit that writes it
// to the list of its routes, at the 99th percentile of 500.
func BenchmarkRouteCompletion(b *testing.B) {
	var ms [2]float64
	for b.Loop() {
		for i, files := range [][]string{testkit.MusicBrainz(b), {testkit.Write(b, b.TempDir(), "s.sql", testkit.Generate(10_000))}} {
			doc, _ := lisad.NewWorkspace(nil).Analyze(b.Context(), lisad.Input{Schemas: files})
			tables, r, e := doc.Schema().Describe().Tables, rand.New(rand.NewPCG(1, 1)), start(b, fullCapabilities)
			use, u := "USE '"+strings.Join(files, "', '")+"';\n", e.uri("q.lisad")
			e.complete(e.open("q.lisad", use+"‸"))
			var times []float64
			for len(times) < 500 {
				var items []item
				text := fmt.Sprintf(`%sPPQ("%s", "%s");`, use, pick(r, tables), pick(r, tables))
				took := testkit.Best(1, func() {
					e.notify("textDocument/didChange", object{"textDocument": object{"uri": u}, "contentChanges": []any{object{"text": text}}})
					items = e.complete(at(u, position{1, 0}))
				})
				if len(items) > 0 && items[0].Documentation != nil {
					times = append(times, took)
				}
			}
			ms[i] = 1000 * testkit.Quantile(times, 0.99)
			e.notify("textDocument/didClose", object{"textDocument": object{"uri": u}})
		}
	}
	b.ReportMetric(ms[0], "ms-MusicBrainz")
	b.ReportMetric(ms[1], "ms-10000-tables")
	b.ReportMetric(ms[1]/ms[0], "ratio")
}

// BenchmarkKeystroke times a typed character until its diagnostics have arrived,
// at the median of 200. Every tenth line is a placeholder.
func BenchmarkKeystroke(b *testing.B) {
	var ms [2]float64
	for b.Loop() {
		for i, lines := range []int{50, 5000} {
			text := "USE '" + strings.Join(testkit.MusicBrainz(b), "', '") + "';\n"
			for n := 1; n < lines; n++ {
				text += fmt.Sprintf([]string{
					"PPQ(artist %d, label);\n", "\n%.0s", "-- Query %d.\n", "LIST artist.name, COUNT(area) FROM artist belongs to area\n%.0s", "  LIMIT %d;\n",
					"release %d has medium which has track;\n", "\n%.0s", "-- Query %d.\n", "label BUT NOT has release_label LIMIT %d;\n", "work %d;\n",
				}[n%10], number(n))
			}
			e := start(b, fullCapabilities)
			u, where := e.uri("q.lisad"), position{lines/2/10*10 + 9, len("work ")}
			e.open("q.lisad", text)
			e.errorsBecome("")
			var times []float64
			for version := 2; version < 202; version++ {
				times = append(times, testkit.Best(1, func() {
					change := object{"range": span{where, position{where.Line, where.Character + 1}}, "text": fmt.Sprint(1 + version%9)}
					e.notify("textDocument/didChange", object{"textDocument": object{"uri": u, "version": version}, "contentChanges": []any{change}})
					await(e, "textDocument/publishDiagnostics", func(arrived) bool { return true })
				}))
			}
			ms[i] = 1000 * testkit.Quantile(times, 0.5)
		}
	}
	b.ReportMetric(ms[0], "ms-50-lines")
	b.ReportMetric(ms[1], "ms-5000-lines")
	b.ReportMetric(ms[1]/ms[0], "ratio")
}

// BenchmarkDeclarations times a typed character until its diagnostics have arrived, at the median
// of 200, in a MusicBrainz file that declares something, beside one that does not.
func BenchmarkDeclarations(b *testing.B) {
	const (
		query  = "LIST artist.name FROM artist belongs to area LIMIT %d;\n"
		adjust = "ADJUST artist IMPORTANCE 9;"
	)
	use := "USE '" + strings.Join(testkit.MusicBrainz(b), "', '") + "';\n"
	for b.Loop() {
		plain := medianKeystroke(b, use+query)
		b.ReportMetric(medianKeystroke(b, use+adjust+"\n"+query)/plain, "ADJUST-ratio")
		b.ReportMetric(medianKeystroke(b, use+query+"KEY artist (edits_pending) REFERENCES edit (id);\n")/plain, "KEY-ratio")
		b.ReportMetric(medianKeystroke(b, use+"-- Note %[1]d.\n"+adjust+" -- %[1]d\n")/plain, "comment-ratio")
	}
}

// medianKeystroke types one number after another into a format.
func medianKeystroke(b *testing.B, format string) (seconds float64) {
	e := start(b, fullCapabilities)
	e.open("q.lisad", fmt.Sprintf(format, 1))
	e.errorsBecome("")
	var times []float64
	for version := 2; version < 202; version++ {
		document := object{"uri": e.uri("q.lisad"), "version": version}
		change := object{"text": fmt.Sprintf(format, version)}
		times = append(times, testkit.Best(1, func() {
			e.notify("textDocument/didChange", object{"textDocument": document, "contentChanges": []any{change}})
			await(e, "textDocument/publishDiagnostics", func(arrived) bool { return true })
		}))
	}
	return testkit.Quantile(times, 0.5)
}

// A number prints as itself for %d, and as nothing for %s.
type number int

func (number) String() string { return "" }
