package sqlgen

import "lisad-ls/lisad/schema"

// TableName writes the name of a stored table, for a statement that has no plan.
func (d *Dialect) TableName(t *schema.Table) string { return d.tableName(t) }

// ColumnName writes the name of a stored column, without its table.
func (d *Dialect) ColumnName(c *schema.Column) string { return d.quote(d.held(c.Table, c.Ident)) }
