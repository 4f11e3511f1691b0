package sqlgen

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

// How tightly an expression binds.
const (
	atOr = iota
	atAnd
	atNot
	atComparison
	atSum
	atProduct
	atAtom
)

// A scalar is one value in SQL.
type scalar struct {
	sql      string
	level    int
	nullable bool
	dataType orm.DataType
	cell     cell // if it is just that
}

func (s scalar) operand(level int) string {
	if s.level < level {
		return "(" + s.sql + ")"
	}
	return s.sql
}

// A writer writes expressions over one selection.
type writer struct {
	*generator
	*selection
	// Above a subquery, lifted gives the name there of each aggregate, and
	// renamed that of each value by its SQL below.
	lifted  map[*resolve.Expr]scalar
	renamed map[string]string
}

func (w writer) scalar(c cell) scalar {
	return w.rename(scalar{w.cell(c), atAtom, !w.neverNull(c), c.column.DataType, c})
}

func (w writer) rename(s scalar) scalar {
	if name, ok := w.renamed[s.sql]; ok {
		s.sql, s.level = name, atAtom
	}
	return s
}

func (w writer) scalars(list []cell) []scalar {
	all := make([]scalar, len(list))
	for i, c := range list {
		all[i] = w.scalar(c)
	}
	return all
}

// test adds a condition, and notes what it says of the cells in it.
func (g *generator) test(s *selection, e *resolve.Expr) {
	if e.Op == "AND" {
		g.test(s, e.Args[0])
		g.test(s, e.Args[1])
		return
	}
	w := writer{generator: g, selection: s}
	g.require(s, func() string { return w.expr(e).operand(atAnd) })
	if e.Op == "OR" || e.Op == "NOT" || e.Op == "IS MISSING" || len(e.Args) < 2 || e.Args[0].Op != "ref" || e.Args[0].IsInstance() {
		return
	}
	c := g.follow(e.Args[0]).cell
	if s.tested = append(s.tested, c); e.Op == "=" && e.Args[1].IsConstant() && e.Args[1].Op != "date" {
		s.fixed = append(s.fixed, c)
	}
}

func (w writer) expr(e *resolve.Expr) scalar {
	if s, ok := w.lifted[e]; ok {
		return s
	}
	if w.renamed != nil && !e.Has((*resolve.Expr).IsAggregate) && !e.IsInstance() {
		if below := (writer{generator: w.generator, selection: w.selection}).expr(e); w.renamed[below.sql] != "" {
			return w.rename(below)
		}
	}
	s := w.operation(e)
	s.dataType = e.DataType
	return s
}

func (w writer) operation(e *resolve.Expr) scalar {
	switch {
	case e.IsConstant():
		return scalar{sql: w.constant(e), level: atAtom}
	case e.Op == "ref":
		return w.scalar(w.identity(w.follow(e))[0])
	case len(e.Args) == 2 && e.Args[0].IsInstance():
		return w.sameInstance(e)
	case e.Op == "NOT" && slices.Contains([]string{"IS MISSING", "LIKE", "IN", "BETWEEN"}, e.Args[0].Op):
		return w.comparison(e.Args[0], "NOT ")
	}
	binary := func(level int) scalar {
		a, b := w.expr(e.Args[0]), w.expr(e.Args[1])
		return scalar{sql: a.operand(level) + " " + e.Op + " " + b.operand(level+1), level: level, nullable: a.nullable || b.nullable}
	}
	switch e.Op {
	case "OR":
		return binary(atOr)
	case "AND":
		return binary(atAnd)
	case "+", "-":
		return binary(atSum)
	case "*":
		if a := w.expr(e.Args[0]); w.dialect == connect.Postgres && e.DataType == orm.Integer && !e.Args[1].IsConstant() {
			// Its integers overflow at 32 bits, and the others' at 64.
			return scalar{sql: "CAST(" + a.sql + " AS bigint) * " + w.expr(e.Args[1]).operand(atAtom), level: atProduct, nullable: true}
		}
		return binary(atProduct)
	case "/":
		return scalar{sql: w.real(w.expr(e.Args[0]).sql) + " / NULLIF(" + w.expr(e.Args[1]).sql + ", 0)", level: atProduct, nullable: true}
	case "negate":
		return scalar{sql: "-(" + w.expr(e.Args[0]).sql + ")", level: atProduct, nullable: true}
	case "NOT":
		return scalar{sql: "NOT " + w.expr(e.Args[0]).operand(atAtom), level: atNot, nullable: true}
	}
	return w.comparison(e, "")
}

func (w writer) sameInstance(e *resolve.Expr) scalar {
	a, b := w.scalars(w.identity(w.follow(e.Args[0]))), w.scalars(w.identity(w.follow(e.Args[1])))
	var pairs []string
	for i := range a {
		pairs = append(pairs, a[i].sql+" "+e.Op+" "+b[i].sql)
	}
	s := scalar{sql: strings.Join(pairs, map[string]string{"=": " AND ", "<>": " OR "}[e.Op]), level: atOr, nullable: true}
	if len(pairs) == 1 {
		s.level = atComparison
	}
	return s
}

func (w writer) comparison(e *resolve.Expr, not string) scalar {
	// SQLite keeps dates as text, in several forms that do not sort together.
	dates := w.dialect == connect.SQLite && e.Op != "IS MISSING" &&
		slices.ContainsFunc(e.Args, func(a *resolve.Expr) bool { return a.DataType == orm.Date || a.DataType == orm.Timestamp })
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = w.expr(arg).operand(atSum); dates {
			args[i] = "julianday(" + args[i] + ")"
		}
	}
	s := scalar{level: atComparison, nullable: true}
	switch e.Op {
	case "IS MISSING":
		s.sql = args[0] + " IS " + not + "NULL"
	case "IN":
		s.sql = args[0] + " " + not + "IN (" + strings.Join(args[1:], ", ") + ")"
	case "BETWEEN":
		s.sql = args[0] + " " + not + "BETWEEN " + args[1] + " AND " + args[2]
	case "LIKE":
		if w.dialect == connect.Postgres && e.Args[0].DataType == orm.Other {
			args[0] = "CAST(" + args[0] + " AS text)"
		}
		s.sql = args[0] + " " + not + "LIKE " + args[1]
		if w.dialect == connect.SQLite && (!e.Args[1].IsConstant() || strings.Contains(e.Args[1].Text, `\`)) {
			s.sql += ` ESCAPE '\'`
		}
	default:
		s.sql = args[0] + " " + e.Op + " " + args[1]
	}
	return s
}
