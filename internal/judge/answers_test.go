package judge

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad"
)

// A file in testdata is a script, with comments that say what to do:
//
//	-- on: the databases that run the script
//	-- ask: a query
//	-- row: a row of its answer, with | between the values
//	-- warns: a part of the warning that running it gives
//
// Any other comment is for the reader.
var directive = regexp.MustCompile(`(?m)^-- (on|ask|row|warns): (.*)$`)

type question struct {
	query, warning string
	rows           [][]string
}

func readQuestions(script string) (targets []string, questions []*question) {
	var last *question
	for _, m := range directive.FindAllStringSubmatch(script, -1) {
		switch m[1] {
		case "on":
			targets = strings.Fields(m[2])
		case "ask":
			last = &question{query: m[2]}
			questions = append(questions, last)
		case "row":
			last.rows = append(last.rows, strings.Split(m[2], " | "))
		case "warns":
			last.warning = m[2]
		}
	}
	return targets, questions
}

func TestKnownAnswers(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.sql")
	if files == nil {
		t.Fatal("there are no files")
	}
	for _, file := range files {
		script := testkit.Read(t, file)
		targets, questions := readQuestions(script)
		if targets == nil || questions == nil {
			t.Errorf("%s names no database, or asks nothing", file)
		}
		for _, target := range targets {
			t.Run(filepath.Base(file)+"/"+target, func(t *testing.T) {
				t.Parallel()
				s := filled(t, target, script)
				var v verdict
				for _, q := range questions {
					q.put(s, &v)
				}
				v.report(t)
			})
		}
	}
}

// classes takes a column for numbers or moments if all its values read as such.
func (q *question) classes() (all []class) {
	for i := range q.rows[0] {
		fits := func(c class) bool {
			return !slices.ContainsFunc(q.rows, func(row []string) bool { _, ok := c.parse(row[i]); return !ok })
		}
		candidates := []class{decimal, moment, text}
		all = append(all, candidates[slices.IndexFunc(candidates, fits)])
	}
	return all
}

func (q *question) put(s *site, v *verdict) {
	g := gauge{q.classes(), keepsDecimals(s.Target)}
	answers := s.pipe([]string{q.query})
	if s.db != nil {
		run := s.run(q.query)
		answers = append(answers, run)
		v.note(run, q.wrongWarnings(s, run.warnings))
	}
	for _, a := range answers {
		if v.usable(a) {
			v.note(a, g.differFrom(a.rows, q.rows, strings.Contains(q.query, "ORDER BY")))
		}
	}
}

func (q *question) wrongWarnings(s *site, warnings []string) string {
	switch {
	case q.warning == "" && warnings == nil:
		return ""
	case q.warning == "":
		return fmt.Sprintf("there should be no warning: %q", warnings)
	case len(warnings) != 1 || !strings.Contains(warnings[0], q.warning):
		return fmt.Sprintf("there should be one warning, of %s: %q", q.warning, warnings)
	}
	prepared, _ := s.prepare(q.query)
	deaf := lisad.Run{Columns: func([]string) error { return nil }, Row: func([]any) error { return nil }}
	_, err := s.db.Run(s.t.Context(), prepared, deaf)
	if err == nil || !strings.Contains(err.Error(), q.warning) {
		return fmt.Sprintf("with nobody to warn, the warning should be an error: %v", err)
	}
	return ""
}
