package sqlfile

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lisad-ls/grammar"
	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/load"
	"lisad-ls/lisad/sql/parse"
)

// An application is a schema, with files of queries that people wrote for it.
type application struct {
	name, schema string
	files        []string
}

func applications(t *testing.T) (all []application) {
	for _, name := range []string{
		"sakila/mysql-sakila-schema.sql", "sakila/postgres-sakila-schema.sql", "sakila/sqlite-sakila-schema.sql",
		"northwind/instnwnd.sql", "adventureworks/install.sql",
	} {
		path := testkit.Corpus(t, name)
		all = append(all, application{strings.Replace(name, "/", "-", 1), path, []string{path}})
	}
	files, _ := filepath.Glob(testkit.Root("internal", "tpch", "testdata", "*.sql"))
	all = append(all, application{"tpch", testkit.Root("internal", "tpch", "schema.sql"), files})
	for _, schema := range testkit.Shared(t, "workloads/*/schema.sql") {
		files, _ := filepath.Glob(filepath.Join(filepath.Dir(schema), "queries-*.sql"))
		all = append(all, application{filepath.Base(filepath.Dir(schema)), schema, files})
	}
	return all
}

func noOverlay(string) (string, bool) { return "", false }

func warningsOf(d *Document) []offer.Diagnostic {
	return slices.DeleteFunc(d.Diagnostics(), func(d offer.Diagnostic) bool { return d.Severity != offer.Warning })
}

// A tally counts queries that join tables, their warnings, and by kind the faults that were seeded and caught.
type tally struct {
	queries, warnings int
	seeded, caught    map[string]int
}

// TestChecksOnRealQueries gives the figures of docs/checks.md; -v shows them, with every warning.
// It uses no guessed keys, since those would be learned from the very views that are checked.
func TestChecksOnRealQueries(t *testing.T) {
	for _, app := range applications(t) {
		t.Run(app.name, func(t *testing.T) {
			request := load.Request{Path: app.schema + ".lisad", File: grammar.Parse("", nil), Extra: []string{app.schema}, NoGuesses: true}
			loaded, err := load.NewLoader(noOverlay, asItIs).Load(t.Context(), request)
			if err != nil {
				t.Fatal(err)
			}
			sums := tally{seeded: map[string]int{}, caught: map[string]int{}}
			for _, path := range app.files {
				text, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				sums.add(t, New(path, string(text), 0.5, loaded, nil))
			}
			t.Logf("%d queries, %d warnings", sums.queries, sums.warnings)
			seeded, caught := 0, 0
			for _, kind := range slices.Sorted(maps.Keys(sums.seeded)) {
				t.Logf("%s: caught %d of %d", kind, sums.caught[kind], sums.seeded[kind])
				seeded, caught = seeded+sums.seeded[kind], caught+sums.caught[kind]
			}
			if sums.warnings*50 > sums.queries || caught*2 <= seeded {
				t.Errorf("%d warnings in %d queries; caught %d faults of %d", sums.warnings, sums.queries, caught, seeded)
			}
		})
	}
}

func (sums *tally) add(t *testing.T, d *Document) {
	warned := map[*parse.Statement]bool{}
	for _, w := range warningsOf(d) {
		st := d.outline().At(w.End).Statement
		warned[st] = true
		sums.warnings++
		t.Logf("%s\nat %s\nin %s", w.Message, d.text[w.Start:w.End], d.text[st.Start:st.End])
	}
	counted := map[*parse.Statement]bool{}
	for _, s := range d.scopes(t.Context()) {
		st := s.block.Statement
		if joins := len(s.block.Sources) > 1 || s.links() != nil; joins && !counted[st] {
			counted[st] = true
			sums.queries++
		}
		if warned[st] {
			continue
		}
		for kind, e := range s.faults() {
			text := d.text[st.Start:e.Start] + e.Text + d.text[e.End:st.End]
			sums.seeded[kind]++
			if len(warningsOf(New(d.path, text, 0.5, d.loaded, d))) > 0 {
				sums.caught[kind]++
			}
		}
	}
}

// faults returns at most one edit of each kind that spoils a join by a declared key: the last that can be so spoiled.
func (s scope) faults() map[string]offer.Edit {
	all := map[string]offer.Edit{}
	for _, l := range s.links() {
		key, follows := s.keyOf(l)
		child, parent := l.sides[0], l.sides[1]
		if !key.Held {
			child, parent = parent, child
		}
		isHere := func(x side) bool { return x.source.Block == s.block && x.source.Name != nil }
		if !follows || !isHere(child) || !isHere(parent) || l.sides[1].source.Using != nil || len(l.places) != len(key.Own) {
			continue
		}
		column := func(x side, name string) string { return s.calledAs(x.source) + `."` + name + `"` }
		target, place := column(parent, parent.columns[0].Name), l.places[0]
		isToMany := !child.table.IsUnique(child.columns)
		if isToMany && s.block.Verb == "SELECT" {
			rest := parse.Range{Start: s.block.Clause("FROM").Start, End: max(s.block.Clause("FROM").End, s.block.Clause("WHERE").End)}
			all["a parent summed"] = edit(s.block.Range, "SELECT SUM("+target+") "+s.textOf(rest))
		}
		if len(l.places) > 1 {
			all["part of a key"] = edit(l.places[len(l.places)-1], "1 = 1")
			continue
		}
		if isToMany && len(child.table.Key) == 1 {
			all["a wrong column"] = edit(place, column(child, child.table.Key[0].Name)+" = "+target)
		}
		if on := l.sides[1].source.On; on.End > 0 && s.afterKeyword(on) == place {
			all["a lost condition"] = edit(on, "")
		} else if s.block.Clause("WHERE").Covers(place) {
			all["a lost condition"] = edit(place, "1 = 1")
		}
	}
	return all
}
