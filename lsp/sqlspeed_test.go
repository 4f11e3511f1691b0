package lsp_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
)

// BenchmarkSQLCompletion times an edit until its list has arrived: the routes of a placeholder
// in .lisad, those of the same tables in SQL, and the list after JOIN. Each ratio is to the
// first, over 200 pairs of tables that have a route.
func BenchmarkSQLCompletion(b *testing.B) {
	b.Run("MusicBrainz", func(b *testing.B) { compareCompletion(b, testkit.MusicBrainz(b)...) })
	b.Run("10000-tables", func(b *testing.B) {
		compareCompletion(b, testkit.Write(b, b.TempDir(), "s.sql", testkit.Generate(10_000)))
	})
}

// warmUp is how many pairs go untimed, while each server works out what it needs only once.
const warmUp = 10

func compareCompletion(b *testing.B, files ...string) {
	doc, _ := lisad.NewWorkspace(nil).Analyze(b.Context(), lisad.Input{Schemas: files})
	tables, r := doc.Schema().Describe().Tables, rand.New(rand.NewPCG(1, 1))
	// Each has a server of its own, so that none finds what another has worked out.
	names, editors := []string{"q.lisad", "placeholder.sql", "join.sql"}, []*editor{}
	for _, name := range names {
		e := start(b, fullCapabilities)
		testkit.Write(b, e.dir, "project.lisad", "USE '"+strings.Join(files, "', '")+"';")
		e.complete(e.open(name, "‸"))
		e.says(name, "")
		editors = append(editors, e)
	}
	var times [3][]float64
	for b.Loop() {
		for found := -warmUp; found < 200; {
			from, to := pick(r, tables), pick(r, tables)
			texts := []string{
				fmt.Sprintf(`PPQ("%s", "%s")`, from, to), fmt.Sprintf("SELECT * FROM PPQ(%s, %s)", from, to), fmt.Sprintf("SELECT * FROM %s JOIN ", from),
			}
			var took [3]float64
			allRouted := from != to
			for i := 0; i < len(editors) && allRouted; i++ {
				var list string
				took[i], list = editors[i].timeCompletion(names[i], texts[i])
				allRouted = strings.Contains(list, `"documentation"`)
			}
			if !allRouted {
				continue
			}
			if found++; found > 0 {
				for i := range times {
					times[i] = append(times[i], took[i])
				}
			}
		}
	}
	for name, q := range map[string]float64{"p50": 0.5, "p95": 0.95} {
		base := testkit.Quantile(times[0], q)
		b.ReportMetric(1000*base, "ms-lisad-"+name)
		b.ReportMetric(testkit.Quantile(times[1], q)/base, "placeholder-ratio-"+name)
		b.ReportMetric(testkit.Quantile(times[2], q)/base, "join-ratio-"+name)
	}
}

// timeCompletion replaces a text of one line, and asks at its end. The answer is not decoded,
// which is the editor's cost.
func (e *editor) timeCompletion(name, text string) (seconds float64, list string) {
	var answer jsonrpc2.RawMessage
	seconds = testkit.Best(1, func() {
		e.notify("textDocument/didChange", object{"textDocument": object{"uri": e.uri(name)}, "contentChanges": []any{object{"text": text}}})
		if _, err := e.conn.Call(e.Context(), "textDocument/completion", at(e.uri(name), positionOf(text)), &answer); err != nil {
			e.Fatal(err)
		}
	})
	return seconds, string(answer)
}

// BenchmarkBesideADump times a keystroke in one file and then completion in another, at the
// median of 500, where the first is a 50 MB dump and where it is one line. The editor is one
// that sends the dump; ms-to-open is how long that holds up the other file.
func BenchmarkBesideADump(b *testing.B) {
	var times [2][]float64
	var opening float64
	for b.Loop() {
		editors := []*editor{inShop(b, fullCapabilities), inShop(b, fullCapabilities)}
		for i, text := range []string{"-- small\n", dump(50)} {
			e := editors[i]
			params := e.open("q.sql", "SELECT * FROM sale JOIN ‸")
			e.complete(params)
			message, _ := json.Marshal(object{"textDocument": object{"uri": e.uri("other.sql"), "languageId": "sql", "text": text}})
			opening = testkit.Best(1, func() {
				e.notify("textDocument/didOpen", jsonrpc2.RawMessage(message))
				e.complete(params)
			})
		}
		for n := range 1000 {
			e := editors[n%2]
			times[n%2] = append(times[n%2], testkit.Best(1, func() {
				change := object{"range": span{}, "text": " "}
				e.notify("textDocument/didChange", object{"textDocument": object{"uri": e.uri("other.sql")}, "contentChanges": []any{change}})
				e.timeCompletion("q.sql", fmt.Sprintf("SELECT %d FROM sale JOIN ", n))
			}))
		}
	}
	b.ReportMetric(1000*opening, "ms-to-open")
	b.ReportMetric(1000*testkit.Quantile(times[0], 0.5), "ms-beside-one-line")
	b.ReportMetric(testkit.Quantile(times[1], 0.5)/testkit.Quantile(times[0], 0.5), "ratio")
}
