// Package sqlgen writes a resolved query as SQL.
//
// Every occurrence on a path becomes a row of a table or a column of one. Facts
// held in their player's own row need no join, conditions become EXISTS, and
// the tables' keys decide where DISTINCT is needed.
package sqlgen

import (
	"fmt"
	"strings"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A Statement is one SELECT.
type Statement struct {
	SQL     string
	Args    []any
	Columns []Column
}

// A Column is one column of a result.
type Column struct {
	Name     string
	DataType orm.DataType
}

type generator struct {
	schema  *orm.Schema
	dialect connect.Dialect
	places  map[*resolve.Occurrence]place
	aliases map[string]bool // in lower case
	with    []string
	// recursive says that an entry of with refers to itself.
	recursive bool
	constants []*resolve.Expr
	markers   map[*resolve.Expr]int
	// touched collects the rows that the SQL being written speaks of.
	touched []*row
	err     error
}

func newGenerator(s *orm.Schema, dialect connect.Dialect) *generator {
	return &generator{
		schema: s, dialect: dialect, places: map[*resolve.Occurrence]place{},
		aliases: map[string]bool{}, markers: map[*resolve.Expr]int{},
	}
}

// unstored ends the work with a panic that catch recovers.
func (g *generator) unstored(what, remedy string) {
	g.err = fmt.Errorf("%s is not stored anywhere, so there is no SQL for it; %s, or USE a database or a SQL script", what, remedy)
	panic(g.err)
}

func (g *generator) catch(err *error) {
	if g.err != nil {
		_ = recover()
		*err = g.err
	}
}

// Query returns the SQL of a query. With bind, its constants are left to Args;
// without, they are written in.
func Query(s *orm.Schema, q *resolve.Query, dialect connect.Dialect, bind bool) (st Statement, err error) {
	g := newGenerator(s, dialect)
	defer g.catch(&err)
	sql, columns := g.query(q)
	if len(g.with) > 0 {
		sql = map[bool]string{false: "WITH ", true: "WITH RECURSIVE "}[g.recursive] + strings.Join(g.with, ", ") + "\n" + sql
	}
	st.Columns = columns
	st.SQL, st.Args = g.finish(sql, bind)
	return st, nil
}

// Joins returns the FROM clause that follows some steps.
func Joins(from *orm.Type, steps []orm.Step, dialect connect.Dialect) (sql string, err error) {
	g := newGenerator(nil, dialect)
	defer g.catch(&err)
	p := &resolve.Pattern{Occurrences: []*resolve.Occurrence{{Type: from}}}
	for i, s := range steps {
		p.Occurrences = append(p.Occurrences, &resolve.Occurrence{Type: s.To})
		p.Edges = append(p.Edges, resolve.Edge{Step: s, From: p.Occurrences[i], To: p.Occurrences[i+1]})
	}
	s := g.pattern(p)
	s.present = nil // a missing value is for the WHERE that the reader writes
	return g.from(s), nil
}

// indent moves lines right, but not those that a quoted name runs over.
func indent(sql string) string {
	var b strings.Builder
	var quote rune
	b.WriteString("  ")
	for _, r := range sql {
		switch b.WriteRune(r); {
		case quote == 0 && (r == '"' || r == '`'):
			quote = r
		case r == quote:
			quote = 0
		case r == '\n' && quote == 0:
			b.WriteString("  ")
		}
	}
	return b.String()
}

func bracket(sql string) string { return "(\n" + indent(sql) + "\n)" }
