package lisad

import (
	"lisad-ls/lisad/connect"
)

// A Dialect is a kind of SQL.
type Dialect string

// The dialects. MySQL's serves MariaDB too. DuckDB's can be written, but not run.
const (
	SQLite   = Dialect(connect.SQLite)
	Postgres = Dialect(connect.Postgres)
	MySQL    = Dialect(connect.MySQL)
	DuckDB   = Dialect("duckdb")
)

// Dialect returns that of a database's URL, if one is given; or else that of the
// script or database in use; or else SQLite.
func (s *Schema) Dialect(database string) Dialect {
	if dialect, err := connect.DialectOf(database); database != "" && err == nil {
		return Dialect(dialect)
	}
	if s.loaded.Dialect != "" {
		return Dialect(s.loaded.Dialect)
	}
	return SQLite
}
