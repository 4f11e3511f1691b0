package lisad

import (
	"slices"

	"lisad-ls/lisad/internal/schemas/orm"
)

// HasSchema reports whether a project or the input has named a schema with tables.
// Without one, no join is checked.
func (d *SQLDocument) HasSchema() bool {
	loaded := d.project.loaded
	return !loaded.Builtin && slices.ContainsFunc(loaded.Types, func(t *orm.Type) bool { return t.Table != nil })
}
