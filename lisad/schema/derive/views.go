package derive

import "strconv"

// A View is a table whose rows a query gives. It has no keys of its own, and any
// of its values may be missing.
type View struct {
	Table
	// Origins holds the columns that plainly show one of a table or of another view.
	Origins map[*Column]Origin
}

// An Origin is a column of a table or a view. Row tells the uses of one table apart.
type Origin struct {
	Row    int
	Table  *Table
	Column *Column
}

// maxViewDepth bounds the views that a column is traced through, and so ends a cycle.
const maxViewDepth = 100

// A shownRow is a row of a stored table, of which a view shows some columns.
type shownRow struct {
	table *Table
	as    map[*Column]*Column // the view's column of the same name, or else its first
}

// shownRows traces a view's columns through other views, to the tables.
func shownRows(v *View, views map[*Table]*View) []shownRow {
	var rows []shownRow
	index := map[string]int{}
	for _, c := range v.Columns {
		origin, found := v.Origins[c]
		way := strconv.Itoa(origin.Row)
		for depth := 0; found && views[origin.Table] != nil; depth++ {
			origin, found = views[origin.Table].Origins[origin.Column]
			found = found && depth < maxViewDepth
			way += " " + strconv.Itoa(origin.Row)
		}
		if !found {
			continue
		}
		if _, known := index[way]; !known {
			index[way] = len(rows)
			rows = append(rows, shownRow{origin.Table, map[*Column]*Column{}})
		}
		if row := rows[index[way]]; row.as[origin.Column] == nil || c.Name.Same(origin.Column.Name) {
			row.as[origin.Column] = c
		}
	}
	return rows
}

// showing returns the view's columns for all of some of the table's, or nil.
func (r shownRow) showing(columns []*Column) []*Column {
	var shown []*Column
	for _, c := range columns {
		if r.as[c] == nil {
			return nil
		}
		shown = append(shown, r.as[c])
	}
	return shown
}

// carriedKeys returns the keys that a view shows in full: each table's own, which
// leads to that table, and its declared foreign keys.
func (m *mapper) carriedKeys(v *View, views map[*Table]*View) (keys []*foreignKey) {
	carry := func(by []*Column, to *table, referenced []*Column) {
		if by != nil {
			k := &ForeignKey{From: &v.Table, To: to.Table, By: by, References: referenced, Pos: v.Pos}
			keys = append(keys, &foreignKey{ForeignKey: k, from: m.tables[k.From], to: to})
		}
	}
	for _, row := range shownRows(v, views) {
		t := m.tables[row.table]
		if t == nil || t.decl == nil {
			continue
		}
		carry(row.showing(t.identity), t, t.identity)
		for _, k := range t.keys {
			if !k.Guessed {
				carry(row.showing(k.By), k.to, k.References)
			}
		}
	}
	return keys
}
