package sqlgen

import "lisad-ls/lisad/internal/schemas/orm"

// TableName writes the name of a stored table, for a statement that has no plan.
func (d *Dialect) TableName(t *orm.Table) string { return d.tableName(t) }

// ColumnName writes the name of a stored column, without its table.
func (d *Dialect) ColumnName(c *orm.Column) string { return d.quote(d.held(c.Table, c.Ident)) }
