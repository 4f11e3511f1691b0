// Package ddl reads the tables and keys out of SQL scripts: dumps, schemas and
// migrations, for PostgreSQL, MySQL, SQLite and SQL Server.
//
// It replays the statements that shape tables and passes over all else, as a
// stream. A table or key that it cannot read gets a warning. Of views and
// routines it keeps the queries, which show how the tables are joined.
package ddl

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"lisad-ls/lisad/internal/schemas/orm"
	"lisad-ls/lisad/internal/schemas/relational"
	"lisad-ls/lisad/internal/sqltext/scan"
	"lisad-ls/lisad/internal/text/textfile"
	"lisad-ls/lisad/internal/text/words"
)

// maxStatement bounds the tokens of one statement that shapes a table.
const maxStatement = 500_000

// A Reader replays scripts, in order, against one database.
type Reader struct {
	// Open opens a script that another includes. The path is joined to the folder
	// of one that Read was given, unless it is absolute. An error that is
	// [fs.ErrNotExist] makes the reader look elsewhere. If Open is nil, includes get a warning.
	Open func(path string) (io.ReadCloser, error)

	includes    includes
	variables   map[string]string // psql's
	drops       int               // counts the tables dropped
	dialect     scan.Dialect
	quote       byte // the first mark before a name
	file        string
	tables      map[string][]*table // by name in lower case
	order       []*table
	indexes     map[string][]*table // by the name of a unique index, in lower case
	waiting     map[string][]*foreignKey
	domains     map[string]columnType
	definitions map[*relational.Column]*definition
	lenient     words.Set          // the collations that are not deterministic
	awaiting    map[string]*unique // the indexes that wait for partitions, by name in lower case
	engine      string             // MySQL's default, if a script sets it
	searchPath  []orm.Ident
	// inSchema is the schema whose CREATE SCHEMA statement is being read.
	inSchema  *orm.Ident
	databases []string // named by USE
	problems  []orm.Problem
	bodies    bodies
	room      []token // holds a statement's tokens, until the next overwrites them
	cut       bool
	doubted   bool // a name's encoding has had its warning
}

// NewReader returns a reader of an empty database.
func NewReader() *Reader {
	return &Reader{
		tables: map[string][]*table{}, indexes: map[string][]*table{}, waiting: map[string][]*foreignKey{},
		domains: map[string]columnType{}, definitions: map[*relational.Column]*definition{},
		includes: includes{times: map[string]int{}, alone: map[string]int{}}, variables: map[string]string{},
		lenient: words.Set{}, awaiting: map[string]*unique{},
		bodies: bodies{byName: map[string][]*body{}, users: map[string][]use{}},
	}
}

// Cut reports whether a script ended in the middle of something, as one does
// that is still being written.
func (r *Reader) Cut() bool { return r.cut }

func (r *Reader) pos(line int32) orm.Pos { return orm.Pos{File: r.file, Line: line} }

func (r *Reader) warn(pos orm.Pos, format string, args ...any) {
	r.problems = append(r.problems, orm.Problem{Pos: pos, Message: fmt.Sprintf(format, args...), Warning: true})
}

// Read replays one script, unless an earlier one has included it.
func (r *Reader) Read(ctx context.Context, file string, in io.Reader) error {
	path := filepath.Clean(file)
	if r.includes.times[path] > 0 {
		return nil
	}
	err := r.readFile(ctx, file, in)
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
	r.room = nil // a statement around this text may still need its tokens
	for s.Next(); s.Kind != scan.EndOfFile && ctx.Err() == nil; {
		if s.Kind == scan.EndOfStatement || s.Kind == scan.EndOfBatch {
			r.inSchema = nil
			s.Next()
		} else {
			r.statement(ctx, s)
		}
	}
	r.quote = cmp.Or(r.quote, s.Quote)
	if s.Unclosed > 0 {
		r.cut = true
		r.warn(r.pos(s.Unclosed), "the quote, comment or COPY data that begins here never ends, so the rest of the file is not read")
	}
	if s.Err != nil {
		return s.Err
	}
	return ctx.Err()
}

var (
	routines = words.NewSet("function procedure proc trigger event package")
	// others are what CREATE, ALTER and DROP may be about that has no bearing on keys.
	others = words.NewSet("rule policy publication extension default role user sequence aggregate")
)

// statement reads one statement, and leaves the scanner at what follows it.
func (r *Reader) statement(ctx context.Context, s *scan.Scanner) {
	switch {
	case s.Is("CREATE"), s.Is("ALTER"), s.Is("DROP"), s.Is("COMMENT"), s.Is("RENAME"), s.Is("USE"), s.Is("SET"),
		s.Is("EXEC"), s.Is("EXECUTE"), s.Is("sp_rename"), s.Is("COPY"), s.Is("DO"), s.Is("SELECT"):
	case r.clientLine(ctx, s):
		return
	default:
		if s.Is("PRAGMA") {
			s.Suspect(scan.SQLite)
		}
		r.pass(s)
		return
	}
	c := r.collect(s)
	if c == nil {
		return
	}
	r.followViews(*c)
	switch first := strings.ToUpper(c.take().text); first {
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
	case "USE", "SET", "SELECT":
		r.setContext(first, c)
	case "COPY":
		if c.seek("FROM", "stdin") {
			s.Suspect(scan.Postgres)
			s.SkipCopyData()
		}
	case "DO":
		r.doBlock(ctx, c)
	default:
		r.procedure(first, c)
	}
}

// begins reports whether the current token starts a statement though no
// semicolon came before it, as in SQL Server's scripts and in CREATE SCHEMA.
func (r *Reader) begins(s *scan.Scanner, first string) bool {
	if s.Kind != scan.Word || first == "GRANT" && !s.LineStart {
		return false
	}
	if s.Is("CREATE") || s.LineStart && (s.Is("EXEC") || s.Is("EXECUTE") || s.Is("INSERT")) && first != "CREATE TRIGGER" {
		return true
	}
	if (s.Is("ALTER") || s.Is("DROP")) && (first != "ALTER" || s.LineStart) {
		next := strings.ToUpper(s.LineAhead())
		return strings.HasPrefix(next, "TABLE") && (len(next) == 5 || !scan.IsWordByte(int(next[5])))
	}
	return r.dialect == scan.SQLServer && s.LineStart && (s.Is("IF") || s.Is("END") || s.Is("PRINT") || s.Is("SELECT") || s.Is("UPDATE"))
}

// pass skips a statement that shapes nothing.
func (r *Reader) pass(s *scan.Scanner) {
	first := ""
	if s.Is("GRANT") || s.Is("REVOKE") || s.Is("DENY") || s.Is("SHOW") {
		first = "GRANT"
	}
	depth := 0
	for s.Next(); s.Kind > scan.EndOfBatch && (depth > 0 || !r.begins(s, first)); s.Next() {
		if s.IsSign('(') {
			depth++
		} else if s.IsSign(')') {
			depth--
		}
	}
}

// collect returns a statement's tokens, or nil for one that it passed over.
func (r *Reader) collect(s *scan.Scanner) *cursor {
	c := &cursor{tokens: append(r.room[:0], kept(s)), line: s.Line}
	first, depth := strings.ToUpper(c.tokens[0].text), 0
	heading := first == "CREATE" || first == "ALTER"
	for s.Next(); s.Kind > scan.EndOfBatch; s.Next() {
		if s.IsSign(';') || r.begins(s, first) && (depth <= 0 || s.Is("CREATE") && s.LineStart) && !c.tokens[len(c.tokens)-1].is("OR") {
			break
		}
		t := kept(s)
		if t.kind != scan.Text && !r.doubted && textfile.Doubtful(s.Raw()) {
			r.doubted = true
			r.warn(r.pos(t.line), "this name is read as Windows-1252, and comes out as %s; if that is wrong, save the file as UTF-8", t.text)
		}
		if lower := strings.ToLower(t.text); heading && t.kind == scan.Word {
			switch {
			case routines[lower]:
				r.readBody(s, first, lower, r.passRoutine)
				return nil
			case lower == "view":
				r.readBody(s, first, lower, r.passView)
				return nil
			case others[lower]:
				if lower == "extension" {
					s.Suspect(scan.Postgres)
				}
				r.passOther(s)
				return nil
			}
			heading = !t.is("TABLE", "INDEX", "SCHEMA", "DOMAIN", "TYPE", "DATABASE", "COLLATION")
		}
		if len(c.tokens) == maxStatement {
			r.warn(r.pos(c.line), "this statement has more than %d tokens, which is the limit, so it is not read", maxStatement)
			r.pass(s)
			return nil
		}
		c.tokens, depth = append(c.tokens, t), depth+nesting(t)
		r.notice(s, t)
	}
	r.cut, r.room = r.cut || s.Kind == scan.EndOfFile && depth > 0, c.tokens
	return c
}

// passView skips a view. Its own SELECT, or the END of a CASE, may begin a line.
func (r *Reader) passView(s *scan.Scanner) {
	r.passOther(s)
	for s.Is("SELECT") || s.Is("END") {
		r.passOther(s)
	}
}

// passOther skips a rule or the like, in which DROP TABLE may be no statement.
func (r *Reader) passOther(s *scan.Scanner) {
	for s.Next(); s.Kind > scan.EndOfBatch && (!s.LineStart || !r.begins(s, "ALTER")); {
		s.Next()
	}
}

// passRoutine skips a function or a trigger, with the statements in its body.
func (r *Reader) passRoutine(s *scan.Scanner) {
	depth, afterAs, afterEnd := 0, false, false
	for s.Next(); s.Kind != scan.EndOfFile && s.Kind != scan.EndOfBatch; s.Next() {
		switch {
		case s.Kind == scan.EndOfStatement && depth <= 0 && r.dialect != scan.SQLServer:
			return
		case afterAs && depth == 0 && (s.Is("BEGIN") || s.Is("SET") || s.Is("CREATE") || s.Is("DECLARE")) && r.dialect == scan.Unknown:
			r.dialect = scan.SQLServer
		case afterEnd && (s.Is("IF") || s.Is("LOOP") || s.Is("WHILE") || s.Is("REPEAT")):
			depth++ // that END closed no BEGIN
		case s.Is("BEGIN") || s.Is("CASE") && !afterEnd:
			depth++
		case s.Is("END"):
			depth--
		}
		afterAs, afterEnd = s.Is("AS"), s.Is("END")
	}
}

var signs = map[string]scan.Dialect{
	"serial": scan.Postgres, "bigserial": scan.Postgres, "timestamptz": scan.Postgres, "jsonb": scan.Postgres, "bytea": scan.Postgres,
	"search_path": scan.Postgres, "inherits": scan.Postgres, "pg_catalog": scan.Postgres,
	"auto_increment": scan.MySQL, "innodb": scan.MySQL, "myisam": scan.MySQL, "utf8mb4": scan.MySQL,
	"dbo": scan.SQLServer, "clustered": scan.SQLServer, "nonclustered": scan.SQLServer, "nocount": scan.SQLServer, "ansi_nulls": scan.SQLServer,
	"autoincrement": scan.SQLite,
}

// notice looks for a word that only one dialect has.
func (r *Reader) notice(s *scan.Scanner, t token) {
	if r.dialect != scan.Unknown || t.kind == scan.Text {
		return
	}
	if d := signs[strings.ToLower(t.text)]; d == scan.SQLServer || t.kind == scan.Word && (d != scan.Postgres || !t.lineStart) {
		s.Suspect(d)
	}
}

var (
	guardedAlter = regexp.MustCompile(`(?is)^\s*BEGIN\s+ALTER\s+TABLE\b`)
	shapesTables = regexp.MustCompile(`(?is)\b(CREATE\s+TABLE|FOREIGN\s+KEY|PRIMARY\s+KEY)\b`)
)

// doBlock reads the one idiom that migrations use to add a key unless it is
// there. What other blocks do depends on running them.
func (r *Reader) doBlock(ctx context.Context, c *cursor) {
	// The statements of the block would overwrite its own tokens.
	r.room = nil
	for _, t := range c.tokens {
		if t.kind == scan.Text && guardedAlter.MatchString(t.text) && !strings.Contains(t.text, "$") {
			_ = r.replay(ctx, strings.NewReader(t.text), t.line)
		} else if t.kind == scan.Text && shapesTables.MatchString(t.text) {
			r.warn(r.pos(t.line), "this DO block may make tables or keys, which are not read")
		}
	}
}

// setContext follows the statements that say where unqualified names are.
func (r *Reader) setContext(first string, c *cursor) {
	c.acceptAny("SESSION", "LOCAL")
	var names []string
	switch {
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
