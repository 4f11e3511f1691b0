// Package sqlgen prints a plan as SQL.
//
// Pick one of [Dialects]. [Query] then plans and prints a resolved query, as a
// [Statement] that package run takes, and [Joins] prints only the FROM of a route.
//
// One printer lays out every statement. A dialect, in a file of its own, says how
// names and constants are written, and the table of functions spells the rest.
package sqlgen

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"lisad-ls/lisad/query/plan"
	"lisad-ls/lisad/query/resolve"
	"lisad-ls/lisad/schema"
)

// A Statement is one SELECT.
type Statement struct {
	// Settings holds the statements that must come first, in the same session.
	Settings    []string
	SQL         string
	Args        []any
	Columns     []plan.Shown
	Unreadables []plan.Unreadable
}

// Script returns the statement with its settings, for a database's own client.
func (st Statement) Script() string {
	return strings.Join(append(slices.Clone(st.Settings), st.SQL), ";\n")
}

// Options say where a query will run.
type Options struct {
	// ToRun says that it is for package run. Its texts are then left to Args, and not written in.
	ToRun bool
	// Zone is where days are cut, or nil for the session's zone.
	Zone *time.Location
}

// maxLength is far more than a database will parse.
const maxLength = 8 << 20

var errTooLong = fmt.Errorf("the SQL of this query would be longer than %d MB; nest fewer functions", maxLength>>20)

// Query returns the SQL of a query.
func Query(q *resolve.Query, d *Dialect, o Options) (Statement, error) {
	target := d.Target
	target.Zone, target.OwnConnection = o.Zone, o.ToRun
	planned, err := plan.Query(q, target)
	if err != nil {
		return Statement{}, err
	}
	p := newPrinter(d, planned.Select)
	p.bind = o.ToRun
	p.statement(planned)
	if p.Len() > maxLength {
		return Statement{}, errTooLong
	}
	st := Statement{SQL: p.String(), Args: p.args, Columns: planned.Columns, Unreadables: planned.Unreadables}
	if d.settings != nil {
		st.Settings = d.settings(planned.Select, st.SQL, o)
	}
	return st, nil
}

// Joins returns the FROM clause that follows some steps.
func Joins(from *schema.Type, steps []schema.Step, d *Dialect) (string, error) {
	selection, err := plan.Joins(from, steps, d.Target)
	if err != nil {
		return "", err
	}
	p := newPrinter(d, &plan.Select{Selection: *selection})
	p.selection(selection)
	return p.String(), nil
}
