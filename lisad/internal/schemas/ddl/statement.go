package ddl

import (
	"strings"

	"lisad-ls/lisad/internal/sqltext/scan"
	"lisad-ls/lisad/internal/text/textfile"
	"lisad-ls/lisad/internal/text/words"
)

// maxStatement bounds the tokens of one statement that shapes a table.
const maxStatement = 500_000

var (
	routines = words.NewSet("function procedure proc trigger event package")
	// expressionWords follow AS or IS where no declarations of Oracle's begin.
	expressionWords = words.NewSet("select table null not true false distinct")
	// others are what CREATE, ALTER and DROP may be about that has no bearing on keys.
	others = words.NewSet("rule policy publication extension default role user sequence aggregate")
)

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

// ends is begins for a statement whose brackets and CASE expressions are being followed.
func (r *Reader) ends(s *scan.Scanner, first string, within nest) bool {
	if s.Kind != scan.Word || within.brackets > 0 || within.cases > 0 && (s.Is("END") || s.Is("ELSE")) {
		return false
	}
	if r.dialect == scan.SQLServer && first != "GRANT" {
		isVerb := s.Is("END") || s.Is("ELSE") || s.Is("BEGIN") || s.Is("DECLARE") || s.Is("WHILE") || s.Is("EXEC") || s.Is("PRINT")
		if isVerb || s.Is("SET") && strings.HasPrefix(s.LineAhead(), "@") {
			return true
		}
	}
	if s.LineStart && s.Is("COMMENT") && strings.HasPrefix(strings.ToUpper(s.LineAhead()), "ON ") && first != "GRANT" {
		return true
	}
	guards := s.LineStart && s.Is("IF") && r.dialect == scan.Unknown && (first == "" || first == "USE" || first == "SET" || first == "DECLARE")
	return guards || r.begins(s, first)
}

// pass skips a statement that shapes nothing.
func (r *Reader) pass(s *scan.Scanner) {
	first := ""
	if s.Is("GRANT") || s.Is("REVOKE") || s.Is("DENY") || s.Is("SHOW") || s.Is("AUDIT") {
		first = "GRANT"
	}
	var within nest
	until := s.Is("UNTIL")
	for s.Next(); s.Kind > scan.EndOfBatch && !s.IsSign(';') && !r.ends(s, first, within); s.Next() {
		if until && within.outside() && s.Is("END") {
			return
		}
		within.follow(s)
	}
}

// collect returns a statement's tokens, or nil for one that it passed over.
func (r *Reader) collect(s *scan.Scanner) *cursor {
	c := &cursor{tokens: append(r.room[:0], r.keep(s)), line: s.Line}
	first := strings.ToUpper(c.tokens[0].text)
	shapes := first == "CREATE" || first == "ALTER"
	heading := shapes
	var within nest
	for s.Next(); s.Kind > scan.EndOfBatch && !s.IsSign(';'); s.Next() {
		seemsNext := s.LineStart && s.Is("CREATE") || r.ends(s, first, within)
		if seemsNext && !goesOn(s, first, c.tokens[len(c.tokens)-1]) {
			break
		}
		t := r.keep(s)
		if t.telling && !r.doubted && textfile.Doubtful(s.Raw()) {
			r.doubted = true
			r.warn(r.pos(t.line), "this name is read as Windows-1252, and comes out as %s; if that is wrong, save the file as UTF-8", t.text)
		}
		if heading && t.kind == scan.Word {
			if r.passDefinition(s, first, c.has("OR", "REPLACE")) {
				return nil
			}
			heading = len(c.tokens) < maxNameTokens*2 && !t.is("TABLE", "INDEX", "SCHEMA", "DOMAIN", "TYPE", "DATABASE", "COLLATION")
		}
		if len(c.tokens) == maxStatement {
			if shapes {
				r.warn(r.pos(c.line), "this statement has more than %d tokens, which is the limit, so it is not read", maxStatement)
			}
			r.pass(s)
			return nil
		}
		c.tokens = append(c.tokens, t)
		within.follow(s)
		if mayShowDialect(c.tokens) {
			r.notice(c.tokens)
		}
	}
	if s.Kind == scan.EndOfFile && within.brackets > 0 {
		r.cut = true
	}
	r.room = c.tokens
	return c
}

// goesOn reports whether a word that could begin a statement belongs to this one, as
// in AS SELECT and OR ALTER.
func goesOn(s *scan.Scanner, first string, before token) bool {
	if before.is("OR") {
		return true
	}
	endsWith := first == "WITH" && before.is(")")
	return s.Is("SELECT") && (endsWith || before.is("AS", "UNION", "ALL", "EXCEPT", "INTERSECT"))
}

// passDefinition passes a view, a routine or the like, if the word at the scanner says that this is one.
func (r *Reader) passDefinition(s *scan.Scanner, verb string, replaces bool) bool {
	kind := strings.ToLower(string(s.Raw()))
	next := func() string {
		word, _, _ := strings.Cut(s.LineAhead(), " ")
		return strings.ToLower(word)
	}
	pass := func(s *scan.Scanner) { r.passRoutine(s, replaces) }
	switch {
	case kind == "event" && next() == "table":
		return false
	case kind == "package" && r.dialect == scan.Unknown:
		r.suspect(sign{scan.Oracle, true})
		r.readBody(s, verb, kind, pass)
	case kind == "type" && next() == "body":
		s.Suspect(scan.Oracle)
		pass(s)
	case kind == "view" && r.flow.skipping:
		r.passView(s)
	case kind == "view":
		r.readBody(s, verb, kind, r.passView)
	case routines[kind] && verb == "ALTER" && r.dialect == scan.Oracle:
		r.passOther(s)
	case routines[kind] && r.flow.skipping:
		pass(s)
	case (kind == "function" || kind == "procedure" || kind == "proc") && (verb == "CREATE" || r.dialect == scan.SQLServer):
		r.readBody(s, verb, kind, func(s *scan.Scanner) { r.keepRoutine(s, replaces) })
	case routines[kind]:
		r.readBody(s, verb, kind, pass)
	case kind == "task" && r.dialect != scan.MySQL: // what Snowflake would run later
		r.passRoutine(s, false)
	case others[kind]:
		if kind == "extension" {
			s.Suspect(scan.Postgres)
		}
		r.passOther(s)
	default:
		return false
	}
	return true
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
// replaces is for OR REPLACE, which SQL Server does not have.
func (r *Reader) passRoutine(s *scan.Scanner, replaces bool) {
	var within nest
	depth, afterAs, afterEnd, declares := 0, false, false, false
	for s.Next(); s.Kind != scan.EndOfFile && s.Kind != scan.EndOfBatch; s.Next() {
		opensBody := afterAs && depth == 0 && within.brackets == 0 && s.Kind == scan.Word
		switch {
		case r.dialect == scan.Oracle: // semicolons end its declarations too, but it can hold no DDL
			if s.LineStart && (s.Is("CREATE") || s.Is("ALTER") || s.Is("DROP")) {
				return
			}
		case s.Kind == scan.EndOfStatement && depth <= 0 && !declares && r.dialect != scan.SQLServer:
			return
		case opensBody && r.dialect == scan.Unknown && replaces && !isAmong(s, expressionWords) && strings.HasSuffix(s.LineAhead(), ";"):
			r.suspect(sign{scan.Oracle, true})
		case opensBody && r.dialect == scan.Unknown && !replaces && (s.Is("BEGIN") || s.Is("SET") || s.Is("CREATE") || s.Is("DECLARE")):
			r.dialect = scan.SQLServer
		case depth == 0 && s.Is("DECLARE"):
			declares = true
		case afterEnd && (s.Is("IF") || s.Is("LOOP") || s.Is("WHILE") || s.Is("REPEAT") || s.Is("FOR") && r.dialect == scan.BigQuery):
			depth++ // that END closed no BEGIN
		case s.Is("BEGIN") || s.Is("CASE") && !afterEnd:
			depth, declares = depth+1, false
		case s.Is("END"):
			depth--
		}
		within.follow(s)
		afterAs, afterEnd = s.Is("AS") || replaces && s.Is("IS"), s.Is("END")
	}
}
