package sqlgen

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/schemas/orm"
)

// A row is one use of a table.
type row struct {
	table *orm.Table
	alias string
	// rowID stands in for the key of a table that has none, once one is needed.
	rowID []*orm.Column
	// A row that may be missing is joined, on a condition, to its root.
	root     *row
	on       string
	optional []*row
	reached  map[orm.Step]*row
}

// A cell is a column of a row.
type cell struct {
	row    *row
	column *orm.Column
}

type condition struct {
	sql  string
	rows []*row
	// equal holds the two cells that the condition equates, if it does that.
	equal []cell
}

// A selection is a FROM and a WHERE.
type selection struct {
	rows       []*row
	conditions []condition
	present    []cell // must not be NULL
	tested     []cell // a condition is false or NULL if one of these is NULL
	fixed      []cell // equal to a constant
}

// maxAlias is well inside every database's limit on a name, in bytes.
const maxAlias = 56

// alias returns the first of some names that is free, or a numbered one.
func (g *generator) alias(taken map[string]bool, names ...string) string {
	name := ""
	for n := 0; name == "" || taken[strings.ToLower(name)]; n++ {
		name = cmp.Or(names[min(n, len(names)-1)], names[len(names)-1], "t")
		if len(name) > maxAlias {
			name = strings.ToValidUTF8(name[:maxAlias], "")
		}
		if g.dialect == connect.MySQL { // its aliases end in no space, and stay within the basic plane
			name = strings.TrimSpace(strings.Map(func(r rune) rune { return min(r, 0xFFFD) }, name))
		}
		if n >= len(names) {
			name += "_" + strconv.Itoa(n-len(names)+2)
		}
	}
	taken[strings.ToLower(name)] = true
	return name
}

// newRow goes by its table's name, or if that is taken, by the role that leads to it.
func (g *generator) newRow(t *orm.Table, label, role string) *row {
	name := g.held(t, t.Name)
	return &row{table: t, alias: g.alias(g.aliases, cmp.Or(label, name), name, role, name)}
}

func (g *generator) cell(c cell) string {
	if c.row.root != nil {
		g.touched = append(g.touched, c.row.root)
	} else {
		g.touched = append(g.touched, c.row)
	}
	return g.quote(c.row.alias) + "." + g.quote(g.held(c.row.table, c.column.Ident))
}

func cells(r *row, columns []*orm.Column) []cell {
	list := make([]cell, len(columns))
	for i, c := range columns {
		list[i] = cell{r, c}
	}
	return list
}

// key returns what tells a row from the table's others.
func (g *generator) key(r *row) []cell {
	if r.table.Key != nil {
		return cells(r, r.table.Key)
	}
	if r.rowID == nil {
		names := map[connect.Dialect][]string{
			connect.SQLite: {"_rowid_"}, connect.Postgres: {"tableoid", "ctid"}, connect.MySQL: {"_row_number_"},
		}
		for _, name := range names[g.dialect] {
			r.rowID = append(r.rowID, &orm.Column{Ident: orm.Ident{Name: name}, Mandatory: true})
		}
	}
	return cells(r, r.rowID)
}

// touching returns the rows that do writes of.
func (g *generator) touching(do func()) []*row {
	start := len(g.touched)
	do()
	return slices.Clone(g.touched[start:])
}

func (g *generator) require(s *selection, write func() string) {
	var c condition
	c.rows = g.touching(func() { c.sql = write() })
	s.conditions = append(s.conditions, c)
}

func (g *generator) equate(s *selection, a, b []cell) {
	for i := range a {
		if a[i] == b[i] {
			s.present = append(s.present, a[i])
			continue
		}
		s.conditions = append(s.conditions, condition{rows: []*row{a[i].row, b[i].row}, equal: []cell{a[i], b[i]}})
		s.tested, g.touched = append(s.tested, a[i], b[i]), append(g.touched, a[i].row, b[i].row)
	}
}

// write puts first the side of an equality that is in the row being joined.
func (g *generator) write(c condition, first *row) string {
	if c.equal == nil {
		return c.sql
	}
	a, b := c.equal[0], c.equal[1]
	if b.row == first {
		a, b = b, a
	}
	return g.cell(a) + " = " + g.cell(b)
}

func (g *generator) source(r *row) string {
	name := g.tableName(r.table)
	if r.rowID != nil && g.dialect == connect.MySQL {
		// MySQL has no row address. Sorted by all that they hold, the rows get
		// the same numbers wherever the table is used.
		order := []string{"NULL"}
		for i, c := range r.table.Columns {
			order = append(order[:i], g.quote(g.held(r.table, c.Ident)))
		}
		name = "(SELECT " + name + ".*, ROW_NUMBER() OVER (ORDER BY " + strings.Join(order, ", ") + ") AS `_row_number_` FROM " + name + ")"
	} else if r.alias == g.held(r.table, r.table.Name) {
		return name
	}
	return name + " AS " + g.quote(r.alias)
}

// from writes the selection's FROM and WHERE.
func (g *generator) from(s *selection) string {
	var lines []string
	var joined []*row
	left, conditions := slices.Clone(s.rows), slices.Clone(s.conditions)
	for len(left) > 0 {
		joins := func(r *row) func(condition) bool {
			return func(c condition) bool {
				i := slices.Index(c.rows, r)
				return c.equal != nil && i >= 0 && slices.Contains(joined, c.rows[1-i])
			}
		}
		i := max(slices.IndexFunc(left, func(r *row) bool { return slices.ContainsFunc(conditions, joins(r)) }), 0)
		r := left[i]
		var on []string
		conditions = slices.DeleteFunc(conditions, func(c condition) bool {
			if joins(r)(c) {
				on = append(on, g.write(c, r))
			}
			return joins(r)(c)
		})
		switch {
		case joined == nil:
			lines = append(lines, "FROM "+g.source(r))
		case on == nil:
			lines = append(lines, "CROSS JOIN "+g.source(r))
		default:
			lines = append(lines, "JOIN "+g.source(r)+" ON "+strings.Join(on, " AND "))
		}
		joined, left = append(joined, r), slices.Delete(left, i, i+1)
	}
	for _, r := range joined {
		for _, o := range r.optional {
			lines = append(lines, "LEFT JOIN "+g.source(o)+" ON "+o.on)
		}
	}
	if where := g.where(s, conditions); where != nil {
		lines = append(lines, "WHERE "+where[0])
		for _, c := range where[1:] {
			lines = append(lines, indent("AND "+c))
		}
	}
	return strings.Join(lines, "\n")
}

func (g *generator) where(s *selection, conditions []condition) []string {
	var all []string
	for _, c := range conditions {
		var own *row
		if i := slices.IndexFunc(c.rows, func(r *row) bool { return slices.Contains(s.rows, r) }); i >= 0 {
			own = c.rows[i]
		}
		all = append(all, g.write(c, own))
	}
	for i, c := range s.present {
		if !c.column.Mandatory && !slices.Contains(s.tested, c) && !slices.Contains(s.present[:i], c) {
			all = append(all, g.cell(c)+" IS NOT NULL")
		}
	}
	return all
}

// exists writes the condition that a selection finds something, or nothing.
func (g *generator) exists(s *selection, negated bool) string {
	if s.rows != nil {
		return map[bool]string{false: "EXISTS ", true: "NOT EXISTS "}[negated] + bracket("SELECT 1\n"+g.from(s))
	}
	all := g.where(s, s.conditions)
	switch {
	case all == nil:
		return strings.ToUpper(strconv.FormatBool(!negated))
	case negated:
		return "(" + strings.Join(all, " AND ") + ") IS NOT TRUE"
	}
	return strings.Join(all, " AND ")
}
