package orm

import "slices"

// IsUnique reports whether the database guarantees that no two rows have the
// same values in these columns. Rows in which one is NULL do not count.
func (t *Table) IsUnique(columns []*Column) bool { return !t.Unenforced && t.hasKeyIn(columns) }

func (t *Table) hasKeyIn(columns []*Column) bool {
	isAmong := func(key []*Column) bool {
		outside := func(c *Column) bool { return !slices.Contains(columns, c) }
		return len(key) > 0 && !slices.ContainsFunc(key, outside)
	}
	return isAmong(t.Key) || slices.ContainsFunc(t.UniqueKeys, isAmong)
}

// Repeats reports whether several rows may match the one that refers to them.
func (m Mapping) Repeats() bool {
	return len(m.References) > 0 && !m.References[0].Table.IsUnique(m.References)
}

// settleUnique takes back what a fact's declaration claims, if a key among its
// roles is to columns that are not unique. One row is then a fact for each row
// that it matches.
func settleUnique(roles []*Role) {
	for _, r := range roles {
		if !r.Repeats() {
			continue
		}
		for _, other := range roles {
			if other != r && other.Unique {
				other.Unique, other.meantUnique = false, true
			}
		}
	}
}

// MeantUnique reports whether the role is Unique, or would be if every key led
// to one row. Names and importance go by this; what a query may assume does not.
func (r *Role) MeantUnique() bool { return r.Unique || r.meantUnique }
