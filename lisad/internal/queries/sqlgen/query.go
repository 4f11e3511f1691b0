package sqlgen

import (
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/schemas/orm"
)

type output struct {
	scalar
	name string
}

// outputs returns the columns that show an item. An instance shows as its key
// and its label; one with no key, as all its columns.
func (w writer) outputs(item resolve.Item) []output {
	e := item.Expr
	if !e.IsInstance() {
		return []output{{w.expr(e), item.Name}}
	}
	p := w.follow(e)
	shown := cells(p.row, p.row.table.Key)
	switch {
	case p.t.Kind == orm.Fact && !p.t.IsTable():
		if !slices.ContainsFunc(p.t.Roles, (*orm.Role).SameRow) {
			shown = nil
		}
		shown = append(shown, roleCells(p)...)
	case len(shown) == 0:
		shown = cells(p.row, p.row.table.Columns)
	}
	if label := w.label(e); label != nil {
		shown = append(shown, label.cell)
	}
	if len(shown) == 0 {
		shown = w.key(p.row)
	}
	var all []output
	for i, c := range shown {
		if !slices.Contains(shown[:i], c) {
			all = append(all, output{w.scalar(c), item.Name + "." + c.column.Name})
		}
	}
	if len(all) == 1 {
		all[0].name = item.Name
	}
	return all
}

// label returns the place of an instance's label, if it has one that is stored.
func (g *generator) label(e *resolve.Expr) *place {
	steps := e.Type().Label()
	if steps == nil || slices.ContainsFunc(steps, func(s orm.Step) bool { return s.Mapping().By == nil && (s.Role == nil || !s.Role.SameRow()) }) {
		return nil
	}
	// A subtype's key may be its supertype's label, which then needs no join.
	if column := steps[len(steps)-1].Mapping().By; len(steps) == 3 && steps[0].Link != nil && steps[0].From == steps[0].Link.From {
		if i := slices.Index(steps[0].Link.References, column[0]); i >= 0 {
			return &place{cell: cell{g.follow(e).row, steps[0].Link.By[i]}}
		}
	}
	return new(g.follow(&resolve.Expr{From: e.From, Steps: slices.Concat(e.Steps, steps)}))
}

// sortValues returns what to sort by: for an instance, its label, then its key.
func (w writer) sortValues(e *resolve.Expr) []scalar {
	if !e.IsInstance() {
		return []scalar{w.expr(e)}
	}
	p := w.follow(e)
	var list []cell
	if label := w.label(e); label != nil {
		list = append(list, label.cell)
	}
	return w.scalars(slices.Compact(append(list, cells(p.row, p.row.table.Key)...)))
}

func cellsOf(values []scalar) []cell {
	var list []cell
	for _, v := range values {
		if v.cell.row != nil {
			list = append(list, v.cell)
		}
	}
	return list
}

func sqlOf(values []scalar) []string {
	var list []string
	for _, v := range values {
		if !slices.Contains(list, v.sql) {
			list = append(list, v.sql)
		}
	}
	return list
}

func (g *generator) query(q *resolve.Query) (string, []Column) {
	w := writer{generator: g, selection: g.pattern(q.Pattern)}
	if q.Where != nil {
		g.test(w.selection, q.Where)
	}
	w.selection = g.reduceTurns(w.selection, g.shown(q))
	var groups []scalar
	needed := g.touching(func() { groups = w.groups(q) })
	// A row that stands for several sorts where the first of them would.
	order := slices.Clone(q.Order)
	unique := !q.Grouped && w.unique(cellsOf(groups))
	var spread []*resolve.Expr
	for i, key := range order {
		if key.Expr.Has((*resolve.Expr).IsAggregate) || unique ||
			!slices.ContainsFunc(w.sortValues(key.Expr), func(v scalar) bool { return !slices.Contains(sqlOf(groups), v.sql) }) {
			continue
		}
		order[i].Expr = &resolve.Expr{Op: map[bool]string{false: "MIN", true: "MAX"}[key.Descending], Args: []*resolve.Expr{key.Expr}, DataType: key.Expr.DataType}
		spread = append(spread, order[i].Expr)
	}
	order = slices.DeleteFunc(order, func(key resolve.Item) bool { return !key.Expr.Has((*resolve.Expr).IsRef) })
	keyword, grouped := "SELECT ", grouping{}
	if q.Grouped || spread != nil {
		w, grouped = w.aggregate(partsOf(q, order, (*resolve.Expr).IsAggregate), groups, needed)
	} else if !unique {
		keyword = "SELECT DISTINCT "
	}
	var columns []Column
	var list, keys []string
	taken, aliases := map[string]bool{}, map[string]string{}
	for _, item := range q.Items {
		for _, o := range w.outputs(item) {
			alias := g.quote(g.alias(taken, o.name))
			columns, list, aliases[o.sql] = append(columns, Column{o.name, o.dataType}), append(list, o.sql+" AS "+alias), alias
		}
	}
	for _, key := range order {
		for _, v := range w.sortValues(key.Expr) {
			name := v.sql
			if alias, ok := aliases[v.sql]; ok && v.cell.row == nil {
				name = alias
			}
			keys = append(keys, g.sortKey(v, name, key.Descending))
		}
	}
	body := grouped.body
	if body == "" {
		body = g.from(w.selection)
	}
	if q.Having != nil && grouped.ungrouped {
		body += "\nWHERE " + w.expr(q.Having).sql
	} else if q.Having != nil {
		body += "\nHAVING " + w.expr(q.Having).sql
	}
	if keys != nil {
		body += "\nORDER BY " + strings.Join(keys, ", ")
	}
	if q.Limit >= 0 {
		body += "\nLIMIT " + strconv.FormatInt(q.Limit, 10)
	}
	return selectList(keyword, list) + "\n" + body, columns
}

func selectList(keyword string, list []string) string {
	if line := keyword + strings.Join(list, ", "); len(line) <= 100 {
		return line
	}
	return strings.TrimSpace(keyword) + "\n  " + strings.Join(list, ",\n  ")
}

// groups returns the values that tell one row of the result from another.
func (w writer) groups(q *resolve.Query) []scalar {
	var all []scalar
	for _, item := range q.Items {
		if item.Expr.Has((*resolve.Expr).IsAggregate) {
			continue
		}
		for _, o := range w.outputs(item) {
			all = append(all, o.scalar)
		}
		if q.Grouped && item.Expr.IsInstance() {
			all = append(all, w.scalars(w.identity(w.follow(item.Expr)))...)
		}
	}
	// What stands beside an aggregate has one value in each group, but a
	// database does not always see that.
	var beside func(e *resolve.Expr)
	beside = func(e *resolve.Expr) {
		switch {
		case e.IsAggregate():
		case e.IsInstance():
			all = append(all, w.scalars(w.identity(w.follow(e)))...)
		case !e.Has((*resolve.Expr).IsAggregate) && e.Has((*resolve.Expr).IsRef) && (e.IsRef() || slices.Contains(sqlOf(all), w.expr(e).sql)):
			all = append(all, w.expr(e))
		default:
			for _, arg := range e.Args {
				beside(arg)
			}
		}
	}
	for _, item := range slices.Concat(q.Items, q.Order, []resolve.Item{{Expr: q.Having}}) {
		if item.Expr.Has((*resolve.Expr).IsAggregate) {
			beside(item.Expr)
		}
	}
	return all
}

// partsOf returns the expressions that pass a test, in a query's items, in some
// sort keys and in its condition on groups.
func partsOf(q *resolve.Query, order []resolve.Item, test func(*resolve.Expr) bool) []*resolve.Expr {
	var found []*resolve.Expr
	for _, item := range slices.Concat(q.Items, order, []resolve.Item{{Expr: q.Having}}) {
		item.Expr.Has(func(e *resolve.Expr) bool {
			if test(e) && !slices.Contains(found, e) {
				found = append(found, e)
			}
			return false
		})
	}
	return found
}
