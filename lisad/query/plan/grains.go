package plan

import "slices"

// Aggregates over different branches would multiply each other's rows. So each grain
// is worked out by itself, and the results of each group are then put together.

// results returns the select of a grouping's groups and some values, which are named after others.
func (l *list) results(g grouping, values, names []Expr) *Select {
	outputs := named(slices.Concat(l.groups.list, names))
	for i, v := range slices.Concat(g.lift(l.groups.list), values) {
		outputs[i].Expr = v
	}
	s := &Select{Selection: g.from, Outputs: outputs, Groups: g.groups, Limit: -1}
	s.serve()
	return s
}

// joined joins the grains' results on their groups. That drops a group which one of
// them lacks, so none need test what another's joins already do.
func (l *list) joined(all []*Aggregate, grains [][]*Aggregate) grouping {
	groups := l.groups.list
	result := grouping{above: map[Expr]Expr{}, flat: true}
	perGroup := l.from.facts().settled(only[*Cell](groups), nil)
	spoken := setOf(rowsOf(exprsOf(all)...)...)
	elsewhere := func(branch, anchors []*Row) bool {
		hangsOffTheGroup := groups != nil && anchors != nil && !slices.ContainsFunc(anchors, func(r *Row) bool { return !perGroup[r] })
		return hangsOffTheGroup && slices.ContainsFunc(branch, spoken.contains) && !l.narrowsMaybe(branch)
	}
	for _, grain := range grains {
		part := l.ofOneGrain(grain, elsewhere)
		name := "totals"
		if rows := rowsOf(grain[0]); rows != nil {
			name = "of_" + rows[0].Names[0]
		}
		row := l.derive(name, l.results(part, part.lift(exprsOf(grain)), exprsOf(grain)))
		cells := l.cells(row, row.Table.Columns)
		for i, v := range groups {
			if first, ok := result.above[v].(*Cell); ok {
				result.from.Where = append(result.from.Where, l.match(cells[i], first, nil))
			} else {
				result.above[v] = cells[i]
			}
		}
		for i, a := range grain {
			result.above[a] = cells[len(groups)+i]
		}
		result.from.Rows = append(result.from.Rows, row)
	}
	return result
}

// narrowsMaybe reports whether a condition may tie a branch to the rows of a MAYBE outside it. A
// group can have several of those, so the branch decides which count, and not just whether the group does.
func (l *list) narrowsMaybe(branch []*Row) bool {
	return slices.ContainsFunc(l.from.Where, func(c Expr) bool {
		inside, outside := partition(rowsOf(c), setOf(branch...).contains)
		return inside != nil && outside != nil && speaksOfMany([]Expr{c})
	})
}

// stacked puts the grains' results under each other, and groups them again. Unlike a
// join, that matches groups that have a NULL.
func (l *list) stacked(all []*Aggregate, grains [][]*Aggregate) grouping {
	var selects []*Select
	for _, grain := range grains {
		part := l.ofOneGrain(grain, nil)
		var values []Expr
		for _, a := range all {
			if slices.Contains(grain, a) {
				values = append(values, part.above[a])
			} else {
				values = append(values, l.missing(a.Type()))
			}
		}
		selects = append(selects, l.results(part, values, exprsOf(all)))
	}
	row := l.derive("parts", selects...)
	row.Table.Stacked = true
	cells := exprsOf(l.cells(row, row.Table.Columns))
	result := grouping{from: Selection{Rows: []*Row{row}}, groups: cells[:len(l.groups.list)], above: map[Expr]Expr{}}
	for i, v := range l.groups.list {
		result.above[v] = cells[i]
	}
	for i, a := range all {
		result.above[a] = l.aggregate(maxFunction, l.ordered(cells[len(l.groups.list)+i]), false, nil)
	}
	return result
}
