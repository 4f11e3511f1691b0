// Package scan cuts SQL of any dialect into tokens that know their places.
//
// It reads a stream in constant memory. Call Next, and look at the scanner's
// Token and Raw, until the kind is EndOfFile.
package scan

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"strings"

	"lisad-ls/lisad/internal/text/textfile"
)

// A Dialect is known by the first thing in a script that only it would write.
type Dialect int

// The dialects that differ in their tokens or their statements.
const (
	Unknown Dialect = iota
	Postgres
	MySQL
	SQLServer
	SQLite
	Oracle
	Snowflake
	BigQuery
)

// A Kind is a kind of token. Those after EndOfBatch are parts of a statement.
type Kind uint8

// The kinds of token.
const (
	EndOfFile Kind = iota
	EndOfStatement
	EndOfBatch // GO, or a delimiter other than the semicolon
	Word       // a number too
	QuotedName
	Text
	Sign
	Parameter // or a template's expression; only where Queries is set
)

// A Token is a kind and a place. Start and End count bytes, and take in quotes.
type Token struct {
	Start, End int
	Line       int32
	Kind       Kind
	LineStart  bool
}

// maxToken bounds what is kept of one token, and MaxRecord of a text, which may
// be code. The rest is passed over.
const maxToken = 64 << 10

// A Scanner is at one token. That token's text stays in Raw until someone keeps
// it, so data costs no allocation.
type Scanner struct {
	Token
	// Err is why the stream could not be read to its end.
	Err error
	// Unclosed is the line of a quote or a comment that the file ends within.
	Unclosed int32
	// Quote is the mark that has opened the first name in quotes, or 0.
	Quote byte
	// Mark is the one that opens the token if that is a name in quotes, or 0.
	Mark byte
	// Glued says that nothing comes between the token and the one before.
	Glued bool

	// Queries makes it read SQL as programs hold it, with parameters and
	// template marks. Comparisons and :: are then single tokens, and MySQL's
	// versioned comments are code.
	Queries bool
	// OnCommand is told of each psql line, such as \i file.
	OnCommand func(line int32, text string)
	// OnVersioned is told what is in each of MySQL's /*!50001 … */ comments.
	OnVersioned func(line int32, text string)

	in        *bufio.Reader
	dialect   *Dialect
	raw       []byte
	offset    int
	nextLine  int32
	fresh     bool // nothing but space is on the line so far
	ended     bool // the token before was the end of a statement
	delimiter string
	versioned bool // within a versioned comment that is read as code

	recording   bool
	record      []byte
	recordStart int
}

// New returns a scanner of a stream that begins on the given line. It follows
// the dialect, and sets it once it shows.
func New(in io.Reader, dialect *Dialect, line int32) *Scanner {
	size := 64 << 10
	if text, ok := in.(*strings.Reader); ok {
		size = min(size, text.Len()+1)
	}
	return &Scanner{in: bufio.NewReaderSize(in, size), dialect: dialect, nextLine: line, fresh: true}
}

// Raw returns the token's text without its quotes. Next overwrites it. Where a
// command of psql's ends a statement, as \gexec does, it is that command.
func (s *Scanner) Raw() []byte { return s.raw }

// Suspect settles the dialect, unless it is known.
func (s *Scanner) Suspect(d Dialect) {
	if *s.dialect == Unknown {
		*s.dialect = d
	}
}

// read returns the next byte, or -1 at the end.
func (s *Scanner) read() int {
	c, err := s.in.ReadByte()
	if err != nil {
		if !errors.Is(err, io.EOF) {
			s.Err = err
		}
		return -1
	}
	s.offset++
	if s.recording && len(s.record) < MaxRecord {
		s.record = append(s.record, c)
	}
	if c == '\n' || c == '\r' && s.peek() != '\n' {
		s.nextLine++
	}
	return int(c)
}

func (s *Scanner) peek() int {
	if ahead, _ := s.in.Peek(1); len(ahead) == 1 {
		return int(ahead[0])
	}
	return -1
}

func (s *Scanner) sees(prefix string) bool {
	ahead, _ := s.in.Peek(len(prefix))
	return string(ahead) == prefix
}

func (s *Scanner) skip(prefix string) bool {
	if !s.sees(prefix) {
		return false
	}
	s.advance(len(prefix))
	return true
}

func (s *Scanner) advance(n int) {
	for range n {
		s.read()
	}
}

func (s *Scanner) keep(c int) {
	if len(s.raw) < maxToken || s.Kind == Text && len(s.raw) < MaxRecord {
		s.raw = append(s.raw, byte(c))
	}
}

// RestOfLine leaves the line's text in Raw, and reports whether there was one.
func (s *Scanner) RestOfLine() bool {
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

// SkipCopyData passes the rows that follow COPY … FROM stdin.
func (s *Scanner) SkipCopyData() {
	for start := s.nextLine; string(bytes.TrimRight(s.raw, " \t")) != `\.`; {
		if !s.RestOfLine() {
			s.Unclosed = start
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
func (s *Scanner) skipUndo() {
	if s.LineStart && undoMark.Match(s.raw) {
		for s.RestOfLine() && !doMark.Match(s.raw) {
			continue
		}
	}
}

// Is reports whether the token is a keyword, in any letter case.
func (s *Scanner) Is(keyword string) bool {
	return s.Kind == Word && len(s.raw) == len(keyword) && strings.EqualFold(string(s.raw), keyword)
}

// IsSign reports whether the token is a sign that begins with c.
func (s *Scanner) IsSign(c byte) bool { return s.Kind == Sign && s.raw[0] == c }

// IsWordByte reports whether a name without quotes may hold c.
func IsWordByte(c int) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9' || c == '_' || c >= 0x80 || c == '@'
}

// skipOddSpace passes a no-break space, or a byte-order mark where two files
// were joined.
func (s *Scanner) skipOddSpace() bool {
	n := s.oddSpace()
	s.advance(n)
	return n > 0
}

// oddSpace returns the length of the odd space that comes next, if one does.
func (s *Scanner) oddSpace() int {
	for _, space := range [...]string{"\u00a0", "\ufeff", "\u202f", "\u200b", "\u3000"} {
		if s.sees(space) {
			return len(space)
		}
	}
	return 0
}

// Next moves to the next token.
func (s *Scanner) Next() {
	end := s.offset
	s.ended, s.Mark = s.Kind == EndOfStatement, 0
	for !s.scan() {
		continue
	}
	s.End, s.Glued = s.offset, s.Start == end
}

// scan reads a token and reports true, or passes something that is none.
func (s *Scanner) scan() bool {
	if c := s.peek(); c >= 0x80 && s.skipOddSpace() {
		return false
	}
	s.Token, s.raw = Token{Start: s.offset, Line: s.nextLine, LineStart: s.fresh}, s.raw[:0]
	if s.delimiter != "" && s.skip(s.delimiter) {
		s.Kind = EndOfBatch
		return true
	}
	if s.Queries {
		if s.skipMark() {
			return false
		}
		if s.queryToken() {
			s.fresh = false
			return true
		}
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
	case c == '-' && s.skip("-"), c == '#' && s.startsHashComment(), c == '/' && *s.dialect == Snowflake && s.skip("/"):
		s.RestOfLine()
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
		s.Kind = EndOfStatement
	case c == '/' && s.endsOracleBlock():
		s.Suspect(Oracle)
		s.Kind = EndOfBatch
	case *s.dialect == BigQuery && (c == '\'' || c == '"'):
		s.bigQueryText(byte(c))
	case c == '\'':
		s.quoted(Text, '\'', *s.dialect == MySQL || *s.dialect == Snowflake)
	case c == '"':
		s.quoted(QuotedName, '"', *s.dialect == MySQL)
	case c == '`':
		s.quoted(QuotedName, '`', false)
	case c == '[' && s.dialect.mayQuoteInBrackets() && s.peek() != ']' && s.peek() != '\'':
		s.quoted(QuotedName, ']', false)
	case c == '$' && s.dollarQuote():
	case IsWordByte(c) || c == '#':
		return s.word(c)
	default:
		s.Kind, s.raw = Sign, append(s.raw, byte(c))
		if c == ':' && s.peek() == ':' && *s.dialect != SQLServer {
			s.Suspect(Postgres)
		}
	}
	return true
}

// startsHashComment tells MySQL's comments from SQL Server's #temporary tables
// and PostgreSQL's operators.
func (s *Scanner) startsHashComment() bool {
	return *s.dialect == MySQL || *s.dialect == BigQuery || *s.dialect == Unknown && (s.LineStart || s.peek() == ' ')
}

func (s *Scanner) blockComment() {
	if s.sees("!") || s.sees("M!") {
		s.Suspect(MySQL)
		if s.versionedComment() {
			return
		}
	}
	// Only PostgreSQL and SQL Server nest comments.
	nests := *s.dialect == Postgres || *s.dialect == SQLServer
	for depth := 1; depth > 0; {
		switch c := s.read(); {
		case c < 0:
			s.Unclosed = s.Line
			return
		case c == '*' && s.skip("/"):
			depth--
		case c == '/' && (nests || *s.dialect == Unknown && s.nestsAhead()) && s.skip("*"):
			depth++
		}
	}
}

// nestsAhead reports whether two comments close before another opens.
func (s *Scanner) nestsAhead() bool {
	if !s.sees("*") {
		return false
	}
	ahead, _ := s.in.Peek(4096)
	_, after, _ := bytes.Cut(ahead[1:], []byte("*/"))
	between, _, closes := bytes.Cut(after, []byte("*/"))
	return closes && !bytes.Contains(between, []byte("/*"))
}

func (s *Scanner) psqlLine() bool {
	switch {
	case s.LineStart && s.sees(". "): // MySQL's way to include a file
	case *s.dialect == MySQL:
		return false
	default:
		s.Suspect(Postgres)
	}
	line := s.Line
	s.RestOfLine()
	command := textfile.Mend(s.raw)
	if lower := strings.ToLower(command); strings.HasPrefix(lower, "copy") && strings.Contains(lower, "from stdin") {
		s.SkipCopyData()
	}
	if s.OnCommand != nil {
		s.OnCommand(line, command)
	}
	s.Kind = EndOfStatement
	s.raw = append(s.raw[:0], command...)
	return strings.HasPrefix(command, "g")
}

func (s *Scanner) quoted(kind Kind, closer byte, escapes bool) {
	if s.Kind = kind; kind == QuotedName {
		if s.Mark = closer; closer == ']' {
			s.Mark = '['
		}
		s.Quote = cmp.Or(s.Quote, s.Mark)
	}
	for {
		c := s.read()
		switch {
		case c < 0:
			s.Unclosed = s.Line
			return
		case c == int(closer) && s.peek() != c:
			return
		case c == int(closer):
			s.read()
		case c == '\\' && (escapes || kind == Text && *s.dialect == Unknown && s.seemsEscape()):
			if c = s.read(); c == 'n' {
				c = '\n'
			}
		}
		s.keep(c)
	}
}

// seemsEscape tells 'it\'s' from 'C:\' where the dialect is not yet known.
func (s *Scanner) seemsEscape() bool {
	ahead, _ := s.in.Peek(3)
	if len(ahead) < 3 || ahead[0] != '\'' {
		return len(ahead) > 0 && ahead[0] == '\\'
	}
	return IsWordByte(int(ahead[1])) || ahead[1] == '\'' && strings.IndexByte(",);", ahead[2]) >= 0 ||
		ahead[1] == ' ' && ahead[2] >= 'a' && ahead[2] <= 'z'
}

func (s *Scanner) dollarQuote() bool {
	if *s.dialect != Unknown && *s.dialect != Postgres && *s.dialect != Snowflake {
		return false
	}
	ahead, _ := s.in.Peek(64)
	n := 0
	for n < len(ahead) && IsWordByte(int(ahead[n])) {
		n++
	}
	if n == len(ahead) || ahead[n] != '$' || ahead[0] >= '0' && ahead[0] <= '9' {
		return false
	}
	s.Suspect(Postgres)
	closer := string(ahead[:n+1])
	s.skip(closer)
	for s.Kind = Text; ; {
		c := s.read()
		if c < 0 {
			s.Unclosed = s.Line
		}
		if c < 0 || c == '$' && s.skip(closer) {
			return true
		}
		s.keep(c)
	}
}

func (s *Scanner) word(c int) bool {
	s.Kind = Word
	for s.keep(c); ; s.keep(s.read()) {
		c = s.peek()
		if !IsWordByte(c) && c != '$' && (c != '#' || *s.dialect == MySQL) ||
			s.delimiter != "" && s.sees(s.delimiter) || c >= 0x80 && s.oddSpace() > 0 {
			break
		}
		if c == 0xA0 && s.raw[len(s.raw)-1] < 0x80 { // a no-break space in Windows-1252
			break
		}
	}
	switch {
	case c == '\'' && (s.Is("E") || s.Is("N")):
		escapes := s.Is("E") || *s.dialect == MySQL
		s.read()
		s.raw = s.raw[:0]
		s.quoted(Text, '\'', escapes)
	case c == '\'' && (s.Is("Q") || s.Is("NQ")) && s.oracleText():
	case s.LineStart && s.Is("GO") && s.aloneOnLine():
		s.Suspect(SQLServer)
		s.RestOfLine()
		s.Kind = EndOfBatch
	case s.LineStart && s.Is("DELIMITER") && s.setsDelimiter():
		s.Suspect(MySQL)
		s.RestOfLine()
		s.delimiter = strings.Fields(string(s.raw))[0]
		if s.delimiter == ";" {
			s.delimiter = ""
		}
		s.Kind = EndOfBatch
	}
	return true
}

// LineAhead returns the start of what follows the token on its line.
func (s *Scanner) LineAhead() string {
	ahead, _ := s.in.Peek(80)
	if n := bytes.IndexAny(ahead, "\r\n"); n >= 0 {
		ahead = ahead[:n]
	}
	return strings.TrimSpace(string(ahead))
}

func (s *Scanner) aloneOnLine() bool {
	rest := strings.TrimLeft(s.LineAhead(), "0123456789; \t")
	return rest == "" || strings.HasPrefix(rest, "--")
}

// setsDelimiter tells the command from a column of that name, and from COPY's option.
func (s *Scanner) setsDelimiter() bool {
	rest := s.LineAhead()
	return rest != "" && !IsWordByte(int(rest[0])) && !strings.ContainsAny(rest[:1], `'",()`)
}
