package function

import "lisad-ls/lisad/schema"

// A function that Reads gives a missing value for what it cannot read. The plan
// puts these around it, so that such a value ends the query instead.

var (
	// Fail ends the query, unless its first argument is missing. The error shows that between
	// the other two. Only DuckDB has a function for this; the others are given a text that they must refuse.
	Fail = adapter(spellings{
		sqlite:   "json_extract('{}', $1 || substr($0, 1, 40) || $2)",
		postgres: "CAST($1 || left(CAST($0 AS text), 40) || $2 AS boolean)",
		mysql: "CASE WHEN CONCAT($0) IS NOT NULL " +
			"THEN IS_FREE_LOCK(RPAD(CONCAT($1, LEFT(CONVERT($0 USING utf8mb4), 40), $2), 200, ' ')) END",
		duckdb: "error($1 || left(CAST($0 AS text), 40) || $2)",
	}).giving(schema.Boolean).missing(Anytime)

	// Require takes what was read, and the [Fail] of what it was read from.
	Require = adapter(spellings{
		all:      "COALESCE($0, $1)",
		postgres: "COALESCE($0, CASE WHEN $1 THEN $0 END)",
		mysql:    "COALESCE($0, CASE WHEN $1 THEN NULL END)",
	}).missing(AtLeast)

	// Decide takes a condition twice: as far as the readable values decide it, and with all of them required.
	Decide = adapter(spellings{all: "COALESCE($0, $1)"}).missing(Sometimes)
)

// Unreadable returns the test of a stored value that the function cannot read, if it has a cheap one.
func (f *Function) Unreadable() *Function { return f.unreadable }

func (f *Function) failingWhere(sql spellings) *Function {
	f.unreadable = adapter(sql).giving(schema.Boolean)
	return f
}
