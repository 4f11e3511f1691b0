package sqlgen

import (
	"slices"

	"lisad-ls/lisad/internal/schemas/orm"
)

func (s *selection) neverNull(c cell) bool {
	return c.row.root == nil && (c.column.Mandatory || slices.Contains(s.present, c) || slices.Contains(s.tested, c))
}

// settled returns the rows of which there is just one for each value of some
// cells, by the tables' keys and the selection's equalities.
func (s *selection) settled(given []cell) map[*row]bool {
	rows, known := map[*row]bool{}, map[cell]bool{}
	for _, c := range slices.Concat(given, s.fixed) {
		known[c] = true
	}
	has := func(c cell) bool { return known[c] || rows[c.row] }
	for grew := true; grew; {
		grew = false
		for _, c := range s.conditions {
			if c.equal != nil && has(c.equal[0]) != has(c.equal[1]) {
				known[c.equal[0]], known[c.equal[1]], grew = true, true, true
			}
		}
		for _, r := range s.rows {
			for _, key := range append([][]*orm.Column{r.table.Key, r.rowID}, r.table.UniqueKeys...) {
				// A unique key lets any number of rows have NULL.
				if !rows[r] && key != nil && !slices.ContainsFunc(cells(r, key), func(c cell) bool { return !has(c) || !s.neverNull(c) }) {
					rows[r], grew = true, true
				}
			}
		}
	}
	return rows
}

// unique reports whether no two results of the selection agree in these cells.
func (s *selection) unique(given []cell) bool { return len(s.settled(given)) == len(s.rows) }

// A branchTest is a test of some rows, and of those that they hang off.
type branchTest func(branch, anchors []*row) bool

// narrow returns the selection with only the needed rows and those between
// them joined. Each branch that hangs off them and could multiply them becomes
// an EXISTS, unless it is tested elsewhere.
func (g *generator) narrow(s *selection, needed []*row, given []cell, elsewhere branchTest) *selection {
	settled := s.settled(given)
	kept := slices.Clone(s.rows)
	neighbours := func(r *row, among []*row) (found []*row) {
		for _, c := range s.conditions {
			for _, other := range c.rows {
				if other != r && slices.Contains(c.rows, r) && slices.Contains(among, other) && !slices.Contains(found, other) {
					found = append(found, other)
				}
			}
		}
		return found
	}
	var loose []*row
	for {
		i := slices.IndexFunc(kept, func(r *row) bool {
			return !settled[r] && !slices.Contains(needed, r) && len(neighbours(r, kept)) <= 1
		})
		if i < 0 || len(kept) == 1 {
			break
		}
		loose, kept = append(loose, kept[i]), slices.Delete(kept, i, i+1)
	}
	outer := &selection{rows: kept, conditions: slices.Clone(s.conditions), present: slices.Clone(s.present), tested: s.tested, fixed: s.fixed}
	for len(loose) > 0 {
		inner := &selection{rows: []*row{loose[len(loose)-1]}, tested: s.tested}
		for i := 0; i < len(inner.rows); i++ {
			loose = slices.DeleteFunc(loose, func(r *row) bool { return slices.Contains(inner.rows, r) })
			inner.rows = append(inner.rows, neighbours(inner.rows[i], loose)...)
		}
		within := func(r *row) bool { return slices.Contains(inner.rows, r) }
		inner.conditions, outer.conditions = part(outer.conditions, func(c condition) bool { return slices.ContainsFunc(c.rows, within) })
		inner.present, outer.present = part(outer.present, func(c cell) bool { return within(c.row) })
		var anchors []*row
		for _, r := range inner.rows {
			anchors = append(anchors, neighbours(r, kept)...)
		}
		if elsewhere == nil || !elsewhere(inner.rows, anchors) {
			outer.conditions = append(outer.conditions, condition{sql: g.exists(inner, false)})
		}
	}
	return outer
}

func part[T any](all []T, test func(T) bool) (passed, failed []T) {
	for _, item := range all {
		if test(item) {
			passed = append(passed, item)
		} else {
			failed = append(failed, item)
		}
	}
	return passed, failed
}
