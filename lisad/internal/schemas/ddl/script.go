// Package ddl reads the tables and keys out of SQL scripts: dumps, schemas and
// migrations, for PostgreSQL, MySQL, SQLite, SQL Server, Oracle, Snowflake,
// BigQuery and Redshift.
//
// It replays the statements that shape tables and passes over all else, as a
// stream. A table or key that it cannot read gets a warning. Of views and
// routines it keeps the queries, which show how the tables are joined.
package ddl

import (
	"cmp"
	"context"
	"fmt"
	"hash/maphash"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
	"lisad-ls/lisad/internal/text/textfile"
	"lisad-ls/lisad/internal/text/words"
)

// A Reader replays scripts, in order, against one database.
type Reader struct {
	// Open opens a script that another includes. The path is joined to the folder
	// of one that Read was given, unless it is absolute. An error that is
	// [fs.ErrNotExist] makes the reader look elsewhere. If Open is nil, includes get a warning.
	Open func(path string) (io.ReadCloser, error)

	// The text being read.
	file       string
	includes   includes
	vocabulary *vocabulary
	room       []token // holds a statement's tokens, until the next overwrites them
	cut        bool

	// What it shows of its dialect.
	dialect   scan.Dialect
	tentative bool // a surer sign may still change the dialect
	redshift  bool // which is read as PostgreSQL
	quote     byte // the first mark before a name

	// The session's settings.
	searchPath []orm.Ident
	inSchema   *orm.Ident // the schema whose CREATE SCHEMA statement is being read
	databases  []string   // named by USE
	engine     string     // MySQL's default, if a script sets it

	// What the scripts have made. The maps are by name in lower case.
	order        []*table
	tables       map[string][]*table
	crowds       map[string]crowd // for the names that very many tables have
	filled       words.Set        // the schemas that have had a table
	drops        int              // counts the tables dropped
	claims       claims
	bodies       bodies
	userTypes    map[string][]*userType
	domains      map[string]columnType
	lenient      words.Set // the collations that are not deterministic
	spareColumns []relational.Column
	// columnTypes has each type once, for the columns to share.
	columnTypes map[columnType]*columnType
	// plainTypes is emptied whenever a type is made or renamed.
	plainTypes map[plainType]*columnType

	// What is not there, or not yet. The maps are by name in lower case.
	waiting     map[string][]*foreignKey
	awaiting    map[string]*unique // the indexes that wait for partitions
	changes     []*change
	awaited     map[string]string // the last script with a change that waits for a table
	absent      map[string][]*absent
	temporaries []string // the names in absent that end with this script

	// Procedural code. The maps but psql's are by name in lower case.
	flow             flow
	shaped           int // counts the statements that shape tables
	spent            int // towards maxRun
	values, prepared map[string]value
	routines         map[string]routine
	variables        map[string]string // psql's

	problems []orm.Problem
	doubted  bool      // a name's encoding has had its warning
	warned   words.Set // the messages that are given once for a line
}

// NewReader returns a reader of an empty database.
func NewReader() *Reader {
	return &Reader{
		includes:    includes{times: map[string]int{}, alone: map[string]int{}},
		vocabulary:  &vocabulary{seed: maphash.MakeSeed()},
		tables:      map[string][]*table{},
		crowds:      map[string]crowd{},
		filled:      words.Set{},
		claims:      newClaims(),
		bodies:      bodies{byName: map[string][]*body{}, users: map[string][]use{}},
		userTypes:   map[string][]*userType{},
		domains:     map[string]columnType{},
		lenient:     words.Set{},
		columnTypes: map[columnType]*columnType{},
		plainTypes:  map[plainType]*columnType{},
		waiting:     map[string][]*foreignKey{},
		awaiting:    map[string]*unique{},
		awaited:     map[string]string{},
		absent:      map[string][]*absent{},
		values:      map[string]value{},
		prepared:    map[string]value{},
		routines:    map[string]routine{},
		variables:   map[string]string{},
		warned:      words.Set{},
	}
}

// Cut reports whether a script ended in the middle of something, as one does
// that is still being written.
func (r *Reader) Cut() bool { return r.cut }

func (r *Reader) pos(line int32) orm.Pos { return orm.Pos{File: r.file, Line: line} }

func (r *Reader) warn(pos orm.Pos, format string, args ...any) {
	r.problems = append(r.problems, *warning(pos, format, args...))
}

// warnOnce is for a statement that may run many times.
func (r *Reader) warnOnce(pos orm.Pos, format string, args ...any) {
	if key := fmt.Sprint(pos.File, ":", pos.Line, format); !r.warned[key] {
		r.warned[key] = true
		r.warn(pos, format, args...)
	}
}

// Read replays one script, unless an earlier one has included it.
func (r *Reader) Read(ctx context.Context, file string, in io.Reader) error {
	path := filepath.Clean(file)
	if r.includes.times[path] > 0 {
		return nil
	}
	err := r.readFile(ctx, file, in)
	r.endSession()
	r.catchUp()
	r.includes.alone[path] = r.drops
	return err
}

func (r *Reader) readFile(ctx context.Context, file string, in io.Reader) error {
	in, err := textfile.Stream(in)
	if err != nil {
		return err
	}
	outer, open := r.file, r.includes.open
	defer func() { r.file, r.includes.open = outer, open }()
	r.file, r.includes.open = file, append(open, filepath.Clean(file))
	return r.replay(ctx, in, 1)
}

func (r *Reader) replay(ctx context.Context, in io.Reader, line int32) error {
	s := scan.New(in, &r.dialect, line)
	s.OnVersioned = r.versioned
	s.OnCommand = func(line int32, text string) { r.command(ctx, line, text) }
	r.statements(ctx, s)
	if s.Unclosed > 0 {
		r.cut = true
		r.warn(r.pos(s.Unclosed), "the quote, comment or COPY data that begins here never ends, so the rest of the file is not read")
	}
	if s.Err != nil {
		return s.Err
	}
	return ctx.Err()
}

// statements reads all that a scanner has.
func (r *Reader) statements(ctx context.Context, s *scan.Scanner) {
	r.room = nil // a statement around this text may still need its tokens
	for s.Next(); s.Kind != scan.EndOfFile && ctx.Err() == nil; {
		r.statement(ctx, s)
	}
	r.quote, r.inSchema = cmp.Or(r.quote, s.Quote), nil
}

// heeded are the first words of the statements that may have a bearing on tables.
var heeded = words.NewSet(`create alter drop comment rename use set exec execute sp_rename copy do select with
	declare prepare call perform fetch`)

// statement reads one statement, and leaves the scanner at what follows it.
func (r *Reader) statement(ctx context.Context, s *scan.Scanner) {
	if s.Kind == scan.EndOfBatch || atSemicolon(s) {
		r.inSchema = nil
		s.Next()
		return
	}
	if r.compound(ctx, s) || r.clientLine(ctx, s) {
		return
	}
	if s.Is("ELSE") || s.Is("DECLARE") && r.flow.procedural && s.LineAhead() == "" { // a statement follows at once
		s.Next()
		return
	}
	if !isAmong(s, heeded) && !r.assignsOrCalls(s) {
		if s.Is("PRAGMA") && r.flow.depth == 0 {
			s.Suspect(scan.SQLite)
		}
		r.pass(s)
		return
	}
	c := r.collect(s)
	if c == nil {
		return
	}
	c.tokens = r.respell(c.tokens)
	if c.at(0).is("COPY") && c.has("FROM", "stdin") {
		s.Suspect(scan.Postgres)
		s.SkipCopyData()
		return
	}
	byClient := s.Kind == scan.EndOfStatement && strings.HasPrefix(string(s.Raw()), "gexec")
	r.follow(ctx, c, byClient)
}

// assignsOrCalls reports whether a statement that begins with a name is a := b, or calls a routine.
func (r *Reader) assignsOrCalls(s *scan.Scanner) bool {
	if s.Kind != scan.Word || s.Is("INSERT") || r.flow.depth == 0 && r.dialect != scan.Oracle {
		return false
	}
	_, isRoutine := r.routines[strings.ToLower(string(s.Raw()))]
	return isRoutine || strings.Contains(s.LineAhead(), ":=")
}

// follow acts on a statement. byClient says that psql runs its rows as statements.
func (r *Reader) follow(ctx context.Context, c *cursor, byClient bool) {
	whole := *c
	switch first := strings.ToUpper(c.take().text); first {
	case "CREATE", "ALTER", "DROP", "COMMENT", "RENAME":
		if !r.flow.skipping {
			r.followViews(whole)
		}
		r.shape(first, c)
	case "USE", "SET":
		if first == "SET" {
			r.assign(new(*c))
		}
		r.setContext(first, c)
	case "SELECT", "WITH", "PERFORM":
		if !r.selectInto(whole) {
			r.assignSelected(new(*c))
			r.runSelected(ctx, *c, byClient)
			r.setContext("SELECT", c)
		}
	case "FETCH":
		r.assignSelected(c)
	case "DECLARE":
		r.assign(c)
	case "PREPARE":
		r.prepare(c)
	case "EXEC", "EXECUTE":
		r.execute(ctx, c)
	case "SP_RENAME":
		r.procedure("sp_rename", c)
	case "CALL":
		r.call(ctx, c)
	case "DO":
		r.doBlock(ctx, c)
	case "COPY":
	default:
		if c.has(":", "=") {
			r.assign(&whole)
		} else {
			r.call(ctx, &whole)
		}
	}
}

// shape follows a statement that makes, changes or drops something.
func (r *Reader) shape(verb string, c *cursor) {
	heading := c.tokens[:min(len(c.tokens), maxModifiers+1)]
	ofTable := verb != "COMMENT" && slices.ContainsFunc(heading, func(t token) bool { return t.is("TABLE", "UNIQUE") })
	if ofTable && !r.takesChange(r.pos(c.line)) || r.flow.skipping {
		return
	}
	switch verb {
	case "CREATE":
		r.create(c)
	case "ALTER":
		r.alter(c)
	case "DROP":
		r.drop(c)
	case "COMMENT":
		r.comment(c)
	case "RENAME":
		r.renameTables(c)
	}
}

// takesChange reports whether a change of a table is in a branch that is taken.
func (r *Reader) takesChange(pos orm.Pos) bool {
	if r.flow.rival {
		r.warnOnce(pos, "this statement is not read: only the database can decide its condition, and an earlier branch is read instead")
	}
	if !r.flow.skipping {
		r.shaped++
	}
	return !r.flow.skipping
}

// setContext follows the statements that say where unqualified names are.
func (r *Reader) setContext(first string, c *cursor) {
	c.acceptAny("SESSION", "LOCAL")
	var names []string
	switch {
	case r.flow.skipping:
		return
	case first == "USE" && c.at(1).isName() && c.acceptAny("DATABASE", "CATALOG", "WAREHOUSE", "ROLE", "SECONDARY"):
		return
	case first == "USE" && (c.at(1).is(".") || c.at(1).isName() && c.accept("SCHEMA")):
		r.searchPath = []orm.Ident{c.lastName()}
		return
	case first == "USE" && c.at(0).isName() && r.dialect != scan.SQLServer:
		r.searchPath = []orm.Ident{c.take().ident()}
		r.databases = append(r.databases, strings.ToLower(r.searchPath[0].Name))
		return
	case first == "SET" && (c.accept("search_path") || c.accept("SCHEMA")):
		c.acceptAny("TO", "=")
		r.searchPath = nil
		for _, t := range c.tokens {
			if t.isName() && !t.is("DEFAULT") && t.text != "$user" {
				r.searchPath = append(r.searchPath, t.ident())
			}
		}
		return
	case first == "SET" && c.acceptAny("default_storage_engine", "storage_engine", "@@default_storage_engine"):
		c.accept("=")
		r.engine = c.take().text
		return
	case first == "SELECT" && c.seek("set_config") && c.at(1).text == "search_path":
		names = strings.Split(c.at(3).text, ",")
	default:
		return
	}
	r.searchPath = nil
	for _, name := range names {
		if name = strings.TrimSpace(name); name != "" && name != `"$user"` {
			r.searchPath = append(r.searchPath, orm.Ident{Name: strings.Trim(name, `"`), Exact: name[0] == '"'})
		}
	}
}
