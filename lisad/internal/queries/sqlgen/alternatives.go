package sqlgen

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/queries/resolve"
)

// alternatives writes the condition that one of a part's branches can be met, or
// that none can.
func (g *generator) alternatives(part *resolve.Part) string {
	var branches []*selection
	for _, branch := range part.Branches {
		branches = append(branches, g.pattern(branch.Pattern))
	}
	if len(branches) == 1 {
		return g.exists(branches[0], part.Kind == resolve.None)
	}
	// PostgreSQL can make a join of one subquery, but not of two with an OR between.
	if g.dialect == connect.Postgres {
		if sql, ok := g.inUnion(branches); ok {
			return sql
		}
	}
	var all []string
	for _, s := range branches {
		all = append(all, g.exists(s, false))
	}
	return "(" + strings.Join(all, " OR ") + ")"
}

// inUnion writes alternatives as one IN, if each of them speaks of the query
// around it only by equating a cell of its own with one and the same outer cell.
func (g *generator) inUnion(branches []*selection) (string, bool) {
	var outer cell
	var ties []int
	for _, s := range branches {
		foreign := func(r *row) bool { return !slices.Contains(s.rows, r) }
		reaches := func(c condition) bool { return slices.ContainsFunc(c.rows, foreign) }
		i := slices.IndexFunc(s.conditions, reaches)
		if i < 0 || s.conditions[i].equal == nil || slices.ContainsFunc(s.conditions[i+1:], reaches) ||
			slices.ContainsFunc(s.present, func(c cell) bool { return foreign(c.row) }) {
			return "", false
		}
		pair := s.conditions[i].equal
		if foreign(pair[0].row) {
			slices.Reverse(pair)
		}
		if foreign(pair[0].row) || outer.row != nil && outer != pair[1] {
			return "", false
		}
		outer, ties = pair[1], append(ties, i)
	}
	var selects []string
	for n, s := range branches {
		own := s.conditions[ties[n]].equal[:1]
		s.conditions = slices.Delete(s.conditions, ties[n], ties[n]+1)
		selects = append(selects, g.selectCells(own, s))
	}
	return g.cell(outer) + " IN " + bracket(strings.Join(selects, "\nUNION\n")), true
}
