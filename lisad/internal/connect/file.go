package connect

import (
	"context"
	"database/sql"
	"errors"
	"io"
	"path/filepath"

	"lisad-ls/lisad/internal/text/textfile"
)

// Memory returns a new SQLite database in memory, filled by a script.
func Memory(ctx context.Context, script string) (*DB, error) {
	handle, err := sql.Open("sqlite", ":memory:")
	if err != nil {
		return nil, err
	}
	handle.SetMaxOpenConns(1) // each connection would have a database of its own
	if _, err := handle.ExecContext(ctx, script+"; PRAGMA query_only = 1"); err != nil {
		return nil, errors.Join(err, handle.Close())
	}
	return &DB{DB: handle, Dialect: SQLite, Name: "the example's data"}, nil
}

// Create makes a SQLite file from a script. It fails if the file has content.
func Create(ctx context.Context, path, script string) error {
	db, err := Memory(ctx, script)
	if err != nil {
		return err
	}
	defer db.Close()
	if path, err = filepath.Abs(path); err != nil { // so that it cannot be taken for a URI
		return err
	}
	_, err = db.ExecContext(ctx, "PRAGMA query_only = 0; VACUUM INTO ?", path)
	return err
}

// IsSQLite reports whether a file begins as a SQLite database does.
func IsSQLite(path string) (bool, error) {
	h, err := readHeader(path)
	return h.isSQLite(), err
}

// A header is the start of a file, as far as SQLite's version numbers.
type header [20]byte

func readHeader(path string) (header, error) {
	var h header
	f, err := textfile.Open(path)
	if err != nil {
		return h, err
	}
	defer f.Close()
	_, _ = io.ReadFull(f, h[:]) // a shorter file is no database
	return h, nil
}

func (h header) isSQLite() bool { return string(h[:16]) == "SQLite format 3\x00" }

// usesWAL goes by the version of the format that a reader needs.
func (h header) usesWAL() bool { return h[19] == 2 }
