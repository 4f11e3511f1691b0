package sqlgen

import (
	"lisad-ls/lisad/query/function"
	"lisad-ls/lisad/query/plan"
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
	instant:        "TIMESTAMPTZ '%s+00'",
	settings:       duckdbSettings,
}

// duckdbSettings turns off a part of the optimiser that can answer wrongly where a statement has the same joins twice.
func duckdbSettings(s *plan.Select, _ string, o Options) []string {
	used := map[*plan.Table]bool{}
	for _, r := range plan.Rows(s) {
		if used[r.Table] {
			return append(settingZone(o), "SET disabled_optimizers = 'common_subplan'")
		}
		used[r.Table] = true
	}
	return settingZone(o)
}
