package relational

import (
	"slices"
	"strconv"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/text/words"
)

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
func (m *mapper) carriedKeys(v *View, views map[*Table]*View) (keys []*ForeignKey) {
	for _, row := range shownRows(v, views) {
		if m.types[row.table] == nil {
			continue
		}
		own := &ForeignKey{To: row.table, By: row.table.identity(), References: row.table.identity()}
		for _, k := range append([]*ForeignKey{own}, m.keys[row.table]...) {
			if by := row.showing(k.By); by != nil && !k.Guessed {
				keys = append(keys, &ForeignKey{From: &v.Table, To: k.To, By: by, References: k.References, Pos: v.Pos})
			}
		}
	}
	return keys
}

// yielding maps the bare tables and the views, with the keys to and from them. They
// come last, and are plain facts, so that all else is mapped as it would be without them.
func (m *mapper) yielding(bare []*Table, keys []*ForeignKey) []*orm.Decl {
	views := map[*Table]*View{}
	var viewed []*Table
	for _, v := range m.db.Views {
		if views[&v.Table] = v; len(v.Columns) > 0 {
			viewed = append(viewed, &v.Table)
		}
	}
	slices.SortFunc(viewed, compareTables)
	count := map[string]int{}
	for _, t := range slices.Concat(bare, viewed) {
		count[words.Key(t.Name.Name)]++
	}
	for _, t := range bare {
		m.nameYielding(t, orm.Assumed, count)
	}
	for _, t := range viewed {
		m.nameYielding(t, orm.Derived, count)
	}
	added := map[*Table][]*ForeignKey{}
	add := func(keys []*ForeignKey) {
		for _, k := range keys {
			if m.types[k.From] != nil && m.types[k.To] != nil && !slices.ContainsFunc(m.keys[k.From], k.same) {
				m.keys[k.From], added[k.From] = append(m.keys[k.From], k), append(added[k.From], k)
			}
		}
	}
	add(keys)
	for _, t := range viewed {
		add(m.carriedKeys(views[t], views))
	}
	var decls []*orm.Decl
	for _, t := range slices.Concat(slices.SortedFunc(slices.Values(m.db.Tables), compareTables), viewed) {
		if m.types[t].Yields {
			decls = append(decls, m.types[t])
		}
		sortKeys(t, added[t])
		for _, k := range added[t] {
			decls = append(decls, m.yieldingKey(k))
		}
	}
	return decls
}

// nameYielding proposes a name. [orm.Build] knows what else is declared, and has the last word.
func (m *mapper) nameYielding(t *Table, trait orm.Traits, count map[string]int) {
	d := m.tableDecl(t, t.Name.Name)
	d.Yields = true
	if count[words.Key(t.Name.Name)] > 1 {
		d.Name.Text = t.String()
	} else if t.Schema.Name != "" {
		d.Aliases = []orm.Ref{{Text: t.String(), Pos: t.Pos}}
	}
	for i, c := range d.Storage.Columns {
		d.Storage.Columns[i] = new(*c) // the database's own must not change
		d.Storage.Columns[i].Traits |= trait
	}
	m.types[t] = d
}

func (m *mapper) yieldingKey(k *ForeignKey) *orm.Decl {
	d := m.keyFact(k)
	d.Yields = true
	for i, end := range []*Table{k.From, k.To} {
		if m.types[end].Yields {
			d.Roles[i].Yielding = m.types[end]
		}
	}
	return d
}
