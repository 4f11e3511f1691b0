package connect

import (
	"errors"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// errChanged says that a file was written while we read it without a lock.
var errChanged = errors.New("another program wrote to it while it was read; try again")

// IsBusy reports whether an error comes from another program's use of a SQLite
// file, so that the same call may work later.
func IsBusy(err error) bool {
	code := sqliteCode(err)
	locked := code == sqlite3.SQLITE_BUSY || code == sqlite3.SQLITE_LOCKED || code == sqlite3.SQLITE_PROTOCOL
	return locked || errors.Is(err, errChanged)
}

// sqliteCode returns SQLite's primary result code, or 0 for any other error.
func sqliteCode(err error) int {
	if e, ok := errors.AsType[*sqlite.Error](err); ok {
		return e.Code() & 0xff
	}
	return 0
}
