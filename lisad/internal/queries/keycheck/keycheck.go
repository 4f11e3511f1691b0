// Package keycheck tests guessed keys against the data. [Guesses] lists them,
// [Test] counts what matches, and each [Result] says what follows from that.
package keycheck

import (
	"context"
	"slices"
	"strings"
	"time"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/sqlgen"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A Guess is a key that nobody declared.
type Guess struct {
	orm.Mapping
	// Fact is the type that has the key as a role. It is nil if the key makes a subtype.
	Fact *orm.Type
}

// Guesses lists the guessed keys of a schema that are not excluded, by table and column.
func Guesses(s *orm.Schema) []Guess {
	var all []Guess
	for _, t := range s.Types {
		for _, r := range t.Roles {
			if r.Guessed && len(r.References) > 0 && !t.Excluded {
				all = append(all, Guess{r.Mapping, t})
			}
		}
	}
	for _, l := range s.Links {
		if l.Guessed && len(l.References) > 0 {
			all = append(all, Guess{Mapping: l.Mapping})
		}
	}
	slices.SortStableFunc(all, func(a, b Guess) int { return strings.Compare(a.Declaration(), b.Declaration()) })
	return all
}

// Declaration returns the KEY statement that declares the key.
func (g Guess) Declaration() string {
	return "KEY " + spell(g.By) + " REFERENCES " + spell(g.References) + ";"
}

// Exclusion returns the statement that keeps routes off the key, or "" if there can be none.
func (g Guess) Exclusion() string {
	if g.Fact == nil {
		return ""
	}
	return "ADJUST " + orm.DeclaredName(g.Fact.Name) + " EXCLUDED;"
}

func spell(columns []*orm.Column) string {
	t := columns[0].Table
	table := t.Name.Name
	if t.Schema.Name != "" {
		table = t.Schema.Name + "." + table
	}
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.String()
	}
	return orm.DeclaredName(table) + " (" + strings.Join(names, ", ") + ")"
}

// Test returns a result for each guess, within a limit for them all, or with none if
// that is 0. It fails only if ctx ends.
//
// So that one large table cannot use up the time of all the others, each guess first
// gets a share. Those that need more then have what is left.
func Test(ctx context.Context, db *connect.DB, dialect *sqlgen.Dialect, guesses []Guess, limit time.Duration) ([]Result, error) {
	results := make([]Result, len(guesses))
	waiting := make([]int, len(guesses))
	for i := range guesses {
		results[i] = Result{Late, "not tested in time"}
		waiting[i] = i
	}
	deadline := time.Now().Add(limit)
	for _, isLastTry := range []bool{false, true} {
		var late []int
		for n, i := range waiting {
			share := time.Until(deadline)
			if limit == 0 {
				share = forever
			} else if !isLastTry {
				share /= time.Duration(min(len(waiting)-n, maxShares))
			}
			found, inTime := testOne(ctx, db, dialect, guesses[i], share)
			if ctx.Err() != nil {
				return nil, context.Cause(ctx)
			}
			if inTime {
				results[i] = found
			} else {
				late = append(late, i)
			}
		}
		waiting = late
	}
	return results, nil
}

const (
	// maxShares keeps a share long enough for a query, however many guesses there are.
	maxShares = 20
	forever   = 100 * 365 * 24 * time.Hour
)

func testOne(ctx context.Context, db *connect.DB, dialect *sqlgen.Dialect, g Guess, limit time.Duration) (r Result, inTime bool) {
	if limit <= 0 {
		return r, false
	}
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	found, err := count(ctx, db, dialect, g)
	if err != nil {
		// A driver may see the deadline pass before the context does.
		deadline, _ := ctx.Deadline()
		return Result{Failed, "not tested: " + err.Error()}, time.Now().Before(deadline)
	}
	return found.judge(g), true
}
