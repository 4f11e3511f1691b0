package source

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"lisad-ls/grammar"
	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/schemas/catalog"
	"lisad-ls/lisad/internal/schemas/ddl"
	"lisad-ls/lisad/internal/schemas/norma"
	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/text/textfile"
)

// Limits on what is read whole. A SQL script is streamed, and has none.
const (
	// MaxDocument bounds a .lisad file, in bytes.
	MaxDocument = 64 << 20
	maxModel    = 128 << 20
)

type format int

const (
	lisadFile format = iota
	normaFile
	sqlScript
	sqliteFile
	liveDatabase
)

func formatOf(path string) (format, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".lisad":
		return lisadFile, nil
	case ".orm":
		return normaFile, nil
	case ".sql", ".ddl", ".psql", ".pgsql", ".mysql":
		return sqlScript, nil
	case ".sqlite", ".sqlite3", ".db", ".db3":
		return sqliteFile, nil
	}
	if is, err := connect.IsSQLite(path); is || err != nil {
		return sqliteFile, err
	}
	return 0, errors.New("a schema is a .lisad, .orm or .sql file, or a SQLite database")
}

// A unit is what one file, or the scripts named together, say. It is immutable.
type unit struct {
	format   format
	paths    []string
	problems []orm.Problem
	// unfinished says why the files seem to be half written, if they do.
	unfinished string

	decls    []*orm.Decl
	database *relational.Database
	// For a .lisad file: its text, and the statements that are not in decls.
	text   string
	uses   []placed[*grammar.Use]
	keys   []placed[*grammar.Key]
	learns []learnStatement
}

// A placed is a statement with the way to find positions in it.
type placed[T any] struct {
	node T
	pos  func(grammar.Span) orm.Pos
}

// A stamp tells one state of a file from another.
type stamp struct {
	open           bool
	text           string // if it is open in an editor
	size, modified int64
}

func (l *Loader) stamp(path string) (stamp, error) {
	if text, ok := l.overlay(path); ok {
		return stamp{open: true, text: text}, nil
	}
	info, err := textfile.Stat(path)
	if err != nil {
		return stamp{}, err
	}
	return stamp{size: info.Size(), modified: info.ModTime().UnixNano()}, nil
}

// A cached is the last reading of some files, and the last one that was whole.
type cached struct {
	stamps     []stamp
	last, good *unit
	err        error
	used       int
}

// unit returns what some files say now. If they cannot be read, or seem half
// written, it returns an error, with the last good reading if there was one.
func (l *Loader) unit(ctx context.Context, f format, paths []string) (*unit, error) {
	key := strings.Join(paths, "\x00")
	c := l.units[key]
	if c == nil {
		c = &cached{}
		l.units[key] = c
	}
	c.used = l.loads
	stamps := make([]stamp, len(paths))
	for i, path := range paths {
		var err error
		if f == liveDatabase {
			break
		}
		if stamps[i], err = l.stamp(path); err != nil {
			return c.good, fmt.Errorf("cannot read %s: %w", l.show(path), err)
		}
	}
	if f == sqliteFile { // its latest changes may be in the log beside it
		log, _ := l.stamp(paths[0] + "-wal")
		stamps = append(stamps, stamp{size: log.size})
	}
	if !slices.Equal(stamps, c.stamps) {
		u, err := l.read(ctx, f, paths, stamps)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if c.stamps, c.last, c.err = stamps, u, err; err == nil && u.unfinished == "" {
			c.good = u
		}
	}
	if c.err == nil && c.last.unfinished != "" && c.good != nil {
		return c.good, errors.New(c.last.unfinished)
	}
	if c.err != nil {
		return c.good, c.err
	}
	return c.last, nil
}

func (l *Loader) read(ctx context.Context, f format, paths []string, stamps []stamp) (*unit, error) {
	u := &unit{format: f, paths: paths}
	var err error
	switch f {
	case sqlScript:
		err = l.readScripts(ctx, u, stamps)
	case sqliteFile, liveDatabase:
		err = l.readCatalogue(ctx, u)
	default:
		if err = l.readText(u, stamps[0]); err != nil {
			err = fmt.Errorf("cannot read %s: %w", l.show(paths[0]), err)
		}
	}
	if err == nil && u.database != nil && len(u.database.Tables) == 0 {
		why := ""
		if len(u.problems) > 0 {
			why = fmt.Sprintf(" (line %d: %s)", u.problems[0].Pos.Line, u.problems[0].Message)
		}
		err = fmt.Errorf("%s has no tables%s", l.show(paths[0]), why)
	}
	return u, err
}

func (l *Loader) readText(u *unit, s stamp) (err error) {
	text, limit := s.text, map[format]int{lisadFile: MaxDocument, normaFile: maxModel}[u.format]
	if !s.open {
		if text, _, err = textfile.Read(u.paths[0], limit); err != nil {
			return err
		}
	}
	if u.format == normaFile {
		u.decls, u.problems, err = norma.Read(u.paths[0], text)
		return err
	}
	u.readFile(text)
	if len(u.problems) > 0 {
		p := u.problems[0]
		line, column := textfile.Position(text, int(p.Pos.Start))
		u.unfinished = fmt.Sprintf("%s:%d:%d: %s", l.show(u.paths[0]), line, column, p.Message)
	} else if strings.TrimSpace(text) == "" {
		u.unfinished = l.show(u.paths[0]) + " is empty"
	}
	return nil
}

func (l *Loader) readScripts(ctx context.Context, u *unit, stamps []stamp) error {
	r := ddl.NewReader()
	for i, path := range u.paths {
		if err := readScript(ctx, r, path, stamps[i]); err != nil {
			return fmt.Errorf("cannot read %s: %w", l.show(path), err)
		}
		if r.Cut() && u.unfinished == "" {
			u.unfinished = l.show(path) + " ends in the middle of a statement"
		}
	}
	u.database, u.problems = r.Database()
	return nil
}

func readScript(ctx context.Context, r *ddl.Reader, path string, s stamp) error {
	if s.open {
		return r.Read(ctx, path, strings.NewReader(s.text))
	}
	f, err := textfile.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	return r.Read(ctx, path, f)
}

func (l *Loader) readCatalogue(ctx context.Context, u *unit) error {
	if u.format == sqliteFile {
		if is, _ := connect.IsSQLite(u.paths[0]); !is {
			return fmt.Errorf("cannot read %s: it is not a SQLite database", l.show(u.paths[0]))
		}
	}
	db, err := connect.Open(ctx, u.paths[0], "")
	if err != nil {
		return err
	}
	defer db.Close()
	u.database, u.problems, err = catalog.Read(ctx, db)
	return err
}
