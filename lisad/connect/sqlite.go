package connect

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"time"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

var (
	errEncrypted = errors.New("it comes with a key, but lisad cannot read an encrypted SQLite file")
	errMemory    = errors.New("a database in memory is seen only by the program that made it; name a file")
)

// keyOption finds the ways to give a key to SQLCipher and its like.
var keyOption = regexp.MustCompile(`^(pragma)?(hex|text)?(re)?key\b|password|cipher`)

// sqlite passes no option on, so that none can make a file writable, or have it read without its locks.
func (p *plan) sqlite(a address) error {
	if isMemory(a.path) {
		return errMemory
	}
	for _, o := range a.options {
		pair := o.name + "=" + o.value
		switch {
		case keyOption.MatchString(o.key()), o.key() == "pragma" && keyOption.MatchString(fold(o.value)):
			return errEncrypted
		case pair == "mode=memory":
			return errMemory
		case pair == "mode=ro", pair == "uri=true": // as we do
		default:
			if err := p.ignore(o); err != nil {
				return err
			}
		}
	}
	return nil
}

// firstRead makes SQLite look at the file, which opening it does not.
const firstRead = "PRAGMA schema_version"

func openSQLite(ctx context.Context, path string) (*sql.DB, error) {
	h, err := readHeader(path)
	if err != nil {
		return nil, err
	}
	if !h.isSQLite() {
		return nil, errors.New("it is not a SQLite database")
	}
	if path, err = filepath.Abs(path); err != nil {
		return nil, err
	}
	connector, err := sqliteConnector(path, "")
	if err != nil {
		return nil, err
	}
	db, err := try(ctx, connector, firstRead)
	code := sqliteCode(err)
	mustWrite := code == sqlite3.SQLITE_READONLY || code == sqlite3.SQLITE_CANTOPEN
	switch {
	case err != nil && ctx.Err() != nil:
		return nil, ctx.Err()
	case mustWrite && h.usesWAL():
		return openUnlocked(ctx, path)
	case mustWrite && exists(path+"-journal"):
		return nil, errors.New("a write to it was cut short; to undo that, open it once with a program that may write, such as sqlite3")
	}
	return db, err
}

// lockTimeout bounds the wait for a lock. The driver ends it sooner when a call's context ends.
const lockTimeout = 5 * time.Second

func sqliteConnector(path, more string) (driver.Connector, error) {
	query := fmt.Sprintf("mode=ro&_pragma=query_only(1)&_pragma=busy_timeout(%d)", lockTimeout.Milliseconds())
	return sqlite.NewConnector(fileURL(path, query+more))
}
