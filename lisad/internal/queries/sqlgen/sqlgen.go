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

	"lisad-ls/lisad/internal/queries/plan"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A Statement is one SELECT.
type Statement struct {
	SQL     string
	Args    []any
	Columns []plan.Shown
	Checks  []Check
}

// A Check is a SELECT of one value that the statement cannot read, if there is any.
type Check struct {
	plan.Check
	SQL string
}

// maxLength is far more than a database will parse.
const maxLength = 8 << 20

var errTooLong = fmt.Errorf("the SQL of this query would be longer than %d MB; nest fewer functions", maxLength>>20)

// Query returns the SQL of a query. With bind, its texts are left to Args;
// without, they are written in.
func Query(q *resolve.Query, d *Dialect, bind bool) (Statement, error) {
	planned, err := plan.Query(q, d.Target)
	if err != nil {
		return Statement{}, err
	}
	p := newPrinter(d, planned.Select)
	p.bind = bind
	p.statement(planned.Select)
	if p.Len() > maxLength {
		return Statement{}, errTooLong
	}
	st := Statement{SQL: p.String(), Args: p.args, Columns: planned.Columns}
	for _, check := range planned.Checks {
		own := newPrinter(d, check.Select)
		own.statement(check.Select)
		st.Checks = append(st.Checks, Check{check, own.String()})
	}
	return st, nil
}

// Joins returns the FROM clause that follows some steps.
func Joins(from *orm.Type, steps []orm.Step, d *Dialect) (string, error) {
	selection, err := plan.Joins(from, steps, d.Target)
	if err != nil {
		return "", err
	}
	p := newPrinter(d, &plan.Select{Selection: *selection})
	p.selection(selection)
	return p.String(), nil
}
