package learn

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/sqltext/query"
)

// A catalog finds the tables and columns that a query names. It works from the
// linked schema, so it is all one whether that came from a script or an import.
type catalog struct {
	tables  []*orm.Table
	byName  map[string][]int // by the table's own name, in lower case
	exact   map[tableName]*orm.Table
	schemas map[string]bool // in lower case
	// signature differs between catalogs that could read a query differently.
	signature uint64
}

func newCatalog(schema *orm.Schema) *catalog {
	c := &catalog{byName: map[string][]int{}, exact: map[tableName]*orm.Table{}, schemas: map[string]bool{}}
	hash := fnv.New64a()
	for _, t := range schema.Types {
		if t.Table == nil || t.Column != nil || c.exact[nameOf(t.Table)] != nil {
			continue
		}
		table, key := t.Table, strings.ToLower(t.Table.Name.Name)
		c.byName[key] = append(c.byName[key], len(c.tables))
		c.tables = append(c.tables, table)
		c.exact[nameOf(table)] = table
		c.schemas[strings.ToLower(table.Schema.Name)] = true
		_, _ = fmt.Fprintf(hash, "%q %q %q", table.Schema.Name, table.Name.Name, columnNames(table.Columns))
	}
	c.signature = hash.Sum64()
	return c
}

// Table takes a name with no schema, or with one that is unknown (public, dbo, a
// database's name), for a table of the default schema, or else the only one so named.
func (c *catalog) Table(name []string) (id int, ok bool) {
	if len(name) == 0 {
		return 0, false
	}
	own, schema := name[len(name)-1], ""
	if len(name) > 1 && c.schemas[strings.ToLower(name[len(name)-2])] {
		schema = name[len(name)-2]
	}
	namesakes := c.byName[strings.ToLower(own)]
	found := slices.DeleteFunc(slices.Clone(namesakes), func(id int) bool { return !strings.EqualFold(c.tables[id].Schema.Name, schema) })
	if len(found) == 0 && schema == "" {
		found = slices.Clone(namesakes)
	}
	if len(found) > 1 {
		found = slices.DeleteFunc(found, func(id int) bool { return c.tables[id].Name.Name != own })
	}
	if len(found) != 1 {
		return 0, false
	}
	return found[0], true
}

func (c *catalog) HasColumn(table int, name string) bool { return column(c.tables[table], name) != nil }

// column finds a column by its exact name, or else in any letter case.
func column(t *orm.Table, name string) *orm.Column {
	var found *orm.Column
	for _, c := range t.Columns {
		if c.Name == name {
			return c
		}
		if found == nil && strings.EqualFold(c.Name, name) {
			found = c
		}
	}
	return found
}

func columnNames(columns []*orm.Column) []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.Name
	}
	return names
}

// joins returns a statement's joins in the schema's own spelling. They keep
// nothing of the statement's text alive.
func (c *catalog) joins(s *query.Statement) []join {
	var all []join
	for _, found := range s.Joins(c) {
		left, right := c.tables[found.Left], c.tables[found.Right]
		j := join{left: nameOf(left), right: nameOf(right)}
		for i := range found.LeftColumns {
			a, b := column(left, found.LeftColumns[i]), column(right, found.RightColumns[i])
			if a != nil && b != nil {
				j.pairs = append(j.pairs, pair{a.Name, b.Name})
			}
		}
		if j.pairs != nil {
			all = append(all, j)
		}
	}
	return all
}
