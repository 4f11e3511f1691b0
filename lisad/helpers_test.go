package lisad_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

// A bench analyses texts against one schema, which it reads once.
type bench struct {
	testing.TB
	workspace *lisad.Workspace
	schemas   []string
	learn     []string
}

func on(t testing.TB, schemas ...string) bench {
	return bench{TB: t, workspace: lisad.NewWorkspace(nil), schemas: schemas}
}

func (b bench) lenient(text string) *lisad.Document {
	b.Helper()
	doc, err := b.workspace.Analyze(b.Context(), lisad.Input{Path: "test.lisad", Text: text, Schemas: b.schemas, Learn: b.learn})
	if err != nil {
		b.Fatal(err)
	}
	return doc
}

func faults(doc *lisad.Document, worst offer.Severity) (messages []string) {
	for _, d := range doc.Diagnostics() {
		if d.Severity <= worst {
			messages = append(messages, d.Message)
		}
	}
	return messages
}

func (b bench) analyze(text string) *lisad.Document {
	b.Helper()
	doc := b.lenient(text)
	if errs := faults(doc, offer.Error); errs != nil {
		b.Fatalf("%s\n%s", text, strings.Join(errs, "\n"))
	}
	return doc
}

func (b bench) routes(n int, points ...string) []offer.Route {
	b.Helper()
	search, err := b.analyze("").Schema().Search(lisad.Request{Points: points})
	if err != nil {
		b.Fatal(err)
	}
	routes, _, _ := search.First(b.Context(), n)
	return routes
}

func (b bench) connect(url string) *lisad.Database {
	b.Helper()
	db, err := b.analyze("").Connect(b.Context(), url, "")
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = db.Close() })
	return db
}

func (b bench) values(db *lisad.Database, text string) (rows [][]any) {
	b.Helper()
	q := b.analyze(text).Queries()[0]
	_, err := db.Run(b.Context(), q, lisad.Run{
		Columns: func([]string) error { return nil },
		Row:     func(row []any) error { rows = append(rows, row); return nil },
	})
	if err != nil {
		sql, _ := q.SQL(db.Dialect())
		b.Fatalf("%s\n%s\n%v", text, sql, err)
	}
	return rows
}

// rows returns a query's rows with tabs between the values.
func (b bench) rows(db *lisad.Database, text string) (rows []string) {
	b.Helper()
	for _, row := range b.values(db, text) {
		rows = append(rows, showRow(row))
	}
	return rows
}

// showRow rounds numbers to four decimals, past which databases differ.
func showRow[T any](row []T) string {
	cells := make([]string, len(row))
	for i, v := range row {
		switch v := any(v).(type) {
		case nil:
			cells[i] = "NULL"
		case string, json.Number, float64:
			cells[i] = fmt.Sprint(v)
			if f, err := strconv.ParseFloat(cells[i], 64); err == nil {
				cells[i] = strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%.4f", f+1e-9), "0"), ".")
			}
		default:
			cells[i] = fmt.Sprint(v)
		}
	}
	return strings.Join(cells, "\t")
}

func apply(text string, e offer.Edit) string { return text[:e.Start] + e.Text + text[e.End:] }

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }
