package sqlgen

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/schemas/orm"
)

// ofSeveralGrains works out each grain's aggregates by itself, and then puts the
// results of each group together.
func (w writer) ofSeveralGrains(all []aggregate, grains [][]aggregate, groups []scalar, needed []*row) grouping {
	if slices.ContainsFunc(groups, func(v scalar) bool { return v.nullable || v.cell.row == nil }) {
		return w.gathered(all, grains, groups, needed)
	}
	return w.joined(all, grains, groups, needed)
}

// joined joins the grains' results on their groups. That drops a group which one
// of them lacks, so none need test what another's joins already do.
func (w writer) joined(all []aggregate, grains [][]aggregate, groups []scalar, needed []*row) grouping {
	result := grouping{calls: make([]string, len(all)), ungrouped: true}
	perGroup := w.settled(cellsOf(groups))
	for _, grain := range grains {
		elsewhere := func(branch, anchors []*row) bool {
			return groups != nil && anchors != nil && !slices.ContainsFunc(anchors, func(r *row) bool { return !perGroup[r] }) &&
				slices.ContainsFunc(all, func(a aggregate) bool {
					return slices.ContainsFunc(a.rows, func(r *row) bool { return slices.Contains(branch, r) })
				})
		}
		part, sub := w.ofOneGrain(grain, groups, needed, elsewhere), w.newSubquery("of_"+grain[0].grain[0].row.alias)
		var on []string
		for _, v := range groups {
			sub.pass(v)
		}
		for _, sql := range sqlOf(groups) {
			on = append(on, sub.renamed[sql]+" = "+result.renamed[sql])
		}
		for _, a := range grain {
			result.calls[a.among(all)] = sub.add(strings.ToLower(a.Op))
		}
		table := bracket(selectList("SELECT ", sub.list(append(renameAll(groups, part.renamed), part.calls...)))+"\n"+part.body) + " AS " + sub.alias
		switch {
		case result.body == "":
			result.body, result.renamed = "FROM "+table, sub.renamed
		case on == nil:
			result.body += "\nCROSS JOIN " + table
		default:
			result.body += "\nJOIN " + table + " ON " + strings.Join(on, " AND ")
		}
	}
	return result
}

// gathered stacks the grains' results and groups them again. Unlike a join, that
// matches groups that have a NULL.
func (w writer) gathered(all []aggregate, grains [][]aggregate, groups []scalar, needed []*row) grouping {
	sub := w.newSubquery("parts")
	for _, v := range groups {
		sub.pass(v)
	}
	result := grouping{renamed: sub.renamed}
	for _, a := range all {
		result.calls = append(result.calls, "MAX("+sub.add(strings.ToLower(a.Op))+")")
	}
	var selects []string
	for _, grain := range grains {
		part := w.ofOneGrain(grain, groups, needed, nil)
		values := renameAll(groups, part.renamed)
		for _, a := range all {
			if i := a.among(grain); i >= 0 {
				values = append(values, part.calls[i])
			} else {
				values = append(values, w.null(a))
			}
		}
		selects = append(selects, selectList("SELECT ", sub.list(values))+"\n"+part.body)
	}
	result.body = groupBy("FROM "+bracket(strings.Join(selects, "\nUNION ALL\n"))+" AS "+sub.alias, renameAll(groups, sub.renamed))
	return result
}

func (a aggregate) among(list []aggregate) int {
	return slices.IndexFunc(list, func(b aggregate) bool { return b.Expr == a.Expr })
}

// null stands for another part's aggregate. PostgreSQL would take two bare
// NULLs in a row for text.
func (w writer) null(a aggregate) string {
	name := map[orm.DataType]string{
		orm.Integer: "bigint", orm.Decimal: "numeric", orm.Real: "numeric", orm.Boolean: "integer",
		orm.Date: "date", orm.Time: "time", orm.Timestamp: "timestamp",
	}[a.DataType]
	if w.dialect != connect.Postgres || name == "" {
		return "NULL"
	}
	return "CAST(NULL AS " + name + ")"
}
