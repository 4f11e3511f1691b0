package resolve_test

import (
	"database/sql"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
	"lisad-ls/lisad/route/verbal"
)

var update = flag.Bool("update", false, "write what is said and found into the archives")

// A shop is a SQLite database to put questions to.
type shop struct {
	*testing.T
	workspace *lisad.Workspace
	path      string
	db        *lisad.Database
}

func open(t *testing.T, script string) *shop {
	s := &shop{T: t, workspace: lisad.NewWorkspace(nil), path: filepath.Join(t.TempDir(), "data.sqlite")}
	raw, err := sql.Open("sqlite", s.path)
	s.must(err)
	_, err = raw.ExecContext(t.Context(), script)
	s.must(err)
	s.must(raw.Close())
	s.db, err = s.analyze("").Connect(t.Context(), "", "")
	s.must(err)
	t.Cleanup(func() { _ = s.db.Close() })
	return s
}

func (s *shop) must(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *shop) analyze(text string) *lisad.Document {
	doc, err := s.workspace.Analyze(s.Context(), lisad.Input{Path: "q.lisad", Text: text, Schemas: []string{s.path}})
	s.must(err)
	return doc
}

func remarks(doc *lisad.Document) []offer.Diagnostic {
	return slices.DeleteFunc(doc.Diagnostics(), func(d offer.Diagnostic) bool { return d.Severity == offer.Hint })
}

func hasError(doc *lisad.Document) bool {
	return slices.ContainsFunc(doc.Diagnostics(), func(d offer.Diagnostic) bool { return d.Severity == offer.Error })
}

// rows runs the last query of a document.
func (s *shop) rows(doc *lisad.Document) (rows []string) {
	queries := doc.Queries()
	_, err := s.db.Run(s.Context(), queries[len(queries)-1], lisad.Run{
		Columns: func([]string) error { return nil },
		Row:     func(row []any) error { rows = append(rows, fmt.Sprint(row)); return nil },
	})
	s.must(err)
	slices.Sort(rows)
	return rows
}

func (s *shop) showRows(doc *lisad.Document) string {
	if rows := s.rows(doc); rows != nil {
		return strings.Join(rows, " ")
	}
	return "no rows"
}

// answer returns all that is said of a question, what each fix makes of it, and its rows.
func (s *shop) answer(text string) string {
	var b strings.Builder
	severities := map[offer.Severity]string{offer.Error: "error", offer.Warning: "warning", offer.Note: "note"}
	doc := s.analyze(text)
	for _, d := range remarks(doc) {
		fmt.Fprintf(&b, "  %s at «%s»: %s\n", severities[d.Severity], text[d.Start:d.End], d.Message)
		for _, fix := range d.Fixes {
			if !strings.Contains(d.Message, strings.TrimSpace(fix.Edit.Text)) {
				s.Errorf("%s\nthe message does not show the fix %q", text, fix.Edit.Text)
			}
			fixed := text[:fix.Edit.Start] + fix.Edit.Text + text[fix.Edit.End:]
			after := s.analyze(fixed)
			isSame := func(again offer.Diagnostic) bool { return again.Message == d.Message }
			if hasError(after) || slices.ContainsFunc(remarks(after), isSame) {
				s.Errorf("%s\nis fixed to %s\nof which is said %v", text, fixed, remarks(after))
				continue
			}
			fmt.Fprintf(&b, "    fix: %s\n      %s\n", fixed, s.showRows(after))
		}
	}
	if !hasError(doc) {
		fmt.Fprintf(&b, "  %s\n", s.showRows(doc))
		s.checkExpansions(doc, text)
	}
	return b.String()
}

// checkExpansions holds that to write the placeholders out changes no row.
func (s *shop) checkExpansions(doc *lisad.Document, text string) {
	for _, style := range []verbal.Style{verbal.Words, verbal.Unicode, verbal.ASCII} {
		expanded := doc.Expand(style)
		if expanded == text {
			return
		}
		after := s.analyze(expanded)
		if hasError(after) || !slices.Equal(s.rows(after), s.rows(doc)) || after.Expand(style) != expanded {
			s.Errorf("%s\nis not the same as %s\nof which is said %v", text, expanded, remarks(after))
		}
	}
}

// An archive has a script, and then lists of questions. Under each question,
// indented, stands its answer.
func TestArchives(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive := txtar.Parse([]byte(testkit.Read(t, path)))
			s := open(t, string(archive.Files[0].Data))
			for i := 1; i < len(archive.Files); i++ {
				file := &archive.Files[i]
				var got strings.Builder
				for line := range strings.Lines(string(file.Data)) {
					if !strings.HasPrefix(line, " ") {
						got.WriteString(line + s.answer(strings.TrimSpace(line)))
					}
				}
				if got.String() != string(file.Data) && !*update {
					t.Errorf("%s is now\n%s", file.Name, got.String())
				}
				file.Data = []byte(got.String())
			}
			if *update {
				s.must(os.WriteFile(path, txtar.Format(archive), 0o666))
			}
		})
	}
}

// The table has every combination of values, so a condition that can hold has a row.
func TestNoFalseAlarm(t *testing.T) {
	s := open(t, `CREATE TABLE t (id INTEGER PRIMARY KEY, a INTEGER, b REAL NOT NULL, c TEXT COLLATE NOCASE);
		WITH n(v) AS (VALUES (0), (0.5), (1), (1.5), (2), (2.5), (3), (NULL)), w(v) AS (VALUES ('x'), ('X'), ('y'), ('z'), (NULL))
		INSERT INTO t (a, b, c) SELECT a.v, b.v, w.v FROM n a, n b, w WHERE b.v IS NOT NULL;`)
	r := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	var condition func(depth int) string
	condition = func(depth int) string {
		if depth > 0 && r.IntN(3) > 0 {
			return pick("", "", "NOT ") + "(" + condition(depth-1) + pick(" AND ", " AND ", " OR ") + condition(depth-1) + ")"
		}
		subject, value := pick("a", "a", "b", "a + 1"), func() string { return pick("1", "2", "1.0", "1.5", "b") }
		if r.IntN(4) == 0 {
			subject, value = "c", func() string { return pick("'x'", "'X'", "'y'") }
		}
		return subject + pick(
			pick(" = ", " <> ", " < ", " <= ", " > ", " >= ")+value(), " = "+value(),
			pick(" IN (", " NOT IN (")+value()+", "+value()+")", pick(" IS MISSING", " IS NOT MISSING"),
		)
	}
	warned := 0
	for range 2000 {
		text := "LIST t FROM " + pick("t", "t has a", "t has a > 1", "t has c 'x'") + " WHERE " + condition(2) + " AND " + condition(1)
		if said := remarks(s.analyze(text)); len(said) > 0 {
			warned++
			// Inside a CASE, a condition is not looked into.
			unseen := s.analyze(strings.Replace(text, " WHERE ", " WHERE CASE WHEN ", 1) + " THEN TRUE END")
			if hasError(unseen) || s.rows(unseen) != nil {
				t.Errorf("%s\n%s", text, said[0].Message)
			}
		}
	}
	if warned < 200 {
		t.Errorf("only %d questions were warned of", warned)
	}
}

// BenchmarkLongConditions shows that the time for a term does not grow with the number of terms.
func BenchmarkLongConditions(b *testing.B) {
	for name, write := range map[string]func(n int) string{
		"alias": func(n int) string {
			return "LIST Party, COUNT(Election)" + strings.Repeat(" + COUNT(Election)", n) + " AS n FROM PPQ(Party, Election) HAVING n > 1"
		},
		"and": func(n int) string {
			return "LIST Election FROM Election WHERE " + strings.Repeat("votes <> 1 AND ", n) + "TRUE"
		},
		"or": func(n int) string {
			return "LIST Election FROM Election WHERE " + strings.Repeat("votes IS MISSING OR ", n) + "TRUE"
		},
	} {
		for _, n := range []int{260, 2600} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				workspace, text := lisad.NewWorkspace(nil), write(n)
				for b.Loop() {
					if doc, err := workspace.Analyze(b.Context(), lisad.Input{Text: text}); err != nil || hasError(doc) {
						b.Fatal(err, doc.Diagnostics())
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/term")
			})
		}
	}
}
