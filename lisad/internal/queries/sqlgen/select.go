package sqlgen

import (
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/queries/plan"
)

// A printer writes one statement, from left to right.
type printer struct {
	*Dialect
	names
	strings.Builder
	depth int
	bind  bool
	args  []any
	// addressed holds the rows that go by their address.
	addressed map[*plan.Row]bool
}

func newPrinter(d *Dialect, s *plan.Select) *printer {
	return &printer{Dialect: d, names: d.name(s), addressed: plan.Addressed(s)}
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.WriteString(part)
	}
}

// maxIndent keeps the text of deeply nested queries in proportion to them.
const maxIndent = 20

// line begins a line, unless it is the first.
func (p *printer) line(start string) {
	if p.Len() > 0 {
		p.write("\n", strings.Repeat("  ", min(p.depth, maxIndent)))
	}
	p.write(start)
}

// block writes some lines in brackets.
func (p *printer) block(lines func()) {
	p.write("(")
	p.depth++
	lines()
	p.depth--
	p.line(")")
}

// list writes some items with a separator between them.
func (p *printer) list(count int, separator string, item func(i int)) {
	for i := range count {
		if i > 0 {
			p.write(separator)
		}
		item(i)
	}
}

func (p *printer) statement(s *plan.Select) {
	if p.shared != nil {
		p.write("WITH ")
	}
	if slices.ContainsFunc(p.shared, func(t *plan.Table) bool { return t.Recursive }) {
		p.write("RECURSIVE ")
	}
	p.list(len(p.shared), ", ", func(i int) {
		p.write(p.quote(p.tables[p.shared[i]]), " AS ")
		p.derived(p.shared[i])
	})
	p.query(s, p.outputNames(s))
}

func (p *printer) outputNames(s *plan.Select) (names []string) {
	taken := p.namespace()
	for _, o := range s.Outputs {
		names = append(names, taken.take(o.Name))
	}
	return names
}

func (p *printer) derived(t *plan.Table) {
	var names []string
	for _, c := range t.Columns {
		names = append(names, p.columns[c])
	}
	p.union(t.Selects, t.Stacked, names)
}

func (p *printer) union(selects []*plan.Select, all bool, names []string) {
	p.block(func() {
		for i, s := range selects {
			if i > 0 && all {
				p.line("UNION ALL")
			} else if i > 0 {
				p.line("UNION")
			}
			p.query(s, names)
		}
	})
}

// query writes a select, whose outputs have these names, or none.
func (p *printer) query(s *plan.Select, names []string) {
	p.line("SELECT ")
	if s.Distinct {
		p.write("DISTINCT ")
	}
	if s.Outputs == nil {
		p.write("1")
	}
	p.list(len(s.Outputs), ", ", func(i int) {
		e := s.Outputs[i].Expr
		p.expr(e)
		if c, isCell := e.(*plan.Cell); names != nil && (!isCell || p.columnName(c) != names[i]) {
			p.write(" AS ", p.quote(names[i]))
		}
	})
	p.selection(&s.Selection)
	if s.Groups != nil {
		p.line("GROUP BY ")
		p.exprs(s.Groups)
	}
	p.conditions("HAVING ", s.Having)
	if s.Order != nil {
		p.line("ORDER BY ")
		p.order(s.Order, s.Outputs, names)
	}
	if s.Limit >= 0 {
		p.line("LIMIT " + strconv.FormatInt(s.Limit, 10))
	}
}

func (p *printer) conditions(clause string, all []plan.Expr) {
	for i, c := range all {
		if i == 0 {
			p.line(clause)
		} else {
			p.line("  AND ")
		}
		if len(all) == 1 {
			p.expr(c)
		} else {
			p.operand(c, function.Conjunction, true)
		}
	}
}

// order writes some sort keys, each by its name if it is an output that has one.
func (p *printer) order(keys []plan.Sort, outputs []plan.Output, names []string) {
	p.list(len(keys), ", ", func(i int) { p.sortKey(keys[i], outputs, names) })
}

// sortKey puts missing values last, which the databases do not agree on.
func (p *printer) sortKey(key plan.Sort, outputs []plan.Output, names []string) {
	isLast := !key.Nullable || key.Descending && p.nullsLastDown || !key.Descending && p.nullsLastUp
	if !isLast && p.lacksNullsLast {
		p.operand(key.Expr, function.Comparison, false)
		p.write(" IS NULL, ")
	}
	_, isCell := key.Expr.(*plan.Cell)
	listed := slices.IndexFunc(outputs, func(o plan.Output) bool { return o.Expr == key.Expr })
	if listed >= 0 && names != nil && !isCell {
		p.write(p.quote(names[listed]))
	} else {
		p.expr(key.Expr)
	}
	if key.Descending {
		p.write(" DESC")
	}
	if !isLast && !p.lacksNullsLast {
		p.write(" NULLS LAST")
	}
}
