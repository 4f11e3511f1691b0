package lisad

import (
	"lisad-ls/lisad/connect"
	"lisad-ls/lisad/edit/offer"
)

// Dialect returns that of a database's URL, if one is given; or else that of the
// script or database in use; or else SQLite.
func (s *Schema) Dialect(database string) offer.Dialect {
	if dialect, err := connect.DialectOf(database); database != "" && err == nil {
		return offer.Dialect(dialect)
	}
	if s.loaded.Dialect != "" {
		return offer.Dialect(s.loaded.Dialect)
	}
	return offer.SQLite
}
