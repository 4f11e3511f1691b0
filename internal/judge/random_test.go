package judge

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

var (
	seeds   = flag.Uint64("seeds", 10, "how many random worlds each database gets")
	scripts = flag.String("scripts", "", "a folder in which to leave each world's SQL and declarations")
)

// A trial is a world in a database.
type trial struct {
	*world
	*site
	verdict
	seed uint64
}

// settle puts a world in a database. The schema is read from the catalogue for
// an even seed, and otherwise from the script.
func settle(t *testing.T, w *world, target string, seed uint64) *site {
	t.Helper()
	server := testkit.NewDatabase(t, target)
	tables, keys := w.script(target)
	dir, name := *scripts, fmt.Sprint(w.target, "-", seed, "-in-", target)
	if dir == "" {
		dir = t.TempDir()
	}
	schema := testkit.Write(t, dir, name+".sql", tables+keys)
	declarations := testkit.Write(t, dir, name+".lisad", w.declarations())
	if target == "duckdb" {
		// It cannot add a key to a table. The rows keep to the keys all the same.
		server.Exec(tables)
		return newSite(t, server, schema, declarations)
	}
	if target == "postgres" {
		// Or it takes the tables for large ones, and compiles each query to machine code.
		keys += "ANALYZE " + strings.Join(w.tableNames(), ", ") + ";\n"
	}
	server.Exec(tables + keys)
	if seed%2 == 0 {
		schema = server.URL
	}
	return newSite(t, server, schema, declarations)
}

func (tr *trial) gauge(classes ...class) gauge { return gauge{classes, keepsDecimals(tr.target)} }

var judges = []struct {
	name  string
	judge func(*trial)
}{
	{"evaluator", agreesWithTheEvaluator},
	{"reverse", reverseGivesTheSamePairs},
	{"partition", truthsAddUp},
	{"printed", printedSQLGivesTheSameRows},
	{"pasted", pastedValuesFindTheirRows},
}

func TestRandomWorlds(t *testing.T) {
	for _, target := range testkit.Targets {
		t.Run(target, func(t *testing.T) {
			t.Parallel()
			for seed := range *seeds {
				t.Run(fmt.Sprint("seed", seed), func(t *testing.T) { try(t, target, seed) })
			}
		})
	}
}

func try(t *testing.T, target string, seed uint64) {
	w := newWorld(seed, target)
	s := settle(t, w, target, seed)
	judged := judges
	if w.spoiled {
		judged = judges[:1] // the others list dates, and would be shown the unreadable ones
	}
	for i, j := range judged {
		t.Run(j.name, func(t *testing.T) {
			// Each judge asks the same questions, whichever others are run.
			w.r = rand.New(rand.NewPCG(seed, uint64(i)))
			tr := &trial{world: w, site: s, seed: seed}
			j.judge(tr)
			tr.report(t)
		})
	}
}

func (w *world) someQueries(n int) (queries []*query, texts []string) {
	for range n {
		_, q := w.someQuery()
		queries, texts = append(queries, q), append(texts, q.String())
	}
	return queries, texts
}

func agreesWithTheEvaluator(tr *trial) {
	queries, texts := tr.someQueries(80)
	for i, a := range tr.ask(texts...) {
		if !tr.usable(a) {
			continue
		}
		q := queries[i]
		g := tr.gauge(q.classes()...)
		complaint := g.differ(a.rows, q.rows(), q.order != nil)
		if complaint == "" && tr.db != nil {
			complaint = g.mixedForms(a.rows)
		}
		if complaint == "" && a.warnings != nil && !tr.spoiled {
			complaint = fmt.Sprintf("every value can be read, but there are warnings: %q", a.warnings)
		}
		tr.note(a, complaint)
	}
}

// A judge that asks only empty questions would pass anything.
func TestRandomQueriesHaveRowsAndUseTheLanguage(t *testing.T) {
	words := []string{
		"AND ALSO", "OR ELSE", "BUT NOT", "UNION", "INTERSECTION", "MINUS", "REPETITION", "∘ THAT", "belongs to fox",
		"CASE", "AS DATE)", "AS TEXT)", "COALESCE", "NULLIF", "ABS", "ROUND", "FLOOR", "CEIL", " % ", " / ", "LOWER", "UPPER",
		"LENGTH", "TRIM", "SUBSTR", "REPLACE", "||", "YEAR(", "MONTH(", "DAY(", "HOUR(", "DATE_TRUNC", "INTERVAL",
		"GROUP BY", "HAVING", "ORDER BY", "LIMIT", "FROM THAT", "IN (LIST", "DISTINCT", "SUM", "AVG", "BETWEEN", "LIKE",
	}
	const asked = 80
	answered, uses := 0, map[string]int{}
	for seed := range *seeds {
		queries, texts := newWorld(seed, "postgres").someQueries(asked)
		for i, q := range queries {
			if len(q.states) == 0 || q.rows() == nil {
				continue
			}
			answered++
			for _, word := range words {
				uses[word] += strings.Count(texts[i], word)
			}
		}
	}
	if all := asked * int(*seeds); answered < all/2 {
		t.Errorf("only %d of %d queries have rows", answered, all)
	}
	for _, word := range words {
		if uses[word] == 0 {
			t.Errorf("no query that has rows uses %s", word)
		}
	}
}
