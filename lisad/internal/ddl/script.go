// Package ddl reads the tables and keys out of SQL scripts: dumps, schemas and
// migrations, for PostgreSQL, MySQL, SQLite and SQL Server.
//
// It replays the statements that shape tables and passes over all else, as a
// stream. A table or key that it cannot read gets a warning.
package ddl

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"regexp"
	"strings"

	"lisad-ls/lisad/internal/orm"
	"lisad-ls/lisad/internal/textfile"
	"lisad-ls/lisad/internal/words"
)

// maxStatement bounds the tokens of one statement that shapes a table.
const maxStatement = 500_000

// A Reader replays scripts, in order, against one database.
type Reader struct {
	dialect    dialect
	file       string
	tables     map[string][]*table // by name in lower case
	order      []*table
	indexes    map[string][]*table // by the name of a unique index, in lower case
	waiting    map[string][]*foreignKey
	domains    map[string]orm.DataType
	searchPath []orm.Ident
	// inSchema is the schema whose CREATE SCHEMA statement is being read.
	inSchema  *orm.Ident
	databases []string // named by USE
	problems  []orm.Problem
	cut       bool
	doubted   bool // a name's encoding has had its warning
}

// NewReader returns a reader of an empty database.
func NewReader() *Reader {
	return &Reader{
		tables: map[string][]*table{}, indexes: map[string][]*table{}, waiting: map[string][]*foreignKey{},
		domains: map[string]orm.DataType{},
	}
}

// Cut reports whether a script ended in the middle of something, as one does
// that is still being written.
func (r *Reader) Cut() bool { return r.cut }

func (r *Reader) pos(line int32) orm.Pos { return orm.Pos{File: r.file, Line: line} }

func (r *Reader) warn(pos orm.Pos, format string, args ...any) {
	r.problems = append(r.problems, orm.Problem{Pos: pos, Message: fmt.Sprintf(format, args...), Warning: true})
}

// Read replays one script.
func (r *Reader) Read(ctx context.Context, file string, in io.Reader) error {
	in, err := textfile.Stream(in)
	if err != nil {
		return err
	}
	r.file = file
	return r.replay(ctx, bufio.NewReaderSize(in, 64<<10), 1)
}

func (r *Reader) replay(ctx context.Context, in *bufio.Reader, line int32) error {
	s := &scanner{in: in, dialect: &r.dialect, nextLine: line, fresh: true}
	s.command = func(line int32, text string) {
		if name, file, _ := strings.Cut(text, " "); name == "i" || name == "ir" || strings.HasPrefix(name, "include") {
			r.warn(r.pos(line), `\%s is not followed; name %s beside this script`, name, strings.TrimSpace(file))
		}
	}
	for s.next(); s.kind != endOfFile && ctx.Err() == nil; {
		if s.kind == endOfStatement || s.kind == endOfBatch {
			r.inSchema = nil
			s.next()
		} else {
			r.statement(ctx, s)
		}
	}
	if s.unclosed > 0 {
		r.cut = true
		r.warn(r.pos(s.unclosed), "the quote, comment or COPY data that begins here never ends, so the rest of the file is not read")
	}
	if s.err != nil {
		return s.err
	}
	return ctx.Err()
}

var (
	routines = words.NewSet("function procedure proc trigger event package")
	// others are what CREATE, ALTER and DROP may be about that has no bearing on keys.
	others = words.NewSet("view rule policy publication extension default role user sequence aggregate")
)

// statement reads one statement, and leaves the scanner at what follows it.
func (r *Reader) statement(ctx context.Context, s *scanner) {
	switch {
	case s.is("CREATE"), s.is("ALTER"), s.is("DROP"), s.is("COMMENT"), s.is("RENAME"), s.is("USE"), s.is("SET"),
		s.is("EXEC"), s.is("EXECUTE"), s.is("sp_rename"), s.is("COPY"), s.is("DO"), s.is("SELECT"):
	case s.lineStart && (s.is("REM") || s.is("PROMPT")): // a line of prose, with no semicolon
		s.restOfLine()
		s.next()
		return
	default:
		if s.is("PRAGMA") {
			s.suspect(sqlite)
		}
		r.pass(s)
		return
	}
	c := r.collect(s)
	if c == nil {
		return
	}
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
			s.suspect(postgres)
			s.skipCopyData()
		}
	case "DO":
		r.doBlock(ctx, c)
	default:
		r.procedure(first, c)
	}
}

// begins reports whether the current token starts a statement though no
// semicolon came before it, as in SQL Server's scripts and in CREATE SCHEMA.
func (r *Reader) begins(s *scanner, first string) bool {
	if s.kind != word || first == "GRANT" && !s.lineStart {
		return false
	}
	if s.is("CREATE") || s.lineStart && (s.is("EXEC") || s.is("EXECUTE") || s.is("INSERT")) && first != "CREATE TRIGGER" {
		return true
	}
	if (s.is("ALTER") || s.is("DROP")) && (first != "ALTER" || s.lineStart) {
		next := strings.ToUpper(s.lineAhead())
		return strings.HasPrefix(next, "TABLE") && (len(next) == 5 || !isWordByte(int(next[5])))
	}
	return r.dialect == sqlServer && s.lineStart && (s.is("IF") || s.is("END") || s.is("PRINT") || s.is("SELECT") || s.is("UPDATE"))
}

// pass skips a statement that shapes nothing.
func (r *Reader) pass(s *scanner) {
	first := ""
	if s.is("GRANT") || s.is("REVOKE") || s.is("DENY") || s.is("SHOW") {
		first = "GRANT"
	}
	depth := 0
	for s.next(); s.kind > endOfBatch && (depth > 0 || !r.begins(s, first)); s.next() {
		if s.isSign('(') {
			depth++
		} else if s.isSign(')') {
			depth--
		}
	}
}

// collect returns a statement's tokens, or nil for one that it passed over.
func (r *Reader) collect(s *scanner) *cursor {
	c := &cursor{tokens: append(s.room[:0], s.kept()), line: s.line}
	first, depth := strings.ToUpper(c.tokens[0].text), 0
	heading := first == "CREATE" || first == "ALTER"
	for s.next(); s.kind > endOfBatch; s.next() {
		if s.isSign(';') || r.begins(s, first) && (depth <= 0 || s.is("CREATE") && s.lineStart) && !c.tokens[len(c.tokens)-1].is("OR") {
			break
		}
		t := s.kept()
		if t.kind != text && !r.doubted && textfile.Doubtful(s.raw) {
			r.doubted = true
			r.warn(r.pos(t.line), "this name is read as Windows-1252, and comes out as %s; if that is wrong, save the file as UTF-8", t.text)
		}
		if lower := strings.ToLower(t.text); heading && t.kind == word {
			switch {
			case routines[lower]:
				r.passRoutine(s)
				return nil
			case others[lower]:
				if lower == "extension" {
					s.suspect(postgres)
				}
				r.passOther(s)
				return nil
			}
			heading = !t.is("TABLE", "INDEX", "SCHEMA", "DOMAIN", "TYPE", "DATABASE")
		}
		if len(c.tokens) == maxStatement {
			r.warn(r.pos(c.line), "this statement has more than %d tokens, which is the limit, so it is not read", maxStatement)
			r.pass(s)
			return nil
		}
		c.tokens, depth = append(c.tokens, t), depth+nesting(t)
		r.notice(s, t)
	}
	r.cut, s.room = r.cut || s.kind == endOfFile && depth > 0, c.tokens
	return c
}

// passOther skips a view or the like, in which DROP TABLE may be no statement.
func (r *Reader) passOther(s *scanner) {
	for s.next(); s.kind > endOfBatch && (!s.lineStart || !r.begins(s, "ALTER")); {
		s.next()
	}
}

// passRoutine skips a function or a trigger, with the statements in its body.
func (r *Reader) passRoutine(s *scanner) {
	depth, afterAs, afterEnd := 0, false, false
	for s.next(); s.kind != endOfFile && s.kind != endOfBatch; s.next() {
		switch {
		case s.kind == endOfStatement && depth <= 0 && r.dialect != sqlServer:
			return
		case afterAs && depth == 0 && (s.is("BEGIN") || s.is("SET") || s.is("CREATE") || s.is("DECLARE")) && r.dialect == unknown:
			r.dialect = sqlServer
		case afterEnd && (s.is("IF") || s.is("LOOP") || s.is("WHILE") || s.is("REPEAT")):
			depth++ // that END closed no BEGIN
		case s.is("BEGIN") || s.is("CASE") && !afterEnd:
			depth++
		case s.is("END"):
			depth--
		}
		afterAs, afterEnd = s.is("AS"), s.is("END")
	}
}

var signs = map[string]dialect{
	"serial": postgres, "bigserial": postgres, "timestamptz": postgres, "jsonb": postgres, "bytea": postgres,
	"search_path": postgres, "inherits": postgres, "pg_catalog": postgres,
	"auto_increment": mysql, "innodb": mysql, "myisam": mysql, "utf8mb4": mysql,
	"dbo": sqlServer, "clustered": sqlServer, "nonclustered": sqlServer, "nocount": sqlServer, "ansi_nulls": sqlServer,
	"autoincrement": sqlite,
}

// notice looks for a word that only one dialect has.
func (r *Reader) notice(s *scanner, t token) {
	if r.dialect != unknown || t.kind == text {
		return
	}
	if d := signs[strings.ToLower(t.text)]; d == sqlServer || t.kind == word && (d != postgres || !t.lineStart) {
		s.suspect(d)
	}
}

var (
	guardedAlter = regexp.MustCompile(`(?is)^\s*BEGIN\s+ALTER\s+TABLE\b`)
	shapesTables = regexp.MustCompile(`(?is)\b(CREATE\s+TABLE|FOREIGN\s+KEY|PRIMARY\s+KEY)\b`)
)

// doBlock reads the one idiom that migrations use to add a key unless it is
// there. What other blocks do depends on running them.
func (r *Reader) doBlock(ctx context.Context, c *cursor) {
	for _, t := range c.tokens {
		if t.kind == text && guardedAlter.MatchString(t.text) && !strings.Contains(t.text, "$") {
			_ = r.replay(ctx, bufio.NewReader(strings.NewReader(t.text)), t.line)
		} else if t.kind == text && shapesTables.MatchString(t.text) {
			r.warn(r.pos(t.line), "this DO block may make tables or keys, which are not read")
		}
	}
}

// setContext follows the statements that say where unqualified names are.
func (r *Reader) setContext(first string, c *cursor) {
	c.acceptAny("SESSION", "LOCAL")
	var names []string
	switch {
	case first == "USE" && c.at(0).isName() && r.dialect != sqlServer:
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
