package plan

import (
	"slices"

	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A checkKey tells checks apart, whichever row of a table they came by.
type checkKey struct {
	f      *function.Function
	column *Column
	// through is what lies between the column and the function, if anything does.
	through Expr
}

// checkedCall applies a function. If that gives a missing value for what it cannot
// read, a check will say whether there is any such.
func (p *planner) checkedCall(f *function.Function, args ...Expr) Expr {
	result := p.apply(f, args...)
	if f.Reads == "" || f.Idle(p.Dialect) {
		return result
	}
	fails := p.call("AND", p.present(args[0]), p.call("IS MISSING", result))
	p.addCheck(f, args[0], fails, Check{Wanted: f.Reads, Missing: true})
	return result
}

// mayHoldText reports whether a column of numbers may have a text, as SQLite allows.
// Keys are only matched, and are left as they are.
func mayHoldText(c *Cell) bool {
	stored := c.Column.Stored
	return c.Type().IsNumber() && stored != nil && !stored.Refers && !slices.Contains(stored.Table.Key, stored)
}

// checkTruth looks for what is neither true nor false in a column that should be.
func (p *planner) checkTruth(e Expr) {
	if _, isCell := e.(*Cell); isCell && e.Type() == orm.Boolean && !function.StrayTruth.Idle(p.Dialect) {
		p.addCheck(function.StrayTruth, e, p.apply(function.StrayTruth, e), Check{Wanted: "0 or 1"})
	}
}

// addCheck looks through all of a table, since which of its rows a query meets
// depends on the very values that are in doubt.
func (p *planner) addCheck(f *function.Function, subject, fails Expr, check Check) {
	cells := within[*Cell](subject)
	if len(cells) == 0 || cells[0].Column.Stored == nil || subject.about().aggregates {
		return
	}
	row := cells[0].Row
	if slices.ContainsFunc(cells, func(c *Cell) bool { return c.Row != row }) {
		return
	}
	key := checkKey{f: f, column: cells[0].Column}
	if subject != Expr(cells[0]) {
		key.through = subject
	}
	if p.checked[key] {
		return
	}
	p.checked[key] = true
	check.Column = cells[0].Column.Stored
	check.Select = &Select{Selection: Selection{Rows: []*Row{row}, Where: []Expr{fails}}, Outputs: named([]Expr{subject}), Limit: 1}
	p.checks = append(p.checks, check)
}
