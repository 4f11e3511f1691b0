package sqlgen

import (
	"slices"
	"strings"

	"lisad-ls/lisad/internal/queries/resolve"
)

// Where a route turns back (Track, Playlist, Track), a table is joined with
// itself, and the rows grow as a square. Results are sets, so each side of the
// turn can first be reduced to the different keys that the query needs of it.

// maxTurnRows bounds the search for turns. Few databases join more tables.
const maxTurnRows = 64

// shown returns the rows that a query's items, order and aggregates speak of.
func (g *generator) shown(q *resolve.Query) (rows []*row) {
	for _, e := range partsOf(q, q.Order, (*resolve.Expr).IsRef) {
		rows = append(rows, g.places[e.From].row)
	}
	return rows
}

// reduceTurns returns a selection that has the same combinations of the needed rows.
func (g *generator) reduceTurns(s *selection, needed []*row) *selection {
	if len(s.rows) > maxTurnRows {
		return s
	}
	for _, turn := range s.rows {
		if !slices.Contains(s.rows, turn) || turn.table.Key == nil {
			continue
		}
		sides := s.sidesOf(turn)
		// A side with a restriction is mostly small, and the database can then find
		// the other's few rows by an index, which it cannot do through a DISTINCT.
		if restricted, _ := part(sides, s.restricts); restricted != nil {
			sides = restricted
		}
		for _, side := range sides {
			s = g.reduce(s, turn, side, needed)
		}
	}
	return s
}

// joinedTo returns the rows that an equality joins to r.
func (s *selection) joinedTo(r *row) (found []*row) {
	for _, c := range s.conditions {
		if i := slices.Index(c.rows, r); c.equal != nil && i >= 0 && c.rows[1-i] != r && !slices.Contains(found, c.rows[1-i]) {
			found = append(found, c.rows[1-i])
		}
	}
	return found
}

// sidesOf returns the branches that meet only at turn, if they lead from it to
// many rows of the same table.
func (s *selection) sidesOf(turn *row) (sides [][]*row) {
	settled := s.settled(cells(turn, turn.table.Key))
	many := slices.DeleteFunc(s.joinedTo(turn), func(r *row) bool { return settled[r] })
	for _, first := range many {
		side := []*row{first}
		for i := 0; i < len(side); i++ {
			side = append(side, slices.DeleteFunc(s.joinedTo(side[i]), func(r *row) bool { return r == turn || slices.Contains(side, r) })...)
		}
		twin := func(r *row) bool { return r.table == first.table && !slices.Contains(side, r) }
		if slices.ContainsFunc(many, twin) && !slices.ContainsFunc(sides, func(found []*row) bool { return slices.Contains(found, first) }) {
			sides = append(sides, side)
		}
	}
	return sides
}

// within reports whether a condition speaks of some of these rows, and of no others of s.
func (s *selection) within(c condition, rows []*row) bool {
	inside, outside := part(c.rows, func(r *row) bool { return slices.Contains(rows, r) })
	return inside != nil && !slices.ContainsFunc(outside, func(r *row) bool { return slices.Contains(s.rows, r) })
}

func (s *selection) restricts(rows []*row) bool {
	return slices.ContainsFunc(s.conditions, func(c condition) bool { return c.equal == nil && s.within(c, rows) })
}

// reduce replaces a side with a table of the different keys of its needed rows
// and of the turn, unless those keys repeat nothing.
func (g *generator) reduce(s *selection, turn *row, side, needed []*row) *selection {
	inner := &selection{tested: s.tested, fixed: s.fixed}
	inner.rows, _ = part(s.rows, func(r *row) bool { return r == turn || slices.Contains(side, r) })
	outer := &selection{fixed: s.fixed}
	for _, c := range s.conditions {
		if s.within(c, inner.rows) {
			inner.conditions = append(inner.conditions, c)
		}
		// The turn keeps its own conditions, for the other sides.
		if !s.within(c, inner.rows) || s.within(c, []*row{turn}) {
			outer.conditions, needed = append(outer.conditions, c), slices.Concat(needed, c.rows)
		}
	}
	inner.present, outer.present = part(s.present, func(c cell) bool { return slices.Contains(inner.rows, c.row) })
	outer.tested = slices.Concat(s.tested, inner.present)
	kept, dropped := part(inner.rows, func(r *row) bool { return r == turn || slices.Contains(needed, r) })
	var keys []cell
	var names, aliases []string
	taken := map[string]bool{}
	for _, r := range kept {
		if r.table.Key == nil {
			return s
		}
		aliases, keys = append(aliases, r.alias), append(keys, cells(r, r.table.Key)...)
		for _, c := range r.table.Key {
			name := g.held(r.table, c.Ident)
			names = append(names, g.alias(taken, name, r.alias+"_"+name))
		}
	}
	if inner.unique(keys) {
		return s
	}
	sql := g.selectCells(keys, g.reduceTurns(inner, kept))
	distinct := g.derived(strings.Join(aliases, "_and_")+"_keys", names)
	g.define(distinct, "SELECT DISTINCT"+strings.TrimPrefix(sql, "SELECT"))
	_, outer.rows = part(s.rows, func(r *row) bool { return slices.Contains(dropped, r) })
	outer.rows = append(outer.rows, distinct)
	g.equate(outer, g.key(distinct), keys)
	return outer
}
