package ddl

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"

	"lisad-ls/lisad/internal/textfile"
)

// A dialect is known by the first thing in a script that only it would write.
type dialect int

const (
	unknown dialect = iota
	postgres
	mysql
	sqlServer
	sqlite
)

type tokenKind uint8

const (
	endOfFile tokenKind = iota
	endOfStatement
	endOfBatch // GO, or a delimiter other than the semicolon
	word
	quotedName
	text
	sign
)

type token struct {
	kind      tokenKind
	text      string
	line      int32
	lineStart bool
}

// maxToken bounds what is kept of one token. The rest is passed over.
const maxToken = 64 << 10

// A scanner reads SQL as a stream, in constant memory. Its current token's text
// stays in raw until someone keeps it, so data costs no allocation.
type scanner struct {
	in      *bufio.Reader
	dialect *dialect
	err     error

	token
	raw       []byte
	nextLine  int32
	fresh     bool // nothing but space is on the line so far
	delimiter string
	// unclosed is the line of a quote or a comment that the file ends within.
	unclosed int32
	// room holds a statement's tokens, until the next overwrites them.
	room []token
	// command is told of each psql line, such as \i file.
	command func(line int32, text string)
}

func (s *scanner) suspect(d dialect) {
	if *s.dialect == unknown {
		*s.dialect = d
	}
}

// read returns the next byte, or -1 at the end.
func (s *scanner) read() int {
	c, err := s.in.ReadByte()
	if err != nil {
		if !errors.Is(err, io.EOF) {
			s.err = err
		}
		return -1
	}
	if c == '\n' || c == '\r' && s.peek() != '\n' {
		s.nextLine++
	}
	return int(c)
}

func (s *scanner) peek() int {
	if ahead, _ := s.in.Peek(1); len(ahead) == 1 {
		return int(ahead[0])
	}
	return -1
}

func (s *scanner) sees(prefix string) bool {
	ahead, _ := s.in.Peek(len(prefix))
	return string(ahead) == prefix
}

func (s *scanner) skip(prefix string) bool {
	if !s.sees(prefix) {
		return false
	}
	_, _ = s.in.Discard(len(prefix))
	return true
}

func (s *scanner) keep(c int) {
	if len(s.raw) < maxToken {
		s.raw = append(s.raw, byte(c))
	}
}

// restOfLine leaves the line's text in raw, and reports whether there was one.
func (s *scanner) restOfLine() bool {
	s.raw, s.fresh = s.raw[:0], true
	for {
		switch c := s.read(); {
		case c < 0:
			return len(s.raw) > 0
		case c == '\n', c == '\r' && s.peek() != '\n':
			return true
		case c != '\r':
			s.keep(c)
		}
	}
}

// skipCopyData passes the rows that follow COPY … FROM stdin.
func (s *scanner) skipCopyData() {
	for start := s.nextLine; string(bytes.TrimRight(s.raw, " \t")) != `\.`; {
		if !s.restOfLine() {
			s.unclosed = start
			return
		}
	}
}

// Migration tools keep a change and its undoing in one file, each under a comment.
var (
	undoMark = regexp.MustCompile(`(?i)^[-\s]*(\+goose down|\+migrate down|migrate:down|!downs|//@undo|create above / drop below)\b`)
	doMark   = regexp.MustCompile(`(?i)^\s*(--|#)[-\s]*(\+goose up|\+migrate up|migrate:up|!ups)\b`)
)

// skipUndo passes a migration's undoing, if the comment just read begins one.
func (s *scanner) skipUndo() {
	if s.lineStart && undoMark.Match(s.raw) {
		for s.restOfLine() && !doMark.Match(s.raw) {
			continue
		}
	}
}

func (s *scanner) is(keyword string) bool {
	return s.kind == word && len(s.raw) == len(keyword) && strings.EqualFold(string(s.raw), keyword)
}

func (s *scanner) isSign(c byte) bool { return s.kind == sign && s.raw[0] == c }

// kept returns the current token with its text.
func (s *scanner) kept() token {
	t := s.token
	t.text = textfile.Mend(s.raw)
	return t
}

func isWordByte(c int) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9' || c == '_' || c >= 0x80 || c == '@'
}

// skipOddSpace passes a no-break space, or a byte-order mark where two files
// were joined.
func (s *scanner) skipOddSpace() bool {
	return s.skip("\u00a0") || s.skip("\ufeff") || s.skip("\u202f") || s.skip("\u200b") || s.skip("\u3000")
}

func (s *scanner) next() {
	for !s.scan() {
		continue
	}
}

// scan reads a token and reports true, or passes something that is none.
func (s *scanner) scan() bool {
	if c := s.peek(); c >= 0x80 && s.skipOddSpace() {
		return false
	}
	s.token, s.raw = token{line: s.nextLine, lineStart: s.fresh}, s.raw[:0]
	if s.delimiter != "" && s.skip(s.delimiter) {
		s.kind = endOfBatch
		return true
	}
	c := s.read()
	switch {
	case c < 0:
		return true
	case c == '\n' || c == '\r':
		s.fresh = true
		return false
	case c <= ' ' || c == 0xA0:
		return false
	case c == '-' && s.skip("-"), c == '#' && s.startsHashComment():
		s.restOfLine()
		s.skipUndo()
		return false
	case c == '/' && s.skip("*"):
		s.blockComment()
		return false
	case c == '\\':
		return s.psqlLine()
	}
	s.fresh = false
	switch {
	case c == ';' && s.delimiter == "":
		s.kind = endOfStatement
	case c == '\'':
		s.quoted(text, '\'', *s.dialect == mysql)
	case c == '"':
		s.quoted(quotedName, '"', *s.dialect == mysql)
	case c == '`':
		s.quoted(quotedName, '`', false)
	case c == '[' && *s.dialect != postgres && s.peek() != ']' && s.peek() != '\'':
		s.quoted(quotedName, ']', false)
	case c == '$' && s.dollarQuote():
	case isWordByte(c) || c == '#':
		return s.word(c)
	default:
		if s.kind, s.raw = sign, append(s.raw, byte(c)); c == ':' && s.peek() == ':' && *s.dialect != sqlServer {
			s.suspect(postgres)
		}
	}
	return true
}

// startsHashComment tells MySQL's comments from SQL Server's #temporary tables
// and PostgreSQL's operators.
func (s *scanner) startsHashComment() bool {
	return *s.dialect == mysql || *s.dialect == unknown && (s.lineStart || s.peek() == ' ')
}

func (s *scanner) blockComment() {
	if s.sees("!") || s.sees("M!") {
		s.suspect(mysql)
	}
	// Only PostgreSQL and SQL Server nest comments.
	nests := *s.dialect == postgres || *s.dialect == sqlServer
	for depth := 1; depth > 0; {
		switch c := s.read(); {
		case c < 0:
			s.unclosed = s.line
			return
		case c == '*' && s.skip("/"):
			depth--
		case c == '/' && (nests || *s.dialect == unknown && s.nestsAhead()) && s.skip("*"):
			depth++
		}
	}
}

// nestsAhead reports whether two comments close before another opens.
func (s *scanner) nestsAhead() bool {
	if !s.sees("*") {
		return false
	}
	ahead, _ := s.in.Peek(4096)
	_, after, _ := bytes.Cut(ahead[1:], []byte("*/"))
	between, _, closes := bytes.Cut(after, []byte("*/"))
	return closes && !bytes.Contains(between, []byte("/*"))
}

func (s *scanner) psqlLine() bool {
	if *s.dialect == mysql {
		return false
	}
	s.suspect(postgres)
	line := s.line
	s.restOfLine()
	command := textfile.Mend(s.raw)
	if lower := strings.ToLower(command); strings.HasPrefix(lower, "copy") && strings.Contains(lower, "from stdin") {
		s.skipCopyData()
	}
	s.command(line, command)
	s.kind = endOfStatement
	return strings.HasPrefix(command, "g")
}

func (s *scanner) quoted(kind tokenKind, closer byte, escapes bool) {
	s.kind = kind
	for {
		c := s.read()
		switch {
		case c < 0:
			s.unclosed = s.line
			return
		case c == int(closer) && s.peek() != c:
			return
		case c == int(closer):
			s.read()
		case c == '\\' && (escapes || kind == text && *s.dialect == unknown && s.seemsEscape()):
			if c = s.read(); c == 'n' {
				c = '\n'
			}
		}
		s.keep(c)
	}
}

// seemsEscape tells 'it\'s' from 'C:\' where the dialect is not yet known.
func (s *scanner) seemsEscape() bool {
	ahead, _ := s.in.Peek(3)
	if len(ahead) < 3 || ahead[0] != '\'' {
		return len(ahead) > 0 && ahead[0] == '\\'
	}
	return isWordByte(int(ahead[1])) || ahead[1] == '\'' && strings.IndexByte(",);", ahead[2]) >= 0 ||
		ahead[1] == ' ' && ahead[2] >= 'a' && ahead[2] <= 'z'
}

func (s *scanner) dollarQuote() bool {
	if *s.dialect != unknown && *s.dialect != postgres {
		return false
	}
	ahead, _ := s.in.Peek(64)
	n := 0
	for n < len(ahead) && isWordByte(int(ahead[n])) {
		n++
	}
	if n == len(ahead) || ahead[n] != '$' || ahead[0] >= '0' && ahead[0] <= '9' {
		return false
	}
	s.suspect(postgres)
	closer := string(ahead[:n+1])
	s.skip(closer)
	for s.kind = text; ; {
		c := s.read()
		if c < 0 {
			s.unclosed = s.line
		}
		if c < 0 || c == '$' && s.skip(closer) {
			return true
		}
		s.keep(c)
	}
}

func (s *scanner) word(c int) bool {
	s.kind = word
	for s.keep(c); ; s.keep(s.read()) {
		c = s.peek()
		if !isWordByte(c) && c != '$' && (c != '#' || *s.dialect == mysql) ||
			s.delimiter != "" && s.sees(s.delimiter) || c >= 0x80 && s.skipOddSpace() {
			break
		}
		if c == 0xA0 && s.raw[len(s.raw)-1] < 0x80 { // a no-break space in Windows-1252
			break
		}
	}
	switch {
	case c == '\'' && (s.is("E") || s.is("N")):
		escapes := s.is("E") || *s.dialect == mysql
		s.read()
		s.raw = s.raw[:0]
		s.quoted(text, '\'', escapes)
	case s.lineStart && s.is("GO") && s.aloneOnLine():
		s.suspect(sqlServer)
		s.restOfLine()
		s.kind = endOfBatch
	case s.lineStart && s.is("DELIMITER") && s.setsDelimiter():
		s.suspect(mysql)
		s.restOfLine()
		if s.delimiter = strings.Fields(string(s.raw))[0]; s.delimiter == ";" {
			s.delimiter = ""
		}
		s.kind = endOfBatch
	}
	return true
}

func (s *scanner) lineAhead() string {
	ahead, _ := s.in.Peek(80)
	if n := bytes.IndexAny(ahead, "\r\n"); n >= 0 {
		ahead = ahead[:n]
	}
	return strings.TrimSpace(string(ahead))
}

func (s *scanner) aloneOnLine() bool {
	rest := strings.TrimLeft(s.lineAhead(), "0123456789; \t")
	return rest == "" || strings.HasPrefix(rest, "--")
}

// setsDelimiter tells the command from a column of that name, and from COPY's option.
func (s *scanner) setsDelimiter() bool {
	rest := s.lineAhead()
	return rest != "" && !isWordByte(int(rest[0])) && !strings.ContainsAny(rest[:1], `'",()`)
}
