package sqlgen

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

// An aggregate must see each instance that it speaks of once in a group,
// however often the joins repeat it.
type aggregate struct {
	*resolve.Expr
	value scalar
	// grain identifies those instances.
	grain []cell
	rows  []*row
}

func (w writer) newAggregate(e *resolve.Expr) aggregate {
	a, arg := aggregate{Expr: e}, e.Args[0]
	a.rows = w.touching(func() {
		a.value = w.expr(arg)
		if arg.IsInstance() && e.Op != "COUNT" {
			a.value = append(w.sortValues(arg), a.value)[0]
		}
		arg.Has(func(ref *resolve.Expr) bool {
			if ref.IsRef() {
				p := w.places[ref.From]
				if arg.IsInstance() && e.Text == "DISTINCT" {
					p = w.follow(ref)
				}
				a.grain = append(a.grain, slices.DeleteFunc(w.identity(p), func(c cell) bool { return slices.Contains(a.grain, c) })...)
			}
			return false
		})
		w.scalars(a.grain)
	})
	return a
}

// ignoresRepeats reports whether the aggregate is right however often it sees a value.
func (a aggregate) ignoresRepeats() bool {
	return a.Op == "MIN" || a.Op == "MAX" || a.Text == "DISTINCT" && !a.Args[0].IsInstance()
}

// call writes the aggregate over a value that comes once for each instance.
func (w writer) call(a aggregate, value string) string {
	switch {
	case a.Op == "AVG" && w.dialect == connect.MySQL: // which would round to four decimals
		value = w.real(value)
	case a.Op == "COUNT" && !a.value.nullable && !a.ignoresRepeats():
		return "COUNT(*)"
	case a.value.dataType == orm.Boolean && a.Op != "COUNT" && w.dialect == connect.Postgres:
		value = "CAST(" + value + " AS integer)"
	}
	if a.Text == "DISTINCT" && a.ignoresRepeats() {
		value = "DISTINCT " + value
	}
	return a.Op + "(" + value + ")"
}

// direct writes the aggregate straight over the selection, if that is right.
func (w writer) direct(a aggregate, groups []scalar) (string, bool) {
	switch {
	case a.ignoresRepeats() || w.unique(slices.Concat(cellsOf(groups), a.grain)):
		return w.call(a, a.value.sql), true
	case a.Op != "COUNT" || len(a.grain) != 1:
		return "", false
	case !a.value.nullable || a.value.cell == a.grain[0]:
		return "COUNT(DISTINCT " + w.cell(a.grain[0]) + ")", true
	}
	return "COUNT(DISTINCT CASE WHEN " + a.value.operand(atSum) + " IS NOT NULL THEN " + w.cell(a.grain[0]) + " END)", true
}

// A grouping is a FROM with its GROUP BY, and how to write each aggregate and
// each group's value above it.
type grouping struct {
	body    string
	calls   []string
	renamed map[string]string
	// ungrouped says that the body has a row for each group, and no GROUP BY.
	ungrouped bool
}

func groupBy(body string, groups []string) string {
	if groups == nil {
		return body
	}
	return body + "\nGROUP BY " + strings.Join(groups, ", ")
}

func (w writer) flat(all []aggregate, groups []scalar) (grouping, bool) {
	var result grouping
	for _, a := range all {
		sql, ok := w.direct(a, groups)
		if !ok {
			return result, false
		}
		result.calls = append(result.calls, sql)
	}
	result.body = groupBy(w.from(w.selection), sqlOf(groups))
	return result, true
}

// A subquery names the values that it passes up.
type subquery struct {
	*generator
	alias   string
	taken   map[string]bool
	names   []string
	renamed map[string]string
}

func (g *generator) newSubquery(name string) *subquery {
	return &subquery{g, g.quote(g.alias(g.aliases, name)), map[string]bool{}, nil, map[string]string{}}
}

// pass gives a value in the subquery a name above it.
func (s *subquery) pass(v scalar) {
	if s.renamed[v.sql] == "" {
		fallback := "value"
		if v.cell.row != nil {
			fallback = v.cell.column.Name
		}
		s.renamed[v.sql] = s.add(fallback)
	}
}

// add gives the subquery one more column, and returns its name above it.
func (s *subquery) add(name string) string {
	name = s.quote(s.generator.alias(s.taken, name))
	s.names = append(s.names, name)
	return s.alias + "." + name
}

func (s *subquery) list(values []string) []string {
	for i := range values {
		values[i] += " AS " + s.names[i]
	}
	return values
}

// ofOneGrain groups aggregates that all speak of the same instances.
func (w writer) ofOneGrain(all []aggregate, groups []scalar, needed []*row, elsewhere branchTest) grouping {
	for _, a := range all {
		needed = slices.Concat(needed, a.rows)
	}
	w.selection = w.narrow(w.selection, needed, slices.Concat(cellsOf(groups), all[0].grain), elsewhere)
	if result, ok := w.flat(all, groups); ok {
		return result
	}
	sub := w.newSubquery("once")
	values := slices.Concat(groups, w.scalars(all[0].grain))
	for _, a := range all {
		values = append(values, a.value)
	}
	for _, v := range values {
		sub.pass(v)
	}
	result := grouping{renamed: sub.renamed}
	for _, a := range all {
		result.calls = append(result.calls, w.call(a, sub.renamed[a.value.sql]))
	}
	inner := selectList("SELECT DISTINCT ", sub.list(sqlOf(values))) + "\n" + w.from(w.selection)
	result.body = groupBy("FROM "+bracket(inner)+" AS "+sub.alias, renameAll(groups, sub.renamed))
	return result
}

func renameAll(groups []scalar, renamed map[string]string) []string {
	names := sqlOf(groups)
	for i, sql := range names {
		if renamed[sql] != "" {
			names[i] = renamed[sql]
		}
	}
	return names
}

// aggregate returns all of a grouped query after its select list, and a writer
// for that list. needed holds the rows that the groups speak of.
func (w writer) aggregate(exprs []*resolve.Expr, groups []scalar, needed []*row) (writer, grouping) {
	var all []aggregate
	var grains [][]aggregate
	for _, e := range exprs {
		a := w.newAggregate(e)
		all = append(all, a)
		if i := slices.IndexFunc(grains, func(g []aggregate) bool { return slices.Equal(g[0].grain, a.grain) }); i >= 0 {
			grains[i] = append(grains[i], a)
		} else {
			grains = append(grains, []aggregate{a})
		}
	}
	// If one grain settles all the others, the joins do not multiply them.
	nested := slices.ContainsFunc(all, func(fine aggregate) bool {
		settled := w.settled(slices.Concat(cellsOf(groups), fine.grain))
		return !slices.ContainsFunc(all, func(a aggregate) bool {
			return slices.ContainsFunc(a.rows, func(r *row) bool { return !settled[r] })
		})
	})
	result, ok := w.flat(all, groups)
	switch {
	case len(grains) == 1:
		result = w.ofOneGrain(all, groups, needed, nil)
	case len(grains) > 1 && (!ok || !nested):
		result = w.ofSeveralGrains(all, grains, groups, needed)
	}
	w.lifted, w.renamed = map[*resolve.Expr]scalar{}, result.renamed
	for i, a := range all {
		w.lifted[a.Expr] = scalar{sql: result.calls[i], level: atAtom, nullable: a.Op != "COUNT" && (a.value.nullable || groups == nil), dataType: a.DataType}
	}
	return w, result
}
