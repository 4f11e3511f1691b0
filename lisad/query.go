package lisad

import (
	"context"
	"errors"
	"fmt"
	"time"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/editing/lisadfile"
	"lisad-ls/lisad/internal/editing/offer"
	"lisad-ls/lisad/internal/queries/resolve"
	"lisad-ls/lisad/internal/queries/run"
	"lisad-ls/lisad/internal/queries/sqlgen"
	"lisad-ls/lisad/internal/schemas/example"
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

// A Query is a statement that gives rows, and has no error.
type Query struct {
	Span
	// Text is the statement on one line.
	Text string
	// Notes says which route each placeholder stands for.
	Notes []string
	// Warnings holds what the document's diagnostics warn of about those routes.
	Warnings []string

	query *resolve.Query
}

// Queries returns the document's queries that have no error.
func (d *Document) Queries() []Query {
	var all []Query
	for _, p := range d.file.Statements {
		if n, ok := p.Node.(*grammar.Query); ok && d.scope.Result(p.Statement).Query != nil {
			span := Span{Start: p.Offset + n.Start, End: p.Offset + n.End}
			q := Query{Span: span, Text: resolve.OneLine(p.Statement, n.Span), query: d.scope.Result(p.Statement).Query}
			d.addNotes(&q, p.Statement, map[*grammar.Statement]bool{})
			all = append(all, q)
		}
	}
	return all
}

// addNotes speaks of the placeholders in a statement and in the LETs that it uses.
func (d *Document) addNotes(q *Query, st *grammar.Statement, seen map[*grammar.Statement]bool) {
	seen[st] = true
	s := d.scope.Result(st)
	for _, ref := range s.References {
		if ref.Let != nil && !seen[ref.Let] {
			d.addNotes(q, ref.Let, seen)
		}
	}
	for _, p := range s.Placeholders {
		q.Notes = append(q.Notes, p.Shown(st)+" "+p.Note)
		q.Warnings = append(q.Warnings, p.Warnings...)
	}
}

// Title says in a few words what the query shows.
func (q Query) Title() string { return lisadfile.Title(q.query) }

// SQL returns the query as one SELECT, with its constants written in. It fails
// if a type on the path is not stored.
func (q Query) SQL(dialect Dialect) (string, error) {
	st, err := statementOf(q.query, dialect, false)
	return st.SQL, err
}

func statementOf(q *resolve.Query, dialect Dialect, bind bool) (sqlgen.Statement, error) {
	printer, err := offer.Printer(offer.Dialect(dialect))
	if err != nil {
		return sqlgen.Statement{}, err
	}
	return sqlgen.Query(q, printer, bind)
}

// A Database runs queries, and cannot write.
type Database struct{ db *connect.DB }

// ErrNoDatabase says that there is nowhere to run a document's queries.
var ErrNoDatabase = errors.New("there is no database to run this in")

// ConnectionNotes names the options in a database's URL that have no effect.
// It contacts no server, and shows no password.
func ConnectionNotes(url string) []string { return connect.Notes(url) }

// DatabaseFrom returns a database's URL or path, with a relative path in it
// taken from an absolute folder.
func DatabaseFrom(dir, url string) string { return connect.From(dir, url) }

// Connect opens a database by its URL, libpq's keywords, or its path. password,
// unless empty, stands in for one that the URL lacks. With no URL it opens the
// SQLite file in use, or the example's data.
func (d *Document) Connect(ctx context.Context, url, password string) (*Database, error) {
	var db *connect.DB
	var err error
	switch {
	case url != "":
		db, err = connect.Open(ctx, url, password)
	case d.loaded.SQLite != "":
		db, err = connect.Open(ctx, d.loaded.SQLite, "")
	case d.loaded.Builtin:
		db, err = connect.Memory(ctx, example.Data)
	default:
		err = ErrNoDatabase
	}
	if err != nil {
		return nil, err
	}
	return &Database{db}, nil
}

// Close lets go of the database.
func (db *Database) Close() error { return db.db.Close() }

// Dialect returns the kind of SQL that the database runs.
func (db *Database) Dialect() Dialect { return Dialect(db.db.Dialect) }

// A Run says how far a query may go, and where its result goes.
type Run struct {
	// MaxRows and Timeout are no limit if zero.
	MaxRows int
	Timeout time.Duration
	// Columns is called once, when the database has accepted the query.
	Columns func(names []string) error
	// Row is called for each row, as it comes. A value is nil, a bool, a
	// json.Number with the database's own digits, a string, or []byte.
	Row func(values []any) error
	// Warn is called first, for each column with a value that cannot be read as its
	// type. If it is nil, such a value is an error.
	Warn func(message string)
}

// Run runs a query in a read-only transaction, and reports whether MaxRows cut
// it short. When ctx ends, the query is cancelled on the server.
func (db *Database) Run(ctx context.Context, q Query, r Run) (truncated bool, err error) {
	// One row more than is wanted shows that there were more.
	limited, wanted := *q.query, int64(r.MaxRows)+1
	if r.MaxRows > 0 && wanted > 0 && (limited.Limit < 0 || limited.Limit > wanted) {
		limited.Limit = wanted
	}
	st, err := statementOf(&limited, db.Dialect(), true)
	if err != nil {
		return false, err
	}
	if r.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, r.Timeout, fmt.Errorf("the query was stopped at its time limit of %v", r.Timeout))
		defer cancel()
	}
	var names []string
	for _, c := range st.Columns {
		names = append(names, c.Name)
	}
	count := 0
	var refused error // by the caller, not the database
	warn := func(message string) error {
		if r.Warn == nil {
			refused = errors.New(message)
		} else {
			r.Warn(message)
		}
		return refused
	}
	err = run.Rows(ctx, db.db, st, warn, func(values []any) error {
		count++
		if count == 1 {
			refused = r.Columns(names)
		}
		truncated = r.MaxRows > 0 && count > r.MaxRows
		if !truncated && refused == nil {
			refused = r.Row(values)
		}
		return refused
	})
	switch {
	case refused != nil:
		return false, refused
	case err != nil && ctx.Err() != nil:
		return false, context.Cause(ctx)
	case err != nil:
		return false, fmt.Errorf("%s refused the query: %w", db.db.Name, err)
	case count == 0:
		return false, r.Columns(names)
	}
	return truncated, nil
}
