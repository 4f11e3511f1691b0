package connect

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// openUnlocked opens a WAL database where SQLite cannot make the files that hold
// its locks. That is right only while the file itself has all the data, and
// nobody writes to it, so every result is checked for that.
func openUnlocked(ctx context.Context, path string) (*sql.DB, error) {
	path, err := filepath.EvalSymlinks(path) // the log is beside the real file
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if hasLog(path) {
		return nil, fmt.Errorf("its latest changes are in %[1]s-wal, "+
			"which SQLite cannot read without access to that and to %[1]s-shm; "+
			"copy the database and its -wal file to a folder that you may write to", filepath.Base(path))
	}
	connector, err := sqliteConnector(path, "&immutable=1")
	if err != nil {
		return nil, err
	}
	return try(ctx, unlockedConnector{connector, snapshot{path, info}}, firstRead)
}

func hasLog(path string) bool {
	log, err := os.Stat(path + "-wal")
	if err != nil {
		return !errors.Is(err, fs.ErrNotExist)
	}
	return log.Size() > 0
}

// A snapshot is a file as it was when we opened it.
type snapshot struct {
	path string
	info fs.FileInfo
}

// vouch returns the outcome of a read, unless the file has changed.
func (s snapshot) vouch(outcome error) error {
	// The log comes first: a writer removes it only after changing the file.
	if hasLog(s.path) {
		return errChanged
	}
	now, err := os.Stat(s.path)
	if err != nil || !os.SameFile(now, s.info) || now.Size() != s.info.Size() || !now.ModTime().Equal(s.info.ModTime()) {
		return errChanged
	}
	return outcome
}

type unlockedConnector struct {
	driver.Connector
	snapshot
}

// sqliteConn is what we use of the driver's.
type sqliteConn interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ExecerContext
	driver.QueryerContext
	driver.SessionResetter
	driver.Validator
}

func (c unlockedConnector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	return unlockedConn{conn.(sqliteConn), c.snapshot}, nil
}

type unlockedConn struct {
	sqliteConn
	snapshot
}

func (c unlockedConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	rows, err := c.sqliteConn.QueryContext(ctx, query, args)
	if err != nil {
		return nil, c.vouch(err)
	}
	if err := c.vouch(nil); err != nil {
		_ = rows.Close()
		return nil, err
	}
	return unlockedRows{rows.(typedRows), c.snapshot}, nil
}

type unlockedRows struct {
	typedRows
	snapshot
}

func (r unlockedRows) Next(values []driver.Value) error {
	if err := r.typedRows.Next(values); err != nil { // their end too
		return r.vouch(err)
	}
	return nil
}
