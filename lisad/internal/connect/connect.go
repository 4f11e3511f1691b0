// Package connect opens a database to read it. No error that it returns, and
// no name that it gives, holds a password.
package connect

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgconn/ctxwatch"
	"github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite" // the driver

	"lisad-ls/lisad/internal/text/textfile"
)

// A Dialect is a kind of database.
type Dialect string

// The dialects.
const (
	SQLite   Dialect = "sqlite"
	Postgres Dialect = "postgres"
	MySQL    Dialect = "mysql"
)

// connectTimeout bounds the wait for a server to let us in.
const connectTimeout = 10 * time.Second

// A DB is an open database.
type DB struct {
	*sql.DB
	Dialect Dialect
	// Name says which, for messages.
	Name     string
	password string
}

var scheme = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9+.:-]+)://`)

// IsURL reports whether a source is a URL, and not the path of a file.
func IsURL(source string) bool {
	return scheme.MatchString(source) || strings.HasPrefix(source, "sqlite:")
}

// DialectOf returns the kind of database that a URL or a path names.
func DialectOf(source string) (Dialect, error) {
	match := scheme.FindStringSubmatch(source)
	if match == nil {
		if strings.Contains(source, "password=") || strings.Contains(source, "@tcp(") {
			return "", errors.New("a database is given as a URL, such as postgres://user@host/name or mysql://user@host/name")
		}
		return SQLite, nil
	}
	switch strings.ToLower(match[1]) {
	case "postgres", "postgresql":
		return Postgres, nil
	case "mysql", "mariadb":
		return MySQL, nil
	case "sqlite", "sqlite3", "file":
		return SQLite, nil
	}
	return "", fmt.Errorf("a database's URL begins with postgres://, mysql:// or sqlite://, not %s://", match[1])
}

// Redact returns a source without its password or its options, to be shown.
func Redact(source string) string {
	prefix := scheme.FindString(source)
	if dialect, err := DialectOf(source); dialect == SQLite {
		return source
	} else if err != nil {
		return prefix + "…"
	}
	rest := source[len(prefix):]
	if u, err := url.Parse(source); err == nil && !strings.Contains(u.Path+u.Fragment, "@") {
		rest, _, _ = strings.Cut(rest, "?")
	}
	if at := strings.LastIndex(rest, "@"); at >= 0 {
		user, _, _ := strings.Cut(rest[:at], ":")
		rest = user + rest[at:]
	}
	rest, _, _ = strings.Cut(rest, "?")
	return prefix + rest
}

// Open connects to a URL, or opens a SQLite file. password, unless empty,
// stands in for one that the URL lacks.
func Open(ctx context.Context, source, password string) (*DB, error) {
	dialect, err := DialectOf(source)
	if err != nil {
		return nil, err
	}
	db := &DB{Dialect: dialect, Name: Redact(source)}
	if dialect == SQLite {
		err = db.openSQLite(source)
	} else {
		err = db.openServer(source, password)
	}
	if err == nil {
		ctx, cancel := context.WithTimeout(ctx, connectTimeout)
		defer cancel()
		if err = db.PingContext(ctx); err != nil {
			_ = db.Close()
		}
	}
	if err != nil {
		return nil, fmt.Errorf("cannot open %s: %w", db.Name, db.Explain(err))
	}
	return db, nil
}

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
	f, err := textfile.Open(path)
	if err != nil {
		return false, err
	}
	defer f.Close()
	const magic = "SQLite format 3\x00"
	head := make([]byte, len(magic))
	_, _ = io.ReadFull(f, head)
	return string(head) == magic, nil
}

func (db *DB) openSQLite(source string) error {
	path := strings.TrimPrefix(source[len(scheme.FindString(source)):], "sqlite:")
	if ok, err := IsSQLite(path); err != nil {
		return err
	} else if !ok {
		return errors.New("it is not a SQLite database")
	}
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	u := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: "mode=ro&_pragma=query_only(1)&_pragma=busy_timeout(5000)"}
	db.DB, err = sql.Open("sqlite", u.String())
	return err
}

var errBadURL = errors.New("its URL cannot be read; in a password, write signs such as @ / ? # % as %40 %2F %3F %23 %25")

func (db *DB) openServer(source, password string) error {
	u, err := url.Parse(source)
	if err != nil || strings.Contains(u.Path+u.Fragment, "@") {
		return errBadURL
	}
	own, _ := u.User.Password()
	db.password = cmp.Or(own, u.Query().Get("password"), password)
	if db.Dialect == MySQL {
		return db.openMySQL(u)
	}
	u.Scheme = "postgres"
	config, err := pgx.ParseConfig(u.String())
	if err != nil {
		return errors.New("its URL has a port or an option that PostgreSQL does not take")
	}
	config.Password = cmp.Or(db.password, config.Password)
	// No named statements, which a pooler between us and the server would lose.
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	config.RuntimeParams["application_name"] = cmp.Or(config.RuntimeParams["application_name"], "lisad")
	// By default a cancelled query only loses its connection, and runs on.
	config.BuildContextWatcherHandler = func(c *pgconn.PgConn) ctxwatch.Handler {
		return &pgconn.CancelRequestContextWatcherHandler{Conn: c, DeadlineDelay: 2 * time.Second}
	}
	db.DB = stdlib.OpenDB(*config)
	return nil
}

func (db *DB) openMySQL(u *url.URL) error {
	options := u.Query()
	socket := options.Get("socket")
	options.Del("socket")
	options.Del("password")
	config, err := mysql.ParseDSN("/?" + options.Encode())
	if err != nil {
		return errors.New("its URL has an option that MySQL does not take")
	}
	config.User, config.Passwd, config.DBName = u.User.Username(), db.password, strings.TrimPrefix(u.Path, "/")
	config.Net, config.Addr = "tcp", net.JoinHostPort(cmp.Or(u.Hostname(), "localhost"), cmp.Or(u.Port(), "3306"))
	if socket != "" {
		config.Net, config.Addr = "unix", socket
	}
	if config.DBName == "" {
		return errors.New("its URL names no database; end it with /name")
	}
	config.MultiStatements, config.AllowAllFiles, config.ParseTime, config.Logger = false, false, false, &mysql.NopLogger{}
	connector, err := mysql.NewConnector(config)
	if err == nil {
		db.DB = sql.OpenDB(connector)
	}
	return err
}

// Explain turns a driver's error into one line, with no password in it.
func (db *DB) Explain(err error) error {
	message := err.Error()
	if pg, ok := errors.AsType[*pgconn.PgError](err); ok {
		message = pg.Message
	} else if my, ok := errors.AsType[*mysql.MySQLError](err); ok {
		message = my.Message
	} else if dns, ok := errors.AsType[*net.DNSError](err); ok {
		message = "there is no host named " + dns.Name
	} else if errors.Is(err, context.DeadlineExceeded) {
		message = "it did not answer in time"
	} else if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "dial" {
		message = strings.TrimPrefix(op.Err.Error(), "connect: ") + "; is the server running, and on that port?"
	}
	// A password that is also in the name, such as the user's own, hides nothing.
	if db.password != "" && !strings.Contains(db.Name, db.password) && len(db.password) > 2 && db.password != "password" {
		message = strings.ReplaceAll(message, db.password, "…")
	}
	return explained{strings.Join(strings.Fields(message), " "), err}
}

type explained struct {
	message string
	cause   error
}

func (e explained) Error() string { return e.message }
func (e explained) Unwrap() error { return e.cause }
