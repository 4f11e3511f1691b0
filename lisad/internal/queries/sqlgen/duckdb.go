package sqlgen

import (
	"lisad-ls/lisad/internal/queries/function"
	"lisad-ls/lisad/internal/queries/plan"
)

// DuckDB mostly holds copies, made without their keys, so no foreign key is relied on.
var duckdb = &Dialect{
	Name:           "duckdb",
	Target:         plan.Target{Dialect: function.DuckDB, RowAddress: []string{"rowid"}},
	mark:           `"`,
	text:           splicing("chr"),
	binary:         "from_hex('%s')",
	plainCollation: ` COLLATE "C"`,
	bytewise:       `encode(CAST(%s AS text))`,
	nullsLastUp:    true,
	nullsLastDown:  true,
	lacksTiedRowIn: true,
}
