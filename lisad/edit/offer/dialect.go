package offer

import (
	"fmt"

	"lisad-ls/lisad/query/sqlgen"
	"lisad-ls/lisad/words"
)

// A Dialect is the name of a kind of SQL.
type Dialect string

// The dialects. MySQL's serves MariaDB too. DuckDB's can be written, but not run.
const (
	SQLite   Dialect = "sqlite"
	Postgres Dialect = "postgres"
	MySQL    Dialect = "mysql"
	DuckDB   Dialect = "duckdb"
)

// Printer returns what writes a dialect.
func Printer(d Dialect) (*sqlgen.Dialect, error) {
	var names []string
	for _, known := range sqlgen.Dialects {
		if known.Name == string(d) {
			return known, nil
		}
		names = append(names, known.Name)
	}
	return nil, fmt.Errorf("there is no dialect %q; there are %s", string(d), words.List(names, "and"))
}
